// A model that is arithmetic in factors and parameters, and its derivatives in the parameters.
import { InputError, messageOf } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { create, derivativeDependencies, type MathNode, parseDependencies } from 'mathjs/number';
import { enforce, type Limits } from '../source/limits.js';
import { quoted } from '../table/numbers.js';
import type { Syntax } from './expression-parser.js';
import { FUNCTIONS, isName, OPERATORS, tokensOf, unticked } from './formula.js';

/** A function of the values of the model's `names`, in their order. */
export type Evaluator = (values: ArrayLike<number>) => number;

export interface Differentiable {
  readonly names: readonly string[];
  readonly value: Evaluator;
  derivative(name: string): Evaluator;
}

const math = create({ parseDependencies, derivativeDependencies });

/** Those that mathjs can differentiate, and those that their derivatives bring. */
const KNOWN = new Map([
  ...[...FUNCTIONS].filter(([name]) => ['log', 'log10', 'sqrt', 'exp', 'abs', 'sin', 'cos'].includes(name)),
  ...Object.entries({ tan: Math.tan, atan: Math.atan, tanh: Math.tanh }),
]);
const DERIVED = new Map(
  Object.entries({ sec: (x: number) => 1 / Math.cos(x), sech: (x: number) => 1 / Math.cosh(x) }),
);
const MOST_TOKENS = 400;

const fail = (cause: string): InputError => new InputError(say`${mention('model')}: ${cause}`, 'model');

/** As everywhere, mathjs only parses and rewrites: the tree is evaluated here. */
function compile({ type, op, name, value, args = [], content }: Syntax): Evaluator {
  if (type === 'ParenthesisNode') return compile(content!);
  if (type === 'ConstantNode') return () => Number(value);
  if (type === 'SymbolNode') {
    const index = Number(name!.slice(1));
    return (values) => values[index];
  }
  const [first, second] = args.map(compile);
  if (type === 'FunctionNode') {
    const apply = (KNOWN.get(name!) ?? DERIVED.get(name!))!;
    return (values) => apply(first(values));
  }
  const operate = OPERATORS[op!];
  return second ? (values) => operate(first(values), second(values)) : (values) => operate(0, first(values));
}

/** What stands before a ~ is the response, and is passed over. */
export function parseDifferentiable(text: string, limits: Limits): Differentiable {
  enforce(mention('model'), 'characters', text.length, limits.expressionLength / 10);
  const all = tokensOf(text);
  const tokens = all.slice(all.indexOf('~') + 1);
  enforce(mention('model'), 'symbols', tokens.length, MOST_TOKENS);
  const names: string[] = [];
  const isOperand = (token = ''): boolean => isName(token) || /^\d/.test(token);
  // mathjs misreads many names, so each is swapped for a symbol w<index> first.
  const symbols = tokens.map((token, i) => {
    if (
      (isOperand(token) || token === '(') &&
      (tokens[i - 1] === ')' || (isOperand(tokens[i - 1]) && !(token === '(' && isName(tokens[i - 1]))))
    )
      throw fail(`an operator is missing before ${quoted(token)}. Write a product with *.`);
    if (/^(\.?\d|[-+*/^()]$)/.test(token)) return token;
    if (!isName(token))
      throw fail(`unexpected ${quoted(token)}. With parameters, it is arithmetic such as "top*x/(half + x)".`);
    if (tokens[i + 1] !== '(')
      return `w${names.includes(unticked(token)) ? names.indexOf(unticked(token)) : names.push(unticked(token)) - 1}`;
    if (token === 'I') return '';
    if (!KNOWN.has(token)) throw fail(`unknown function ${quoted(token)}. Known: ${[...KNOWN.keys()].join(', ')}.`);
    if (tokens[i + 2] === ')') throw fail(`${token}() needs an argument.`);
    return token;
  });
  let tree: MathNode;
  try {
    tree = math.parse(symbols.join(' ') || '(');
  } catch (error) {
    throw fail(`it cannot be read: ${messageOf(error).replace(/ \(char \d+\)/, '')}.`);
  }
  return {
    names,
    value: compile(tree as Syntax),
    derivative: (name) => compile(math.derivative(tree, `w${names.indexOf(name)}`, { simplify: false }) as Syntax),
  };
}

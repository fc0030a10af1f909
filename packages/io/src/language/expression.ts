import { type Constraint, InputError, isInputError } from '@entropick/core';
import { mention, propose, say, type Text } from '@entropick/core/internal';
import type { Sites } from '../roles/sites/sites.js';
import type { Reader } from '../source/reader.js';
import { findGapCode } from '../table/gap-codes.js';
import type { Names } from '../table/names.js';
import { quoted } from '../table/numbers.js';
import { parseExpression, type Syntax, type Word } from './expression-parser.js';
import { ARITHMETIC, type Inexact, meant, typed } from './inexact.js';
import { RowCompiler } from './row-expression.js';

/** What a constraint may speak of. */
export interface ConstraintScope {
  readonly names: Names;
  tableWith(headings: readonly string[]): Sites | undefined;
  readonly excluded: ReadonlySet<number>;
  /** Those in place. One that has no row, or lacks the value, adds nothing. */
  readonly existing?: readonly number[];
  readonly reader: Reader;
  isKept(text: string): boolean;
}

interface Linear {
  readonly constant: Inexact;
  readonly weights: Map<number, Inexact>;
}

const SENSES: Record<string, Constraint['sense'] | undefined> = {
  '<=': '<=',
  '>=': '>=',
  '==': '=',
  smallerEq: '<=',
  largerEq: '>=',
  equal: '=',
};

const [ZERO, ONE] = [typed(0), typed(1)];

const scaled = ({ constant, weights }: Linear, factor: Inexact): Linear => ({
  constant: ARITHMETIC['*'](constant, factor),
  weights: new Map([...weights].map(([j, weight]) => [j, ARITHMETIC['*'](weight, factor)])),
});

/** `op` is + or -. Reuses the left side's weights. */
function added(left: Linear, right: Linear, op: string): Linear {
  const operate = ARITHMETIC[op];
  for (const [j, weight] of right.weights) left.weights.set(j, operate(left.weights.get(j) ?? ZERO, weight));
  return { constant: operate(left.constant, right.constant), weights: left.weights };
}

const isSum = ({ op, args }: Syntax): boolean => (op === '+' || op === '-') && args?.length === 2;

function orNothing(read: () => Inexact): Inexact {
  try {
    return read();
  } catch (error) {
    if (isInputError(error) && error.code === 'missing-value') return ZERO;
    throw error;
  }
}

class Translator {
  private mentions = 0;

  constructor(
    private readonly place: Text,
    private readonly words: readonly Word[],
    private readonly scope: ConstraintScope,
  ) {}

  constraints(name: string, syntax: Syntax): Constraint[] {
    const [sides, relations] = [syntax.params ?? syntax.args ?? [], syntax.conditionals ?? [syntax.op ?? '']];
    return relations.map((relation, i) => {
      const sense = SENSES[relation];
      if (!sense) throw this.fail('expected two sides compared by <=, >= or =.');
      const excess = added(this.linear(sides[i]), this.linear(sides[i + 1]), '-');
      const constant = meant(excess.constant);
      const weights = new Map([...excess.weights].map(([j, weight]) => [j, meant(weight)]));
      if (this.mentions === 0) throw this.fail('it names no candidate. Put a name that is a number in quotes.');
      if (![constant, ...weights.values()].every(Number.isFinite)) throw this.fail('a coefficient is not finite.');
      const indices = [...weights.keys()].filter((j) => weights.get(j) !== 0).sort((a, b) => a - b);
      return { name, indices, values: indices.map((j) => weights.get(j)!), sense, rhs: 0 - constant };
    });
  }

  private fail(cause: Text): InputError {
    return new InputError(say`${this.place}: ${cause}`, 'constraint');
  }

  private word(symbol: Syntax): Word {
    const word = this.words[Number(symbol.name!.slice(1))];
    if (!word) throw this.fail(`"${symbol.name}" is out of place.`);
    return word;
  }

  private linear(node: Syntax): Linear {
    const { type, op, args = [] } = node;
    if (type === 'ParenthesisNode') return this.linear(node.content!);
    if (type === 'ConstantNode') return { constant: typed(Number(node.value)), weights: new Map() };
    if (type === 'FunctionNode') return this.aggregate(node);
    if (type === 'SymbolNode') {
      const { text } = this.word(node);
      const longer =
        this.scope.names.find(text) === undefined &&
        this.scope.names.list.find((name) => name.startsWith(text) && String(this.place).includes(name));
      if (longer) throw this.fail(`unknown name ${quoted(text)}. If you mean ${quoted(longer)}, put it in quotes.`);
      this.mentions++;
      return {
        constant: ZERO,
        weights: new Map([[this.scope.names.require(text, this.place, 'constraint'), ONE]]),
      };
    }
    if (type !== 'OperatorNode' || !'+-*/'.includes(op!))
      throw this.fail(
        'comparisons, "and", "or" and "not" belong inside count(…) or sum(…). Give one comparison per constraint.',
      );
    if (isSum(node)) return this.sum(node);
    const [left, right] = args.map((argument) => this.linear(argument));
    if (op === '+' || op === '-') return scaled(left, typed(op === '+' ? 1 : -1));
    if (right.weights.size === 0)
      return scaled(left, op === '*' ? right.constant : ARITHMETIC['/'](ONE, right.constant));
    if (op === '*' && left.weights.size === 0) return scaled(right, left.constant);
    throw this.fail('it is nonlinear: a candidate may be multiplied or divided by a number only.');
  }

  /** A long sum nests to the left, too deeply to recurse into. */
  private sum(node: Syntax): Linear {
    const additions: Syntax[] = [];
    for (; isSum(node); node = node.args![0]) additions.push(node);
    return additions.reduceRight(
      (total, { op, args }) => added(total, this.linear(args![1]), op!),
      this.linear(node),
    );
  }

  /** The words that may be columns. A quoted one may as well be a value. */
  private headingsIn(nodes: readonly Syntax[]): string[] {
    const wordsIn = (node: Syntax): Word[] =>
      node.type === 'SymbolNode'
        ? [this.word(node)]
        : (node.args ?? node.params ?? (node.content ? [node.content] : [])).flatMap(wordsIn);
    return nodes.flatMap(wordsIn).map(({ text }) => text);
  }

  private aggregate({ name, args = [] }: Syntax): Linear {
    const { excluded, existing = [], reader, isKept } = this.scope;
    const sites = this.scope.tableWith(this.headingsIn(args));
    if (!sites) throw this.fail(say`${name}(…) reads a table of sites. Give one with ${mention('sites')}.`);
    if (args.length !== 1) throw this.fail(`${name}(…) takes one argument.`);
    const valueOf = new RowCompiler({
      table: sites,
      words: this.words,
      option: 'constraint',
      notebook: reader,
      lenient: false,
      nameColumn: sites.nameColumn,
      rows: () => sites.rows.filter((line) => line !== undefined),
      isKept,
      fail: (cause) => this.fail(cause),
    }).value(args[0]);
    const weights = new Map<number, Inexact>();
    sites.rows.forEach((line, j) => {
      if (excluded.has(j) || (!line && existing.includes(j))) return;
      if (!line)
        throw this.fail(
          `${sites.name} has no row for ${quoted(this.scope.names.list[j])}. Add one, or exclude that candidate.`,
        );
      const value = existing.includes(j) ? orNothing(() => valueOf(line)) : valueOf(line);
      weights.set(j, name === 'count' ? typed(Number(meant(value) !== 0)) : value);
    });
    const values = Array.from(weights.values(), ({ value }) => value);
    const coded = findGapCode(values, isKept);
    const [candidate, code] = [[...weights.keys()][coded], values[coded]];
    if (candidate !== undefined)
      throw this.fail(
        say`${sites.name} has ${code} on line ${sites.rows[candidate]!.number}, which looks like the code of a gap. Put the number there, or add ${propose('keep', [String(code)])}.`,
      );
    this.mentions++;
    return { constant: ZERO, weights };
  }
}

/** One constraint, or two for `a <= … <= b`. */
export function readExpression(text: string, scope: ConstraintScope): Constraint[] {
  const { place, syntax, words } = parseExpression(text, 'constraint', scope.reader.limits);
  try {
    return new Translator(place, words, scope).constraints(text.trim(), syntax);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(
      say`${place}: the chain of operations is past the limit. Put its result in a column of ${mention('sites')}.`,
      'constraint',
    );
  }
}

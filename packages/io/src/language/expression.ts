import { type Constraint, InputError } from '@entropick/core';
import { parseExpression, type Syntax, type Word } from './expression-parser.js';
import type { Line } from '../table/grid.js';
import type { Limits } from '../source/limits.js';
import type { Names } from '../table/names.js';
import { parseNumber, quoted } from '../table/numbers.js';
import type { Sites } from '../roles/sites.js';
import { numberAt, requireColumn } from '../table/table.js';

interface Linear {
  readonly constant: number;
  readonly weights: Map<number, number>;
}

const SENSES: Record<string, Constraint['sense'] | undefined> = {
  '<=': '<=',
  '>=': '>=',
  '==': '=',
  smallerEq: '<=',
  largerEq: '>=',
  equal: '=',
};
const ON_NUMBERS: Record<string, ((a: number, b: number) => number | boolean) | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  and: (a, b) => a !== 0 && b !== 0,
  or: (a, b) => a !== 0 || b !== 0,
};

const scaled = ({ constant, weights }: Linear, factor: number): Linear => ({
  constant: constant * factor,
  weights: new Map([...weights].map(([j, weight]) => [j, weight * factor])),
});

/** Reuses the left side's weights. */
function added(left: Linear, right: Linear, sign: number): Linear {
  for (const [j, weight] of right.weights) left.weights.set(j, (left.weights.get(j) ?? 0) + sign * weight);
  return { constant: left.constant + sign * right.constant, weights: left.weights };
}

const isSum = ({ op, args }: Syntax): boolean => (op === '+' || op === '-') && args?.length === 2;

class Translator {
  private mentions = 0;

  constructor(
    private readonly place: string,
    private readonly words: readonly Word[],
    private readonly names: Names,
    private readonly sites: Sites | undefined,
    private readonly excluded: ReadonlySet<number>,
  ) {}

  constraints(name: string, syntax: Syntax): Constraint[] {
    const [sides, relations] = [syntax.params ?? syntax.args ?? [], syntax.conditionals ?? [syntax.op ?? '']];
    return relations.map((relation, i) => {
      const sense = SENSES[relation];
      if (!sense) throw this.fail('expected two sides compared by <=, >= or =.');
      const { constant, weights } = added(this.linear(sides[i]), this.linear(sides[i + 1]), -1);
      if (this.mentions === 0) throw this.fail('it names no candidate. Put a name that is a number in quotes.');
      if (![constant, ...weights.values()].every(Number.isFinite)) throw this.fail('a coefficient is not finite.');
      const indices = [...weights.keys()].filter((j) => weights.get(j) !== 0).sort((a, b) => a - b);
      return { name, indices, values: indices.map((j) => weights.get(j)!), sense, rhs: 0 - constant };
    });
  }

  private fail(cause: string): InputError {
    return new InputError(`${this.place}: ${cause}`, 'constraint');
  }

  private word(symbol: Syntax): Word {
    const word = this.words[Number(symbol.name!.slice(1))];
    if (!word) throw this.fail(`"${symbol.name}" is out of place.`);
    return word;
  }

  private linear(node: Syntax): Linear {
    const { type, op, args = [] } = node;
    if (type === 'ParenthesisNode') return this.linear(node.content!);
    if (type === 'ConstantNode') return { constant: Number(node.value), weights: new Map() };
    if (type === 'FunctionNode') return this.aggregate(node);
    if (type === 'SymbolNode') {
      const { text } = this.word(node);
      const longer =
        this.names.find(text) === undefined &&
        this.names.list.find((name) => name.startsWith(text) && this.place.includes(name));
      if (longer) throw this.fail(`unknown name ${quoted(text)}. If you mean ${quoted(longer)}, put it in quotes.`);
      this.mentions++;
      return { constant: 0, weights: new Map([[this.names.require(text, this.place, 'constraint'), 1]]) };
    }
    if (type !== 'OperatorNode' || !'+-*/'.includes(op!))
      throw this.fail(
        'comparisons, "and", "or" and "not" belong inside count(…) or sum(…). Give one comparison per constraint.',
      );
    if (isSum(node)) return this.sum(node);
    const [left, right] = args.map((argument) => this.linear(argument));
    if (op === '+' || op === '-') return scaled(left, op === '+' ? 1 : -1);
    if (right.weights.size === 0) return scaled(left, op === '*' ? right.constant : 1 / right.constant);
    if (op === '*' && left.weights.size === 0) return scaled(right, left.constant);
    throw this.fail('it is nonlinear: a candidate may be multiplied or divided by a number only.');
  }

  /** A long sum nests to the left, too deeply to recurse into. */
  private sum(node: Syntax): Linear {
    const additions: Syntax[] = [];
    for (; isSum(node); node = node.args![0]) additions.push(node);
    return additions.reduceRight(
      (total, { op, args }) => added(total, this.linear(args![1]), op === '+' ? 1 : -1),
      this.linear(node),
    );
  }

  private aggregate({ name, args = [] }: Syntax): Linear {
    const { sites } = this;
    if (!sites) throw this.fail(`${name}(…) reads a table of sites. Give one with --sites.`);
    if (args.length !== 1) throw this.fail(`${name}(…) takes one argument.`);
    const weights = new Map<number, number>();
    sites.rows.forEach((line, j) => {
      if (this.excluded.has(j)) return;
      if (!line)
        throw this.fail(
          `${sites.name} has no row for ${quoted(this.names.list[j])}. Add one, or exclude that candidate.`,
        );
      const value = this.numberFor(args[0], line);
      weights.set(j, name === 'count' ? Number(value !== 0) : value);
    });
    this.mentions++;
    return { constant: 0, weights };
  }

  /** A bare word is a column, and quoted text is a value. */
  private cellFor(node: Syntax, line: Line): string | number {
    if (node.type !== 'SymbolNode') return this.numberFor(node, line);
    const word = this.word(node);
    return word.quoted ? word.text : line.cells[requireColumn(this.sites!, word.text, 'constraint')];
  }

  private numberFor(node: Syntax, line: Line): number {
    const { type, op, args = [] } = node;
    const sites = this.sites!;
    if (type === 'ParenthesisNode') return this.numberFor(node.content!, line);
    if (type === 'ConstantNode') return Number(node.value);
    if (type === 'SymbolNode') {
      const word = this.word(node);
      if (word.quoted)
        throw this.fail(
          `${quoted(word.text)} is text, which only == and != can compare. Put backticks around a column's name.`,
        );
      const column = requireColumn(sites, word.text, 'constraint');
      const truth = ['false', 'true', 'no', 'yes'].indexOf(line.cells[column].toLowerCase());
      return truth >= 0 ? truth % 2 : numberAt(sites, line, column);
    }
    if (op === '==' || op === '!=') {
      const [a, b] = args.map((argument) => this.cellFor(argument, line));
      const asNumber = (value: string | number): number =>
        typeof value === 'number' ? value : parseNumber(value, sites.decimal);
      return Number((typeof a === typeof b ? a === b : asNumber(a) === asNumber(b)) === (op === '=='));
    }
    const [a, b] = args.map((argument) => this.numberFor(argument, line));
    if (type === 'OperatorNode' && args.length === 1) return op === 'not' ? Number(a === 0) : op === '-' ? -a : a;
    const operate = type === 'OperatorNode' && ON_NUMBERS[op!];
    if (!operate)
      throw this.fail(
        'inside sum(…) and count(…), use columns, numbers, text, arithmetic, single comparisons, and, or and not.',
      );
    return Number(operate(a, b));
  }
}

/** One constraint, or two for `a <= … <= b`. */
export function readExpression(
  text: string,
  names: Names,
  sites: Sites | undefined,
  excluded: ReadonlySet<number>,
  limits: Limits,
): Constraint[] {
  const place = `--constraint '${text.length > 100 ? `${text.slice(0, 100)}…` : text}'`;
  const { syntax, words } = parseExpression(text, place, limits);
  try {
    return new Translator(place, words, names, sites, excluded).constraints(text.trim(), syntax);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(
      `${place}: the chain of operations is past the limit. Put its result in a column of --sites.`,
      'constraint',
    );
  }
}

// --where on a run of which only some factors are set, so that a grid can be thinned before it is written out.
import { findColumn } from '../table/headings.js';
import type { Syntax } from './expression-parser.js';
import { type RowCompiler, type RowScope } from './row-expression.js';

/** By factor: the place of its level, or −1 where it is not set yet. */
export type PartialRun = readonly number[];
type Interval = readonly [low: number, high: number];
type Span = (run: PartialRun) => Interval;

export interface PartialCondition {
  /** The factors that it speaks of. */
  readonly reads: readonly number[];
  /** False only where no way to set the other factors meets the condition. Exact once all that it reads are set. */
  mayHold(run: PartialRun): boolean;
}

const ANYTHING: Interval = [-Infinity, Infinity];
const [NO, MAYBE, YES]: Interval[] = [
  [0, 0],
  [0, 1],
  [1, 1],
];
/** Far above the rounding that the exact test forgives, as a share of the numbers that are compared. */
const MARGIN = 1e-9;

const hull = (...values: number[]): Interval =>
  values.some(Number.isNaN) ? ANYTHING : [Math.min(...values), Math.max(...values)];
const ARITHMETIC: Record<string, (a: Interval, b: Interval) => Interval> = {
  '+': (a, b) => [a[0] + b[0], a[1] + b[1]],
  '-': (a, b) => [a[0] - b[1], a[1] - b[0]],
  '*': (a, b) => hull(a[0] * b[0], a[0] * b[1], a[1] * b[0], a[1] * b[1]),
  '/': (a, b) => (b[0] > 0 || b[1] < 0 ? ARITHMETIC['*'](a, [1 / b[1], 1 / b[0]]) : ANYTHING),
};

function truthOf(value: Interval): Interval {
  if (value[0] > MARGIN || value[1] < -MARGIN) return YES;
  return value[0] === 0 && value[1] === 0 ? NO : MAYBE;
}

function compared(op: string, a: Interval, b: Interval, scale: number): Interval {
  const margin = MARGIN * Math.max(scale, -a[0], a[1], -b[0], b[1]);
  const isBelow = a[1] < b[0] - margin;
  const isAbove = a[0] > b[1] + margin;
  if (!isBelow && !isAbove) return MAYBE;
  return op === '!=' || op.startsWith(isBelow ? '<' : '>') ? YES : NO;
}

const childrenOf = (node: Syntax): readonly Syntax[] =>
  node.args ?? node.params ?? (node.content ? [node.content] : []);
const RELATIONS: Record<string, string> = {
  smaller: '<',
  larger: '>',
  smallerEq: '<',
  largerEq: '>',
  equal: '==',
  unequal: '!=',
};

/** `levels` are each factor's cells. */
export function partialCondition(
  syntax: Syntax,
  compiler: RowCompiler,
  { table, words }: Pick<RowScope, 'table' | 'words'>,
  levels: readonly (readonly string[])[],
): PartialCondition {
  const wordOf = (symbol: Syntax): RowScope['words'][number] => words[Number(symbol.name!.slice(1))];
  const readsOf = (node: Syntax): number[] =>
    node.type === 'SymbolNode'
      ? [findColumn(table.columns, wordOf(node).text)].filter((column) => column >= 0)
      : [...new Set(childrenOf(node).flatMap(readsOf))];
  const amounts = levels.map((own) => own.map((cell) => Number(cell)));
  const scale = amounts.flat().reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  const line = { number: 0, cells: levels.map(([first]) => first) };

  const symbol = (node: Syntax): Span => {
    const [column] = wordOf(node).quoted ? [] : readsOf(node);
    const whole = column === undefined ? ANYTHING : hull(...amounts[column]);
    if (whole === ANYTHING) return () => ANYTHING;
    const points = amounts[column].map((amount): Interval => [amount, amount]);
    return (run) => (run[column] < 0 ? whole : points[run[column]]);
  };
  /** A comparison whose factors are all set is left to the exact test. */
  const comparison = (node: Syntax, ops: readonly string[]): Span => {
    const [reads, exact, sides] = [readsOf(node), compiler.test(node), childrenOf(node).map(spanOf)];
    return (run) => {
      let verdict = YES;
      for (let i = 0, left = sides[0](run); i < ops.length && verdict !== NO; i++) {
        const right = sides[i + 1](run);
        const link = compared(ops[i], left, right, scale);
        left = right;
        if (link !== YES) verdict = link;
      }
      if (verdict !== MAYBE) return verdict;
      if (reads.some((column) => run[column] < 0)) return MAYBE;
      for (const column of reads) line.cells[column] = levels[column][run[column]];
      return exact(line) ? YES : NO;
    };
  };
  function spanOf(node: Syntax): Span {
    const { type, op = '' } = node;
    if (type === 'ParenthesisNode') return spanOf(node.content!);
    if (type === 'ConstantNode') return () => [Number(node.value), Number(node.value)];
    if (type === 'SymbolNode') return symbol(node);
    if (type === 'RelationalNode')
      return comparison(
        node,
        node.conditionals!.map((name) => RELATIONS[name]),
      );
    if (/^[<>=!]/.test(op)) return comparison(node, [op]);
    const operands = childrenOf(node).map(spanOf);
    const [a, b] = operands.length === 1 ? [(): Interval => NO, operands[0]] : operands;
    const operate = ARITHMETIC[op];
    if (operate) return (run) => operate(a(run), b(run));
    if (op === 'not') return (run) => ARITHMETIC['-'](YES, truthOf(b(run)));
    const pick = op === 'and' ? Math.min : Math.max;
    return (run) => {
      const [left, right] = [truthOf(a(run)), truthOf(b(run))];
      return [pick(left[0], right[0]), pick(left[1], right[1])];
    };
  }

  const [reads, exact, span] = [readsOf(syntax), compiler.test(syntax), spanOf(syntax)];
  return {
    reads,
    mayHold(run) {
      const truth = truthOf(span(run));
      if (truth !== MAYBE || reads.some((column) => run[column] < 0)) return truth !== NO;
      for (const column of reads) line.cells[column] = levels[column][run[column]];
      return exact(line);
    },
  };
}

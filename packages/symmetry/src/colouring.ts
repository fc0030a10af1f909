import { type Invariant, type Problem, range, rootNode } from '@entropick/core';
import type { Points } from './points.js';

/** A complete graph on the points, followed by the rows. Its automorphisms are the problem's symmetries. */
export interface Graph {
  readonly order: number;
  /** Between two of the first this many, a colour's sign is the entry's, and may be flipped at either end. */
  readonly signed: number;
  /** Row-major. */
  readonly colours: Int32Array;
  readonly marks: readonly number[];
  /** The most that two entries of one colour differ by. */
  readonly spread: number;
}

/** As shares of the largest entry: how far entries of one colour may lie apart. The first that is safe is taken. */
const TOLERANCES = [1e-10, 1e-12, 1e-14, 0];

/** Whether two of the values are within the widest tolerance. Without such a pair of invariants, nothing can move. */
export function hasTies(values: readonly number[]): boolean {
  const sorted = Float64Array.from(values).sort();
  const within = TOLERANCES[0] * Math.max(-sorted[0], sorted.at(-1)!);
  return sorted.some((value, i) => value - sorted[i - 1] <= within);
}

/** Each colour starts more than `within` above the last one's start. Rounding to a grid would split equal values. */
function colourStarts(sorted: Float64Array, within: number): { starts: number[]; spread: number } {
  const starts = [0];
  let [start, spread] = [0, 0];
  for (const value of sorted) {
    if (value - start > within) starts.push((start = value));
    // Colour 0 has no sign.
    spread = Math.max(spread, start === 0 ? 2 * value : value - start);
  }
  return { starts, spread };
}

function colourOf(starts: readonly number[], value: number): number {
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= Math.abs(value)) low = middle;
    else high = middle;
  }
  return value < 0 ? -low : low;
}

/** Numbers each distinct key, from 1 on. */
function numbering(): (key: string | number) => number {
  const numbers = new Map<string | number, number>();
  return (key) => numbers.get(key) ?? numbers.set(key, numbers.size + 1).size;
}

/** Rows and the root's fixings must match exactly. `safe` says whether entries may differ by so much. */
export function colour(
  problem: Problem,
  points: Points,
  invariant: Invariant,
  safe: (spread: number) => boolean,
): Graph {
  const { firsts, length: signed } = points;
  const order = signed + problem.rows.length;
  const entries = new Float64Array((signed * (signed + 1)) / 2);
  for (let i = 0, at = 0; i < signed; i++) {
    const row = invariant.row(firsts[i]);
    for (let j = 0; j <= i; j++) entries[at++] = row[firsts[j]];
  }
  const sorted = entries.map(Math.abs).sort();
  let palette = { starts: [0], spread: Infinity };
  for (const share of TOLERANCES) if (safe((palette = colourStarts(sorted, share * sorted.at(-1)!)).spread)) break;

  const colours = new Int32Array(order * order);
  for (let i = 0, at = 0; i < signed; i++)
    for (let j = 0; j <= i; j++)
      colours[i * order + j] = colours[j * order + i] = colourOf(palette.starts, entries[at++]);
  const number = numbering();
  problem.rows.forEach(({ indices, values }, r) => {
    const coefficients = new Float64Array(problem.n);
    indices.forEach((j, i) => (coefficients[j] += values[i]));
    firsts.forEach((first, j) => {
      const own = coefficients.subarray(first, first + points.copiesOf(j));
      if (own.some(Boolean))
        colours[(signed + r) * order + j] = colours[j * order + signed + r] = number(own.join());
    });
  });
  const { lo, hi } = points.counts(rootNode(problem));
  const marks = [
    ...range(signed).map((j) => number(`${lo[j]} to ${hi[j]}, ${j < points.real}, ${invariant.mark?.(firsts[j])}`)),
    ...problem.rows.map(({ rhs }) => number(rhs)),
  ];
  return { order, signed, colours, marks, spread: palette.spread };
}

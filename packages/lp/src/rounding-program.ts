import { largestPositions, type Node, range, type Row } from '@entropick/core';
import { forSolver } from './restricted.js';
import type { LinearSolver, Program } from './solver.js';

const MOST_CANDIDATES = 5000;

/**
 * Maximises Σ point·x over the feasible points. Where the point sums to t below the count, it maximises
 * Σ point·y with y ≤ x and Σy = t. Null where there is no feasible point; undefined where none was found.
 */
export function roundingProgram(
  solver: LinearSolver | undefined,
  rows: readonly Row[],
  node: Node,
  point: ArrayLike<number>,
  integer: boolean,
): number[] | null | undefined {
  const { chosen, free, count } = node;
  const n = free.length;
  const subsetOf = (positions: readonly number[]): number[] => [...chosen, ...positions.map((j) => free[j])];
  const side = solver && n <= MOST_CANDIDATES ? forSolver(rows, node) : [];
  if (!solver || side.length === 0) return subsetOf(largestPositions(point, count));
  const merit = Array.from(point);
  const ones = merit.map(() => 1);
  const top = Math.ceil(merit.reduce((sum, value) => sum + value, -1e-6));
  const partial = top > 0 && top < count;
  const objective = partial ? [...merit.map(() => 0), ...merit] : merit;
  const all: Program['rows'][number][] = [...side, { indices: range(n), values: ones, rhs: count, equality: true }];
  if (partial) {
    all.push({ indices: range(n).map((j) => n + j), values: ones, rhs: top, equality: true });
    for (let j = 0; j < n; j++) all.push({ indices: [j, n + j], values: [-1, 1], rhs: 0 });
  }
  const { status, x } = solver.solve({
    objective,
    lower: objective.map(() => 0),
    upper: objective.map(() => 1),
    rows: all,
    binary: integer ? range(n) : [],
    seconds: 0.5,
  });
  if (status === 'infeasible') return null;
  if (!x || range(n).some((j) => Math.abs(x[j] - Math.round(x[j])) > 1e-5)) return undefined;
  return subsetOf(range(n).filter((j) => x[j] > 0.5));
}

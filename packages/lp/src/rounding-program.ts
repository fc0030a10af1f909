import { largestPositions, type Node, range } from '@entropick/core';
import { programRows, type RowSystem } from './polytope.js';
import { consult, type LinearSolver } from './solver.js';

const MOST_CANDIDATES = 5000;

/**
 * Maximises Σ point·x over the feasible points. Where the point sums to t below the count, it maximises
 * Σ point·y with y ≤ x and Σy = t. Both a subset and "infeasible" are the solver's word, and must be checked.
 */
export function roundingProgram(
  solver: LinearSolver | undefined,
  system: RowSystem,
  node: Node,
  point: ArrayLike<number>,
  integer: boolean,
): number[] | 'infeasible' | undefined {
  const { chosen, free, count } = node;
  const n = free.length;
  const subsetOf = (positions: readonly number[]): number[] => [...chosen, ...positions.map((j) => free[j])];
  const polytope = solver && n <= MOST_CANDIDATES ? system.at(node) : undefined;
  if (!solver || !polytope?.rows.length) return subsetOf(largestPositions(point, count));
  const merit = Array.from(point);
  const top = Math.ceil(merit.reduce((sum, value) => sum + value, -1e-6));
  const partial = top > 0 && top < count;
  const objective = partial ? [...merit.map(() => 0), ...merit] : merit;
  const rows = programRows(polytope);
  if (partial) {
    rows.push({ indices: range(n).map((j) => n + j), values: merit.map(() => 1), rhs: top, equality: true });
    for (let j = 0; j < n; j++) rows.push({ indices: [j, n + j], values: [-1, 1], rhs: 0 });
  }
  const { status, x } = consult(solver, {
    objective,
    lower: objective.map(() => 0),
    upper: objective.map(() => 1),
    rows,
    binary: integer ? range(n) : [],
  });
  if (status === 'infeasible') return status;
  if (!x || range(n).some((j) => Math.abs(x[j] - Math.round(x[j])) > 1e-5)) return undefined;
  const positions = range(n).filter((j) => x[j] > 0.5);
  return positions.length === count ? subsetOf(positions) : undefined;
}

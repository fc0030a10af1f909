import { type Node, type Row, satisfies } from '@entropick/core';
import { RowSystem } from './polytope.js';
import { roundingProgram } from './rounding-program.js';
import type { LinearSolver } from './solver.js';

/**
 * A subset that meets `others` and has a small sum on `row`. That it meets them is checked.
 * That no sum is smaller, `isLeast`, is the solver's word, and fit only for advice.
 */
export function leastDemanding(
  solver: LinearSolver,
  row: Pick<Row, 'indices' | 'values'>,
  others: readonly Row[],
  node: Node,
): { subset: number[]; isLeast: boolean } | undefined {
  const weights = new Map(row.indices.map((j, i) => [j, row.values[i]]));
  const costs = node.free.map((j) => weights.get(j) ?? 0);
  // All subsets have one size, so a shift changes no ranking. With no merit above zero, the whole subset counts.
  const least = costs.reduce((a, b) => Math.min(a, b), 0);
  let isLeast = true;
  const exact: LinearSolver = {
    solve(program) {
      const outcome = solver.solve({ ...program, gap: 0 });
      isLeast = outcome.status === 'optimal';
      return outcome;
    },
  };
  const merit = costs.map((cost) => least - cost);
  const subset = roundingProgram(exact, new RowSystem(others), node, merit, true);
  return Array.isArray(subset) && satisfies(others, subset) ? { subset, isLeast } : undefined;
}

import { forEachCompletion, hasFewCompletions, type Node, range, type Row, satisfies } from '@entropick/core';
import { RowSystem } from './polytope.js';
import { plainlyFeasible, refute } from './refutation.js';
import { roundingProgram } from './rounding-program.js';
import type { LinearSolver } from './solver.js';

/** True only with a proof. */
function infeasible(solver: LinearSolver, rows: readonly Row[], node: Node, goOn: () => boolean): boolean {
  const feasible = plainlyFeasible(rows, node);
  if (feasible !== undefined) return !feasible;
  const found = roundingProgram(solver, new RowSystem(rows), node, new Float64Array(node.free.length), true);
  return !(Array.isArray(found) && satisfies(rows, found)) && refute(solver, rows, node, goOn);
}

/**
 * The names of a smallest set of constraints that cannot hold together, or undefined without a proof of that.
 * Rows of one name go together, and rows without a name always hold. Out of time, the set may not be smallest.
 */
export function conflictingRows(
  solver: LinearSolver,
  rows: readonly Row[],
  node: Node,
  seconds = 3,
): string[] | undefined {
  const deadline = performance.now() + 1000 * seconds;
  const inTime = (): boolean => performance.now() < deadline;
  const clash = (names: readonly string[]): boolean => {
    const kept = new Set(names);
    return (
      inTime() &&
      infeasible(
        solver,
        rows.filter((row) => row.name === '' || kept.has(row.name)),
        node,
        inTime,
      )
    );
  };
  const all = [...new Set(rows.map((row) => row.name))].filter((name) => name !== '');
  if (!clash(all)) return undefined;
  let least = all;
  for (const name of all) {
    const without = least.filter((other) => other !== name);
    if (clash(without)) least = without;
  }
  // Deletion leaves a set with no spare member; a smaller one may lie elsewhere.
  for (let count = 1; count < least.length; count++) {
    const picks = { chosen: [], free: range(all.length), count };
    if (!hasFewCompletions(picks, 2000)) break;
    forEachCompletion(picks, (indices) => {
      const names = indices.map((i) => all[i]);
      if (count < least.length && clash(names)) least = names;
    });
  }
  return least;
}

import type { Feasibility, Row } from '@entropick/core';
import { propagate } from './propagate.js';
import { relativeInterior } from './relative-interior.js';
import { roundingProgram } from './rounding-program.js';
import type { LinearSolver } from './solver.js';

export { conflictingRows } from './conflict.js';
export { loadGlpk } from './glpk.js';
export type { LinearSolver, Outcome, Program } from './solver.js';

/** Without a solver there is propagation alone, and rounding ignores the rows. */
export function rowFeasibility(rows: readonly Row[], solver?: LinearSolver): Feasibility {
  return {
    propagate: (node) => propagate(rows, node),
    interior: solver && ((node) => relativeInterior(solver, rows, node)),
    round: (node, point, integer) => roundingProgram(solver, rows, node, point, integer),
  };
}

import type { Feasibility, Row } from '@entropick/core';
import { RowSystem } from './polytope.js';
import { propagate } from './propagate.js';
import { refute } from './refutation.js';
import { relativeInterior } from './relative-interior.js';
import { roundingProgram } from './rounding-program.js';
import type { LinearSolver } from './solver.js';

/** The LPs that may go into checking the rounding program's "infeasible". Past them, the search does that work. */
const MOST_CHECKS = { integer: 40, linear: 1 };

/** Without a solver there is propagation alone, and rounding ignores the rows. */
export function rowFeasibility(rows: readonly Row[], solver?: LinearSolver): Feasibility {
  const system = new RowSystem(rows);
  return {
    propagate: (node) => propagate(rows, node),
    interior: solver && ((node) => relativeInterior(solver, system, node)),
    round(node, point, integer) {
      const found = roundingProgram(solver, system, node, point, integer);
      if (found !== 'infeasible') return found;
      let checks = MOST_CHECKS[integer ? 'integer' : 'linear'];
      return refute(solver!, rows, node, () => checks-- > 0) ? null : undefined;
    },
  };
}

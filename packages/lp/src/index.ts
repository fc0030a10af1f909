export { conflictingRows } from './conflict.js';
export { rowFeasibility } from './feasibility.js';
export { loadGlpk } from './glpk.js';
export type { LinearSolver, Outcome, Program } from './solver.js';

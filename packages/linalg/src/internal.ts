// For Entropick's own packages. It is no interface for other programs.
export { dot } from './dot.js';
export { mirrorUpper } from './products.js';
export { Sparse, type SparseRow } from './sparse.js';
export {
  addGramSteps,
  backwardSteps,
  choleskySteps,
  crossProductSteps,
  finish,
  invertSteps,
  solveSteps,
  type Steps,
} from './stepwise.js';

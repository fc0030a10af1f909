export {
  cholesky,
  conditionOn,
  factorLogDeterminant,
  forwardSolve,
  invert,
  invertFactor,
  logDeterminant,
  schurComplement,
  solveFactored,
} from './cholesky.js';
export { eigenvalueCeiling, eigenvalueFloor, symmetricEigen } from './eigen.js';
export { columnSquares, copy, entrywise, scale, submatrix, upperSubmatrix } from './entrywise.js';
export { type Matrix, withWorkspace, Workspace } from './matrix.js';
export {
  addGram,
  addOuter,
  apply,
  applyTransposed,
  crossProduct,
  crossProductLower,
  gram,
  gramOfLower,
  multiply,
  multiplyLower,
  transpose,
} from './products.js';
export { countOperations, loadKernels, operationCount } from './runtime.js';
export { type Cosines, deflatedProducts, differenceGram } from './deflation.js';

// Matrices are row-major. Pointers and strides count bytes. Rows and columns are padded to a
// multiple of four: a kernel may write anything to the padding, and never lets it reach a result.
export { product, mirror } from './product';
export { backwardSolve, choleskyRows, forwardSolve, solveVector } from './triangular';
export { eigen, extremeEigenvalue } from './eigen';
export { combineRows, rowDots, columnSquares, rankOne, scale, gather, entrywise } from './entrywise';
export { deflatedProducts, squaresDifference } from './deflation';
export { addSparseOuter, sparseProduct } from './sparse';

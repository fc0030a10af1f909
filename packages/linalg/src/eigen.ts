import { copy } from './entrywise.js';
import { expectEqual, Matrix } from './matrix.js';
import { heap, kernels } from './runtime.js';

const reduced = new Matrix();
const work = new Matrix();

function prepare(a: Matrix, cubic: number, quadratic: number): void {
  expectEqual('the number of columns', a.rows, a.columns);
  copy(reduced, a);
  work.resize(3, a.rows);
  heap.operations += a.rows * a.rows * (cubic * a.rows + quadratic);
}

/**
 * The eigenvalues of a symmetric A, descending, and its unit eigenvectors as the rows of `vectors`.
 * False where A holds a number that is not finite.
 */
export function symmetricEigen(values: Matrix, vectors: Matrix | null, a: Matrix): boolean {
  prepare(a, vectors ? 12 : 3.5, 300);
  values.resize(1, a.rows);
  if (a.rows === 0) return true;
  const basis = vectors?.resize(a.rows, a.rows).pointer ?? 0;
  return kernels.eigen(reduced.pointer, reduced.stride * 8, a.rows, values.pointer, basis, work.pointer) !== 0;
}

function extreme(a: Matrix, sign: number): number {
  if (a.rows === 0) return sign * Infinity;
  prepare(a, 3.5, 60);
  return kernels.extremeEigenvalue(reduced.pointer, reduced.stride * 8, a.rows, sign, work.pointer);
}

/** The least eigenvalue of a symmetric A to about nine digits, rounded down. */
export function eigenvalueFloor(a: Matrix): number {
  return extreme(a, 1);
}

/** The greatest eigenvalue of a symmetric A to about nine digits, rounded up. */
export function eigenvalueCeiling(a: Matrix): number {
  return extreme(a, -1);
}

import { columnSquares, copy, submatrix, upperSubmatrix } from './entrywise.js';
import { expectEqual, Matrix } from './matrix.js';
import { ACCUMULATE, addGram, addOuter, gramOfLower, UPPER_ONLY } from './products.js';
import { heap, kernels } from './runtime.js';

export const PANEL = 64;
const floors = new Matrix();
const factor = new Matrix();
const solved = new Matrix();

/** Factors `count` rows from `first`, and updates those below. Each pivot must be above its entry at `least`, or above 0. */
export function eliminatePanel(
  a: Matrix,
  first: number,
  count: number,
  least: number = floors.resize(1, count).fill(0).pointer,
): boolean {
  const stride = a.stride * 8;
  const left = a.rows - first;
  const corner = a.pointer + first * (stride + 8);
  if (kernels.choleskyRows(corner, stride, count, left, least) < count) return false;
  const beside = corner + count * 8;
  kernels.product(
    beside + count * stride,
    stride,
    beside,
    stride,
    beside,
    stride,
    left - count,
    left - count,
    count,
    -1,
    ACCUMULATE | UPPER_ONLY,
  );
  return true;
}

/**
 * Overwrites the upper triangle of A with U, where UᵀU = A, and leaves the rest undefined.
 * False if a pivot is at most `tolerance` times its diagonal entry.
 */
export function cholesky(a: Matrix, tolerance = 0): boolean {
  const order = a.rows;
  expectEqual('the number of columns', order, a.columns);
  const least = floors.resize(1, order).data;
  for (let i = 0; i < order; i++) least[i] = Math.abs(tolerance * a.data[i * (a.stride + 1)]);
  heap.operations += order * (order * (order / 3 + 8) + 300);
  for (let first = 0; first < order;) {
    const count = order - first <= 3 * PANEL ? order - first : PANEL;
    if (!eliminatePanel(a, first, count, floors.pointer + first * 8)) return false;
    first += count;
  }
  return true;
}

/** ln det(UᵀU) for a Cholesky factor U. */
export function factorLogDeterminant(u: Matrix): number {
  let sum = 0;
  let pending = 1;
  for (let i = 0; i < u.rows; i++) {
    pending *= u.data[i * (u.stride + 1)];
    if (pending > 1e100 || pending < 1e-100) {
      sum += Math.log(pending);
      pending = 1;
    }
  }
  return 2 * (sum + Math.log(pending));
}

/** A small pivot magnifies the rounding in later ones, so a singular matrix can pass the test on pivots alone. */
function hidesDependence(a: Matrix, indices: ArrayLike<number> | undefined, tolerance: number): boolean {
  const entry = (i: number): number => a.data[(indices ? indices[i] : i) * (a.stride + 1)];
  // No variance keeps a smaller share than the correlations' determinant, which is the product of the pivots' shares.
  let determinant = 1;
  for (let i = 0; i < factor.rows; i++) determinant *= factor.get(i, i) ** 2 / entry(i);
  if (determinant > tolerance) return false;
  return columnSquares(floors, invertFactor(solved, factor))
    .row(0)
    .some((precision, i) => precision * entry(i) * tolerance >= 1);
}

/**
 * ln det A, or ln det A[indices, indices]. It is −∞ unless that is positive definite, with no variance
 * that the others explain to within the share `tolerance`.
 */
export function logDeterminant(a: Matrix, indices?: ArrayLike<number>, tolerance = 0): number {
  if (indices) upperSubmatrix(factor, a, indices);
  else copy(factor, a);
  if (!cholesky(factor, tolerance) || (tolerance > 0 && hidesDependence(a, indices, tolerance))) return -Infinity;
  return factorLogDeterminant(factor);
}

/** B ← U⁻ᵀB for a Cholesky factor U. */
export function forwardSolve(u: Matrix, b: Matrix): Matrix {
  expectEqual('the rows of the right-hand side', u.rows, b.rows);
  heap.operations += u.rows * (u.rows + 12) * b.columns;
  kernels.forwardSolve(u.pointer, u.stride * 8, b.pointer, b.stride * 8, u.rows, b.columns, 0);
  return b;
}

/** x ← (UᵀU)⁻¹x for a Cholesky factor U. */
export function solveFactored(u: Matrix, x: Matrix): Matrix {
  expectEqual('the length of the right-hand side', u.rows, x.columns);
  heap.operations += u.rows * (6 * u.rows + 300);
  kernels.solveVector(u.pointer, u.stride * 8, x.pointer, u.rows);
  return x;
}

/** out = U⁻ᵀ, lower triangular, for a Cholesky factor U. */
export function invertFactor(out: Matrix, u: Matrix): Matrix {
  out.setIdentity(u.rows);
  heap.operations += u.rows * u.rows * (u.rows / 3 + 12);
  kernels.forwardSolve(u.pointer, u.stride * 8, out.pointer, out.stride * 8, u.rows, u.rows, 1);
  return out;
}

/** out = A⁻¹, and returns ln det A; or −∞, with `out` untouched. `out` may be A. */
export function invert(out: Matrix, a: Matrix, tolerance = 0): number {
  const value = logDeterminant(a, undefined, tolerance);
  if (value > -Infinity) gramOfLower(out, invertFactor(solved, factor));
  return value;
}

/** out = the covariance of `rest` given `given`. Returns ln det A[given, given]; at −∞, `out` is untouched. */
export function schurComplement(
  out: Matrix,
  a: Matrix,
  given: ArrayLike<number>,
  rest: ArrayLike<number>,
  tolerance = 0,
): number {
  const value = logDeterminant(a, given, tolerance);
  if (value === -Infinity) return value;
  if (given.length === 0) submatrix(out, a, rest);
  else addGram(upperSubmatrix(out, a, rest), forwardSolve(factor, submatrix(solved, a, given, rest)), -1);
  return value;
}

/** Conditions a symmetric A on one index, in place, by a rank-one update. Returns the pivot, and does nothing unless it is positive. */
export function conditionOn(a: Matrix, index: number): number {
  const pivot = a.get(index, index);
  if (!(pivot > 0)) return pivot;
  const { data } = solved.resize(1, a.columns);
  const root = Math.sqrt(pivot);
  for (let j = 0; j < a.columns; j++) data[j] = a.get(index, j) / root;
  addOuter(a, solved, solved, -1);
  return pivot;
}

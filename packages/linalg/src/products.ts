import { expectEqual, Matrix } from './matrix.js';
import { heap, kernels } from './runtime.js';

export const ACCUMULATE = 1;
export const UPPER_ONLY = 2;
const DEPTH_FROM_COLUMN = 4;
const DEPTH_TO_ROW = 8;

const transposed = new Matrix();

function product(out: Matrix, a: Matrix, b: Matrix, alpha: number, flags: number): Matrix {
  expectEqual('the inner dimension', a.rows, b.rows);
  if (flags & ACCUMULATE) {
    expectEqual('the rows of the sum', a.columns, out.rows);
    expectEqual('the columns of the sum', b.columns, out.columns);
  } else out.resize(a.columns, b.columns);
  heap.operations += (flags > ACCUMULATE ? 1 : 2) * a.columns * b.columns * (a.rows + 4);
  kernels.product(
    out.pointer,
    out.stride * 8,
    a.pointer,
    a.stride * 8,
    b.pointer,
    b.stride * 8,
    a.columns,
    b.columns,
    a.rows,
    alpha,
    flags,
  );
  return out;
}

/** Copies the upper triangle onto the lower. */
export function mirrorUpper(a: Matrix): Matrix {
  kernels.mirror(a.pointer, a.stride * 8, a.pointer, a.stride * 8, a.rows, a.rows);
  return a;
}

/** out = Aᵀ. Here and in every product, `out` is resized and must not be an operand. */
export function transpose(out: Matrix, a: Matrix): Matrix {
  out.resize(a.columns, a.rows);
  kernels.mirror(out.pointer, out.stride * 8, a.pointer, a.stride * 8, a.rows, a.columns);
  return out;
}

/** out = AB. */
export function multiply(out: Matrix, a: Matrix, b: Matrix): Matrix {
  return product(out, transpose(transposed, a), b, 1, 0);
}

/** out = LB, for L with zeros above its diagonal. */
export function multiplyLower(out: Matrix, lower: Matrix, b: Matrix): Matrix {
  return product(out, transpose(transposed, lower), b, 1, DEPTH_TO_ROW);
}

/** out = AᵀB, the fastest layout. */
export function crossProduct(out: Matrix, a: Matrix, b: Matrix): Matrix {
  return product(out, a, b, 1, 0);
}

/** out = AᵀL, for L with zeros above its diagonal. */
export function crossProductLower(out: Matrix, a: Matrix, lower: Matrix): Matrix {
  return product(out, a, lower, 1, DEPTH_FROM_COLUMN);
}

/** out = AᵀA, or AᵀB for a B that makes it symmetric, such as Diag(w)·A. */
export function gram(out: Matrix, a: Matrix, b: Matrix = a): Matrix {
  expectEqual('the columns of the second factor', a.columns, b.columns);
  return mirrorUpper(product(out, a, b, 1, UPPER_ONLY));
}

/** out = LᵀL, for L with zeros above its diagonal. */
export function gramOfLower(out: Matrix, lower: Matrix): Matrix {
  return mirrorUpper(product(out, lower, lower, 1, UPPER_ONLY | DEPTH_FROM_COLUMN));
}

/** out += alpha·AᵀA, for a symmetric `out`. */
export function addGram(out: Matrix, a: Matrix, alpha: number): Matrix {
  return mirrorUpper(product(out, a, a, alpha, UPPER_ONLY | ACCUMULATE));
}

/** y = Ax. */
export function apply(y: Matrix, a: Matrix, x: Matrix): Matrix {
  expectEqual('the length of the vector', a.columns, x.columns);
  heap.operations += 6 * a.rows * a.columns;
  kernels.rowDots(y.resize(1, a.rows).pointer, a.pointer, a.stride * 8, x.pointer, a.rows, a.columns);
  return y;
}

/** y = Aᵀx. */
export function applyTransposed(y: Matrix, a: Matrix, x: Matrix): Matrix {
  expectEqual('the length of the vector', a.rows, x.columns);
  heap.operations += 4 * a.rows * a.columns;
  kernels.combineRows(y.resize(1, a.columns).pointer, a.pointer, a.stride * 8, x.pointer, a.rows, a.columns);
  return y;
}

/** A += alpha·xyᵀ. */
export function addOuter(a: Matrix, x: Matrix, y: Matrix, alpha: number): Matrix {
  expectEqual('the length of the first vector', a.rows, x.columns);
  expectEqual('the length of the second vector', a.columns, y.columns);
  heap.operations += 6 * a.rows * a.columns;
  kernels.rankOne(a.pointer, a.stride * 8, x.pointer, y.pointer, a.rows, a.columns, alpha);
  return a;
}

import { expectEqual, Matrix } from './matrix.js';
import { heap, kernels } from './runtime.js';

const listStore = new Matrix();
let lists: Int32Array = new Int32Array(0);

function storeList(list: ArrayLike<number> | null, offset: number, limit: number): number {
  if (!list) return 0;
  for (let i = 0; i < list.length; i++) {
    const index = list[i];
    if (!(index >= 0 && index < limit)) throw new RangeError(`Expected an index below ${limit}, got ${index}.`);
    lists[offset + i] = index;
  }
  return listStore.pointer + offset * 4;
}

function gather(
  out: Matrix,
  a: Matrix,
  rows: ArrayLike<number> | null,
  columns: ArrayLike<number> | null,
  upper: number,
): Matrix {
  out.resize(rows?.length ?? a.rows, columns?.length ?? a.columns);
  if (lists.length < out.rows + out.columns) {
    const { data } = listStore.resize(1, out.rows + out.columns);
    lists = new Int32Array(data.buffer, data.byteOffset, data.length * 2);
  }
  const rowList = storeList(rows, 0, a.rows);
  const columnList = columns === rows && a.rows === a.columns ? rowList : storeList(columns, out.rows, a.columns);
  heap.operations += 6 * out.rows * out.columns;
  kernels.gather(
    out.pointer,
    out.stride * 8,
    a.pointer,
    a.stride * 8,
    rowList,
    columnList,
    out.rows,
    out.columns,
    upper,
  );
  return out;
}

/** out = A[rows, columns]; null stands for all of them. */
export function submatrix(
  out: Matrix,
  a: Matrix,
  rows: ArrayLike<number> | null,
  columns: ArrayLike<number> | null = rows,
): Matrix {
  return gather(out, a, rows, columns, 0);
}

/** The upper triangle of A[indices, indices], which is all that `cholesky` reads. */
export function upperSubmatrix(out: Matrix, a: Matrix, indices: ArrayLike<number>): Matrix {
  return gather(out, a, indices, indices, 1);
}

export function copy(out: Matrix, a: Matrix): Matrix {
  return gather(out, a, null, null, 0);
}

/** out = Diag(left)·A·Diag(right); null stands for ones. `out` may be A. */
export function scale(out: Matrix, a: Matrix, left: Matrix | null, right: Matrix | null): Matrix {
  if (left) expectEqual('the length of the row scales', a.rows, left.columns);
  if (right) expectEqual('the length of the column scales', a.columns, right.columns);
  out.resize(a.rows, a.columns);
  heap.operations += 4 * a.rows * a.columns;
  kernels.scale(
    out.pointer,
    out.stride * 8,
    a.pointer,
    a.stride * 8,
    left?.pointer ?? 0,
    right?.pointer ?? 0,
    a.rows,
    a.columns,
  );
  return out;
}

/** out = keep·out + alpha·(A∘B); a null B stands for ones. `out` may be an operand. */
export function entrywise(out: Matrix, keep: number, alpha: number, a: Matrix, b: Matrix | null): Matrix {
  if (keep === 0) out.resize(a.rows, a.columns);
  expectEqual('the number of rows', a.rows, out.rows === a.rows ? (b ?? a).rows : out.rows);
  expectEqual('the number of columns', a.columns, out.columns === a.columns ? (b ?? a).columns : out.columns);
  heap.operations += 5 * a.rows * a.columns;
  kernels.entrywise(out.pointer, a.pointer, b?.pointer ?? 0, a.rows * a.stride * 8, keep, alpha);
  return out;
}

/** y_j = Σ_i weights_i·A_ij². */
export function columnSquares(y: Matrix, a: Matrix, weights: Matrix | null = null): Matrix {
  if (weights) expectEqual('the number of weights', a.rows, weights.columns);
  heap.operations += 4 * a.rows * a.columns;
  kernels.columnSquares(
    y.resize(1, a.columns).pointer,
    a.pointer,
    a.stride * 8,
    weights?.pointer ?? 0,
    a.rows,
    a.columns,
  );
  return y;
}

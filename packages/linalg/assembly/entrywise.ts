import { addMultiple, at, dot, mulAdd, padded, put } from './lanes';

/** y = Aᵀx. */
export function combineRows(y: usize, a: usize, stride: usize, x: usize, rows: i32, columns: i32): void {
  const bytes = padded(columns);
  let j: usize = 0;
  for (; j + 64 <= bytes; j += 64) {
    let s0 = f64x2.splat(0),
      s1 = s0,
      s2 = s0,
      s3 = s0;
    for (let i = 0, p = a + j; i < rows; i++, p += stride) {
      const f = v128.load64_splat(x + (i << 3));
      s0 = mulAdd(s0, f, v128.load(p));
      s1 = mulAdd(s1, f, v128.load(p, 16));
      s2 = mulAdd(s2, f, v128.load(p, 32));
      s3 = mulAdd(s3, f, v128.load(p, 48));
    }
    v128.store(y + j, s0);
    v128.store(y + j, s1, 16);
    v128.store(y + j, s2, 32);
    v128.store(y + j, s3, 48);
  }
  if (j == bytes) return;
  let low = f64x2.splat(0),
    high = low;
  for (let i = 0, p = a + j; i < rows; i++, p += stride) {
    const f = v128.load64_splat(x + (i << 3));
    low = mulAdd(low, f, v128.load(p));
    high = mulAdd(high, f, v128.load(p, 16));
  }
  v128.store(y + j, low);
  v128.store(y + j, high, 16);
}

/** y = Ax. */
export function rowDots(y: usize, a: usize, stride: usize, x: usize, rows: i32, columns: i32): void {
  for (let i = 0; i < rows; i++) put(y, i, dot(a + i * stride, x, columns));
}

/** y_j = Σ_i w_i a_ij², with w = 1 where `weights` is null. */
export function columnSquares(y: usize, a: usize, stride: usize, weights: usize, rows: i32, columns: i32): void {
  for (let j: usize = 0, bytes = padded(columns); j < bytes; j += 32) {
    let low = f64x2.splat(0),
      high = low;
    for (let i = 0, p = a + j; i < rows; i++, p += stride) {
      const first = v128.load(p),
        second = v128.load(p, 16);
      const weight = weights ? v128.load64_splat(weights + (i << 3)) : f64x2.splat(1);
      low = mulAdd(low, f64x2.mul(first, weight), first);
      high = mulAdd(high, f64x2.mul(second, weight), second);
    }
    v128.store(y + j, low);
    v128.store(y + j, high, 16);
  }
}

/** A += alpha·xyᵀ. */
export function rankOne(a: usize, stride: usize, x: usize, y: usize, rows: i32, columns: i32, alpha: f64): void {
  for (let i = 0; i < rows; i++) addMultiple(a + i * stride, y, alpha * at(x, i), padded(columns));
}

/** to = Diag(left)·from·Diag(right); a null vector stands for ones. */
export function scale(
  to: usize,
  toStride: usize,
  from: usize,
  fromStride: usize,
  left: usize,
  right: usize,
  rows: i32,
  columns: i32,
): void {
  const bytes = padded(columns);
  for (let i = 0; i < rows; i++, to += toStride, from += fromStride) {
    const factor = f64x2.splat(left ? at(left, i) : 1);
    for (let j: usize = 0; j < bytes; j += 32) {
      let low = f64x2.mul(v128.load(from + j), factor),
        high = f64x2.mul(v128.load(from + j, 16), factor);
      if (right) {
        low = f64x2.mul(low, v128.load(right + j));
        high = f64x2.mul(high, v128.load(right + j, 16));
      }
      v128.store(to + j, low);
      v128.store(to + j, high, 16);
    }
  }
}

/** to = from[rowList, columnList]. A null list stands for 0, 1, 2, …; `upper` skips the lower triangle. */
export function gather(
  to: usize,
  toStride: usize,
  from: usize,
  fromStride: usize,
  rowList: usize,
  columnList: usize,
  rows: i32,
  columns: i32,
  upper: bool,
): void {
  for (let i = 0; i < rows; i++, to += toStride) {
    const row = from + (rowList ? load<i32>(rowList + (i << 2)) : i) * fromStride;
    if (columnList)
      for (let j = upper ? i : 0; j < columns; j++) put(to, j, at(row, load<i32>(columnList + (j << 2))));
    else for (let j: usize = 0, bytes = padded(columns); j < bytes; j += 16) v128.store(to + j, v128.load(row + j));
  }
}

/** to = keep·to + alpha·(a∘b), for three matrices of one stride. A null `b` stands for ones. */
export function entrywise(to: usize, a: usize, b: usize, bytes: usize, keep: f64, alpha: f64): void {
  const kept = f64x2.splat(keep),
    factor = f64x2.splat(alpha);
  for (let j: usize = 0; j < bytes; j += 16) {
    let term = f64x2.mul(v128.load(a + j), factor);
    if (b) term = f64x2.mul(term, v128.load(b + j));
    v128.store(to + j, keep == 0 ? term : mulAdd(term, kept, v128.load(to + j)));
  }
}

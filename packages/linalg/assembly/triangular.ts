import { addMultiple, at, dot, min32, mulSub, padded, put } from './lanes';
import { ACCUMULATE, DEPTH_FROM_COLUMN, product } from './product';

/** Solves the `count` ≤ 4 rows at `b` against the transposed upper triangle at `u`, over `bytes` of columns. */
function solveBlock(u: usize, us: usize, b: usize, bs: usize, count: i32, bytes: usize): void {
  const r0 = f64x2.splat(1 / at(u, 0));
  if (count == 4) {
    const r1 = f64x2.splat(1 / at(u + us, 1)),
      r2 = f64x2.splat(1 / at(u + 2 * us, 2)),
      r3 = f64x2.splat(1 / at(u + 3 * us, 3));
    const u01 = v128.load64_splat(u, 8),
      u02 = v128.load64_splat(u, 16),
      u03 = v128.load64_splat(u, 24);
    const u12 = v128.load64_splat(u + us, 16),
      u13 = v128.load64_splat(u + us, 24),
      u23 = v128.load64_splat(u + 2 * us, 24);
    for (let p = b, end = b + bytes; p < end; p += 16) {
      const y0 = f64x2.mul(v128.load(p), r0);
      const y1 = f64x2.mul(mulSub(v128.load(p + bs), u01, y0), r1);
      const y2 = f64x2.mul(mulSub(mulSub(v128.load(p + 2 * bs), u02, y0), u12, y1), r2);
      const y3 = f64x2.mul(mulSub(mulSub(mulSub(v128.load(p + 3 * bs), u03, y0), u13, y1), u23, y2), r3);
      v128.store(p, y0);
      v128.store(p + bs, y1);
      v128.store(p + 2 * bs, y2);
      v128.store(p + 3 * bs, y3);
    }
    return;
  }
  for (let i = 0; i < count; i++) {
    const reciprocal = f64x2.splat(1 / at(u + i * us, i));
    for (let p = b, end = b + bytes; p < end; p += 16) {
      let y = v128.load(p + i * bs);
      for (let k = 0; k < i; k++) y = mulSub(y, v128.load64_splat(u + k * us + (i << 3)), v128.load(p + k * bs));
      v128.store(p + i * bs, f64x2.mul(y, reciprocal));
    }
  }
}

/**
 * Turns the first `count` rows of an upper triangle into those of U, with UᵀU = A.
 * Returns the first row whose pivot is not above `floors[row]`, or `count`.
 */
export function choleskyRows(a: usize, stride: usize, count: i32, order: i32, floors: usize): i32 {
  for (let i = 0; i < count; i += 4) {
    const block = a + i * stride + (i << 3),
      tall = min32(4, count - i);
    if (i > 0) product(block, stride, a + (i << 3), stride, a + (i << 3), stride, 4, order - i, i, -1, ACCUMULATE);
    for (let r = 0; r < tall; r++) {
      const row = block + r * stride,
        pivot = at(row, r);
      if (!(pivot > at(floors, i + r) && pivot < Infinity)) return i + r;
      const root = sqrt(pivot),
        reciprocal = 1 / pivot;
      for (let below = r + 1; below < tall; below++) {
        const target = block + below * stride,
          factor = at(row, below) * reciprocal;
        for (let j = below; j < tall; j++) put(target, j, at(target, j) - factor * at(row, j));
      }
      for (let j = r + 1; j < tall; j++) put(row, j, at(row, j) / root);
      put(row, r, root);
    }
    if (order > i + 4) solveBlock(block, stride, block + 32, stride, tall, padded(order - i - 4));
  }
  return count;
}

/** B ← U⁻ᵀB. With `lower`, B is lower triangular and stays so. */
export function forwardSolve(
  u: usize,
  us: usize,
  b: usize,
  bs: usize,
  order: i32,
  columns: i32,
  lower: bool,
): void {
  for (let i = 0; i < order; i += 4) {
    const rows = b + i * bs;
    if (i > 0)
      product(
        rows,
        bs,
        u + (i << 3),
        us,
        b,
        bs,
        4,
        lower ? i : columns,
        i,
        -1,
        lower ? ACCUMULATE | DEPTH_FROM_COLUMN : ACCUMULATE,
      );
    solveBlock(u + i * us + (i << 3), us, rows, bs, min32(4, order - i), padded(lower ? i + 4 : columns));
  }
}

/** x ← (UᵀU)⁻¹x. */
export function solveVector(u: usize, stride: usize, x: usize, order: i32): void {
  for (let i = 0; i < order; i++) {
    const row = u + i * stride,
      value = at(x, i) / at(row, i),
      factor = f64x2.splat(value);
    put(x, i, value);
    let j = i + 1;
    if (j & 1 && j < order) {
      put(x, j, at(x, j) - value * at(row, j));
      j++;
    }
    for (; j < order; j += 2)
      v128.store(x + (j << 3), mulSub(v128.load(x + (j << 3)), factor, v128.load(row + (j << 3))));
  }
  for (let i = order - 1; i >= 0; i--) {
    const row = u + i * stride,
      next: usize = (i + 1) << 3;
    put(x, i, (at(x, i) - dot(row + next, x + next, order - i - 1)) / at(row, i));
  }
}

/** B ← U⁻¹B, for a small U. */
export function backwardSolve(u: usize, us: usize, b: usize, bs: usize, order: i32, columns: i32): void {
  const bytes = padded(columns);
  for (let i = order - 1; i >= 0; i--) {
    const row = b + i * bs;
    const reciprocal = f64x2.splat(1 / at(u + i * us, i));
    for (let k = i + 1; k < order; k++) addMultiple(row, b + k * bs, -at(u + i * us, k), bytes);
    for (let j: usize = 0; j < bytes; j += 16) v128.store(row + j, f64x2.mul(v128.load(row + j), reciprocal));
  }
}

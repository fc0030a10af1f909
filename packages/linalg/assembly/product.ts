import { min32, mulAdd, PACKED_A, PACKED_B } from './lanes';

// Flags, mirrored in src/products.ts. The last two skip the zeros of a triangular operand.
export const ACCUMULATE = 1;
export const UPPER_ONLY = 2;
export const DEPTH_FROM_COLUMN = 4;
export const DEPTH_TO_ROW = 8;

const BLOCK = 128;

function storeRow(c: usize, low: v128, high: v128, factor: v128, accumulate: bool): void {
  low = f64x2.mul(low, factor);
  high = f64x2.mul(high, factor);
  if (accumulate) {
    low = f64x2.add(low, v128.load(c));
    high = f64x2.add(high, v128.load(c, 16));
  }
  v128.store(c, low);
  v128.store(c, high, 16);
}

/** C = factor·AᵀB in 4×4 tiles held in registers. A tile's operand starts `aTile` or `bTile` after the last. */
function tiles(
  c: usize,
  cs: usize,
  a: usize,
  aStep: usize,
  aTile: usize,
  b: usize,
  bStep: usize,
  bTile: usize,
  rows: i32,
  columns: i32,
  depth: i32,
  alpha: f64,
  flags: i32,
): void {
  const accumulate = (flags & ACCUMULATE) != 0;
  for (let i = 0; i < rows; i += 4) {
    const last = flags & DEPTH_TO_ROW ? min32(depth, i + 4) : depth;
    for (let j = flags & UPPER_ONLY ? i : 0; j < columns; j += 4) {
      const first = flags & DEPTH_FROM_COLUMN ? j : 0;
      let pa = a + (i >> 2) * aTile + first * aStep;
      let pb = b + (j >> 2) * bTile + first * bStep;
      let c0 = f64x2.splat(0),
        c1 = c0,
        c2 = c0,
        c3 = c0,
        c4 = c0,
        c5 = c0,
        c6 = c0,
        c7 = c0;
      for (let k = last - first; k > 0; k--) {
        const low = v128.load(pb),
          high = v128.load(pb, 16);
        let s = v128.load64_splat(pa);
        c0 = mulAdd(c0, s, low);
        c1 = mulAdd(c1, s, high);
        s = v128.load64_splat(pa, 8);
        c2 = mulAdd(c2, s, low);
        c3 = mulAdd(c3, s, high);
        s = v128.load64_splat(pa, 16);
        c4 = mulAdd(c4, s, low);
        c5 = mulAdd(c5, s, high);
        s = v128.load64_splat(pa, 24);
        c6 = mulAdd(c6, s, low);
        c7 = mulAdd(c7, s, high);
        pa += aStep;
        pb += bStep;
      }
      const factor = f64x2.splat(alpha),
        pc = c + i * cs + (j << 3);
      inline.always(storeRow(pc, c0, c1, factor, accumulate));
      inline.always(storeRow(pc + cs, c2, c3, factor, accumulate));
      inline.always(storeRow(pc + 2 * cs, c4, c5, factor, accumulate));
      inline.always(storeRow(pc + 3 * cs, c6, c7, factor, accumulate));
    }
  }
}

/** Lays each four columns out contiguously: long strides would miss the cache at every step. */
function pack(to: usize, from: usize, stride: usize, depth: i32, columns: i32): void {
  for (let k = 0; k < depth; k++) {
    for (let j = 0; j < columns; j += 4) {
      const source = from + k * stride + (j << 3),
        target = to + (j * depth + k * 4) * 8;
      v128.store(target, v128.load(source));
      v128.store(target, v128.load(source, 16), 16);
    }
  }
}

/** C (rows × columns) = alpha·AᵀB, or += under ACCUMULATE. A and B have `depth` rows. */
export function product(
  c: usize,
  cs: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: i32,
  columns: i32,
  depth: i32,
  alpha: f64,
  flags: i32,
): void {
  if (rows <= 16 || depth <= 16 || (columns <= 200 && depth <= 200)) {
    tiles(c, cs, a, aStride, 32, b, bStride, 32, rows, columns, depth, alpha, flags);
    return;
  }
  for (let k = 0; k < depth; k += BLOCK) {
    const deep = min32(BLOCK, depth - k),
      adding = k > 0 ? ACCUMULATE : flags & ACCUMULATE;
    for (let j = 0; j < columns; j += BLOCK) {
      const wide = min32(BLOCK, columns - j);
      pack(PACKED_B, b + k * bStride + (j << 3), bStride, deep, wide);
      for (let i = 0; i < rows && !(flags & UPPER_ONLY && i > j); i += BLOCK) {
        const tall = min32(BLOCK, rows - i),
          shape = i == j ? flags & UPPER_ONLY : 0;
        pack(PACKED_A, a + k * aStride + (i << 3), aStride, deep, tall);
        tiles(
          c + i * cs + (j << 3),
          cs,
          PACKED_A,
          32,
          deep * 32,
          PACKED_B,
          32,
          deep * 32,
          tall,
          wide,
          deep,
          alpha,
          adding | shape,
        );
      }
    }
  }
}

/** to = fromᵀ in 2×2 blocks. With `to` equal to `from`, copies the upper triangle onto the lower. */
export function mirror(to: usize, toStride: usize, from: usize, fromStride: usize, rows: i32, columns: i32): void {
  const inPlace = to == from;
  for (let i = 0; i < rows; i += 2) {
    const row = from + i * fromStride;
    if (inPlace) store<f64>(row + fromStride + (i << 3), load<f64>(row + (i << 3), 8));
    for (let j = inPlace ? i + 2 : 0; j < columns; j += 2) {
      const top = v128.load(row + (j << 3)),
        bottom = v128.load(row + fromStride + (j << 3));
      const target = to + j * toStride + (i << 3);
      v128.store(target, v128.shuffle<f64>(top, bottom, 0, 2));
      v128.store(target + toStride, v128.shuffle<f64>(top, bottom, 1, 3));
    }
  }
}

import { at, mulAdd, padded } from './lanes';

/** out = S·B. Row i of S has the pairs (column, value) from `starts[i]` up to `starts[i + 1]` of `entries`. */
export function sparseProduct(
  out: usize,
  outStride: usize,
  starts: usize,
  entries: usize,
  rows: i32,
  b: usize,
  bs: usize,
  columns: i32,
): void {
  const bytes = padded(columns);
  for (let i = 0; i < rows; i++) {
    const first = entries + ((at(starts, i) as i32) << 4);
    const end = entries + ((at(starts, i + 1) as i32) << 4);
    for (let j: usize = 0; j < bytes; j += 32) {
      let low = f64x2.splat(0);
      let high = low;
      for (let entry = first; entry < end; entry += 16) {
        const source = b + load<i32>(entry) * bs + j;
        const value = v128.load64_splat(entry, 8);
        low = mulAdd(low, value, v128.load(source));
        high = mulAdd(high, value, v128.load(source, 16));
      }
      v128.store(out + i * outStride + j, low);
      v128.store(out + i * outStride + j, high, 16);
    }
  }
}

/** Adds alpha·r·rᵀ to the upper triangle of `out`, for the `count` pairs of r at `entries`. */
export function addSparseOuter(out: usize, stride: usize, entries: usize, count: i32, alpha: f64): void {
  const end = entries + (count << 4);
  for (let first = entries; first < end; first += 16) {
    const row = out + load<i32>(first) * stride;
    const factor = alpha * load<f64>(first, 8);
    for (let second = first; second < end; second += 16) {
      const target = row + (load<i32>(second) << 3);
      store<f64>(target, load<f64>(target) + factor * load<f64>(second, 8));
    }
  }
}

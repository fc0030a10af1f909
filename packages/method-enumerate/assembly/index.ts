// A block is a symmetric matrix: its diagonal, and then its rows, each `stride` bytes on. Only what lies right of the
// diagonal is kept up. Loops run in pairs of columns, so each row needs one column to spare.

function at(base: usize, index: i32): f64 {
  return load<f64>(base + (index << 3));
}

/** `out` = the block given `pick`, for the candidates after it. Returns the pivot, and does nothing unless it is positive. */
export function condition(out: usize, block: usize, stride: usize, order: i32, pick: i32): f64 {
  const pivot = at(block, pick);
  if (!(pivot > 0)) return pivot;
  const pivotRow = block + stride * (pick + 1);
  const end: usize = order << 3;
  const inverse = 1 / pivot;
  for (let i = pick + 1; i < order; i++) {
    const share = at(pivotRow, i) * inverse;
    store<f64>(out + (i << 3), at(block, i) - share * at(pivotRow, i));
    const shares = f64x2.splat(share);
    const from = block + stride * (i + 1);
    const to = out + stride * (i + 1);
    for (let j: usize = (i + 1) << 3; j < end; j += 16)
      v128.store(to + j, f64x2.sub(v128.load(from + j), f64x2.mul(shares, v128.load(pivotRow + j))));
  }
  return pivot;
}

/** As `condition`, for the products G = crossᵀ·cross that go with the covariance `block`. Its pivot must be positive. */
export function conditionProducts(
  out: usize,
  products: usize,
  block: usize,
  stride: usize,
  order: i32,
  pick: i32,
): void {
  const covariances = block + stride * (pick + 1);
  const own = products + stride * (pick + 1);
  const end: usize = order << 3;
  const inverse = 1 / at(block, pick);
  // G − u·zᵀ − z·uᵀ, with u = C·e/C_pp and z = G·e − ½·G_pp·u. The pick's row of `out` holds z.
  const z = out + stride * (pick + 1);
  const half = 0.5 * at(products, pick) * inverse;
  for (let j = pick + 1; j < order; j++) store<f64>(z + (j << 3), at(own, j) - half * at(covariances, j));
  for (let i = pick + 1; i < order; i++) {
    const u = at(covariances, i) * inverse;
    store<f64>(out + (i << 3), at(products, i) - 2 * u * at(z, i));
    const us = f64x2.splat(u);
    const zs = f64x2.splat(at(z, i) * inverse);
    const from = products + stride * (i + 1);
    const to = out + stride * (i + 1);
    for (let j: usize = (i + 1) << 3; j < end; j += 16) {
      const change = f64x2.add(f64x2.mul(us, v128.load(z + j)), f64x2.mul(zs, v128.load(covariances + j)));
      v128.store(to + j, f64x2.sub(v128.load(from + j), change));
    }
  }
}

/** As `nextPair`, for the first pair that may lower the variance by more than `need`, or whose minor is not positive. */
export function nextFall(block: usize, products: usize, stride: usize, order: i32, a: i32, b: i32, need: f64): i32 {
  const end: usize = order << 3;
  const needs = f64x2.splat(need);
  for (; a < order - 1; a++, b = a + 1) {
    if (b >= order) continue;
    if (!(at(block, a) > 0)) return a * order + b;
    const row = block + stride * (a + 1);
    const productRow = products + stride * (a + 1);
    const variance = f64x2.splat(at(block, a));
    const product = f64x2.splat(at(products, a));
    for (let j: usize = b << 3; j < end; j += 16) {
      const minor = minors(block, row, variance, j);
      const mixed = f64x2.mul(v128.load(productRow + j), v128.load(row + j));
      const straight = f64x2.add(
        f64x2.mul(product, v128.load(block + j)),
        f64x2.mul(variance, v128.load(products + j)),
      );
      const fall = f64x2.sub(straight, f64x2.add(mixed, mixed));
      const above = i64x2.bitmask(
        v128.or(f64x2.gt(fall, f64x2.mul(needs, minor)), f64x2.le(minor, f64x2.splat(0))),
      );
      if (above === 0) continue;
      const found = i32(j >> 3) + 1 - (above & 1);
      if (found < order) return a * order + found;
    }
  }
  return -1;
}

function minors(block: usize, row: usize, variance: v128, j: usize): v128 {
  const covariance = v128.load(row + j);
  return f64x2.sub(f64x2.mul(variance, v128.load(block + j)), f64x2.mul(covariance, covariance));
}

/**
 * The first pair a < b from (`a`, `b`) on, as a * order + b, whose 2×2 minors have first · second^power > need; or −1.
 * `power` is 1, 0 or −1. Under −1, a second minor that is not positive counts as an infinite ratio.
 */
export function nextPair(
  first: usize,
  second: usize,
  power: i32,
  stride: usize,
  order: i32,
  a: i32,
  b: i32,
  need: f64,
): i32 {
  const end: usize = order << 3;
  const needs = f64x2.splat(need);
  for (; a < order - 1; a++, b = a + 1) {
    if (!(at(first, a) > 0) || b >= order) continue;
    if (power < 0 && !(at(second, a) > 0)) return a * order + b;
    const firstRow = first + stride * (a + 1);
    const secondRow = second + stride * (a + 1);
    const firstVariance = f64x2.splat(at(first, a));
    const secondVariance = f64x2.splat(at(second, a));
    for (let j: usize = b << 3; j < end; j += 16) {
      let value = minors(first, firstRow, firstVariance, j);
      let bar = needs;
      if (power < 0) bar = f64x2.mul(bar, minors(second, secondRow, secondVariance, j));
      else if (power > 0) value = f64x2.mul(value, minors(second, secondRow, secondVariance, j));
      const above = i64x2.bitmask(f64x2.gt(value, bar));
      if (above === 0) continue;
      const found = i32(j >> 3) + 1 - (above & 1);
      if (found < order) return a * order + found;
    }
  }
  return -1;
}

// The kernels of `remote-sparse`, on the matrices of @entropick/linalg. Pointers and strides count bytes.
// `b` is B over n candidates, bordered by t rows of loadings and by −J₀. `y` and `z` have t rows, and its stride.
// Loops run in fours, and what they write past column n is never read.

function at(base: usize, index: i32): f64 {
  return load<f64>(base + (index << 3));
}

function put(base: usize, index: i32, value: f64): void {
  store<f64>(base + (index << 3), value);
}

function dot(a: usize, b: usize, count: i32): f64 {
  let sums = f64x2.splat(0);
  for (let j: usize = 0, end: usize = (count & ~1) << 3; j < end; j += 16)
    sums = f64x2.add(sums, f64x2.mul(v128.load(a + j), v128.load(b + j)));
  const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  return count & 1 ? sum + at(a, count - 1) * at(b, count - 1) : sum;
}

function subtractMultiple(y: usize, x: usize, factor: f64, count: i32): void {
  const f = f64x2.splat(factor);
  for (let j: usize = 0, end: usize = count << 3; j < end; j += 32) {
    v128.store(y + j, f64x2.sub(v128.load(y + j), f64x2.mul(f, v128.load(x + j))));
    v128.store(y + j, f64x2.sub(v128.load(y + j, 16), f64x2.mul(f, v128.load(x + j, 16))), 16);
  }
}

/** e_j = N_jj − others·max|N_ij|, for n ≥ 2. Returns the position of the least. */
export function margins(e: usize, lower: usize, stride: usize, n: i32, others: f64): i32 {
  let least = 0;
  for (let j = 0, row = lower; j < n; j++, row += stride) {
    const own = at(row, j);
    put(row, j, 0);
    let low = f64x2.splat(abs(at(row, n - 1))),
      high = f64x2.abs(v128.load(row + (max(n - 3, 0) << 3)));
    for (let i: usize = 0, end: usize = (n & ~3) << 3; i < end; i += 32) {
      low = f64x2.pmax(low, f64x2.abs(v128.load(row + i)));
      high = f64x2.pmax(high, f64x2.abs(v128.load(row + i, 16)));
    }
    low = f64x2.pmax(low, high);
    put(row, j, own);
    put(e, j, own - others * max(f64x2.extract_lane(low, 0), f64x2.extract_lane(low, 1)));
    if (!(at(e, j) >= at(e, least))) least = j;
  }
  return least;
}

/** Y = G − Z·B. Returns Σ|z|. */
export function residuals(y: usize, z: usize, b: usize, stride: usize, n: i32, t: i32): f64 {
  let travel: f64 = 0;
  for (let l = 0; l < t; l++, y += stride, z += stride) {
    memory.copy(y, b + (n + l) * stride, stride);
    for (let j = 0; j < n; j++) {
      const entry = at(z, j);
      if (entry == 0) continue;
      travel += abs(entry);
      subtractMultiple(y, b + j * stride, entry, n);
    }
  }
  return travel;
}

/** The best x_j and z_j for each j in turn, at a price on Σx, under the metric WᵀW. x_j goes the share `pace` of its way. Returns Σ|change in z|. */
export function sweep(
  x: usize,
  y: usize,
  z: usize,
  b: usize,
  stride: usize,
  e: usize,
  n: i32,
  t: i32,
  w: usize,
  side: usize,
  q: usize,
  price: f64,
  pace: f64,
): f64 {
  let travel: f64 = 0;
  for (let j = 0; j < n; j++) {
    const row = b + j * stride,
      own = at(row, j),
      margin = at(e, j);
    let squared: f64 = 0;
    for (let l = 0; l < t; l++) {
      put(q, l, at(y + l * stride, j) + own * at(z + l * stride, j));
      let sum: f64 = 0;
      for (let m = 0; m <= l; m++) sum += at(w + l * side, m) * at(q, m);
      squared += sum * sum;
    }
    const wanted = squared > margin * price;
    if (!wanted && at(x, j) == 0) continue;
    // Aiming a little past the box lets short steps reach its ends.
    const ideal = max(-0.3, min(1.3, (sqrt((margin * squared) / price) - margin) / own)),
      share = max(0, min(1, at(x, j) + pace * (ideal - at(x, j))));
    put(x, j, share);
    const factor = share / (own * share + margin);
    for (let l = 0; l < t; l++) {
      const next = factor * at(q, l),
        step = next - at(z + l * stride, j);
      put(z + l * stride, j, next);
      travel += abs(step);
      subtractMultiple(y + l * stride, row, step, n);
    }
  }
  return travel;
}

/** M = J₀ + Z·B·Zᵀ, and W = L⁻¹ for LLᵀ = M + Σ x_j·y_j·y_jᵀ/e_j. Both fill their lower triangle, in rows of `side`. */
export function metric(
  x: usize,
  y: usize,
  z: usize,
  b: usize,
  stride: usize,
  e: usize,
  n: i32,
  t: i32,
  w: usize,
  side: usize,
  m: usize,
  work: usize,
): void {
  for (let l = 0; l < t; l++) {
    const yl = y + l * stride,
      zl = z + l * stride,
      row = w + l * side;
    for (let j: usize = 0, end: usize = n << 3; j < end; j += 16)
      v128.store(work + j, f64x2.div(f64x2.mul(v128.load(x + j), v128.load(yl + j)), v128.load(e + j)));
    for (let p = 0; p <= l; p++) {
      const loadings = b + (n + p) * stride,
        yp = y + p * stride,
        fixed = dot(zl, loadings, n) - dot(zl, yp, n) - at(loadings, n + l);
      put(m + l * side, p, fixed);
      put(row, p, fixed + dot(work, yp, n));
    }
    // Row l of L follows from the earlier rows of W, and row l of W from that.
    for (let p = 0; p < l; p++) put(work, p, dot(w + p * side, row, p + 1));
    const inverse = 1 / sqrt(at(row, l) - dot(work, work, l));
    for (let p = 0; p < l; p++) {
      let sum: f64 = 0;
      for (let i = p; i < l; i++) sum += at(work, i) * at(w + i * side, p);
      put(row, p, -sum * inverse);
    }
    put(row, l, inverse);
  }
}

/** w_j = (‖W·y_j‖ + error)² / e_j. */
export function weigh(
  weights: usize,
  y: usize,
  stride: usize,
  e: usize,
  n: i32,
  t: i32,
  w: usize,
  side: usize,
  error: f64,
): void {
  for (let j: usize = 0, end: usize = n << 3; j < end; j += 16) {
    let squared = f64x2.splat(0);
    for (let l = 0; l < t; l++) {
      let sum = f64x2.splat(0);
      for (let p = 0; p <= l; p++)
        sum = f64x2.add(sum, f64x2.mul(f64x2.splat(at(w + l * side, p)), v128.load(y + p * stride + j)));
      squared = f64x2.add(squared, f64x2.mul(sum, sum));
    }
    const length = f64x2.add(f64x2.sqrt(squared), f64x2.splat(error));
    v128.store(weights + j, f64x2.div(f64x2.mul(length, length), v128.load(e + j)));
  }
}

import { combineRows } from './entrywise';
import { addMultiple, at, clear, dot, mulAdd, mulSub, padded, put } from './lanes';

/** Scales the matrix to entries of at most one, clears its padding, and returns the divisor. */
function normalise(a: usize, stride: usize, order: i32): f64 {
  const bytes = padded(order);
  let most = f64x2.splat(1e-300);
  for (let i = 0, row = a; i < order; i++, row += stride) {
    for (let j = order; j & 3; j++) put(row, j, 0);
    for (let j: usize = 0; j < bytes; j += 16) most = f64x2.pmax(most, f64x2.abs(v128.load(row + j)));
  }
  const largest = max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1)),
    factor = f64x2.splat(1 / largest);
  for (let i = 0, row = a; i < order; i++, row += stride) {
    for (let j: usize = 0; j < bytes; j += 16) v128.store(row + j, f64x2.mul(v128.load(row + j), factor));
  }
  return largest;
}

/**
 * Householder reduction from the last row up. Leaves the diagonal in d, the entry that couples
 * i and i + 1 in e[i], and in row i the vector v of the reflection I − vvᵀ.
 */
function tridiagonalise(a: usize, stride: usize, order: i32, d: usize, e: usize, work: usize): void {
  put(e, order - 1, 0);
  for (let m = order - 1; m > 0; m--) {
    const v = a + m * stride,
      last = at(v, m - 1),
      rest = dot(v, v, m - 1),
      bytes = padded(m);
    put(d, m, at(v, m));
    if (rest < 1e-200) {
      put(e, m - 1, last);
      clear(v, bytes);
      continue;
    }
    const norm = copysign(sqrt(rest + last * last), last),
      factor = 1 / sqrt(norm * (norm + last));
    put(e, m - 1, -norm);
    put(v, m - 1, last + norm);
    for (let j = m; j & 3; j++) put(v, j, 0);
    for (let j: usize = 0; j < bytes; j += 16) v128.store(v + j, f64x2.mul(v128.load(v + j), f64x2.splat(factor)));
    combineRows(work, a, stride, v, m, m);
    addMultiple(work, v, -0.5 * dot(work, v, m), bytes);
    for (let i = 0, row = a; i < m; i += 2, row += 2 * stride) {
      // With m odd the second row is v itself, and its two factors are zero.
      const v0 = f64x2.splat(at(v, i)),
        w0 = f64x2.splat(at(work, i));
      const v1 = f64x2.splat(at(v, i + 1)),
        w1 = f64x2.splat(i + 1 < m ? at(work, i + 1) : 0);
      const next = row + stride;
      for (let j: usize = 0; j < bytes; j += 16) {
        const vj = v128.load(v + j),
          wj = v128.load(work + j);
        v128.store(row + j, mulSub(mulSub(v128.load(row + j), v0, wj), w0, vj));
        v128.store(next + j, mulSub(mulSub(v128.load(next + j), v1, wj), w1, vj));
      }
    }
  }
  put(d, 0, at(a, 0));
}

/** Multiplies the reflections out, so that the rows of q are the tridiagonal form's basis. */
function accumulate(q: usize, a: usize, stride: usize, order: i32): void {
  for (let i = 0; i < order; i++) {
    clear(q + i * stride, padded(order));
    put(q + i * stride, i, 1);
  }
  for (let m = 2; m < order; m++) {
    const v = a + m * stride,
      bytes = padded(m);
    for (let i = 0, row = q; i < m; i += 2, row += 2 * stride) {
      const next = row + stride;
      let s0 = f64x2.splat(0),
        s1 = s0;
      for (let j: usize = 0; j < bytes; j += 16) {
        const vj = v128.load(v + j);
        s0 = mulAdd(s0, vj, v128.load(row + j));
        s1 = mulAdd(s1, vj, v128.load(next + j));
      }
      s0 = f64x2.add(s0, v128.shuffle<f64>(s0, s0, 1, 0));
      s1 = f64x2.add(s1, v128.shuffle<f64>(s1, s1, 1, 0));
      for (let j: usize = 0; j < bytes; j += 16) {
        const vj = v128.load(v + j);
        v128.store(row + j, mulSub(v128.load(row + j), s0, vj));
        v128.store(next + j, mulSub(v128.load(next + j), s1, vj));
      }
    }
  }
}

function rotate(upper: usize, lower: usize, bytes: usize, cosine: f64, sine: f64): void {
  const c = f64x2.splat(cosine),
    s = f64x2.splat(sine);
  for (let j: usize = 0; j < bytes; j += 32) {
    const x = v128.load(upper + j),
      y = v128.load(lower + j),
      z = v128.load(upper + j, 16),
      w = v128.load(lower + j, 16);
    v128.store(lower + j, mulAdd(f64x2.mul(s, x), c, y));
    v128.store(upper + j, mulSub(f64x2.mul(c, x), s, y));
    v128.store(lower + j, mulAdd(f64x2.mul(s, z), c, w), 16);
    v128.store(upper + j, mulSub(f64x2.mul(c, z), s, w), 16);
  }
}

/** The implicit QL iteration with Wilkinson's shift, on a matrix of norm near one. */
function diagonalise(d: usize, e: usize, order: i32, q: usize, stride: usize, tolerance: f64): bool {
  const bytes = padded(order);
  for (let l = 0; l < order; l++) {
    for (let sweeps = 0; ; sweeps++) {
      let m = l;
      while (m < order - 1 && !(abs(at(e, m)) <= tolerance)) m++;
      if (m == l) break;
      if (sweeps == 60) return false;
      let g = (at(d, l + 1) - at(d, l)) / (2 * at(e, l));
      g = at(d, m) - at(d, l) + at(e, l) / (g + copysign(sqrt(g * g + 1), g));
      let sine: f64 = 1,
        cosine: f64 = 1,
        shift: f64 = 0,
        i = m - 1;
      for (; i >= l; i--) {
        const f = sine * at(e, i),
          b = cosine * at(e, i),
          radius = sqrt(f * f + g * g);
        put(e, i + 1, radius);
        if (radius == 0) break;
        sine = f / radius;
        cosine = g / radius;
        g = at(d, i + 1) - shift;
        const t = (at(d, i) - g) * sine + 2 * cosine * b;
        shift = sine * t;
        put(d, i + 1, g + shift);
        g = cosine * t - b;
        if (q) inline.always(rotate(q + i * stride, q + (i + 1) * stride, bytes, cosine, sine));
      }
      put(d, i + 1, at(d, i + 1) - shift);
      if (i < l) put(e, l, g);
      put(e, m, 0);
    }
  }
  return true;
}

/** Eigenvalues into d, descending, and unit eigenvectors into the rows of q unless it is null. Destroys a. */
export function eigen(a: usize, stride: usize, order: i32, d: usize, q: usize, work: usize): bool {
  const e = work + padded(order),
    size = normalise(a, stride, order);
  tridiagonalise(a, stride, order, d, e, work);
  if (q) accumulate(q, a, stride, order);
  if (!diagonalise(d, e, order, q, stride, 2e-16)) return false;
  for (let i = 0; i < order; i++) {
    let best = i;
    for (let j = i + 1; j < order; j++) if (at(d, j) > at(d, best)) best = j;
    const value = at(d, best);
    if (!isFinite(value * size)) return false;
    put(d, best, at(d, i));
    put(d, i, value * size);
    if (q && best != i) rotate(q + best * stride, q + i * stride, padded(order), 0, 1);
  }
  return true;
}

/**
 * A number just below the least eigenvalue (sign 1) or just above the greatest (sign −1), rounding included.
 * Tests four shifts at a time for definiteness of the tridiagonal form. Destroys a.
 */
export function extremeEigenvalue(a: usize, stride: usize, order: i32, sign: f64, work: usize): f64 {
  const e = work + padded(order),
    d = e + padded(order),
    size = normalise(a, stride, order);
  tridiagonalise(a, stride, order, d, e, work);
  let low: f64 = Infinity,
    high: f64 = Infinity,
    norm: f64 = 0,
    above: f64 = 0;
  for (let i = 0; i < order; i++) {
    const entry = sign * at(d, i),
      below = abs(at(e, i));
    low = min(low, entry - above - below);
    high = min(high, entry);
    norm = max(norm, abs(entry) + above + below);
    put(d, i, entry);
    put(e, i, above * above);
    above = below;
  }
  const noise = 4e-16 * <f64>order * norm;
  while (high - low > noise + 1e-9 * abs(low)) {
    const step = (high - low) / 5,
      near = f64x2(low + step, low + 2 * step),
      far = f64x2(low + 3 * step, low + 4 * step);
    let p = f64x2.splat(1),
      r = p,
      nearDefinite = f64x2.eq(p, p),
      farDefinite = nearDefinite;
    for (let i = 0; i < order; i++) {
      const entry = f64x2.splat(at(d, i)),
        coupling = f64x2.splat(at(e, i));
      p = f64x2.sub(f64x2.sub(entry, near), f64x2.div(coupling, p));
      r = f64x2.sub(f64x2.sub(entry, far), f64x2.div(coupling, r));
      nearDefinite = v128.and(nearDefinite, f64x2.gt(p, f64x2.splat(0)));
      farDefinite = v128.and(farDefinite, f64x2.gt(r, f64x2.splat(0)));
    }
    low += step * <f64>ctz(~(i64x2.bitmask(nearDefinite) | (i64x2.bitmask(farDefinite) << 2)));
    high = low + step;
  }
  return sign * (low - noise) * size;
}

import { at, mulAdd, mulSub, put } from './lanes';

/** 1 − c² + stretch·(t − cosine·c)², kept above rounding, where c and t are a unit vector's cosines with two others. */
function squaredLength(c: v128, t: v128, cosine: v128, stretch: v128): v128 {
  const across = mulSub(t, cosine, c);
  return mulAdd(mulSub(f64x2.splat(1 + 1e-9), c, c), f64x2.mul(stretch, across), across);
}

/** See `deflatedProducts` in src/deflation.ts. All four matrices have one stride. */
export function deflatedProducts(
  out: usize,
  uu: usize,
  uv: usize,
  vu: usize,
  vv: usize,
  stride: usize,
  order: i32,
  stretches: usize,
  uWeights: usize,
  vWeights: usize,
): void {
  const ones = f64x2.splat(1),
    end = f64x2.splat(<f64>order);
  for (let j = 0; j < order; j++, uu += stride, uv += stride, vu += stride, vv += stride) {
    const cosine = v128.load64_splat(uv + (j << 3)),
      stretch = f64x2.splat(at(stretches, j)),
      own = f64x2.splat(<f64>j);
    let product = ones,
      index = f64x2(0, 1);
    for (let i: usize = 0, bytes: usize = order << 3; i < bytes; i += 16) {
      const first = f64x2.mul(
        v128.load(uWeights + i),
        inline.always(squaredLength(v128.load(uu + i), v128.load(vu + i), cosine, stretch)),
      );
      const second = f64x2.mul(
        v128.load(vWeights + i),
        inline.always(squaredLength(v128.load(uv + i), v128.load(vv + i), cosine, stretch)),
      );
      const counted = v128.and(f64x2.ne(index, own), f64x2.lt(index, end));
      product = f64x2.mul(product, v128.bitselect(f64x2.pmax(first, second), ones, counted));
      index = f64x2.add(index, f64x2.splat(2));
    }
    // A lane that may have underflowed, or met a NaN, proves nothing.
    const low = f64x2.extract_lane(product, 0),
      high = f64x2.extract_lane(product, 1);
    put(out, j, low > 1e-100 && high > 1e-100 ? low * high : Infinity);
  }
}

/** to = factor·(a∘a − b∘b − c∘c + d∘d), for five matrices of one stride. */
export function squaresDifference(
  to: usize,
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  bytes: usize,
  factor: f64,
): void {
  for (let i: usize = 0; i < bytes; i += 16) {
    const p = v128.load(a + i),
      q = v128.load(b + i),
      r = v128.load(c + i),
      s = v128.load(d + i);
    v128.store(to + i, f64x2.mul(f64x2.splat(factor), mulAdd(mulSub(mulSub(f64x2.mul(p, p), q, q), r, r), s, s)));
  }
}

/** Scratch memory below the heap: two packed panels. */
export const PACKED_A: usize = 1024;
export const PACKED_B: usize = PACKED_A + 256 * 1024;

export function min32(a: i32, b: i32): i32 {
  return a < b ? a : b;
}

/** The bytes in `count` doubles, rounded up to whole tiles. */
export function padded(count: i32): usize {
  return ((count + 3) & ~3) << 3;
}

export function at(base: usize, index: i32): f64 {
  return load<f64>(base + (index << 3));
}

export function put(base: usize, index: i32, value: f64): void {
  store<f64>(base + (index << 3), value);
}

export function mulAdd(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function mulSub(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}

export function dot(a: usize, b: usize, count: i32): f64 {
  let low = f64x2.splat(0),
    high = low;
  const whole: usize = (count & ~3) << 3;
  for (let j: usize = 0; j < whole; j += 32) {
    low = mulAdd(low, v128.load(a + j), v128.load(b + j));
    high = mulAdd(high, v128.load(a + j, 16), v128.load(b + j, 16));
  }
  low = f64x2.add(low, high);
  let sum = f64x2.extract_lane(low, 0) + f64x2.extract_lane(low, 1);
  for (let j = count & ~3; j < count; j++) sum += at(a, j) * at(b, j);
  return sum;
}

/** y += factor·x over `bytes`, a multiple of 32. */
export function addMultiple(y: usize, x: usize, factor: f64, bytes: usize): void {
  const f = f64x2.splat(factor);
  for (let j: usize = 0; j < bytes; j += 32) {
    v128.store(y + j, mulAdd(v128.load(y + j), f, v128.load(x + j)));
    v128.store(y + j, mulAdd(v128.load(y + j, 16), f, v128.load(x + j, 16)), 16);
  }
}

export function clear(y: usize, bytes: usize): void {
  for (let j: usize = 0; j < bytes; j += 16) v128.store(y + j, f64x2.splat(0));
}

// The Cholesky factor of a run of picks. Its columns are computed in blocks of eight, and only once some pick may fall
// in them. A pick's row is infinite at the candidates that it excludes, which leaves them no variance.

export const BLOCK = 8;

/** The problem: `terms` matrices of this order, each as its diagonal and then its rows, `stride` bytes apart and padded with zeros. */
export let order: i32 = 0;
export let terms: i32 = 0;
export let stride: usize = 0;
/** Each term's diagonal, a row to a term. */
export let diagonals: usize = 0;
let matrices: usize = 0;
let matrixBytes: usize = 0;

/** One pick of a run. Its `row` and the `variances` after it have a row for each term. */
@unmanaged
export class Member {
  pick: i32;
  /** The first column that is not computed yet. It is never past that of an earlier member. */
  filled: i32;
  row: usize;
  variances: usize;
}
export const MEMBER_BYTES: usize = 16;

export function memberOf(run: usize, index: i32): Member {
  return changetype<Member>(run + MEMBER_BYTES * index);
}

export function setMatrices(address: usize, matrixOrder: i32, termCount: i32, rowBytes: usize): void {
  matrices = address;
  order = matrixOrder;
  terms = termCount;
  stride = rowBytes;
  matrixBytes = rowBytes * (matrixOrder + 1);
}

export function gatherDiagonals(out: usize): void {
  diagonals = out;
  for (let term = 0; term < terms; term++) memory.copy(out + stride * term, matrices + matrixBytes * term, stride);
}

export function at(base: usize, index: i32): f64 {
  return load<f64>(base + (index << 3));
}

/** Makes a pick the run's member at `index`, with two rows of `storage` for each term. */
export function place(run: usize, index: i32, pick: i32, storage: usize): void {
  const member = memberOf(run, index);
  member.pick = pick;
  member.filled = pick & -BLOCK;
  member.row = storage;
  member.variances = storage + stride * terms;
}

function less(sum: v128, share: v128, address: usize): v128 {
  return f64x2.sub(sum, f64x2.mul(share, v128.load(address)));
}

function finish(row: usize, before: usize, after: usize, sum: v128, scale: v128): void {
  const entry = f64x2.mul(sum, scale);
  v128.store(row, entry);
  v128.store(after, f64x2.sub(v128.load(before), f64x2.mul(entry, entry)));
}

/** The variances given a run, up to the column `end`: a whole block, past the run's last pick. */
export function variancesOf(run: usize, length: i32, end: i32): usize {
  let index = length;
  while (index > 0 && memberOf(run, index - 1).filled < end) index--;
  for (; index < length; index++) {
    const member = memberOf(run, index);
    const pick: usize = member.pick << 3;
    for (let term = 0; term < terms; term++) {
      const offset = stride * term;
      const source = matrices + matrixBytes * term + stride * (member.pick + 1);
      const before = (index > 0 ? memberOf(run, index - 1).variances : diagonals) + offset;
      const row = member.row + offset;
      const after = member.variances + offset;
      const scale = f64x2.splat(1 / sqrt(load<f64>(before + pick)));
      for (let j: usize = member.filled << 3; j < usize(end << 3); j += 64) {
        let a = v128.load(source + j);
        let b = v128.load(source + j, 16);
        let c = v128.load(source + j, 32);
        let d = v128.load(source + j, 48);
        for (let earlier = run; earlier < changetype<usize>(member); earlier += MEMBER_BYTES) {
          const other = changetype<Member>(earlier).row + offset;
          const share = v128.load64_splat(other + pick);
          a = less(a, share, other + j);
          b = less(b, share, other + j + 16);
          c = less(c, share, other + j + 32);
          d = less(d, share, other + j + 48);
        }
        finish(row + j, before + j, after + j, a, scale);
        finish(row + j + 16, before + j + 16, after + j + 16, b, scale);
        finish(row + j + 32, before + j + 32, after + j + 32, c, scale);
        finish(row + j + 48, before + j + 48, after + j + 48, d, scale);
      }
    }
    member.filled = end;
  }
  return length > 0 ? memberOf(run, length - 1).variances : diagonals;
}

/** Two candidates' factors: the product of their variances over the terms, or 0 where one is not positive. */
export function factorsAt(variances: usize, pick: i32): v128 {
  const zero = f64x2.splat(0);
  let product = f64x2.pmax(zero, v128.load(variances + (pick << 3)));
  for (let term = 1; term < terms; term++)
    product = f64x2.mul(product, f64x2.pmax(zero, v128.load(variances + stride * term + (pick << 3))));
  return product;
}

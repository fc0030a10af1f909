// A cut bounds the score of each subset of a node by a constant, plus a weight for each free candidate that it takes.
import type { Claim } from './claim.js';
import { GIVE, UNIT } from './conditioning.js';
import type { Node } from './nodes.js';
import { dot, dotAtMost, subtract, zeros } from './vectors.js';

export interface Cut {
  readonly constant: number;
  /** In the order of the node's `free`. */
  readonly weights: readonly number[];
}

/** Covers all that underflow can take from a sum, where shares of a size mean nothing. */
const TINY = 1e-290;

/** The cut plus πᵀ(b − Ax), which is not negative where the rows are met. Each term is rounded upwards. */
export function priced(cut: Cut, prices: readonly number[], rows: Claim['rows'], { chosen, free }: Node): Cut {
  const give = GIVE + 2 * UNIT * prices.reduce((terms, price) => terms + (price > 0 ? chosen.length + 1 : 0), 0);
  const up = (term: number): number => term + give * Math.abs(term) + TINY;
  let constant = up(cut.constant);
  const weights = cut.weights.map(up);
  prices.forEach((price, r) => {
    if (price === 0) return;
    const { coefficients, limit } = rows[r];
    constant += up(price * limit);
    for (const j of chosen) constant += up(-price * coefficients[j]);
    free.forEach((j, i) => (weights[i] += up(-price * coefficients[j])));
  });
  return { constant, weights };
}

/** Whether the cut shows that no subset of the node exceeds `limit`; and whether none does that lacks, or takes, a position. */
export function forcedBy(
  { constant, weights }: Cut,
  count: number,
  limit: number,
): { closes: boolean; isIn(at: number): boolean; isOut(at: number): boolean } {
  const sorted = weights.toSorted((a, b) => b - a);
  const sizes = weights.reduce((sum, weight) => sum + Math.abs(weight), Math.abs(constant));
  const most = sorted.slice(0, count).reduce((sum, weight) => sum + weight, constant) + GIVE * sizes;
  // An overflow or a NaN anywhere reaches `sizes`, and then proves nothing.
  const isBelow = (loss: number): boolean => Number.isFinite(sizes) && most - Math.max(0, loss) <= limit;
  return {
    closes: isBelow(0),
    isIn: (at) => isBelow(weights[at] - sorted[count]),
    isOut: (at) => isBelow(sorted[count - 1] - weights[at]),
  };
}

/** W, the inverse of Rᵀ, where R is from the QR factorization of Diag(√b) on Diag(√a)·K, by Householder's reflections. */
function triangleOf(matrix: readonly number[][], a: readonly number[], b: readonly number[]): number[][] {
  const n = matrix.length;
  const [below, w, roots] = [zeros(n, n), zeros(n, n), a.map(Math.sqrt)];
  for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) below[j][i] = roots[i] * matrix[j][i];
  for (let j = 0; j < n; j++) {
    const diagonal = Math.sqrt(b[j] + dot(below[j], below[j], n));
    w[j][j] = 1;
    for (let i = 0; i <= j; i++) w[j][i] /= diagonal;
    for (let l = j + 1; l < n; l++) {
      // R's entry (j, l) serves both the reflection of column l and the substitution in row l of W.
      const entry = dot(below[j], below[l], n) / diagonal;
      subtract(below[l], entry / (Math.sqrt(b[j]) + diagonal), below[j], n);
      subtract(w[l], entry, w[j], j + 1);
    }
  }
  return w;
}

/**
 * Take K's columns for a subset S, and the identity's for the rest. That matrix has the determinant of K on S.
 * Times any W, Hadamard's inequality bounds it by the product of the columns' lengths, over |det W|.
 * So W needs no allowance: it is whatever triangular matrix was computed, and a poor one only weakens the cut.
 * `given` is the log-determinant of what is fixed in, and `matrix` is K, the free candidates' covariance given that.
 */
export function hadamardCut(
  given: number,
  matrix: readonly number[][],
  a: readonly number[],
  b: readonly number[],
): Cut {
  const n = matrix.length;
  const w = triangleOf(matrix, a, b);
  // A sum of n products errs by at most about n·UNIT times the sum of their sizes. We take over twice that.
  const [ofProduct, ofNorm] = [2 * (n + 2) * UNIT, 2 * (n + 4) * UNIT];
  const logLength = (squares: number): number => Math.log(Math.sqrt(squares + TINY) * (1 + ofNorm));
  let constant = given + GIVE * Math.abs(given);
  const weights = matrix.map((column, j) => {
    let taken = 0;
    let left = 0;
    for (let i = 0; i < n; i++) {
      const entry = dotAtMost(w[i], column, i + 1, ofProduct);
      taken += entry * entry;
      left += w[i][j] * w[i][j];
    }
    const [ifTaken, ifLeft, scale] = [logLength(taken), logLength(left), Math.log(Math.abs(w[j][j]))];
    constant += ifLeft - scale + GIVE * (Math.abs(ifTaken) + 2 * Math.abs(ifLeft) + Math.abs(scale));
    return ifTaken - ifLeft;
  });
  return { constant, weights };
}

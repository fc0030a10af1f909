// Variances given some candidates, by the steps of Cholesky's factorization.
import type { Claim } from './claim.js';
import { dot, subtract, zeros } from './vectors.js';

/** The most that one operation on doubles errs by, as a share of its result. */
export const UNIT: number = 2 ** -53;
/** Sums give way by this share of their terms' sizes: some 8,000 roundings, for a logarithm's own and 3,000 additions. */
export const GIVE: number = 2 ** -40;

export type Matrix = readonly (readonly number[])[];

/**
 * The covariance with its diagonal raised, or with `sign` −1 lowered.
 *
 * Computed Cholesky steps are exact for a matrix whose entry (i, j) is off by at most about (s + 1)·UNIT·√(Cᵢᵢ·Cⱼⱼ): see
 * Higham, Accuracy and Stability of Numerical Algorithms, theorem 10.3. On s candidates, s times that share of the diagonal
 * outweighs the error, and we take over four times as much. So for a subset that is positive definite, every pivot of the
 * raised matrix errs upwards, and every pivot of the lowered one downwards. Any other subset is outside the claim.
 */
export function shifted({ covariance, size }: Pick<Claim, 'covariance' | 'size'>, sign: 1 | -1): Matrix {
  const share = sign * 4 * (size + 2) ** 2 * UNIT;
  return covariance.map((row, i) => row.map((entry, j) => (i === j ? entry + share * Math.abs(entry) : entry)));
}

/** Conditions on one list of picks after another, and keeps the steps that they share. */
export class Conditioning {
  private readonly picks: number[] = [];
  /** By step: the factor's column. And before each step: all variances, and a bound on the log-determinant so far. */
  private readonly columns: number[][] = [];
  private readonly variancesAt: number[][];
  private readonly sums = [0];

  /** With `sign` −1, log-determinants are bounded from below. */
  constructor(
    private readonly matrix: Matrix,
    private readonly sign: 1 | -1 = 1,
  ) {
    this.variancesAt = [matrix.map((row, j) => row[j])];
  }

  /** Given the last picks, which must have had a finite log-determinant. */
  get variances(): number[] {
    return this.variancesAt[this.picks.length];
  }

  /** The picks' log-determinant, or −∞ where a pivot is not positive. */
  on(picks: readonly number[]): number {
    let shared = 0;
    while (shared < picks.length && picks[shared] === this.picks[shared]) shared++;
    this.picks.length = shared;
    for (let step = shared; step < picks.length; step++) {
      const [j, before, n] = [picks[step], this.variancesAt[step], this.matrix.length];
      if (!(before[j] > 0)) return -Infinity;
      const column = (this.columns[step] ??= zeros(1, n)[0]);
      for (let i = 0; i < n; i++) column[i] = this.matrix[j][i];
      for (let earlier = 0; earlier < step; earlier++)
        subtract(column, this.columns[earlier][j], this.columns[earlier], n);
      const after = (this.variancesAt[step + 1] ??= zeros(1, n)[0]);
      const [root, logarithm] = [Math.sqrt(before[j]), Math.log(before[j])];
      for (let i = 0; i < n; i++) after[i] = before[i] - (column[i] /= root) * column[i];
      this.sums[step + 1] = this.sums[step] + logarithm + this.sign * GIVE * Math.abs(logarithm);
      this.picks.push(j);
    }
    return this.sums[picks.length];
  }

  /** The covariance of these candidates, given the last picks. */
  covarianceOf(candidates: readonly number[]): number[][] {
    const [n, steps] = [candidates.length, this.picks.length];
    const [result, factor] = [zeros(n, n), zeros(n, steps)];
    candidates.forEach((j, i) => {
      for (let step = 0; step < steps; step++) factor[i][step] = this.columns[step][j];
      for (let l = 0; l <= i; l++)
        result[i][l] = result[l][i] = this.matrix[j][candidates[l]] - dot(factor[i], factor[l], steps);
    });
    return result;
  }
}

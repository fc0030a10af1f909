import { cholesky, columnSquares, forwardSolve, withWorkspace } from '@entropick/linalg';
import { independentRows, krige, shareLeft } from './kriging.js';
import { type Covariance, rowsAt } from './rows-of.js';

/** For each variable, the share of its variance that is left once the subset is observed. */
export function unexplainedShares(covariance: Covariance, subset: readonly number[]): number[] {
  const { prior, left } = krige(covariance, subset)!;
  return Array.from(left, (variance, j) => variance / prior[j] || 0);
}

/** For each member, the share of its variance that the other members leave: 1 / (R⁻¹)ᵢᵢ. Nothing for a singular subset. */
export function uniqueShares(covariance: Covariance, subset: readonly number[]): number[] | undefined {
  const own = rowsAt(covariance, subset);
  if (subset.length === 0 || independentRows(own.rows, subset).length < subset.length) return undefined;
  const rootOf = (j: number): number => Math.sqrt(own.variances[j]);
  return withWorkspace((workspace) => {
    const factor = workspace.from(
      own.rows.map((row, i) => subset.map((j) => row[j] / rootOf(subset[i]) / rootOf(j))),
    );
    cholesky(factor);
    const inverse = forwardSolve(factor, workspace.from(subset.map((i) => subset.map((j) => Number(i === j)))));
    const inflations = columnSquares(workspace.vector(), inverse).data;
    return subset.map((_, i) => 1 / inflations[i]);
  });
}

/** The share of the summed variance of `others` that is left once the subset is observed. NaN where they have none. */
export function unexplainedShare(
  covariance: Covariance,
  subset: readonly number[],
  others: readonly number[],
): number {
  return shareLeft(krige(covariance, subset)!, others);
}

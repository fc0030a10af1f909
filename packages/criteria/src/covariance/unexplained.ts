import { type Dense, range } from '@entropick/core';
import { cholesky, columnSquares, forwardSolve, submatrix, withWorkspace } from '@entropick/linalg';
import { independentSet } from './rank.js';
import { type Covariance, type CovarianceRows, rowsAt } from './rows-of.js';

/** The members' own block. */
function blockOf({ rows }: CovarianceRows, subset: readonly number[]): Dense {
  const values = new Float64Array(subset.length ** 2);
  rows.forEach((row, i) =>
    values.set(
      subset.map((j) => row[j]),
      i * subset.length,
    ),
  );
  return { rows: subset.length, columns: subset.length, values };
}

/** The positions of the members that the others do not determine. */
const independentIn = (block: Dense): number[] => independentSet(block, [], range(block.rows), block.rows);

/** For each variable, the share of its variance that is left once the subset is observed. */
export function unexplainedShares(covariance: Covariance, subset: readonly number[]): number[] {
  const own = rowsAt(covariance, subset);
  const positions = independentIn(blockOf(own, subset));
  const picked = positions.map((i) => subset[i]);
  const roots = Array.from(own.variances, Math.sqrt);
  if (picked.length === 0) return roots.map((root) => (root > 0 ? 1 : 0));
  return withWorkspace((workspace) => {
    const correlations = workspace.from(
      positions.map((i) => own.rows[i].map((value, j) => value / roots[subset[i]] / roots[j] || 0)),
    );
    const factor = submatrix(workspace.matrix(), correlations, null, picked);
    cholesky(factor);
    const explained = columnSquares(workspace.vector(), forwardSolve(factor, correlations)).data;
    return roots.map((root, j) => (root > 0 && explained[j] < 1 - 1e-12 ? 1 - explained[j] : 0));
  });
}

/** For each member, the share of its variance that the other members leave: 1 / (R⁻¹)ᵢᵢ. Nothing for a singular subset. */
export function uniqueShares(covariance: Covariance, subset: readonly number[]): number[] | undefined {
  const own = rowsAt(covariance, subset);
  if (subset.length === 0 || independentIn(blockOf(own, subset)).length < subset.length) return undefined;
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

/** Keeps a singular subset's factor finite, and moves the share by about as much. */
const RIDGE = 1e-10;

/** The share of the summed variance of `others` that is left once the subset is observed. NaN where they have none. */
export function unexplainedShare(
  covariance: Covariance,
  subset: readonly number[],
  others: readonly number[],
): number {
  const { variances, rows: all } = rowsAt(covariance, subset);
  const members = subset.filter((j) => variances[j] > 0);
  return withWorkspace((workspace) => {
    const rows = workspace
      .from(all.filter((_, i) => variances[subset[i]] > 0))
      .resize(members.length, variances.length);
    const factor = submatrix(workspace.matrix(), rows, null, members);
    for (let i = 0; i < members.length; i++) factor.set(i, i, factor.get(i, i) * (1 + RIDGE));
    if (!cholesky(factor)) return NaN;
    const explained = columnSquares(workspace.vector(), forwardSolve(factor, rows)).data;
    let [prior, left] = [0, 0];
    for (const j of others) {
      prior += variances[j];
      left += Math.max(0, variances[j] - explained[j]);
    }
    return left / prior;
  });
}

import { type Dense, range } from '@entropick/core';
import { cholesky, columnSquares, forwardSolve, submatrix, withWorkspace } from '@entropick/linalg';
import { independentSet } from './rank.js';

/** For each variable, the share of its variance that is left once the subset is observed. */
export function unexplainedShares(covariance: Dense, subset: readonly number[]): number[] {
  const { values, rows: n } = covariance;
  const picked = independentSet(covariance, [], subset, subset.length);
  const roots = range(n).map((j) => Math.sqrt(values[j * (n + 1)]));
  if (picked.length === 0) return roots.map((root) => (root > 0 ? 1 : 0));
  return withWorkspace((workspace) => {
    const correlations = workspace.from(
      picked.map((i) => roots.map((root, j) => values[i * n + j] / roots[i] / root || 0)),
    );
    const factor = submatrix(workspace.matrix(), correlations, null, picked);
    cholesky(factor);
    const explained = columnSquares(workspace.vector(), forwardSolve(factor, correlations)).data;
    return roots.map((root, j) => (root > 0 && explained[j] < 1 - 1e-12 ? 1 - explained[j] : 0));
  });
}

/** For each member, the share of its variance that the other members leave: 1 / (R⁻¹)ᵢᵢ. Nothing for a singular subset. */
export function uniqueShares(covariance: Dense, subset: readonly number[]): number[] | undefined {
  const { values, rows: n } = covariance;
  if (subset.length === 0 || independentSet(covariance, [], subset, subset.length).length < subset.length)
    return undefined;
  const rootOf = (j: number): number => Math.sqrt(values[j * (n + 1)]);
  return withWorkspace((workspace) => {
    const factor = workspace.from(subset.map((i) => subset.map((j) => values[i * n + j] / rootOf(i) / rootOf(j))));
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
  { values, rows: n }: Dense,
  subset: readonly number[],
  others: readonly number[],
): number {
  const members = subset.filter((j) => values[j * (n + 1)] > 0);
  return withWorkspace((workspace) => {
    const rows = workspace.from(members.map((j) => values.subarray(j * n, (j + 1) * n))).resize(members.length, n);
    const factor = submatrix(workspace.matrix(), rows, null, members);
    for (let i = 0; i < members.length; i++) factor.set(i, i, factor.get(i, i) * (1 + RIDGE));
    if (!cholesky(factor)) return NaN;
    const explained = columnSquares(workspace.vector(), forwardSolve(factor, rows)).data;
    let [prior, left] = [0, 0];
    for (const j of others) {
      prior += values[j * (n + 1)];
      left += Math.max(0, values[j * (n + 1)] - explained[j]);
    }
    return left / prior;
  });
}

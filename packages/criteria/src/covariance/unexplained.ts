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

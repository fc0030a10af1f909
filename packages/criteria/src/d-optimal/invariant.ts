import { type Invariant, range, rank } from '@entropick/core';
import {
  cholesky,
  columnSquares,
  copy,
  eigenvalueFloor,
  factorLogDeterminant,
  forwardSolve,
  gram,
  type Matrix,
  scale,
  transpose,
  withWorkspace,
  type Workspace,
} from '@entropick/linalg';
import { gramInvariant } from '../design/invariant.js';

/** Enough to bring the weights below within about one of the continuous optimum. */
const REWEIGHTINGS = 30;

/**
 * The information M of a good fractional design, by Titterington's multiplicative steps, shows how lopsided a good
 * design's N can be. If the ν are the eigenvalues of M⁻¹N, then Σ(ν − 1 − ln ν) ≤ ceiling − ldet N.
 */
function referenceDesign(vectors: Matrix, runs: number, size: number): { ceiling: number; least: number } {
  return withWorkspace((workspace) => {
    const [m, factor, a, b, leverages] = range(5).map(() => workspace.matrix());
    const roots = workspace.vector(vectors.columns).fill(1);
    const weights = range(runs).map(() => size / runs);
    for (let round = 0; ; round++) {
      roots.data.set(weights.map(Math.sqrt));
      gram(m, transpose(b, scale(a, vectors, null, roots)));
      if (!cholesky(copy(factor, m))) return { ceiling: Infinity, least: 0 };
      const gains = columnSquares(leverages, forwardSolve(factor, copy(a, vectors))).row(0);
      if (round === REWEIGHTINGS) {
        const trace = gains.subarray(runs).reduce((sum, gain) => sum + gain, size * rank(gains, 1, runs).sum);
        return { ceiling: factorLogDeterminant(factor) + trace - m.rows, least: eigenvalueFloor(m) };
      }
      const total = weights.reduce((sum, weight, j) => sum + weight * gains[j], 0) || 1;
      for (let j = 0; j < runs; j++) weights[j] *= (size * gains[j]) / total;
    }
  });
}

/**
 * The hat matrix K = AᵀA of an orthonormal design, whose first `runs` columns are candidates and the rest the prior.
 * To first order, entries that move by δ move the score by at most 2·size·δ·(1 + k + tr N⁻¹), for the information N.
 */
export function determinantInvariant(
  vectors: Matrix,
  { runs, size, offset }: { runs: number; size: number; offset: number },
  workspace: Workspace,
): Invariant {
  const k = vectors.rows;
  let reference: ReturnType<typeof referenceDesign> | undefined;
  return gramInvariant(vectors, runs, workspace, (spread, floor) => {
    reference ??= referenceDesign(vectors, runs, size);
    const gap = Math.max(0, reference.ceiling + offset - floor);
    // 1/ν ≤ e^(1 + ν − 1 − ln ν)
    const inverseTrace = (Math.E * (Math.exp(gap) + k - 1)) / Math.max(0, reference.least);
    return 2 * size * spread * (1 + k + inverseTrace);
  });
}

import { type NodeDataKinds, type Objective, range } from '@entropick/core';
import {
  cholesky,
  copy,
  crossProduct,
  forwardSolve,
  gram,
  logDeterminant,
  type Matrix,
  submatrix,
  withWorkspace,
  type Workspace,
} from '@entropick/linalg';
import { preciseInformation, type RawDesign } from '../design/information.js';
import type { OrthonormalDesign } from '../design/orthonormal.js';
import { faintness, Runs } from '../design/runs.js';
import type { WeightRoot } from '../design/weights.js';
import { inflations, preciseFactor } from '../precision/precise-factor.js';
import { PRECISE_ZERO, STURDY_PIVOT } from '../precision/tolerances.js';
import { AverageMoves } from './moves.js';

export interface AverageDesign extends OrthonormalDesign, RawDesign {
  readonly size: number;
  /** At unit length. `scale` is what that took from every score. */
  readonly root: WeightRoot;
  readonly scale: number;
  /** The same for the raw terms, each divided by its magnitude. */
  readonly rawRoot: WeightRoot;
}

/** A ridge only lowers the variance. The larger is for a singular design, and keeps the rounding of its updates small. */
const RIDGES = { regular: 1e-12, singular: 1e-4 };

export function sumOfSquares(matrix: Matrix): number {
  let sum = 0;
  for (let i = 0; i < matrix.rows; i++) for (let j = 0; j < matrix.columns; j++) sum += matrix.get(i, j) ** 2;
  return sum;
}

/** With twice the digits in the information; Infinity where that is singular. */
function preciseVariance(data: AverageDesign, subset: readonly number[]): number {
  const factor = preciseFactor(preciseInformation(data, subset), PRECISE_ZERO);
  const { picked, rows } = factor;
  if (picked.length < data.root.length || inflations(factor).some((value) => value * PRECISE_ZERO >= 1))
    return Infinity;
  return withWorkspace((workspace) => {
    const upper = workspace.from(rows.map((row) => picked.map((j) => row[j])));
    return sumOfSquares(forwardSolve(upper, workspace.from(picked.map((j) => data.rawRoot[j]))));
  });
}

/** The score −ln tr(W·M⁻¹), for weights W. */
export function averageObjective(
  data: AverageDesign,
  workspace: Workspace,
): Objective<'weighted-design' | 'prediction'> & { runs: Runs } {
  const { scale: offset } = data;
  const runs = new Runs(data, workspace);
  const root = workspace.from(data.root);
  const k = root.rows;
  const [solved, vectors, prior, factor, whitenedRoot, whitened, covariance, cross, targets] = range(9).map(() =>
    workspace.matrix(),
  );
  const score = (subset: readonly number[], least = -Infinity): number => {
    const sums = runs.information(subset);
    const { faint, clear } = faintness(sums);
    const sturdy = clear && logDeterminant(sums, undefined, STURDY_PIVOT) > -Infinity;
    // Singular designs abound on grids. A ridge above the rounding spares most of them the slow arithmetic.
    if (!sturdy) sums.addToDiagonal((faint / STURDY_PIVOT ** 2) * 1e-12);
    const value = cholesky(sums)
      ? offset - Math.log(sumOfSquares(forwardSolve(sums, copy(solved, root))))
      : Infinity;
    if (sturdy) return value;
    return value + 1e-2 < least ? -Infinity : offset - Math.log(preciseVariance(data, subset));
  };
  const prediction = (chosen: readonly number[], free: readonly number[]): NodeDataKinds['prediction'] | null => {
    const { faint } = faintness(runs.information(chosen, factor));
    const largest = Math.max(1, faint / STURDY_PIVOT ** 2);
    const regular = cholesky(copy(whitened, factor).addToDiagonal(-RIDGES.singular * largest));
    if (!cholesky(factor.addToDiagonal(RIDGES[regular ? 'regular' : 'singular'] * largest))) return null;
    forwardSolve(factor, submatrix(whitened, runs.all, null, free));
    const kept = 1 - 4 * (k + 4) * Number.EPSILON;
    return {
      variance: kept * sumOfSquares(forwardSolve(factor, copy(whitenedRoot, root))),
      least: Number.MIN_VALUE,
      offset,
      covariance() {
        gram(covariance, whitened);
        for (let j = 0; j < free.length; j++) covariance.set(j, j, kept * (1 + covariance.get(j, j)));
        return covariance;
      },
      cross: () => crossProduct(cross, whitenedRoot, whitened),
      targets: () => gram(targets, whitenedRoot),
    };
  };
  return {
    runs,
    score,
    enumerationLimit: 20,
    heuristicShare: 0.25,
    condition: ({ chosen, free }) => ({
      'weighted-design': () => ({
        vectors: submatrix(vectors, runs.all, null, free),
        prior: runs.information(chosen, prior),
        root,
        offset,
      }),
      prediction: () => prediction(chosen, free),
    }),
    moves: () => new AverageMoves(runs, root, workspace),
    details: (subset) => ({ meanVariance: Math.exp(-score(subset)) }),
  };
}

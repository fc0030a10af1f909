import type { Blur, CriterionInput, Dense } from '@entropick/core';
import { columnSquares, withWorkspace } from '@entropick/linalg';
import { backwardSteps, finish } from '@entropick/linalg/internal';
import { dependenceBlur, ENTRY_ERROR, noiseBlur, curedByNoise, twinBlur } from '../precision/blur.js';
import { ROUNDING_PIVOT } from '../precision/tolerances.js';
import { AT_CAP, NEAR_CAP } from './common.js';
import { factored } from './factored.js';
import { informative } from './precise.js';

export interface VarianceData {
  readonly matrix: Dense;
  readonly targets: readonly number[];
  /** The sum of the targets' variances counts as at least this. */
  readonly least: number;
  readonly offset: number;
  readonly size: number;
  /** With it, the matrix holds a multiple of the terms' products too. Pseudo-variables have terms of zero. */
  readonly trend?: Dense;
}

/** Errors of a share e in the entries move a target's variance by e·(its deviation + Σ |slope|·deviation)². */
function errorOfVariance(data: VarianceData, members: readonly number[]): { error: number; variance: number } {
  const { matrix, targets } = data;
  const varianceOf = (j: number): number => matrix.values[j * (matrix.rows + 1)];
  return withWorkspace((workspace) => {
    const { picked, factor, loadings } = factored(data, members, workspace);
    const explained = columnSquares(workspace.vector(), loadings).data;
    const slopes = finish(backwardSteps(factor, loadings));
    const deviations = picked.map((j) => Math.sqrt(varianceOf(j)));
    const held = new Set(members);
    let [error, variance] = [0, 0];
    targets.forEach((target, t) => {
      if (held.has(target)) return;
      const reach = deviations.reduce(
        (sum, deviation, l) => sum + Math.abs(slopes.get(l, t)) * deviation,
        Math.sqrt(varianceOf(target)),
      );
      error += ENTRY_ERROR * reach * reach;
      variance += varianceOf(target) - explained[t];
    });
    return { error, variance };
  });
}

export function varianceBlur(
  subsets: readonly (readonly number[])[],
  input: CriterionInput,
  data: VarianceData,
): Blur[] {
  const ofSubset = (subset: readonly number[]): Blur[] => {
    const members = informative(data.matrix, subset);
    const { error, variance } = errorOfVariance(data, members);
    if (variance + error <= data.least) return [{ amount: 0, cause: AT_CAP }];
    const doubtful = informative(data.matrix, subset, ROUNDING_PIVOT).length > members.length;
    return [
      curedByNoise(error / Math.max(variance, data.least), NEAR_CAP),
      ...(doubtful
        ? [
            dependenceBlur(
              input,
              subset,
              subset.map(() => Infinity),
            ),
          ]
        : []),
      ...(members.length > 0 ? noiseBlur(input, members) : []),
    ];
  };
  return subsets.length > 0 ? [...subsets.flatMap(ofSubset), ...twinBlur(input, () => true)] : [];
}

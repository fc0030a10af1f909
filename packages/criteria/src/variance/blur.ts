import type { Blur, CriterionInput, Dense } from '@entropick/core';
import { dependenceBlur, ENTRY_ERROR, noiseBlur, curedByNoise, twinBlur } from '../precision/blur.js';
import { PreciseBlock } from '../precision/precise-block.js';
import { preciseFactor } from '../precision/precise-factor.js';
import { ROUNDING_PIVOT } from '../precision/tolerances.js';
import { informative } from './precise.js';

export interface VarianceData {
  readonly matrix: Dense;
  readonly targets: readonly number[];
  /** The sum of the targets' variances counts as at least this. */
  readonly least: number;
  readonly offset: number;
  readonly size: number;
}

/** Errors of a share e in the entries move a target's variance by e·(its deviation + Σ |slope|·deviation)². */
function errorOfVariance(
  { matrix, targets }: VarianceData,
  members: readonly number[],
): { error: number; variance: number } {
  const { picked, rows, variances } = preciseFactor(PreciseBlock.of(matrix, members, [...members, ...targets]), 0);
  const slopes = new Float64Array(picked.length);
  let [error, variance] = [0, 0];
  targets.forEach((target, t) => {
    if (members.includes(target)) return;
    const prior = matrix.values[target * (matrix.rows + 1)];
    let [reach, left] = [Math.sqrt(prior), prior];
    for (let l = picked.length - 1; l >= 0; l--) {
      let rest = rows[l][members.length + t];
      left -= rest * rest;
      for (let i = l + 1; i < picked.length; i++) rest -= rows[l][picked[i]] * slopes[i];
      slopes[l] = rest / rows[l][picked[l]];
      reach += Math.abs(slopes[l]) * Math.sqrt(variances[picked[l]]);
    }
    error += ENTRY_ERROR * reach * reach;
    variance += left;
  });
  return { error, variance };
}

export function varianceBlur(
  subsets: readonly (readonly number[])[],
  input: CriterionInput,
  data: VarianceData,
): Blur[] {
  const ofSubset = (subset: readonly number[]): Blur[] => {
    const members = informative(data.matrix, subset);
    const { error, variance } = errorOfVariance(data, members);
    if (variance + error <= data.least) {
      const cause =
        'The chosen sites determine the targets, so the score stands at its cap: a smaller size may do as well.';
      return [{ amount: 0, cause }];
    }
    const doubtful = informative(data.matrix, subset, ROUNDING_PIVOT).length > members.length;
    return [
      curedByNoise(
        error / Math.max(variance, data.least),
        'The chosen sites nearly determine the targets, or one another.',
      ),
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

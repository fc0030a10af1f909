import { type Blur, type Criterion, type CriterionInput, type Dense, rank } from '@entropick/core';
import { logDeterminant } from '@entropick/linalg';
import { CovarianceMoves } from '../covariance/moves.js';
import { covarianceOf, exhausted, padded, toMatrix, typicalVariance } from '../covariance/matrix.js';
import { covarianceInvariant } from '../covariance/invariant.js';
import { dependenceBlur, noiseBlur, roughInflations, twinBlur } from '../precision/blur.js';
import { conditionShifted, varianceShares } from '../precision/conditioning.js';
import { PreciseBlock } from '../precision/precise-block.js';
import { preciseLogDeterminant } from '../precision/precise-factor.js';
import { conditioningError, STURDY_PIVOT, ZERO_PIVOT } from '../precision/tolerances.js';
import { checkRank } from '../covariance/rank.js';
import { entropyOnFeatures } from './on-features.js';
import { words } from './words.js';

interface EntropyData {
  readonly matrix: Dense;
  /** What scaling the matrix took from every score. */
  readonly offset: number;
  /** Where the number of pseudo-variables varies, that is this for each member instead. */
  readonly offsetEach: number;
  readonly size: number;
  readonly candidates: number;
}

function blur(subsets: readonly (readonly number[])[], input: CriterionInput): Blur[] {
  if (subsets.length === 0) return twinBlur(input, () => true);
  const covariance = input.covariance!;
  const logVariance = (j: number): number => Math.log(covariance.values[j * (covariance.rows + 1)]);
  const logVariances = input.names.map((_, j) => logVariance(j));
  const inflations = subsets.map((subset) => roughInflations(covariance, subset));
  // A determinant is at least the product of what the others leave of each variance, and at most that of the variances.
  const last = subsets.at(-1)!.reduce((sum, j, i) => sum + logVariances[j] - Math.log(inflations.at(-1)![i]), 0);
  const others = rank(logVariances, Math.max(0, input.size - 2)).sum;
  return [
    ...subsets.flatMap((subset, i) => [dependenceBlur(input, subset, inflations[i]), ...noiseBlur(input, subset)]),
    ...twinBlur(input, (pair, apart) => Math.max(...pair.map(logVariance)) + Math.log(apart) + others > last),
  ];
}

export const entropy: Criterion<'covariance' | 'spectrum', unknown, 'entropy'> = {
  kind: 'criterion',
  name: 'entropy',
  description: "The log-determinant of the chosen sites' covariance",
  question: 'Which sites vary most, and repeat each other least?',
  goal: 'Hold the most information',
  source: 'covariance',
  words,
  offers: ['covariance', 'spectrum'],
  takes: ['neutral', 'mostSize'],
  onFeatures: entropyOnFeatures,
  prepare(input): EntropyData {
    const covariance = covarianceOf(input, 'entropy');
    const typical = typicalVariance(covariance);
    const varying = input.mostSize !== undefined;
    const matrix = padded(covariance, typical, input.neutral, varying ? 1 / typical : 1);
    checkRank(matrix, input);
    const [offset, offsetEach] = varying ? [0, Math.log(typical)] : [input.size * Math.log(typical), 0];
    return { matrix, offset, offsetEach, size: input.mostSize ?? input.size, candidates: covariance.rows };
  },
  blur,
  create(data: EntropyData, workspace) {
    const c = toMatrix(workspace, data.matrix);
    const matrix = workspace.matrix();
    const raised = varianceShares(c, conditioningError(data.size));
    const score = (subset: readonly number[]): number => {
      const plain = logDeterminant(c, subset, STURDY_PIVOT);
      return (
        data.offset +
        data.offsetEach * subset.length +
        (plain > -Infinity ? plain : preciseLogDeterminant(PreciseBlock.of(data.matrix, subset), ZERO_PIVOT))
      );
    };
    return {
      score,
      enumerationLimit: 6,
      traits: { of: score, invariant: covarianceInvariant(c, data.size ** 2) },
      condition({ chosen, free, count }) {
        const offset =
          data.offset +
          data.offsetEach * (chosen.length + count) +
          conditionShifted(matrix, c, raised, chosen, free, ZERO_PIVOT);
        const worthless = offset === -Infinity ? free : exhausted(matrix, c, free);
        if (worthless.length > 0) return { worthless };
        return {
          covariance: () => ({ matrix, offset }),
          spectrum: () => ({ matrix, offset, held: 0, top: count }),
        };
      },
      moves: (capacity) => new CovarianceMoves(c, capacity, workspace),
      details: (subset) => ({
        entropyNats:
          (subset.filter((j) => j < data.candidates).length * Math.log(2 * Math.PI * Math.E) + score(subset)) / 2,
      }),
    };
  },
};

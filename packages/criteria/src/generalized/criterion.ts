import { type Criterion, type Dense, InputError, largestPositions, scoredMoves } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { columnSquares, logDeterminant, multiply, submatrix, symmetricEigen } from '@entropick/linalg';
import { allowedCandidates, covarianceOf, padded, toMatrix, typicalVariance } from '../covariance/matrix.js';
import { dependenceBlur, noiseBlur, twinBlur } from '../precision/blur.js';
import { gradedSpectrum } from './graded-spectrum.js';
import { PreciseBlock } from '../precision/precise-block.js';
import { inflations, preciseFactor, preciseLogDeterminant } from '../precision/precise-factor.js';
import { STURDY_PIVOT, ZERO_PIVOT } from '../precision/tolerances.js';
import { certainNoise, checkRank, independentSet, rankClause } from '../covariance/rank.js';
import { largerEach } from '../words.js';

interface GeneralizedData {
  readonly matrix: Dense;
  readonly top: number;
  readonly offset: number;
}

/** The eigensolver is accurate to about ε·λ₁. Below this share of λ₁, that would show in a logarithm. */
const STURDY_RATIO = 1e-6;
const SHORTLIST = 10;

export const generalized: Criterion<'spectrum', unknown, 'generalized'> = {
  kind: 'criterion',
  name: 'generalized',
  description: "The product of the --top largest eigenvalues of the chosen sites' covariance",
  question: 'Which sites show a few strong patterns best, ignoring the noise?',
  goal: 'Catch the main patterns',
  words: {
    benefit: (gain, { options }) =>
      `${largerEach(gain, options.top as number)} more variation in each main pattern`,
  },
  source: 'covariance',
  options: {
    top: { kind: 'whole', least: 1, placeholder: 'T', description: 'How many eigenvalues count', implies: true },
  },
  offers: ['spectrum'],
  takes: ['top', 'neutral', 'mostSize'],
  monotone: true,
  prepare(input): GeneralizedData {
    const { top, mostSize: size = input.size } = input;
    const covariance = covarianceOf(input, 'generalized');
    if (top === undefined)
      throw new InputError(
        say`The criterion "generalized" needs ${mention('top')}: how many eigenvalues count.`,
        'top',
      );
    if (top > size)
      throw new InputError(
        say`${mention('top')} ${top} is above the size ${size}. Choose a ${mention('top')} of at most ${size}.`,
        'top',
      );
    const typical = typicalVariance(covariance);
    const matrix = padded(covariance, typical, input.neutral, 0);
    const noise = certainNoise(input);
    const rank = independentSet(matrix, [], allowedCandidates(input), top, {
      noise,
      stopIfLate: input.stopIfLate,
    }).length;
    if (rank < top) {
      throw new InputError(
        say`${mention('top')} ${top} is ${rankClause(rank, noise)}. Choose a ${mention('top')} of at most that.`,
        'top',
        'above-rank',
      );
    }
    if (top === size) checkRank(matrix, input);
    return { matrix, top, offset: top * Math.log(typical) };
  },
  blur(subsets, input, { matrix, top }: GeneralizedData) {
    if (subsets.length === 0) return twinBlur(input, () => true);
    // The largest pivots stand for the eigenvalues that count.
    const factors = subsets.map((subset) => preciseFactor(PreciseBlock.of(matrix, subset), ZERO_PIVOT, 'size'));
    const { rows, picked } = factors.at(-1)!;
    const lastLevel = rows[top - 1][picked[top - 1]] ** 2 * typicalVariance(input.covariance!);
    return [
      ...subsets.flatMap((subset, i) => [
        dependenceBlur(
          input,
          factors[i].picked.slice(0, top).map((position) => subset[position]),
          inflations(factors[i], top),
        ),
        ...noiseBlur(input, subset, top),
      ]),
      ...twinBlur(input, (_pair, apart) => apart > STURDY_PIVOT * lastLevel),
    ];
  },
  create({ matrix: dense, top, offset }: GeneralizedData, workspace) {
    const c = toMatrix(workspace, dense);
    const [matrix, block, values, vectors, loadings, list] = Array.from({ length: 6 }, () => workspace.matrix());
    const sumOfLogs = (levels: ArrayLike<number>): number => {
      let sum = offset;
      for (let l = 0; l < top; l++) sum += Math.log(levels[l]);
      return sum;
    };
    const preciseScore = (subset: readonly number[]): number => {
      const precise = PreciseBlock.of(dense, subset);
      if (subset.length <= top) return offset + preciseLogDeterminant(precise, ZERO_PIVOT);
      const { rows } = preciseFactor(precise, ZERO_PIVOT, 'size');
      return rows.length < top ? -Infinity : sumOfLogs(gradedSpectrum(rows));
    };
    const score = (all: readonly number[], least = -Infinity): number => {
      const subset = all.length > top ? all.filter((j) => c.get(j, j) > 0) : all;
      if (subset.length < Math.min(top, all.length)) return -Infinity;
      if (subset.length <= top) {
        const plain = logDeterminant(c, subset, STURDY_PIVOT);
        return plain > -Infinity ? offset + plain : preciseScore(subset);
      }
      if (!symmetricEigen(values, null, submatrix(block, c, subset))) return preciseScore(subset);
      const levels = values.data;
      if (levels[top - 1] > STURDY_RATIO * levels[0]) return sumOfLogs(levels);
      const noise = 4 * subset.length * Number.EPSILON * levels[0];
      const ceiling = sumOfLogs(values.row(0).map((level) => Math.abs(level) + noise));
      return ceiling < least ? -Infinity : preciseScore(subset);
    };
    /** A candidate helps by its leverage on the leading components, or by a new direction that outweighs the last. */
    const shortlist = (subset: readonly number[]): number[] => {
      const kept = Math.min(top, subset.length);
      symmetricEigen(values, vectors, submatrix(block, c, subset));
      multiply(loadings, vectors.resize(kept, subset.length), submatrix(block, c, subset, null));
      const levels = Array.from(values.row(0).subarray(0, kept), (value) => Math.max(value, 1e-100));
      const weighted = (power: number): Float64Array => {
        values.resize(1, kept).data.set(levels.map((level) => level ** power));
        return columnSquares(list, loadings, values).toValues();
      };
      const [explained, leverage] = [weighted(-1), weighted(-2)];
      const merit = leverage.map((gain, j) => {
        const fresh = c.get(j, j) - explained[j];
        return subset.includes(j)
          ? -Infinity
          : (kept < top ? fresh : Math.max(1 + gain, fresh / levels[top - 1])) || 0;
      });
      return largestPositions(merit, Math.min(c.rows, SHORTLIST + (subset.length <= 16 ? 60 : 0)));
    };
    return {
      score,
      enumerationLimit: 150,
      condition: ({ chosen, free }) => ({
        spectrum: () => ({ matrix: submatrix(matrix, c, [...chosen, ...free]), held: chosen.length, top, offset }),
      }),
      moves: () => scoredMoves(c.rows, score, shortlist),
    };
  },
};

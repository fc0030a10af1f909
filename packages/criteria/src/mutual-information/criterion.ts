import { type Criterion, type Dense, InputError, listed, range, sharedDense, percent } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { logDeterminant, scale, schurComplement, withWorkspace } from '@entropick/linalg';
import { finish, invertSteps } from '@entropick/linalg/internal';
import { combinedMoves, CovarianceMoves } from '../covariance/moves.js';
import { covarianceOf, padded, toMatrix, typicalVariance } from '../covariance/matrix.js';
import { covarianceInvariant } from '../covariance/invariant.js';
import { dependenceBlur, noiseBlur } from '../precision/blur.js';
import { RANK_TOLERANCE } from '../precision/tolerances.js';
import { independentSet } from '../covariance/rank.js';
import { information } from '../words.js';

interface MutualInformationData {
  /** The correlation matrix and its inverse: the score does not depend on units. */
  readonly matrices: readonly Dense[];
}

export const mutualInformation: Criterion<'covariance-sum', unknown, 'mutual-information'> = {
  kind: 'criterion',
  name: 'mutual-information',
  description: 'What the chosen sites tell about all the others',
  question: 'Which sites tell most about all the others?',
  goal: 'Represent the whole network',
  source: 'covariance',
  words: {
    facts: information,
    benefit: (gain, { objective }) =>
      objective > gain ? `${percent(gain / (objective - gain))} more information about the other sites` : undefined,
  },
  offers: ['covariance-sum'],
  takes: ['neutral', 'mostSize'],
  scaleFree: true,
  prepare(input): MutualInformationData {
    const covariance = covarianceOf(input, 'mutual-information');
    const plain = padded(covariance, typicalVariance(covariance), input.neutral);
    const n = plain.rows;
    const inverse = sharedDense(n, n);
    withWorkspace((workspace) => {
      const c = toMatrix(workspace, plain);
      // A dead sensor tells nothing and is told nothing, like an independent one.
      for (let j = 0; j < n; j++) if (c.get(j, j) === 0) c.set(j, j, 1);
      const roots = workspace.from([range(n).map((j) => 1 / Math.sqrt(c.get(j, j)))]);
      scale(c, c, roots, roots).toValues(plain.values);
      // The inverse's diagonal is 1 over the share of each variance that the other sites leave.
      const regular = finish(invertSteps(c, workspace.matrix()), input.stopIfLate);
      if (regular && range(n).every((j) => c.get(j, j) * RANK_TOLERANCE < 1)) return c.toValues(inverse.values);
      const picked = independentSet(plain, range(n), [], n, { stopIfLate: input.stopIfLate });
      const determined = input.names.filter((_, j) => !picked.includes(j)).map((name) => `"${name}"`);
      throw new InputError(
        say`The covariance is singular: other sites determine ${listed(determined) || 'some site'} exactly, so the mutual information is infinite. Remove such sites, or allow for noise with ${mention('nugget')} or ${mention('shrink')}.`,
        'criterion',
      );
    });
    return { matrices: [plain, inverse] };
  },
  /** Every score rests on the whole matrix, and is itself computed with about as much error again. */
  blur(_subsets, input, { matrices: [, inverse] }: MutualInformationData) {
    const { values, rows: n } = input.covariance!;
    const live = range(n).filter((j) => values[j * (n + 1)] > 0);
    const inflations = live.map((j) => 2 * inverse.values[j * (inverse.rows + 1)]);
    return live.length > 0 ? [dependenceBlur(input, live, inflations), ...noiseBlur(input, live)] : [];
  },
  create(data: MutualInformationData, workspace) {
    const [c, inverse] = data.matrices.map((dense) => toMatrix(workspace, dense));
    const matrices = [workspace.matrix(), workspace.matrix()];
    const score = (subset: readonly number[]): number =>
      logDeterminant(c, subset) + logDeterminant(inverse, subset);
    return {
      score,
      enumerationLimit: 12,
      traits: { of: score, invariant: { ...covarianceInvariant(c, c.rows ** 2), countsExcluded: true } },
      condition({ chosen, free }) {
        const offset =
          schurComplement(matrices[0], c, chosen, free) + schurComplement(matrices[1], inverse, chosen, free);
        return offset === -Infinity ? { worthless: free } : { 'covariance-sum': () => ({ matrices, offset }) };
      },
      moves: (capacity) =>
        combinedMoves(
          new CovarianceMoves(c, capacity, workspace),
          new CovarianceMoves(inverse, capacity, workspace),
          1,
          c.rows,
        ),
      details: (subset) => ({ informationNats: score(subset) / 2 }),
    };
  },
};

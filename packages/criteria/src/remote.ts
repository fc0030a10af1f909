import { type Criterion, type Dense, InputError, listed, range, sharedDense } from '@entropick/core';
import { logDeterminant, schurComplement, withWorkspace } from '@entropick/linalg';
import { combinedMoves, CovarianceMoves } from './covariance-moves.js';
import {
  allowedCandidates,
  checkRank,
  covarianceOf,
  exhausted,
  independentSet,
  padded,
  RANK_TOLERANCE,
  toMatrix,
  typicalVariance,
  ZERO_PIVOT,
} from './covariance.js';

interface RemoteData {
  readonly matrix: Dense;
  readonly givenTargets: Dense;
  readonly names: readonly string[];
  /** How many targets are independent, and the log-determinant of those. */
  readonly targetCount: number;
  readonly targetsBefore: number;
}

function infiniteScore(names: readonly string[], subset: readonly number[]): InputError {
  const culprits = listed(
    subset.filter((j) => j < names.length).map((j) => `"${names[j]}"`),
    20,
  );
  const subject =
    subset.length === 1 ? `The candidate ${culprits} determines` : `Together, the candidates ${culprits} determine`;
  return new InputError(
    `${subject} a target, or a combination of targets, exactly: the score is infinite. Exclude ${subset.length === 1 ? 'it' : 'one'}, or allow for noise with --nugget or --shrink.`,
    'targets',
  );
}

export const remote: Criterion<'remote', unknown, 'remote'> = {
  kind: 'criterion',
  name: 'remote',
  description: 'What the chosen sites tell about the --targets',
  offers: ['remote'],
  takes: ['targets', 'neutral'],
  prepare(input): RemoteData {
    const { names, targets = [] } = input;
    const covariance = covarianceOf(input, 'remote');
    const typical = typicalVariance(covariance);
    const matrix = padded(covariance, typical, input.neutral);
    const { picked } = independentSet(matrix, [], targets, targets.length);
    if (picked.length === 0) throw new InputError('The criterion "remote" needs --targets that vary.', 'targets');
    checkRank(matrix, input);
    const givenTargets = sharedDense(matrix.rows, matrix.rows);
    const scaledBefore = withWorkspace((workspace) => {
      const given = workspace.matrix();
      const value = schurComplement(given, toMatrix(workspace, matrix), picked, range(matrix.rows));
      given.toValues(givenTargets.values);
      return value;
    });
    for (const j of allowedCandidates(input)) {
      const [before, after] = [matrix, givenTargets].map(({ values }) => values[j * (matrix.rows + 1)]);
      if (before > 0 && after <= RANK_TOLERANCE * before) throw infiniteScore(names, [j]);
    }
    return {
      matrix,
      givenTargets,
      names,
      targetCount: picked.length,
      targetsBefore: scaledBefore + picked.length * Math.log(typical),
    };
  },
  create(data: RemoteData, workspace) {
    const [c, given] = [toMatrix(workspace, data.matrix), toMatrix(workspace, data.givenTargets)];
    const [matrix, givenTargets] = [workspace.matrix(), workspace.matrix()];
    const singular = (subset: readonly number[]): boolean =>
      logDeterminant(given, subset, ZERO_PIVOT) === -Infinity;
    /** For a subset that is singular given the targets: an error, unless it is nearly singular by itself. */
    const refuseIfInformative = (subset: readonly number[]): number => {
      if (logDeterminant(c, subset, 1e-8) === -Infinity) return -Infinity;
      let least = subset;
      for (const j of subset)
        if (singular(least.filter((other) => other !== j))) least = least.filter((other) => other !== j);
      throw infiniteScore(data.names, least);
    };
    const score = (subset: readonly number[]): number => {
      const before = logDeterminant(c, subset, ZERO_PIVOT);
      if (before === -Infinity) return before;
      const after = logDeterminant(given, subset, ZERO_PIVOT);
      return after === -Infinity ? refuseIfInformative(subset) : before - after;
    };
    return {
      score,
      enumerationLimit: 12,
      condition({ chosen, free }) {
        const before = schurComplement(matrix, c, chosen, free, ZERO_PIVOT);
        if (before === -Infinity) return { worthless: free };
        const after = schurComplement(givenTargets, given, chosen, free, ZERO_PIVOT);
        if (after === -Infinity && refuseIfInformative(chosen) < 0) return { worthless: free };
        const worthless = exhausted(matrix, c, free);
        return worthless.length > 0
          ? { worthless }
          : { remote: () => ({ matrix, givenTargets, offset: before - after }) };
      },
      moves: (capacity) =>
        combinedMoves(
          new CovarianceMoves(c, capacity, workspace),
          new CovarianceMoves(given, capacity, workspace),
          -1,
          c.rows,
        ),
      details(subset) {
        const value = score(subset);
        const { targetsBefore, targetCount } = data;
        return {
          informationNats: value / 2,
          targetsBefore,
          targetsRemaining: targetsBefore - value,
          varianceRemoved: 1 - Math.exp(-value / targetCount),
        };
      },
    };
  },
};

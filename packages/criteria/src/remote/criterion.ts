import { type Criterion, type CriterionInput, InputError, listed } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { copy, logDeterminant } from '@entropick/linalg';
import { combinedMoves, CovarianceMoves } from '../covariance/moves.js';
import {
  allowedCandidates,
  covarianceOf,
  exhausted,
  padded,
  toMatrix,
  typicalVariance,
} from '../covariance/matrix.js';
import { conditionShifted, varianceShares } from '../precision/conditioning.js';
import { PreciseBlock } from '../precision/precise-block.js';
import { preciseLogDeterminant } from '../precision/precise-factor.js';
import { conditioningError, RANK_TOLERANCE, STURDY_PIVOT, ZERO_PIVOT } from '../precision/tolerances.js';
import { certainNoise, checkRank, independentSet } from '../covariance/rank.js';
import { conditionOnTargets, preciseAfter, remoteBlur, type Targeted } from './targets.js';
import { TARGETS } from '../covariance/targets-option.js';
import { words } from './words.js';

interface RemoteData extends Targeted {
  readonly names: readonly string[];
  readonly size: number;
  /** The targets' log-determinant in the input's units. */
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
    say`${subject} a target, or a combination of targets, exactly or to within rounding: the score is infinite. Exclude ${subset.length === 1 ? 'it' : 'one'}, or allow for noise with ${mention('nugget')} or ${mention('shrink')}.`,
    'targets',
  );
}

/** Past the rank that a coarse matrix has beyond its targets, the score would be infinite but for the noise. */
function checkJointRank({ matrix, targets }: Targeted, input: CriterionInput): void {
  const noise = certainNoise(input);
  if (!noise) return;
  const rank = independentSet(matrix, targets, allowedCandidates(input), targets.length + input.size, input).length;
  const left = Math.max(0, rank - targets.length);
  if (left < input.size)
    throw new InputError(
      `The size ${input.size} is above the rank that the covariance has beside its targets, which is ${left} (past that, it holds only the noise of ${noise.precision}): such a subset determines a target. Choose a size of at most ${left}.`,
      'size',
      'above-rank',
    );
}

export const remote: Criterion<'remote', unknown, 'remote'> = {
  kind: 'criterion',
  name: 'remote',
  description: 'What the chosen sites tell about the --targets',
  question: 'Which sites tell most about places that I cannot measure?',
  goal: 'Learn about these targets',
  source: 'covariance',
  options: { targets: { ...TARGETS, implies: true } },
  words,
  offers: ['remote'],
  takes: ['targets', 'neutral', 'mostSize'],
  monotone: true,
  scaleFree: true,
  prepare(input): RemoteData {
    const { names, targets = [] } = input;
    const covariance = covarianceOf(input, 'remote');
    const typical = typicalVariance(covariance);
    const matrix = padded(covariance, typical, input.neutral);
    const noise = certainNoise(input);
    const conditioned = conditionOnTargets(
      matrix,
      noise ? independentSet(matrix, [], targets, targets.length, input) : targets,
      input.stopIfLate,
    );
    const { givenTargets, scaledBefore } = conditioned;
    if (conditioned.targets.length === 0)
      throw new InputError(say`The criterion "remote" needs ${mention('targets')} that vary.`, 'targets');
    checkRank(matrix, input);
    for (const j of allowedCandidates(input)) {
      const [before, after] = [matrix, givenTargets].map(({ values }) => values[j * (matrix.rows + 1)]);
      if (before > 0 && after <= RANK_TOLERANCE * before) throw infiniteScore(names, [j]);
    }
    checkJointRank(conditioned, input);
    const targetsBefore = scaledBefore + conditioned.targets.length * Math.log(typical);
    return { ...conditioned, names, size: input.mostSize ?? input.size, targetsBefore };
  },
  blur: remoteBlur,
  create(data: RemoteData, workspace) {
    const [c, given] = [toMatrix(workspace, data.matrix), toMatrix(workspace, data.givenTargets)];
    const [matrix, givenTargets] = [workspace.matrix(), workspace.matrix()];
    const error = conditioningError(data.size + Math.sqrt(data.targets.length));
    const [raised, lowered] = [varianceShares(c, error), varianceShares(c, -error)];
    const model = { noise: copy(workspace.matrix(), given), loadings: toMatrix(workspace, data.loadings) };
    lowered.forEach((shift, j) => model.noise.set(j, j, given.get(j, j) + shift));
    /** The rounding in `given` is in proportion to the variances before the targets were known. */
    const sturdyGiven = (subset: readonly number[]): number =>
      STURDY_PIVOT * subset.reduce((most, j) => Math.max(most, c.get(j, j) / Math.abs(given.get(j, j))), 1);
    const preciseScore = (subset: readonly number[]): number => {
      const before = preciseLogDeterminant(PreciseBlock.of(data.matrix, subset), ZERO_PIVOT);
      if (before === -Infinity) return before;
      const after = preciseAfter(data, subset);
      if (after > -Infinity) return before - after;
      let culprits = subset;
      for (const j of subset) {
        const others = culprits.filter((other) => other !== j);
        if (preciseAfter(data, others) === -Infinity) culprits = others;
      }
      throw infiniteScore(data.names, culprits);
    };
    const score = (subset: readonly number[]): number => {
      // A subset that is sturdy given the targets is sturdier without them.
      const after = logDeterminant(given, subset, sturdyGiven(subset));
      return after > -Infinity ? logDeterminant(c, subset) - after : preciseScore(subset);
    };
    return {
      score,
      enumerationLimit: 12,
      traits: { of: score, remoteModel: model },
      condition({ chosen, free }) {
        const before = conditionShifted(matrix, c, raised, chosen, free, ZERO_PIVOT);
        if (before === -Infinity) return { worthless: free };
        let after = conditionShifted(givenTargets, given, lowered, chosen, free, sturdyGiven(chosen));
        if (after === -Infinity) {
          if (preciseScore(chosen) === -Infinity) return { worthless: free };
          after = conditionShifted(givenTargets, given, lowered, chosen, free, 0);
        }
        const worthless = exhausted(matrix, c, free);
        return worthless.length > 0
          ? { worthless }
          : { remote: () => (after > -Infinity ? { matrix, givenTargets, offset: before - after } : null) };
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
        const { targetsBefore, targets } = data;
        return {
          informationNats: value / 2,
          targetsBefore,
          targetsRemaining: targetsBefore - value,
          varianceRemoved: 1 - Math.exp(-value / targets.length),
        };
      },
    };
  },
};

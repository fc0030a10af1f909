import type { Criterion } from '@entropick/core';
import { gram, logDeterminant, submatrix } from '@entropick/linalg';
import { allowedCandidates } from '../covariance/matrix.js';
import { designBlur, preciseInformation, type RawDesign } from '../design/information.js';
import { checkRuns } from '../design/enough-runs.js';
import { faintness, Runs } from '../design/runs.js';
import { DesignMoves } from '../design/moves.js';
import { determinantInvariant } from './invariant.js';
import { type OrthonormalDesign, orthonormalise } from '../design/orthonormal.js';
import { preciseLogDeterminant } from '../precision/precise-factor.js';
import { PRECISE_ZERO, STURDY_PIVOT } from '../precision/tolerances.js';
import { twoLevelOffset } from './two-level.js';
import { words } from './words.js';

interface DesignData extends OrthonormalDesign, RawDesign {
  readonly size: number;
  readonly twoLevelOffset?: number;
}

/** The reduction to `generalized` forms AAᵀ, so it is offered only on this many rows. */
const MOST_GRAM_ORDER = 500;

export const dOptimal: Criterion<'design' | 'spectrum', unknown, 'd-optimal'> = {
  kind: 'criterion',
  name: 'd-optimal',
  description: "The log-determinant of the chosen runs' information matrix",
  question: 'Which runs pin down the coefficients together?',
  goal: 'Estimate a model',
  source: 'design',
  words,
  offers: ['design', 'spectrum'],
  takes: ['neutral', 'mostSize'],
  monotone: true,
  prepare(input): DesignData {
    const design = orthonormalise(input, 'd-optimal');
    checkRuns(design, input);
    const { matrix, prior } = input.design!;
    const recoded = design.priorRank > 0 ? undefined : twoLevelOffset(matrix, allowedCandidates(input));
    return { ...design, matrix, prior, size: input.size, twoLevelOffset: recoded };
  },
  blur: designBlur,
  create(data: DesignData, workspace) {
    const { priorRank, offset, size } = data;
    const runs = new Runs(data, workspace);
    const { all, priorRuns } = runs;
    const terms = all.rows;
    const [picked, prior, vectors, matrix] = Array.from({ length: 4 }, () => workspace.matrix());
    const rawOffset = data.magnitudes.reduce((sum, magnitude) => sum + 2 * Math.log(magnitude), 0);
    const score = (subset: readonly number[], least = -Infinity): number => {
      const sums = runs.information(subset);
      const { faint, clear } = faintness(sums);
      const plain = clear ? logDeterminant(sums, undefined, STURDY_PIVOT) : -Infinity;
      if (plain > -Infinity) return offset + plain;
      // Singular designs abound on grids. Hadamard's inequality spares most of them the slow arithmetic.
      let ceiling = offset + (clear ? Math.log(2 * STURDY_PIVOT) : 0);
      for (let i = 0; i < terms; i++) ceiling += Math.log(sums.get(i, i) + faint);
      return ceiling < least
        ? -Infinity
        : rawOffset + preciseLogDeterminant(preciseInformation(data, subset), PRECISE_ZERO);
    };
    return {
      score,
      enumerationLimit: 20,
      heuristicShare: 0.25,
      traits: {
        of: score,
        twoLevelOffset: data.twoLevelOffset,
        invariant: determinantInvariant(all, { runs: data.matrix.rows, size, offset }, workspace),
      },
      condition: ({ chosen, free }) => ({
        design: () => ({
          vectors: submatrix(vectors, all, null, free),
          prior: runs.information(chosen, prior),
          offset,
        }),
        spectrum() {
          const held = priorRank + chosen.length;
          if (held + free.length > MOST_GRAM_ORDER) return null;
          return {
            matrix: gram(matrix, submatrix(picked, all, null, [...priorRuns, ...chosen, ...free])),
            held,
            top: terms,
            offset,
          };
        },
      }),
      moves: () => new DesignMoves(runs, workspace),
      details(subset, bound) {
        const value = score(subset);
        return {
          dEfficiency: Math.exp(value / terms) / subset.filter((j) => j < data.matrix.rows).length,
          dEfficiencyFloor: Math.exp((value - bound) / terms),
        };
      },
    };
  },
};

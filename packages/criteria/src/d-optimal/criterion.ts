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
  /** The model's own terms and the runs' rows, and what random blocks add to every log-determinant beside those. */
  readonly own: { readonly terms: number; readonly runs: number; readonly added: number };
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
  takes: ['neutral', 'mostSize', 'randomBlocks'],
  monotone: true,
  prepare(input): DesignData {
    const { plain = input, logDeterminant: added = 0 } = input.randomBlocks ?? {};
    checkRuns(orthonormalise(plain, 'd-optimal'), plain);
    const design = orthonormalise(input, 'd-optimal');
    const { matrix, prior } = input.design!;
    const recoded =
      design.priorRank > 0 || input.randomBlocks ? undefined : twoLevelOffset(matrix, allowedCandidates(input));
    const own = { terms: plain.design!.matrix.columns, runs: plain.design!.matrix.rows, added };
    return {
      ...design,
      offset: design.offset - added,
      matrix,
      prior,
      size: input.size,
      twoLevelOffset: recoded,
      own,
    };
  },
  blur: designBlur,
  create(data: DesignData, workspace) {
    const { priorRank, offset, size, own } = data;
    const runs = new Runs(data, workspace);
    const { all, priorRuns } = runs;
    const terms = all.rows;
    const [picked, prior, vectors, matrix] = Array.from({ length: 4 }, () => workspace.matrix());
    const rawOffset = data.magnitudes.reduce((sum, magnitude) => sum + 2 * Math.log(magnitude), -own.added);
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
          dEfficiency: Math.exp(value / own.terms) / subset.filter((j) => j < own.runs).length,
          dEfficiencyFloor: Math.exp((value - bound) / own.terms),
        };
      },
    };
  },
};

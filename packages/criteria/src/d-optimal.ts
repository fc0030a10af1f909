import { type Criterion, type CriterionInput, InputError, range } from '@entropick/core';
import {
  gram,
  logDeterminant,
  type Matrix,
  submatrix,
  symmetricEigen,
  transpose,
  withWorkspace,
} from '@entropick/linalg';
import { toMatrix, ZERO_PIVOT } from './covariance.js';
import { DesignMoves } from './design-moves.js';
import { type OrthonormalDesign, orthonormalise } from './orthonormal-design.js';

interface DesignData extends OrthonormalDesign {
  readonly size: number;
}

/** The reduction to `generalized` forms AAᵀ, so it is offered only on this many rows. */
const MOST_GRAM_ORDER = 500;

function checkRuns({ vectors, priorRank }: OrthonormalDesign, { include, size }: CriterionInput): void {
  const { rows: terms, columns: width, values } = vectors;
  const held = [...include, ...range(priorRank).map((l) => width - 1 - l)];
  const covered = withWorkspace((workspace) => {
    const levels = workspace.vector();
    const rows = workspace.from(held.map((j) => range(terms).map((i) => values[i * width + j])));
    symmetricEigen(levels, null, gram(workspace.matrix(), rows));
    return levels.row(0).filter((level) => level > 1e-13 * levels.data[0]).length;
  });
  const needed = include.length + terms - covered;
  if (size < needed) {
    throw new InputError(
      `The model has ${terms} terms, so the design needs at least ${needed} runs, and the size is ${size}. Raise the size, or choose a smaller --model.`,
      'size',
    );
  }
}

export const dOptimal: Criterion<'design' | 'spectrum', unknown, 'd-optimal'> = {
  kind: 'criterion',
  name: 'd-optimal',
  description: "The log-determinant of the chosen runs' information matrix",
  offers: ['design', 'spectrum'],
  takes: ['neutral'],
  prepare(input): DesignData {
    if (!input.design)
      throw new InputError('The criterion "d-optimal" needs --candidates: a table of possible runs.', 'criterion');
    const design = orthonormalise(input.design, input);
    checkRuns(design, input);
    return { ...design, size: input.size };
  },
  create({ vectors: dense, priorRank, offset, size }: DesignData, workspace) {
    const all = toMatrix(workspace, dense);
    const terms = all.rows;
    const runs = transpose(workspace.matrix(), all);
    const priorRuns = range(priorRank).map((l) => all.columns - 1 - l);
    const [picked, scratch, prior, vectors, matrix] = Array.from({ length: 5 }, () => workspace.matrix());
    const information = (subset: readonly number[], out = scratch): Matrix =>
      gram(out, submatrix(picked, runs, priorRank > 0 ? [...priorRuns, ...subset] : subset, null));
    const score = (subset: readonly number[]): number => {
      const sums = information(subset);
      let [least, largest] = [Infinity, 0];
      for (let i = 0; i < terms; i++) {
        least = Math.min(least, sums.get(i, i));
        largest = Math.max(largest, sums.get(i, i));
      }
      // The basis is orthonormal, so a column this small beside another is only its rounding.
      return least > ZERO_PIVOT ** 2 * largest ? offset + logDeterminant(sums, undefined, ZERO_PIVOT) : -Infinity;
    };
    return {
      score,
      enumerationLimit: 20,
      heuristicShare: 0.25,
      condition: ({ chosen, free }) => ({
        design: () => ({ vectors: submatrix(vectors, all, null, free), prior: information(chosen, prior), offset }),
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
      moves: () => new DesignMoves(all, information, workspace),
      details(subset, bound) {
        const value = score(subset);
        return { dEfficiency: Math.exp(value / terms) / size, dEfficiencyFloor: Math.exp((value - bound) / terms) };
      },
    };
  },
};

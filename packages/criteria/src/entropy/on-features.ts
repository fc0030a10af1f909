import { type Criterion, type Features, InputError, type NodeDataKinds, range } from '@entropick/core';
import {
  addGram,
  cholesky,
  factorLogDeterminant,
  forwardSolve,
  gram,
  logDeterminant,
  type Matrix,
  multiply,
  scale,
  submatrix,
  symmetricEigen,
  transpose,
  withWorkspace,
} from '@entropick/linalg';
import { preciseProducts, rowsOf, sampleFeatures, vectorsOf } from '../covariance/features.js';
import { allowedCandidates } from '../covariance/matrix.js';
import { CovarianceMoves } from '../covariance/moves.js';
import { dependenceBlur } from '../precision/blur.js';
import { PreciseBlock } from '../precision/precise-block.js';
import { inflations, preciseFactor, preciseLogDeterminant } from '../precision/precise-factor.js';
import { conditioningError, RANK_TOLERANCE, STURDY_PIVOT, ZERO_PIVOT } from '../precision/tolerances.js';
import { words } from './words.js';

/** The table is summed so many rows at a time, since a thread keeps all the memory that it has once taken. */
const BLOCK_ROWS = 4096;

/** Of the features' correlations over the allowed rows. */
function rankOf({ matrix: { columns: k, values } }: Features, allowed: readonly number[]): number {
  return withWorkspace((workspace) => {
    const [products, block] = [workspace.matrix(k), workspace.matrix()];
    for (let first = 0; first < allowed.length; first += BLOCK_ROWS) {
      const rows = allowed.slice(first, first + BLOCK_ROWS);
      block.resize(rows.length, k).fill(0);
      rows.forEach((j, i) => block.row(i).set(values.subarray(j * k, (j + 1) * k)));
      addGram(products, block, 1);
    }
    return preciseFactor(
      new PreciseBlock(products.rows, products.rows, (i, j) => products.get(i, j)),
      RANK_TOLERANCE,
    ).picked.length;
  });
}

/** `entropy` in memory proportional to the table: conditioning only turns and shortens the features. */
export const entropyOnFeatures: Criterion<'features', Features, 'entropy'> = {
  kind: 'criterion',
  name: 'entropy',
  description: "The log-determinant of the chosen rows' inner products",
  words,
  offers: ['features'],
  sample: sampleFeatures,
  prepare(input) {
    const features = input.features!;
    const rank = features.nugget > 0 ? Infinity : rankOf(features, allowedCandidates(input));
    if (rank < input.size)
      throw new InputError(
        `The size ${input.size} is above the rank of the features, which is ${rank}: every such subset is singular. Choose a size of at most ${rank}.`,
        'size',
        'above-rank',
      );
    return features;
  },
  blur: (subsets, input, features) =>
    subsets.map((subset) => {
      const factor = preciseFactor(preciseProducts(features, subset), 0);
      return dependenceBlur(
        input,
        factor.picked.map((i) => subset[i]),
        inflations(factor),
      );
    }),
  create(features, workspace) {
    const { nugget: shift, weights } = features;
    const all = vectorsOf(features, workspace);
    const k = all.rows;
    const [picked, products, rest, levels, basis, open, vectors] = range(7).map(() => workspace.matrix());
    const bonusOf = (j: number): number => (weights ? 2 * Math.log(weights[j]) : 0);
    const total = (subset: readonly number[]): number => subset.reduce((sum, j) => sum + bonusOf(j), 0);
    const productsOf = (subset: readonly number[]): Matrix =>
      gram(products, submatrix(picked, all, null, subset)).addToDiagonal(shift);
    const score = (subset: readonly number[]): number => {
      const plain = logDeterminant(productsOf(subset), undefined, STURDY_PIVOT);
      return (
        total(subset) +
        (plain > -Infinity ? plain : preciseLogDeterminant(preciseProducts(features, subset), ZERO_PIVOT))
      );
    };
    /** Given F, the products are xᵀ·(I − X_Fᵀ·C_FF⁻¹·X_F)·x. Both matrices are raised by their rounding. */
    const given = (chosen: readonly number[], free: readonly number[]): NodeDataKinds['features'] | null => {
      const error = conditioningError(chosen.length + k);
      productsOf(chosen);
      for (let i = 0; i < chosen.length; i++) products.set(i, i, products.get(i, i) * (1 + error));
      if (!cholesky(products)) return null;
      addGram(rest.setIdentity(k), forwardSolve(products, transpose(open, picked)), -1);
      if (!symmetricEigen(levels, basis, rest)) return null;
      for (let l = 0; l < k; l++) levels.data[l] = Math.sqrt(Math.max(0, levels.data[l]) + 4 * error);
      multiply(vectors, scale(basis, basis, levels, null), submatrix(open, all, null, free));
      return { vectors, shift, bonus: free.map(bonusOf), offset: total(chosen) + factorLogDeterminant(products) };
    };
    return {
      score,
      enumerationLimit: 6,
      heuristicShare: 0.15,
      condition: ({ chosen, free }) =>
        score(chosen) === -Infinity ? { worthless: free } : { features: () => given(chosen, free) },
      moves: (capacity) => new CovarianceMoves(rowsOf(all, features, workspace), capacity, workspace),
      details: (subset) => ({ entropyNats: (subset.length * Math.log(2 * Math.PI * Math.E) + score(subset)) / 2 }),
    };
  },
};

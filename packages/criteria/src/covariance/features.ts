// A covariance that is known by its factor.
import type { CriterionInput, Features } from '@entropick/core';
import { applyTransposed, columnSquares, type Matrix, type Workspace } from '@entropick/linalg';
import { PreciseBlock } from '../precision/precise-block.js';
import type { Rows } from './moves.js';

/** The factor, with a column for each candidate. */
export function vectorsOf({ matrix: { rows, columns, values } }: Features, workspace: Workspace): Matrix {
  const vectors = workspace.matrix(columns, rows);
  const { data, stride } = vectors;
  for (let j = 0; j < rows; j++) for (let l = 0; l < columns; l++) data[l * stride + j] = values[j * columns + l];
  return vectors;
}

/** For the conformance suite: its model matrix as the factor. */
export function sampleFeatures({ design, ...input }: CriterionInput, random: () => number): CriterionInput {
  const weights = Float64Array.from(input.names, () => 0.5 + random());
  const nugget =
    input.size > design!.matrix.columns || random() < 0.5 ? 0.1 * (design!.matrix.values[0] ** 2 || 1) : 0;
  return { ...input, covariance: undefined, features: { matrix: design!.matrix, nugget, weights } };
}

/** X[S]·X[S]ᵀ + nugget·I with twice the digits. */
export function preciseProducts(
  { matrix: { columns: k, values }, nugget }: Features,
  subset: readonly number[],
): PreciseBlock {
  const block = new PreciseBlock(subset.length, subset.length, (i, j) => (i === j ? nugget : 0));
  for (let l = 0; l < k; l++) block.addOuter(subset.map((j) => values[j * k + l]));
  return block;
}

/** The covariance's rows on demand. `vectors` has a column for each candidate. */
export function rowsOf(vectors: Matrix, { nugget, weights }: Features, workspace: Workspace): Rows {
  const [own, row] = [workspace.matrix(), workspace.vector()];
  const variances = columnSquares(row, vectors)
    .toValues()
    .map((sum, j) => (sum + nugget) * (weights?.[j] ?? 1) ** 2);
  return {
    rows: vectors.columns,
    get: (j) => variances[j],
    row(candidate) {
      const { data } = own.resize(1, vectors.rows);
      for (let l = 0; l < vectors.rows; l++) data[l] = vectors.get(l, candidate);
      const products = applyTransposed(row, vectors, own).row(0);
      products[candidate] += nugget;
      for (let j = 0; weights && j < products.length; j++) products[j] *= weights[candidate] * weights[j];
      return products;
    },
  };
}

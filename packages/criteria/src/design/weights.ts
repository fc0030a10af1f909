import { type CriterionInput, range } from '@entropick/core';
import { addGram, symmetricEigen, transpose, withWorkspace } from '@entropick/linalg';
import type { OrthonormalDesign } from './orthonormal.js';

const SLICE = 4096;

/** Rows of a root K of the weights W = K·Kᵀ, in the orthonormal basis. The mean variance is tr(Kᵀ·M⁻¹·K). */
export type WeightRoot = readonly (readonly number[])[];

/** W = I/k in the file's own units: the mean variance of the coefficients. */
export function coefficientWeights({ transform, magnitudes }: OrthonormalDesign): WeightRoot {
  return transform.map((row) => row.map((value, j) => value / magnitudes[j] / Math.sqrt(row.length)));
}

/** W = AᵀA/n: the mean variance of the predictions at the candidates, the excluded ones too. */
export function predictionWeights(
  design: OrthonormalDesign,
  { matrix, region }: NonNullable<CriterionInput['design']>,
): WeightRoot {
  const { vectors, magnitudes } = design;
  const n = matrix.rows;
  if (region) {
    const { rows, columns, values } = region;
    return fromRawTerms(
      design,
      magnitudes.map((magnitude, j) =>
        range(rows).map((i) => values[i * columns + j] / magnitude / Math.sqrt(rows)),
      ),
    );
  }
  return withWorkspace((workspace) => {
    const [runs, values, basis] = range(3).map(() => workspace.matrix());
    const [a, slice] = [workspace.matrix(vectors.rows), workspace.matrix()];
    // In slices, so that a million candidates are not copied whole.
    for (let first = 0; first < n; first += SLICE) {
      slice.resize(vectors.rows, Math.min(SLICE, n - first));
      for (let i = 0, at = first; i < slice.rows; i++, at += vectors.columns)
        slice.row(i).set(vectors.values.subarray(at, at + slice.columns));
      addGram(a, transpose(runs, slice), 1);
    }
    symmetricEigen(values, basis, a);
    return range(a.rows).map((i) =>
      range(a.rows).map((l) => basis.get(l, i) * Math.sqrt(Math.max(0, values.data[l]) / n)),
    );
  });
}

/** transform⁻¹·root, by forward substitution. */
export function inRawTerms({ transform }: OrthonormalDesign, root: WeightRoot): WeightRoot {
  const solved: number[][] = [];
  transform.forEach((row, i) =>
    solved.push(
      root[i].map((value, l) => solved.reduce((rest, earlier, j) => rest - row[j] * earlier[l], value) / row[i]),
    ),
  );
  return solved;
}

/** transform·root. The root may leave out the last terms, which then have no weight. */
export function fromRawTerms({ transform }: OrthonormalDesign, raw: WeightRoot): WeightRoot {
  return transform.map((row) =>
    raw[0].map((_, l) => raw.reduce((sum, entries, j) => sum + row[j] * entries[l], 0)),
  );
}

/** A raw root for the terms of `plain`, as one for a design that has more terms after those. */
export function padded(raw: WeightRoot, plain: OrthonormalDesign, { magnitudes }: OrthonormalDesign): WeightRoot {
  return magnitudes.map((magnitude, j) =>
    raw[0].map((_, l) => (j < raw.length ? (raw[j][l] * plain.magnitudes[j]) / magnitude : 0)),
  );
}

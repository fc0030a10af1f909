import { type Dense, range } from '@entropick/core';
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
export function predictionWeights({ vectors }: OrthonormalDesign, { rows: n }: Dense): WeightRoot {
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

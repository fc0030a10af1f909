import { type Dense, range } from '@entropick/core';
import { gram, submatrix, symmetricEigen, transpose, withWorkspace } from '@entropick/linalg';
import { toMatrix } from '../covariance/matrix.js';
import type { OrthonormalDesign } from './orthonormal.js';

/** Rows of a root K of the weights W = K·Kᵀ, in the orthonormal basis. The mean variance is tr(Kᵀ·M⁻¹·K). */
export type WeightRoot = readonly (readonly number[])[];

/** W = I/k in the file's own units: the mean variance of the coefficients. */
export function coefficientWeights({ transform, magnitudes }: OrthonormalDesign): WeightRoot {
  return transform.map((row) => row.map((value, j) => value / magnitudes[j] / Math.sqrt(row.length)));
}

/** W = AᵀA/n: the mean variance of the predictions at the candidates, the excluded ones too. */
export function predictionWeights({ vectors }: OrthonormalDesign, { rows: n }: Dense): WeightRoot {
  return withWorkspace((workspace) => {
    const [runs, a, values, basis] = range(4).map(() => workspace.matrix());
    transpose(runs, submatrix(a, toMatrix(workspace, vectors), null, range(n)));
    symmetricEigen(values, basis, gram(a, runs));
    return range(a.rows).map((i) =>
      range(a.rows).map((l) => basis.get(l, i) * Math.sqrt(Math.max(0, values.data[l]) / n)),
    );
  });
}

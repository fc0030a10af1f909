import type { Features } from '@entropick/core';
import {
  countOperations,
  crossProduct,
  entrywise,
  type Matrix,
  multiply,
  submatrix,
  type Workspace,
} from '@entropick/linalg';
import { dot } from '@entropick/linalg/internal';
import { ROUNDING_PIVOT, ZERO_PIVOT } from '../precision/tolerances.js';

/**
 * What the members of a subset measure. A reading is [x; √nugget·e] times a standard normal vector, with a unit vector
 * e of its own. What is left of another vector beside their span has the length of its standard deviation, and finding
 * it by projection loses only half the digits that the normal equations would.
 */
export class Span {
  /** Over the members, the sum of each one's variance over what the earlier ones leave of it. */
  inflation = 1;
  /** A member was taken to tell nothing, though it differs from the earlier ones by more than rounding. */
  doubtful = false;
  /** Orthonormal rows. */
  private readonly basis: Matrix;
  private readonly scratch: readonly Matrix[];

  constructor(
    private readonly features: Features,
    workspace: Workspace,
  ) {
    this.basis = workspace.matrix();
    this.scratch = [workspace.matrix(), workspace.matrix()];
  }

  /** By how much rounding may move what is left of a vector, as a share of that vector's whole length. */
  get error(): number {
    return 4 * (this.basis.columns + 4) * Number.EPSILON * Math.sqrt(this.inflation);
  }

  /** Gram and Schmidt's method, taken twice. */
  load(subset: readonly number[]): this {
    const { basis } = this;
    const { matrix, nugget } = this.features;
    const k = matrix.columns;
    const width = k + (nugget > 0 ? subset.length : 0);
    basis.resize(subset.length, width).fill(0).resize(0, width);
    [this.inflation, this.doubtful] = [1, false];
    subset.forEach((j, i) => {
      const row = basis.row(basis.rows).fill(0);
      row.set(matrix.values.subarray(j * k, (j + 1) * k));
      if (nugget > 0) row[k + i] = Math.sqrt(nugget);
      const whole = dot(row, row);
      for (let pass = 0; pass < 2 * basis.rows; pass++) {
        const earlier = basis.row(pass % basis.rows);
        const overlap = dot(row, earlier);
        for (let l = 0; l < width; l++) row[l] -= overlap * earlier[l];
      }
      const left = dot(row, row);
      if (!(left > ZERO_PIVOT * whole)) return void (this.doubtful ||= left > ROUNDING_PIVOT * whole);
      this.inflation += whole / left;
      for (let l = 0, length = Math.sqrt(left); l < width; l++) row[l] /= length;
      basis.resize(basis.rows + 1, width);
    });
    countOperations(subset.length * (subset.length * (40 * width + 1000) + 3000));
    return this;
  }

  /** (C[S,S]⁻¹)ᵢᵢ·nugget for the member at this position. The nugget must be above 0. */
  noiseShare(position: number): number {
    const { basis } = this;
    let sum = 0;
    for (let l = 0; l < basis.rows; l++) sum += basis.get(l, this.features.matrix.columns + position) ** 2;
    return sum;
  }

  /** What is left of these columns of `vectors`, which has a row for each feature. */
  beside(out: Matrix, vectors: Matrix, columns: readonly number[] | null): Matrix {
    const { basis } = this;
    if (basis.rows === 0 && basis.columns === vectors.rows) return submatrix(out, vectors, null, columns);
    const [overlaps, along] = this.scratch;
    const count = columns?.length ?? vectors.columns;
    submatrix(out.resize(basis.columns, count), vectors, null, columns).resize(basis.columns, count);
    for (let l = vectors.rows; l < basis.columns; l++) out.row(l).fill(0);
    return basis.rows === 0
      ? out
      : entrywise(out, 1, -1, crossProduct(along, basis, multiply(overlaps, basis, out)), null);
  }
}

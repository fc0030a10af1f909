import { countOperations, type Matrix, scale, symmetricEigen, type Workspace } from '@entropick/linalg';

/** The eigenpairs of Diag(e^(g/2))·C·Diag(e^(g/2)), and sums of their logarithms that allow for rounding. */
export class ScaledSpectrum {
  /** Descending, without the common factor e^shift. */
  readonly values: Matrix;
  /** One per row. */
  readonly vectors: Matrix;
  private readonly scaled: Matrix;
  private readonly roots: Matrix;
  private shift = 0;

  constructor(workspace: Workspace) {
    [this.values, this.vectors, this.scaled, this.roots] = Array.from({ length: 4 }, () => workspace.matrix());
  }

  decompose(c: Matrix, logScales: readonly number[]): boolean {
    this.shift = logScales.reduce((most, value) => Math.max(most, value), -Infinity);
    const roots = this.roots.resize(1, c.rows).data;
    for (let j = 0; j < c.rows; j++) roots[j] = Math.exp((logScales[j] - this.shift) / 2);
    countOperations(30 * c.rows ** 2 + 100_000);
    return symmetricEigen(this.values, this.vectors, scale(this.scaled, c, this.roots, this.roots));
  }

  /** What rounding may have moved an eigenvalue by. */
  get noise(): number {
    return (this.values.columns + 4) * Number.EPSILON * Math.abs(this.values.data[0]) + 1e-290;
  }

  /**
   * Σ ln λ_l over `first ≤ l < last`, rounded up (side 1) or down (side −1); NaN where a value is lost in noise.
   * `slopes` gets the derivative in each g_j, which is Σ u_lj².
   */
  logSum(first: number, last: number, side: 1 | -1, slopes: number[]): number {
    const { noise } = this;
    const n = this.values.columns;
    const { data, stride } = this.vectors;
    let sum = (last - first) * this.shift;
    for (let j = 0; j < n; j++) slopes[j] = 0;
    for (let l = first; l < last; l++) {
      const guarded = Math.max(this.values.data[l], 0) + side * noise;
      sum += guarded > 0 ? Math.log(guarded) : NaN;
      for (let j = 0; j < n; j++) slopes[j] += data[l * stride + j] ** 2;
    }
    return sum;
  }
}

import type { Probes } from '@entropick/core';
import { type Cosines, countOperations, deflatedProducts, type Matrix, type Workspace } from '@entropick/linalg';

/** How much the candidates near j must give way, per unit of j's distance from its own end. Measured. */
const CROWDING = 4;
const MOST_STRETCH = 1e3;

/**
 * Bounds both children of every candidate in O(n²). Once j is in, its column y_j is in the determinant, so
 * Hadamard's inequality may project it out of all other columns; and z_j is not, so the direction that z_j
 * leaves empty may be stretched by any κ, at a gain of ½ ln κ. For j out, y and z change places.
 */
export class PivotProbes {
  private readonly inWeights: Matrix;
  private readonly outWeights: Matrix;
  private readonly stretches: Matrix;
  private readonly gains: Matrix;
  private readonly ifIn: Matrix;
  private readonly ifOut: Matrix;

  constructor(workspace: Workspace) {
    [this.inWeights, this.outWeights, this.stretches, this.gains, this.ifIn, this.ifOut] = Array.from(
      { length: 6 },
      () => workspace.vector(),
    );
  }

  /** `bound` must be constant + count·price + Σ max(0, weights − price), for the cut that the cosines belong to. */
  compute(cosines: Cosines, x: Float64Array, weights: Float64Array, price: number, bound: number): Probes {
    const { uu, uv, vu, vv } = cosines;
    const n = uu.rows;
    const [inWeights, outWeights] = [this.inWeights.resize(1, n).data, this.outWeights.resize(1, n).data];
    for (let j = 0; j < n; j++) {
      const lesser = Math.exp(-2 * Math.abs(weights[j] - price));
      inWeights[j] = weights[j] < price ? lesser : 1;
      outWeights[j] = weights[j] < price ? 1 : lesser;
    }
    countOperations(1000 * n);
    return {
      ifIn: this.side(this.ifIn, cosines, x, 0, bound, this.inWeights, this.outWeights),
      ifOut: this.side(
        this.ifOut,
        { uu: vv, uv: vu, vu: uv, vv: uu },
        x,
        1,
        bound,
        this.outWeights,
        this.inWeights,
      ),
    };
  }

  /** `from` is the end of [0, 1] that the candidate is forced away from. */
  private side(
    out: Matrix,
    cosines: Cosines,
    x: Float64Array,
    from: number,
    bound: number,
    own: Matrix,
    other: Matrix,
  ): Float64Array {
    const n = own.columns;
    const [stretches, gains] = [this.stretches.resize(1, n).data, this.gains.resize(1, n).data];
    for (let j = 0; j < n; j++) {
      const parallel = cosines.uv.get(j, j) ** 2;
      const wanted = 1 / (parallel + CROWDING * Math.abs(x[j] - from));
      gains[j] = wanted > 1.001 ? Math.min(wanted, MOST_STRETCH) : 1;
      stretches[j] = gains[j] > 1 ? (gains[j] - 1) / (1 - parallel) : 0;
    }
    const { data } = deflatedProducts(out, cosines, this.stretches, own, other);
    for (let j = 0; j < n; j++)
      data[j] = bound + 0.5 * Math.log((Math.max(own.data[j], 1e-100) * data[j]) / gains[j]);
    return out.row(0);
  }
}

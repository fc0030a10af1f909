import { type BoundRequest, type NodeDataKinds, rank } from '@entropick/core';
import {
  columnSquares,
  crossProduct,
  entrywise,
  gram,
  type Matrix,
  multiplyLower,
  submatrix,
  type Workspace,
} from '@entropick/linalg';
import type { Relaxation } from '@entropick/optimize';
import { Information } from './information.js';

/** For any Z, Cauchy–Schwarz gives tr(ZᵀK)² / tr(KᵀM⁻¹K) ≤ tr(ZᵀMZ), which is linear in the runs. Here Z = M(x)⁻¹K. */
export class Average implements Relaxation {
  readonly damped = false;
  readonly sparse = true;
  readonly startsDense = true;
  private data!: NodeDataKinds['weighted-design'];
  private request!: BoundRequest;
  /** Where the tangent of ln touches. */
  private level = 1;
  private readonly information: Information;
  private readonly z: Matrix;
  private readonly y: Matrix;
  private readonly a: Matrix;
  private readonly b: Matrix;
  private readonly h: Matrix;

  constructor(
    workspace: Workspace,
    readonly runOf?: Relaxation['runOf'],
  ) {
    this.information = new Information(workspace, 1e-9);
    [this.z, this.y, this.a, this.b, this.h] = Array.from({ length: 5 }, () => workspace.matrix());
  }

  load(data: NodeDataKinds['weighted-design'], request: BoundRequest): this {
    this.data = data;
    this.request = request;
    return this;
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const { z, a, b } = this;
    const { w } = this.information;
    const { vectors, prior, root } = this.data;
    if (Number.isNaN(this.information.factor(this.data, x))) return NaN;
    crossProduct(z, w, multiplyLower(a, w, root));
    crossProduct(a, prior, z);
    const rounding = 4 * (z.rows + 4) * Number.EPSILON;
    let [overlap, held] = [0, 0];
    for (let l = 0; l < z.columns; l++) {
      let reach = 0;
      for (let i = 0; i < z.rows; i++) {
        const term = z.get(i, l) * root.get(i, l);
        overlap += term - rounding * Math.abs(term);
        held += z.get(i, l) * a.get(i, l);
        reach += Math.abs(z.get(i, l)) * Math.sqrt(prior.get(i, i));
      }
      held += rounding * reach * reach;
    }
    const n = vectors.columns;
    const gains = columnSquares(b, crossProduct(this.y, z, vectors)).data;
    // Without rows or groups the best tangent is at the cut's own top. With them, that lies beyond what is feasible.
    let level = held;
    if (this.request.rows.length === 0 && !this.request.groups)
      level += rank(gains, this.request.node.count, n).sum;
    else for (let j = 0; j < n; j++) level += x[j] * gains[j];
    this.level = level = Math.max(level, 1e-30 * overlap);
    for (let j = 0; j < n; j++) weights[j] = gains[j] / level;
    return Math.log(level) - 1 + held / level - 2 * Math.log(overlap);
  }

  curvature(working: readonly number[] | null): Matrix {
    const { a, b, h } = this;
    gram(h, multiplyLower(b, this.information.w, submatrix(a, this.data.vectors, null, working)));
    return entrywise(h, 0, 2 / this.level, h, gram(b, submatrix(a, this.y, null, working)));
  }
}

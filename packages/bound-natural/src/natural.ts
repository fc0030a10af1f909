import type { NodeDataKinds } from '@entropick/core';
import {
  columnSquares,
  entrywise,
  gram,
  type Matrix,
  multiplyLower,
  submatrix,
  type Workspace,
} from '@entropick/linalg';
import type { Relaxation } from '@entropick/optimize';
import { Information } from './information.js';

/** ldet M ≤ 2·ldet L − k + tr(W·M·Wᵀ) for any W = L⁻¹; here LLᵀ = P + AᵀXA, with a ridge. */
export class Natural implements Relaxation {
  readonly damped = true;
  readonly sparse = true;
  readonly startsDense = true;
  data!: NodeDataKinds['design'];
  private readonly information: Information;
  private readonly y: Matrix;
  private readonly a: Matrix;
  private readonly b: Matrix;

  constructor(
    workspace: Workspace,
    readonly runOf?: Relaxation['runOf'],
  ) {
    this.information = new Information(workspace, 1e-12);
    [this.y, this.a, this.b] = Array.from({ length: 3 }, () => workspace.matrix());
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const { a, b } = this;
    const { w } = this.information;
    const { vectors, prior } = this.data;
    const terms = vectors.rows;
    let constant = this.information.factor(this.data, x) - terms;
    if (Number.isNaN(constant)) return NaN;
    multiplyLower(a, w, prior);
    for (let i = 0; i < terms; i++) {
      for (let j = 0; j <= i; j++)
        constant += a.get(i, j) * w.get(i, j) + 4 * terms * Number.EPSILON * w.get(i, j) ** 2 * prior.get(j, j);
    }
    weights.set(columnSquares(b, multiplyLower(this.y, w, vectors)).row(0));
    return constant;
  }

  curvature(working: readonly number[] | null): Matrix {
    const h = gram(this.b, working ? submatrix(this.a, this.y, null, working) : this.y);
    return entrywise(h, 0, 1, h, h);
  }
}

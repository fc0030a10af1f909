import type { BoundProvider, NodeDataKinds } from '@entropick/core';
import {
  cholesky,
  columnSquares,
  entrywise,
  factorLogDeterminant,
  gram,
  invertFactor,
  type Matrix,
  multiplyLower,
  scale,
  submatrix,
  transpose,
  type Workspace,
} from '@entropick/linalg';
import { Ascent, type Relaxation } from '@entropick/optimize';

/** ldet M ≤ 2·ldet L − k + tr(W·M·Wᵀ) for any W = L⁻¹; here LLᵀ = P + AᵀXA, with a ridge. */
class Natural implements Relaxation {
  readonly damped = true;
  readonly sparse = true;
  readonly startsDense = true;
  data!: NodeDataKinds['design'];
  private readonly m: Matrix;
  private readonly w: Matrix;
  private readonly y: Matrix;
  private readonly a: Matrix;
  private readonly b: Matrix;
  private readonly list: Matrix;

  constructor(workspace: Workspace) {
    [this.m, this.w, this.y, this.a, this.b, this.list] = Array.from({ length: 6 }, () => workspace.matrix());
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const { m, w, a, b, list } = this;
    const { vectors, prior } = this.data;
    const { rows: terms, columns: n } = vectors;
    const support: number[] = [];
    const roots = list.resize(1, n).data;
    for (let j = 0; j < n; j++) if (x[j] > 0) roots[support.push(j) - 1] = Math.sqrt(x[j]);
    scale(a, submatrix(a, vectors, null, support), null, list.resize(1, support.length));
    entrywise(gram(m, transpose(b, a)), 1, 1, prior, null);
    for (let i = 0; i < terms; i++) m.set(i, i, m.get(i, i) * (1 + 1e-9) + 1e-12);
    if (!cholesky(m)) return NaN;
    multiplyLower(a, invertFactor(w, m), prior);
    let constant = factorLogDeterminant(m) - terms;
    for (let i = 0; i < terms; i++) {
      for (let j = 0; j <= i; j++)
        constant += a.get(i, j) * w.get(i, j) + 4 * terms * Number.EPSILON * w.get(i, j) ** 2 * prior.get(j, j);
    }
    weights.set(columnSquares(list, multiplyLower(this.y, w, vectors)).row(0));
    return constant;
  }

  curvature(working: readonly number[] | null): Matrix {
    const h = gram(this.b, working ? submatrix(this.a, this.y, null, working) : this.y);
    return entrywise(h, 0, 1, h, h);
  }
}

export const natural: BoundProvider<'design', 'natural'> = {
  kind: 'bound',
  name: 'natural',
  description: 'The continuous relaxation of D-optimal design',
  needs: ['design'],
  autoUpTo: Infinity,
  branching: 'learned',
  create({ workspace }) {
    const relaxation = new Natural(workspace);
    const ascent = new Ascent(workspace);
    return {
      bound(data, request) {
        relaxation.data = data;
        return ascent.tighten(relaxation, request, data.offset);
      },
    };
  },
};

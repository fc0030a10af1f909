import type { NodeDataKinds } from '@entropick/core';
import {
  cholesky,
  entrywise,
  factorLogDeterminant,
  gram,
  invertFactor,
  type Matrix,
  scale,
  submatrix,
  transpose,
  type Workspace,
} from '@entropick/linalg';

/** The information P + AᵀXA = LLᵀ of a fractional design. */
export class Information {
  /** W = L⁻¹. */
  readonly w: Matrix;
  private readonly m: Matrix;
  private readonly a: Matrix;
  private readonly b: Matrix;
  private readonly roots: Matrix;

  constructor(
    workspace: Workspace,
    private readonly ridge: number,
  ) {
    [this.w, this.m, this.a, this.b, this.roots] = Array.from({ length: 5 }, () => workspace.matrix());
  }

  /** Returns 2·ldet L, or NaN. */
  factor({ vectors, prior }: Pick<NodeDataKinds['design'], 'vectors' | 'prior'>, x: Float64Array): number {
    const { m, a, b } = this;
    const { rows: terms, columns: n } = vectors;
    const support: number[] = [];
    const roots = this.roots.resize(1, n).data;
    for (let j = 0; j < n; j++) if (x[j] > 0) roots[support.push(j) - 1] = Math.sqrt(x[j]);
    scale(a, submatrix(a, vectors, null, support), null, this.roots.resize(1, support.length));
    entrywise(gram(m, transpose(b, a)), 1, 1, prior, null);
    for (let i = 0; i < terms; i++) m.set(i, i, m.get(i, i) * (1 + 1e-9) + this.ridge);
    if (!cholesky(m)) return NaN;
    invertFactor(this.w, m);
    return factorLogDeterminant(m);
  }
}

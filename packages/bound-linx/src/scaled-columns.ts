import {
  cholesky,
  columnSquares,
  countOperations,
  crossProductLower,
  type Cosines,
  factorLogDeterminant,
  gram,
  gramOfLower,
  invertFactor,
  type Matrix,
  multiplyLower,
  scale,
  transpose,
  type Workspace,
} from '@entropick/linalg';
import { toList } from '@entropick/optimize';

export const clamp = (value: number, low: number, high: number): number =>
  value > low ? (value < high ? value : high) : low;

/** The columns y_j of WC and z_j of W, for W = L⁻¹ and LLᵀ = C·Diag(γ∘x)·C + Diag(μ∘(1 − x)). */
export class ScaledColumns {
  readonly gamma: Matrix;
  readonly mu: Matrix;
  /** The squared norms of the y_j, and of the z_j. */
  readonly alpha: Matrix;
  readonly beta: Matrix;
  /** Among the y_j, as u, and the z_j, as v. */
  readonly products: Cosines;
  /** It is free for the caller's use between two calls of `factor`. */
  readonly m: Matrix;
  private c!: Matrix;
  private readonly factors: Matrix;
  private readonly w: Matrix;
  private readonly y: Matrix;

  constructor(workspace: Workspace) {
    [this.gamma, this.mu, this.alpha, this.beta, this.factors, this.m, this.w, this.y] = Array.from(
      { length: 8 },
      () => workspace.matrix(),
    );
    this.products = {
      uu: workspace.matrix(),
      uv: workspace.matrix(),
      vu: workspace.matrix(),
      vv: workspace.matrix(),
    };
  }

  get order(): number {
    return this.c.rows;
  }

  /** Takes the scales from a parent's `memory`, and says whether there was one. */
  load(c: Matrix, memory: readonly (readonly number[])[]): boolean {
    this.c = c;
    const gamma = this.gamma.resize(1, c.rows).data;
    const mu = this.mu.resize(1, c.rows).data;
    for (let j = 0; j < c.rows && memory.length > 0; j++) {
      gamma[j] = memory[0][j];
      mu[j] = memory[1][j];
    }
    return memory.length > 0;
  }

  memory(): number[][] {
    return [toList(this.gamma.data, this.order), toList(this.mu.data, this.order)];
  }

  /** Makes the columns and their norms at x. Returns ldet LLᵀ, or NaN where that matrix is singular. */
  factor(x: Float64Array): number {
    const { c, m, w, y } = this;
    const n = c.rows;
    const factors = this.factors.resize(1, n).data;
    for (let j = 0; j < n; j++) factors[j] = this.gamma.data[j] * x[j];
    for (let ridge = 0; ; ridge = 1e-9) {
      gram(m, c, scale(y, c, this.factors, null));
      for (let j = 0; j < n; j++) m.set(j, j, (m.get(j, j) + this.mu.data[j] * (1 - x[j])) * (1 + ridge));
      if (cholesky(m, 1e-13)) break;
      if (ridge > 0) return NaN;
    }
    columnSquares(this.beta, invertFactor(w, m));
    columnSquares(this.alpha, multiplyLower(y, w, c));
    countOperations(500 * n);
    return factorLogDeterminant(m);
  }

  /** Makes the `products` of the columns, each first multiplied by the root of its entry in these lists, or divided. */
  multiply(forY: Matrix, forZ: Matrix, divide: boolean): Cosines {
    const { uu, uv, vu, vv } = this.products;
    const y = scale(this.y, this.y, null, this.roots(forY, divide));
    const z = scale(this.w, this.w, null, this.roots(forZ, divide));
    gram(uu, y);
    transpose(vu, crossProductLower(uv, y, z));
    gramOfLower(vv, z);
    return this.products;
  }

  private roots({ data, columns }: Matrix, inverse: boolean): Matrix {
    for (let j = 0; j < columns; j++) this.factors.data[j] = inverse ? 1 / Math.sqrt(data[j]) : Math.sqrt(data[j]);
    return this.factors;
  }
}

import {
  addGram,
  columnSquares,
  copy,
  countOperations,
  eigenvalueFloor,
  entrywise,
  gram,
  type Matrix,
  multiply,
  scale,
  submatrix,
  symmetricEigen,
  type Workspace,
} from '@entropick/linalg';
import { addSharedLevel, type CovarianceRelaxation, type Memory, raiseDiagonal } from '@entropick/optimize';
import { range } from '@entropick/core';

/** Past this order the least eigenvalue costs more than it gains, and ψ = 0 is always valid. */
const MOST_SHIFTED_ORDER = 500;

/**
 * The factorization bound on K = C − ψI, from the eigenpairs of X^½·K·X^½ on the support of x.
 * The leading `head` eigenvalues keep their own level, and the rest share the level `mean`.
 */
export class Factorization implements CovarianceRelaxation {
  readonly damped = false;
  readonly sparse = true;
  private k!: Matrix;
  private shift = 0;
  private top = 0;
  private held = 0;
  private head = 0;
  private mean = 0;
  private tailMean = 0;
  private readonly support: number[] = [];
  private readonly shifted: Matrix;
  private readonly roots: Matrix;
  private readonly values: Matrix;
  private readonly vectors: Matrix;
  private readonly factors: Matrix;
  private readonly sums: Matrix;
  /** Row l is v_l = K[:,P]·X^½·u_l / √λ_l. */
  private readonly v: Matrix;
  private readonly a: Matrix;
  private readonly b: Matrix;
  private readonly h: Matrix;
  private readonly tail: Matrix;

  constructor(
    workspace: Workspace,
    private readonly shifts = true,
  ) {
    [
      this.shifted,
      this.roots,
      this.values,
      this.vectors,
      this.factors,
      this.sums,
      this.v,
      this.a,
      this.b,
      this.h,
      this.tail,
    ] = Array.from({ length: 11 }, () => workspace.matrix());
  }

  /** Bounds the `top` largest eigenvalues. The first `held` indices stay at x = 1. */
  load(c: Matrix, top: number, _memory: Memory, held = 0): number {
    this.top = top;
    this.held = held;
    this.shift = this.shifts && c.rows <= MOST_SHIFTED_ORDER ? Math.max(0, eigenvalueFloor(c)) : 0;
    this.k = this.shift > 0 ? copy(this.shifted, c).addToDiagonal(-this.shift) : c;
    return 0;
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const { k, held, support, shift, top } = this;
    const n = k.rows;
    const roots = this.roots.resize(1, n).data;
    support.length = 0;
    for (let j = 0; j < n; j++) {
      if (j < held || x[j - held] > 0) roots[support.push(j) - 1] = j < held ? 1 : Math.sqrt(x[j - held]);
    }
    this.roots.resize(1, support.length);
    const whole = support.length === n;
    scale(this.a, whole ? k : submatrix(this.a, k, support), this.roots, this.roots);
    if (support.length < top || !symmetricEigen(this.values, this.vectors, this.a)) return NaN;
    this.splitSpectrum();

    const { head, mean } = this;
    const values = this.values.data;
    const factors = this.factors.resize(1, head).data;
    for (let l = 0; l < head; l++) factors[l] = 1 / Math.sqrt(values[l]);
    const leading = this.vectors.resize(head, support.length);
    multiply(
      this.v,
      scale(leading, leading, this.factors, this.roots),
      whole ? k : submatrix(this.a, k, support, null),
    );
    let constant = (top - head) * (Math.log(mean) + shift / mean) - top;
    for (let l = 0; l < head; l++) {
      const level = values[l] + shift;
      factors[l] = 1 / level - 1 / mean;
      constant += Math.log(level) + shift / level;
    }
    const sums = columnSquares(this.sums, this.v, this.factors).data;
    // The v_l are orthonormal only to ε·λ₁/λ_l, and the sum below cancels: allow for both.
    const noise = (4 * support.length * Number.EPSILON) / mean;
    for (let j = 0; j < n; j++) {
      const variance = k.data[j * (k.stride + 1)];
      const computed = variance / mean + sums[j];
      const weight = computed + noise * (Math.abs(variance) + Math.abs(values[0]) * (1 + Math.abs(computed)));
      if (j < held) constant += weight;
      else weights[j - held] = weight;
    }
    countOperations(400 * n);
    return constant;
  }

  private splitSpectrum(): void {
    const { shift, top } = this;
    const values = this.values.data;
    const order = this.values.columns;
    let rest = 0;
    for (let l = order - 1; l >= top; l--) rest += Math.max(values[l], 0);
    const least = 1e-13 * (values[0] + shift) + 1e-290;
    for (let l = top - 1; l >= 0; l--) {
      const value = Math.max(values[l], 0);
      rest += value;
      const mean = Math.max(shift + rest / (top - l), least);
      if (l < top - 1 && mean < (value + shift) * (1 - 1e-9)) break;
      this.head = l;
      this.mean = mean;
      this.tailMean = rest / (this.k.rows - l);
    }
  }

  curvature(working: readonly number[] | null): Matrix {
    const { held, head, mean, shift, a, b, h, tail } = this;
    const columns = held > 0 ? (working ?? range(this.k.rows - held)).map((j) => j + held) : working;
    const v = columns ? submatrix(this.vectors, this.v, null, columns) : this.v;
    const values = this.values.data;
    const factors = this.factors.data;
    addGram(submatrix(tail, this.k, columns), v, -1);
    for (let l = 0; l < head; l++) factors[l] = 1 / (values[l] + shift);
    entrywise(h, 0, 1, gram(b, v, scale(a, v, this.factors, null)), b);
    for (let l = 0; l < head; l++)
      factors[l] = (1 / mean - factors[l]) / Math.max(values[l] - this.tailMean, 1e-9 * values[0]);
    const gain = 1.25;
    entrywise(h, gain, 2 * gain, gram(b, v, scale(a, v, this.factors, null)), tail);
    addSharedLevel(h, tail, mean, gain / (this.top - head), this.sums);
    return raiseDiagonal(h, 0.05);
  }
}

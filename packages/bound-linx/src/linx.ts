import {
  cholesky,
  columnSquares,
  countOperations,
  crossProductLower,
  type Cosines,
  differenceGram,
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
import { type Probes, rank } from '@entropick/core';
import { PivotProbes } from './pivot-probes.js';
import { type CovarianceRelaxation, type Memory, toList } from '@entropick/optimize';

/** The Hessian at fixed scales has ½ here. A little more steadies the steps while the scales move. */
const CURVATURE = 0.55;
const clamp = (value: number, low: number, high: number): number =>
  value > low ? (value < high ? value : high) : low;

/**
 * Hadamard's inequality on W·[C's columns on S, the identity's elsewhere], with W = L⁻¹ and
 * LLᵀ = C·Diag(γ∘x)·C + Diag(μ∘(1 − x)). Any triangular W gives a valid cut.
 */
export class Linx implements CovarianceRelaxation {
  readonly damped = false;
  readonly interior = true;
  private c!: Matrix;
  private readonly gamma: Matrix;
  private readonly mu: Matrix;
  private readonly alpha: Matrix;
  private readonly beta: Matrix;
  private readonly factors: Matrix;
  private readonly m: Matrix;
  private readonly w: Matrix;
  private readonly y: Matrix;
  private readonly drift: Matrix;
  /** Among the columns y_j of WC, as u, and z_j of W, as v. */
  private readonly cosines: Cosines;
  private readonly probes: PivotProbes;

  constructor(workspace: Workspace) {
    [this.gamma, this.mu, this.alpha, this.beta, this.factors, this.m, this.w, this.y, this.drift] = Array.from(
      { length: 9 },
      () => workspace.matrix(),
    );
    this.cosines = {
      uu: workspace.matrix(),
      uv: workspace.matrix(),
      vu: workspace.matrix(),
      vv: workspace.matrix(),
    };
    this.probes = new PivotProbes(workspace);
  }

  load(c: Matrix, count: number, memory: Memory): number {
    const n = c.rows;
    this.c = c;
    const gamma = this.gamma.resize(1, n).data;
    const mu = this.mu.resize(1, n).data;
    if (memory.length > 0) {
      for (let j = 0; j < n; j++) {
        gamma[j] = memory[0][j];
        mu[j] = memory[1][j];
      }
      return 0;
    }
    for (let j = 0; j < n; j++) mu[j] = c.get(j, j);
    const typical = rank(mu, count, n).lastIn;
    for (let j = 0; j < n; j++) {
      // Within the clamp this is γ = 1/d and μ = d. Beyond it, mixed units would make the matrix singular.
      const ratio = clamp(mu[j] / typical, 1e-3, 1e3);
      gamma[j] = ratio / mu[j];
      mu[j] /= ratio;
    }
    return 0;
  }

  cut(x: Float64Array, weights: Float64Array): number {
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
    const beta = columnSquares(this.beta, invertFactor(w, m)).data;
    const alpha = columnSquares(this.alpha, multiplyLower(y, w, c)).data;
    let constant = factorLogDeterminant(m);
    let pending = 1;
    for (let j = 0; j < n; j++) {
      weights[j] = 0.5 * Math.log(alpha[j] / beta[j]);
      pending *= beta[j];
      if (pending > 1e100 || pending < 1e-100) {
        constant += Math.log(pending);
        pending = 1;
      }
    }
    countOperations(500 * n);
    return 0.5 * (constant + Math.log(pending));
  }

  curvature(): Matrix {
    const { uu, uv, vu, vv } = this.cosines;
    const y = scale(this.y, this.y, null, this.inverseRoots(this.alpha));
    const z = scale(this.w, this.w, null, this.inverseRoots(this.beta));
    gram(uu, y);
    transpose(vu, crossProductLower(uv, y, z));
    gramOfLower(vv, z);
    return differenceGram(this.m, this.cosines, CURVATURE);
  }

  probe(x: Float64Array, weights: Float64Array, price: number, bound: number): Probes {
    return this.probes.compute(this.cosines, x, weights, price, bound);
  }

  /** The scaling is best where γ∘α = μ∘β = 1, and the squared cosines predict how the step moves those. */
  moved(step: Matrix): void {
    const { uu, uv, vu, vv } = this.cosines;
    this.rescale(this.gamma, this.alpha, uu, vu, step);
    this.rescale(this.mu, this.beta, uv, vv, step);
  }

  memory(): number[][] {
    return [toList(this.gamma.data, this.c.rows), toList(this.mu.data, this.c.rows)];
  }

  private rescale(
    { data: scales }: Matrix,
    { data: norms }: Matrix,
    withY: Matrix,
    withZ: Matrix,
    step: Matrix,
  ): void {
    const gained = columnSquares(this.factors, withY, step).data;
    const lost = columnSquares(this.drift, withZ, step).data;
    for (let j = 0; j < this.c.rows; j++) {
      const next = Math.exp(clamp(gained[j] - lost[j], -1, 1)) / norms[j];
      if (next > 1e-150 && next < 1e150) scales[j] = next;
    }
  }

  private inverseRoots({ data, columns }: Matrix): Matrix {
    for (let j = 0; j < columns; j++) this.factors.data[j] = 1 / Math.sqrt(data[j]);
    return this.factors;
  }
}

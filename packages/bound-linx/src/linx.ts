import { rank } from '@entropick/core';
import { columnSquares, differenceGram, type Matrix, type Workspace } from '@entropick/linalg';
import type { CovarianceRelaxation, Memory } from '@entropick/optimize';
import { PivotProbes } from './pivot-probes.js';
import { clamp, ScaledColumns } from './scaled-columns.js';

/** The Hessian at fixed scales has ½ here. A little more steadies the steps while the scales move. */
const CURVATURE = 0.55;

/** Hadamard's inequality on W·[C's columns on S, the identity's elsewhere]. Any triangular W gives a valid cut. */
export class Linx implements CovarianceRelaxation {
  readonly damped = false;
  readonly interior = true;
  readonly probe?: CovarianceRelaxation['probe'];
  private readonly columns: ScaledColumns;
  private readonly gained: Matrix;
  private readonly lost: Matrix;

  constructor(workspace: Workspace, probing = true) {
    this.columns = new ScaledColumns(workspace);
    [this.gained, this.lost] = [workspace.matrix(), workspace.matrix()];
    if (!probing) return;
    const probes = new PivotProbes(workspace);
    this.probe = (x, weights, price, bound) => probes.compute(this.columns.products, x, weights, price, bound);
  }

  load(c: Matrix, count: number, memory: Memory): number {
    if (this.columns.load(c, memory)) return 0;
    const n = c.rows;
    const [gamma, mu] = [this.columns.gamma.data, this.columns.mu.data];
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
    const { columns } = this;
    let constant = columns.factor(x);
    if (Number.isNaN(constant)) return NaN;
    const [alpha, beta] = [columns.alpha.data, columns.beta.data];
    let pending = 1;
    for (let j = 0, n = columns.order; j < n; j++) {
      weights[j] = 0.5 * Math.log(alpha[j] / beta[j]);
      pending *= beta[j];
      if (pending > 1e100 || pending < 1e-100) {
        constant += Math.log(pending);
        pending = 1;
      }
    }
    return 0.5 * (constant + Math.log(pending));
  }

  curvature(): Matrix {
    const { columns } = this;
    return differenceGram(columns.m, columns.multiply(columns.alpha, columns.beta, true), CURVATURE);
  }

  /** The scaling is best where γ∘α = μ∘β = 1, and the squared cosines predict how the step moves those. */
  moved(step: Matrix): void {
    const { gamma, alpha, mu, beta, products } = this.columns;
    this.rescale(gamma, alpha, products.uu, products.vu, step);
    this.rescale(mu, beta, products.uv, products.vv, step);
  }

  memory(): number[][] {
    return this.columns.memory();
  }

  private rescale(
    { data: scales }: Matrix,
    { data: norms }: Matrix,
    withY: Matrix,
    withZ: Matrix,
    step: Matrix,
  ): void {
    const gained = columnSquares(this.gained, withY, step).data;
    const lost = columnSquares(this.lost, withZ, step).data;
    for (let j = 0, n = this.columns.order; j < n; j++) {
      const next = Math.exp(clamp(gained[j] - lost[j], -1, 1)) / norms[j];
      if (next > 1e-150 && next < 1e150) scales[j] = next;
    }
  }
}

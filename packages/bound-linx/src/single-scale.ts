import { rank } from '@entropick/core';
import { columnSquares, differenceGram, type Matrix, type Workspace } from '@entropick/linalg';
import type { CovarianceRelaxation, Memory } from '@entropick/optimize';
import { clamp, ScaledColumns } from './scaled-columns.js';

/** The most that ln γ moves in a step. */
const MOST_SCALE_STEP = 0.5;

/**
 * The bound of Anstreicher's paper: the tangent of f(x) = ½(ldet(γ·C·X·C + I − X) − s·ln γ), with one γ for all
 * candidates. It is `Linx`'s cut with each logarithm replaced by its tangent, so any triangular W keeps it valid.
 * Both terms are multiplied by a typical variance μ, which leaves the bound as it is and keeps them in range.
 */
export class SingleScaleLinx implements CovarianceRelaxation {
  readonly damped = true;
  readonly interior = true;
  private readonly columns: ScaledColumns;
  private readonly x: Matrix;
  private readonly withY: Matrix;
  private readonly withZ: Matrix;

  constructor(workspace: Workspace) {
    this.columns = new ScaledColumns(workspace);
    [this.x, this.withY, this.withZ] = [workspace.vector(), workspace.vector(), workspace.vector()];
  }

  load(c: Matrix, count: number, memory: Memory): number {
    const { columns } = this;
    if (columns.load(c, memory)) return 0;
    for (let j = 0; j < c.rows; j++) columns.mu.data[j] = c.get(j, j);
    const typical = rank(columns.mu.data, count, c.rows).lastIn;
    columns.mu.fill(typical);
    columns.gamma.fill(1 / typical);
    return 0;
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const { gamma, mu, alpha, beta, order } = this.columns;
    let constant = this.columns.factor(x);
    if (Number.isNaN(constant)) return NaN;
    const point = this.x.resize(1, order).data;
    let magnitude = 0;
    for (let j = 0; j < order; j++) {
      const ifIn = gamma.data[j] * alpha.data[j] - 1 - Math.log(gamma.data[j]);
      const ifOut = mu.data[j] * beta.data[j] - 1 - Math.log(mu.data[j]);
      weights[j] = 0.5 * (ifIn - ifOut);
      constant += ifOut;
      magnitude += Math.abs(ifOut);
      point[j] = x[j];
    }
    return 0.5 * constant + order * Number.EPSILON * magnitude;
  }

  curvature(): Matrix {
    const { columns } = this;
    return differenceGram(columns.m, columns.multiply(columns.gamma, columns.mu, false), 0.5);
  }

  /** A Newton step on ln γ, in which f is convex, at the point that the step leads to. */
  moved({ data: step }: Matrix): void {
    const { gamma, alpha, products, order } = this.columns;
    const x = this.x.data;
    const withY = columnSquares(this.withY, products.uu, this.x).data;
    const withZ = columnSquares(this.withZ, products.uv, this.x).data;
    let slope = 0;
    let bend = 0;
    for (let j = 0; j < order; j++) {
      const norm = gamma.data[j] * alpha.data[j];
      slope += x[j] * (norm - 1) + step[j] * (norm - withY[j] + withZ[j]);
      bend += (1 - x[j]) * withZ[j];
    }
    // At a point of zeros and ones f does not bend, and the tenth keeps the step finite.
    const change = clamp(-slope / (bend + 0.1), -MOST_SCALE_STEP, MOST_SCALE_STEP);
    const next = gamma.data[0] * Math.exp(change);
    if (next > 1e-150 && next < 1e150) gamma.fill(next);
  }

  memory(): number[][] {
    return this.columns.memory();
  }
}

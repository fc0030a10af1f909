import { type NodeRow, rank } from '@entropick/core';
import type { Matrix, Workspace } from '@entropick/linalg';
import { ScaledSpectrum, type Smooth } from '@entropick/optimize';

/**
 * v(π) = Σ_{l≤t} ln λ_l(C_π) + πᵀb − (the sum of the s − t smallest h_j), where h = Aᵀπ and
 * C_π = Diag(e^(−h/2))·C·Diag(e^(−h/2)). It is convex, and bounds the score at every π ≥ 0.
 */
export class SpectralFunction implements Smooth {
  /** The width of the softplus that rounds the last term's kinks; 0 leaves them. The value stays a bound. */
  smoothing = 0;
  /** The continuous design at the last π. */
  readonly design: number[] = [];
  private readonly spectrum: ScaledSpectrum;
  declare private c: Matrix;
  private rows: readonly NodeRow[] = [];
  private size = 0;
  private top = 0;
  private kinkCurvature: number[] = [];

  constructor(workspace: Workspace) {
    this.spectrum = new ScaledSpectrum(workspace);
  }

  /** The rows' positions index the matrix. */
  load(c: Matrix, size: number, top: number, rows: readonly NodeRow[]): this {
    [this.c, this.size, this.top, this.rows] = [c, size, top, rows];
    this.design.length = c.rows;
    return this;
  }

  evaluate(multipliers: readonly number[], gradient: number[]): number {
    const logScales = new Array<number>(this.c.rows).fill(0);
    let value = 0;
    this.rows.forEach(({ positions, values, rhs }, r) => {
      value += multipliers[r] * (rhs + 1e-14 * (1 + Math.abs(rhs)));
      positions.forEach((j, i) => (logScales[j] -= multipliers[r] * values[i]));
    });
    if (!this.spectrum.decompose(this.c, logScales)) return Infinity;
    value += this.spectrum.logSum(0, this.top, 1, this.design);
    const usage = [...this.design];
    value += this.addSpareTerm(logScales, usage);
    this.rows.forEach(
      ({ positions, values, rhs }, r) =>
        (gradient[r] = positions.reduce((sum, j, i) => sum - values[i] * usage[j], rhs)),
    );
    return value;
  }

  /** Σ_{l≤t<r} (λ_l + λ_r)/(λ_l − λ_r)·g·gᵀ with g = A(u_l∘u_r), and the softplus's part. */
  hessian(): number[][] {
    const { rows, top } = this;
    const { data: values } = this.spectrum.values;
    const { data: u, stride } = this.spectrum.vectors;
    const hessian = rows.map(() => rows.map(() => 0));
    const add = (factor: number, entry: (j: number) => number): void => {
      const g = rows.map(({ positions, values: row }) =>
        positions.reduce((sum, j, i) => sum + row[i] * entry(j), 0),
      );
      for (let a = 0; a < g.length; a++) for (let b = 0; b < g.length; b++) hessian[a][b] += factor * g[a] * g[b];
    };
    for (let l = 0; l < top; l++) {
      for (let r = top; r < this.c.rows; r++) {
        const factor =
          (values[l] + values[r]) / Math.max(values[l] - values[r], 1e-6 * values[l] + this.spectrum.noise);
        add(factor, (j) => u[l * stride + j] * u[r * stride + j]);
      }
    }
    const total = this.kinkCurvature.reduce((sum, value) => sum + value, 0);
    if (total > 0) {
      this.kinkCurvature.forEach((curvature, at) => add(curvature, (j) => (j === at ? 1 : 0)));
      add(-1 / total, (j) => this.kinkCurvature[j]);
    }
    return hessian;
  }

  /** The sum of the s − t largest −h_j, which is the least over τ of Σ max(0, −h_j − τ) + (s − t)τ. */
  private addSpareTerm(logScales: readonly number[], usage: number[]): number {
    const spare = this.size - this.top;
    this.kinkCurvature = [];
    if (spare === 0) return 0;
    const { sum, lastIn, firstOut } = rank(logScales, spare);
    const width = this.smoothing;
    if (width === 0) {
      const above = logScales.filter((value) => value > lastIn).length;
      const tied = logScales.filter((value) => value === lastIn).length;
      logScales.forEach(
        (value, j) => (usage[j] += value > lastIn ? 1 : value === lastIn ? (spare - above) / tied : 0),
      );
      return sum;
    }
    const shareAt = (level: number, value: number): number => 1 / (1 + Math.exp((level - value) / width));
    let [low, high] = [firstOut - 12 * width, lastIn + 12 * width];
    for (let round = 0; round < 40; round++) {
      const middle = (low + high) / 2;
      if (logScales.reduce((total, value) => total + shareAt(middle, value), 0) > spare) low = middle;
      else high = middle;
    }
    return logScales.reduce((total, value, j) => {
      const share = shareAt(low, value);
      usage[j] += share;
      this.kinkCurvature[j] = (share * (1 - share)) / width;
      return total + Math.max(value - low, 0) + width * Math.log1p(Math.exp(-Math.abs(value - low) / width));
    }, spare * low);
  }
}

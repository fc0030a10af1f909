import {
  cholesky,
  copy,
  eigenvalueCeiling,
  entrywise,
  invert,
  type Matrix,
  scale,
  solveFactored,
  type Workspace,
} from '@entropick/linalg';

export type MajorantKind = 'identity' | 'diagonal' | 'trace';

/** Finds d with Diag(d) ⪰ C, for a C with a positive diagonal. */
export class Majorant {
  readonly d: Matrix;
  private readonly slack: Matrix;
  private readonly roots: Matrix;
  private readonly step: Matrix;
  private readonly pushed: Matrix;

  constructor(workspace: Workspace) {
    [this.d, this.slack, this.roots, this.step, this.pushed] = Array.from({ length: 5 }, () => workspace.matrix());
  }

  /** `trace` starts from `start` where there is one, and then takes few steps. */
  find(c: Matrix, kind: MajorantKind, start?: readonly number[]): Matrix {
    const d = this.d.resize(1, c.rows).data;
    for (let j = 0; j < c.rows; j++) d[j] = kind === 'identity' ? 1 : (start?.[j] ?? c.get(j, j));
    this.lift(c);
    if (kind === 'trace') {
      this.reduceTrace(c, start !== undefined);
      this.lift(c);
    }
    return this.d;
  }

  /** The least multiple of d that dominates C. This step alone makes d valid. */
  private lift(c: Matrix): void {
    const d = this.d.data;
    const roots = this.roots.resize(1, c.rows).data;
    for (let j = 0; j < c.rows; j++) roots[j] = 1 / Math.sqrt(d[j]);
    const factor = eigenvalueCeiling(scale(this.slack, c, this.roots, this.roots)) * (1 + 1e-9);
    for (let j = 0; j < c.rows; j++) d[j] *= factor;
  }

  /** Damped Newton steps on Σd/τ − ldet(Diag(d) − C), as τ falls. */
  private reduceTrace(c: Matrix, warm: boolean): void {
    const n = c.rows;
    const d = this.d.data;
    const step = this.step.resize(1, n).data;
    let mean = 0;
    for (let j = 0; j < n; j++) mean += (d[j] *= warm ? 1.05 : 1.2) / n;
    let barrier = mean / (warm ? 30 : 10);
    for (let round = 0; round < (warm ? 10 : 24) && barrier > 1e-5 * mean; round++) {
      entrywise(copy(this.slack, c), -1, 0, c, null);
      for (let j = 0; j < n; j++) this.slack.data[j * (this.slack.stride + 1)] += d[j];
      if (invert(this.slack, this.slack) === -Infinity) return;
      const descent = this.pushed.resize(1, n).data;
      for (let j = 0; j < n; j++) step[j] = descent[j] = this.slack.get(j, j) - 1 / barrier;
      if (!cholesky(entrywise(this.slack, 0, 1, this.slack, this.slack))) return;
      solveFactored(this.slack, this.step);
      let squared = 0;
      for (let j = 0; j < n; j++) squared += descent[j] * step[j];
      const decrement = Math.sqrt(squared);
      if (!Number.isFinite(decrement)) return;
      for (let j = 0; j < n; j++) d[j] += step[j] / (decrement > 0.5 ? 1 + decrement : 1);
      if (decrement < 1) barrier /= 4;
    }
  }
}

import { type Matrix, scale, type Workspace } from '@entropick/linalg';
import { type CovarianceRelaxation, guardedInverse, Majorant, type Memory, toList } from '@entropick/optimize';
import { Factorization } from './factorization.js';

/** Bounds D^−½·C·D^−½ for a diagonal D ⪯ C, and adds ln D to the weights. Any positive D is valid. */
export class UnevenShift implements CovarianceRelaxation {
  readonly damped = false;
  private readonly inner: Factorization;
  private readonly majorant: Majorant;
  private readonly scaled: Matrix;
  private readonly roots: Matrix;
  private readonly logs: Matrix;

  constructor(workspace: Workspace) {
    this.inner = new Factorization(workspace);
    this.majorant = new Majorant(workspace);
    [this.scaled, this.roots, this.logs] = Array.from({ length: 3 }, () => workspace.matrix());
  }

  /** D is found once, and inherited. */
  load(c: Matrix, count: number, memory: Memory): number | string {
    const n = c.rows;
    const roots = this.roots.resize(1, n).data;
    const logs = this.logs.resize(1, n).data;
    if (memory.length > 0) for (let j = 0; j < n; j++) roots[j] = memory[0][j];
    else {
      if (Number.isNaN(guardedInverse(this.scaled, c))) return 'the matrix is singular or nearly so';
      const d = this.majorant.find(this.scaled, 'trace').data;
      for (let j = 0; j < n; j++) roots[j] = Math.sqrt(d[j]);
    }
    for (let j = 0; j < n; j++) logs[j] = -2 * Math.log(roots[j]);
    return this.inner.load(scale(this.scaled, c, this.roots, this.roots), count, []);
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const constant = this.inner.cut(x, weights);
    for (let j = 0; j < this.logs.columns; j++) weights[j] += this.logs.data[j];
    return constant;
  }

  curvature(): Matrix {
    return this.inner.curvature(null);
  }

  memory(): number[][] {
    return [toList(this.roots.data, this.roots.columns)];
  }
}

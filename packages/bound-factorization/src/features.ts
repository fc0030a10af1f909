import { type NodeDataKinds, range } from '@entropick/core';
import {
  columnSquares,
  countOperations,
  entrywise,
  gram,
  type Matrix,
  multiply,
  scale,
  submatrix,
  symmetricEigen,
  transpose,
  withWorkspace,
  type Workspace,
} from '@entropick/linalg';
import { addSharedLevel, raiseDiagonal, type Relaxation } from '@entropick/optimize';

/** The factorization bound where the factor is given: it decomposes only A·X·Aᵀ, of the order of the features. */
export class OnFeatures implements Relaxation {
  readonly damped = false;
  readonly sparse = true;
  readonly startsDense = true;
  private data!: NodeDataKinds['features'];
  private count = 0;
  /** The leading `head` eigenvalues keep their own level, and the rest share the level `mean`. */
  private head = 0;
  private mean = 0;
  private readonly values: Matrix;
  private readonly basis: Matrix;
  private readonly factors: Matrix;
  private readonly y: Matrix;
  private readonly a: Matrix;
  private readonly b: Matrix;
  private readonly h: Matrix;
  private readonly tail: Matrix;

  constructor(workspace: Workspace) {
    [this.values, this.basis, this.factors, this.y, this.a, this.b, this.h, this.tail] = range(8).map(() =>
      workspace.matrix(),
    );
  }

  load(data: NodeDataKinds['features'], count: number): this {
    [this.data, this.count] = [data, count];
    return this;
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const { a, b, y, count } = this;
    const { vectors, shift, bonus } = this.data;
    const { rows: k, columns: n } = vectors;
    const support: number[] = [];
    const roots = this.factors.resize(1, Math.max(n, k)).data;
    for (let j = 0; j < n; j++) if (x[j] > 0) roots[support.push(j) - 1] = Math.sqrt(x[j]);
    scale(y, submatrix(y, vectors, null, support), null, this.factors.resize(1, support.length));
    // The transposed support may be as large as the table, so it is not kept.
    if (
      !symmetricEigen(
        this.values,
        this.basis,
        withWorkspace((scratch) => gram(a, transpose(scratch.matrix(), y))),
      )
    )
      return NaN;
    const values = this.values.data;
    const valueOf = (l: number): number => (l < k ? Math.max(0, values[l]) : 0);
    const least = 1e-13 * (values[0] + shift) + 1e-290;
    for (let l = Math.max(k, count) - 1, rest = 0; l >= 0; l--) {
      rest += valueOf(l);
      if (l >= count) continue;
      const mean = Math.max(shift + rest / (count - l), least);
      if (l < count - 1 && mean < valueOf(l) + shift) break;
      [this.head, this.mean] = [l, mean];
    }
    const levelOf = (l: number): number => (l < this.head ? valueOf(l) + shift : this.mean);
    const factors = this.factors.resize(1, k).data;
    for (let l = 0; l < k; l++) factors[l] = 1 / levelOf(l);
    const sums = columnSquares(b, multiply(y, this.basis, vectors), this.factors).data;
    // The basis is orthonormal only to its rounding, which the least level magnifies.
    const raised = 1 + 8 * (k + 4) * Number.EPSILON * Math.sqrt(levelOf(0) / this.mean);
    for (let j = 0; j < n; j++) weights[j] = raised * sums[j] + bonus[j];
    countOperations(100 * n);
    return range(count).reduce((sum, l) => sum + Math.log(levelOf(l)) + shift / levelOf(l) - 1, 0);
  }

  curvature(working: readonly number[] | null): Matrix {
    const { head, mean, a, b, h, tail } = this;
    const [values, k, factors] = [this.values.data, this.values.columns, this.factors.data];
    const tailMean = values.subarray(head, k).reduce((sum, value) => sum + value / (k - head), 0);
    gram(tail, submatrix(a, this.y, range(k).slice(head), working));
    const v = submatrix(this.basis, this.y, range(head), working);
    entrywise(h, 0, 1, gram(b, v, scale(a, v, this.factors.resize(1, head), null)), b);
    for (let l = 0; l < head; l++)
      factors[l] = (1 / mean - factors[l]) / Math.max(values[l] - tailMean, 1e-9 * values[0]);
    entrywise(h, 1, 2, gram(b, v, scale(a, v, this.factors, null)), tail);
    addSharedLevel(h, tail, mean, 1 / (this.count - head), a);
    return raiseDiagonal(h, 0.05);
  }
}

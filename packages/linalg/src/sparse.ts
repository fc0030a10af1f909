import { expectEqual, type Matrix, type Workspace } from './matrix.js';
import { heap, kernels } from './runtime.js';

export interface SparseRow {
  readonly indices: readonly number[];
  readonly values: readonly number[];
}

/** A sparse matrix in the kernels' memory. */
export class Sparse {
  private readonly starts: Matrix;
  /** Each entry takes two doubles: its column as a 32-bit integer, and its value. */
  private readonly entries: Matrix;

  constructor(
    rows: readonly SparseRow[],
    readonly columns: number,
    workspace: Workspace,
  ) {
    const starts = (this.starts = workspace.vector(rows.length + 1)).data;
    rows.forEach(({ indices }, i) => (starts[i + 1] = starts[i] + indices.length));
    const { data } = (this.entries = workspace.vector(2 * starts[rows.length]));
    const words = new Int32Array(data.buffer, data.byteOffset, 2 * data.length);
    rows.forEach(({ indices, values }, i) =>
      indices.forEach((column, k) => {
        words[4 * (starts[i] + k)] = column;
        data[2 * (starts[i] + k) + 1] = values[k];
      }),
    );
  }

  /** out = S·B. */
  multiply(out: Matrix, b: Matrix): Matrix {
    const { starts, entries } = this;
    expectEqual('the inner dimension', this.columns, b.rows);
    out.resize(starts.columns - 1, b.columns);
    heap.operations += 3 * entries.columns * (b.columns + 2);
    kernels.sparseProduct(
      out.pointer,
      out.stride * 8,
      starts.pointer,
      entries.pointer,
      out.rows,
      b.pointer,
      b.stride * 8,
      b.columns,
    );
    return out;
  }

  /** Adds alpha·weight·r·rᵀ to the upper triangle of `out`, for the rows r from `first` up to `end`. Their indices must ascend. */
  addUpperGram(out: Matrix, weights: ArrayLike<number>, alpha: number, first: number, end: number): void {
    const starts = this.starts.data;
    expectEqual('the order of the sum', this.columns, out.rows);
    for (let i = first; i < end; i++) {
      const count = starts[i + 1] - starts[i];
      heap.operations += 12 * count * count + 300;
      kernels.addSparseOuter(
        out.pointer,
        out.stride * 8,
        this.entries.pointer + 16 * starts[i],
        count,
        alpha * weights[i],
      );
    }
  }
}

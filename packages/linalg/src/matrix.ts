import { allocate, free, heap } from './runtime.js';

const EMPTY = new Float64Array(0);

/** A row-major matrix in the kernels' memory: entry (i, j) is `data[i * stride + j]`. A vector is one row. */
export class Matrix {
  rows = 0;
  columns = 0;
  stride = 0;
  /** Longer than the matrix, and replaced when `resize` has to grow it. */
  data: Float64Array = EMPTY;
  pointer = 0;

  /** Changes the shape and leaves the entries undefined. Allocates only to grow past every earlier size. */
  resize(rows: number, columns: number): this {
    const padded = (columns + 3) & ~3;
    // A stride that is a multiple of 512 bytes maps a column onto few cache sets.
    const stride = padded % 64 === 0 ? padded + 4 : padded;
    const length = Math.max(4, (rows + 3) & ~3) * stride;
    if (length > this.data.length) {
      this.release();
      this.pointer = allocate(length * 8);
      this.data = new Float64Array(heap.memory.buffer, this.pointer, length);
    }
    this.rows = rows;
    this.columns = columns;
    this.stride = stride;
    return this;
  }

  get(row: number, column: number): number {
    return this.data[row * this.stride + column];
  }

  set(row: number, column: number, value: number): void {
    this.data[row * this.stride + column] = value;
  }

  fill(value: number): this {
    this.data.fill(value, 0, this.rows * this.stride);
    return this;
  }

  setIdentity(order: number): this {
    return this.resize(order, order).fill(0).addToDiagonal(1);
  }

  addToDiagonal(value: number): this {
    for (let i = 0; i < this.rows; i++) this.data[i * (this.stride + 1)] += value;
    return this;
  }

  /** Takes its entries from row-major values without padding. */
  load(values: Float64Array, rows: number, columns: number): this {
    this.resize(rows, columns);
    for (let i = 0; i < rows; i++) this.data.set(values.subarray(i * columns, (i + 1) * columns), i * this.stride);
    return this;
  }

  /** The entries, row-major and without padding, in ordinary memory. */
  toValues(values: Float64Array = new Float64Array(this.rows * this.columns)): Float64Array {
    for (let i = 0; i < this.rows; i++) values.set(this.row(i), i * this.columns);
    return values;
  }

  /** A view, not a copy. */
  row(index: number): Float64Array {
    return this.data.subarray(index * this.stride, index * this.stride + this.columns);
  }

  toArray(): number[][] {
    return Array.from({ length: this.rows }, (_, i) => Array.from(this.row(i)));
  }

  release(): void {
    if (this.data.length > 0) free(this.pointer, this.data.length * 8);
    this.data = EMPTY;
    this.rows = this.columns = 0;
  }
}

/** Owns matrices, whose memory the garbage collector cannot see, and frees them together. */
export class Workspace {
  private readonly owned: Matrix[] = [];
  private readonly parts: Workspace[] = [];

  /** A workspace that is released with this one, and may be released sooner. */
  part(): Workspace {
    const part = new Workspace();
    this.parts.push(part);
    return part;
  }

  matrix(rows = 0, columns: number = rows): Matrix {
    const matrix = new Matrix();
    this.owned.push(matrix);
    return matrix.resize(rows, columns).fill(0);
  }

  vector(length = 0): Matrix {
    return this.matrix(1, length);
  }

  from(rows: readonly ArrayLike<number>[]): Matrix {
    const matrix = this.matrix(rows.length, rows[0]?.length ?? 0);
    rows.forEach((row, i) => {
      if (row.length !== matrix.columns)
        throw new RangeError(`Expected ${matrix.columns} entries in row ${i}, got ${row.length}.`);
      matrix.data.set(row, i * matrix.stride);
    });
    return matrix;
  }

  release(): void {
    for (const matrix of this.owned.splice(0)) matrix.release();
    for (const part of this.parts) part.release();
  }
}

/** Runs synchronous work in a workspace that is released afterwards. */
export function withWorkspace<T>(work: (workspace: Workspace) => T): T {
  const workspace = new Workspace();
  try {
    return work(workspace);
  } finally {
    workspace.release();
  }
}

export function expectEqual(what: string, expected: number, actual: number): void {
  if (expected !== actual) throw new RangeError(`Expected ${what} to be ${expected}, got ${actual}.`);
}

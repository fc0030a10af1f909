// Double-double arithmetic, after Dekker (1971): a number is the sum of a double and its rounding error.
import type { Dense } from '@entropick/core';

/** 2²⁷ + 1, which splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

/** a·b − fl(a·b), exactly. */
function productError(a: number, b: number): number {
  const [wideA, wideB] = [SPLITTER * a, SPLITTER * b];
  const headA = wideA - (wideA - a);
  const headB = wideB - (wideB - b);
  return headA * headB - a * b + headA * (b - headB) + (a - headA) * headB + (a - headA) * (b - headB);
}

/** A row-major matrix with about 31 digits in each entry. Entries must be below 1e150. */
export class PreciseBlock {
  readonly high: Float64Array;
  private readonly low: Float64Array;

  constructor(
    readonly rows: number,
    readonly columns: number,
    entry: (row: number, column: number) => number,
  ) {
    this.high = new Float64Array(rows * columns);
    this.low = new Float64Array(rows * columns);
    for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) this.high[i * columns + j] = entry(i, j);
  }

  static of(
    { values, columns: n }: Dense,
    rows: readonly number[],
    columns: readonly number[] = rows,
  ): PreciseBlock {
    return new PreciseBlock(rows.length, columns.length, (i, j) => values[rows[i] * n + columns[j]]);
  }

  get(row: number, column: number): number {
    return this.high[row * this.columns + column];
  }

  /** Adds vvᵀ. */
  addOuter(v: ArrayLike<number>): void {
    for (let i = 0; i < this.rows; i++)
      for (let j = 0; j < this.columns; j++) this.add(i * this.columns + j, v[i] * v[j], productError(v[i], v[j]));
  }

  /** Takes from a row the multiple of the pivot's row that clears its entry in the pivot's column. */
  eliminate(row: number, pivot: number, columns: readonly number[]): void {
    const { high, low } = this;
    const [target, source] = [row * this.columns, pivot * this.columns];
    const divisor = high[source + pivot];
    const factor = high[target + pivot] / divisor;
    const remainder = high[target + pivot] - factor * divisor - productError(factor, divisor);
    const factorLow = (remainder + low[target + pivot] - factor * low[source + pivot]) / divisor;
    for (const j of columns) {
      const value = high[source + j];
      this.add(
        target + j,
        -factor * value,
        -(productError(factor, value) + factor * low[source + j] + factorLow * value),
      );
    }
  }

  private add(at: number, value: number, error: number): void {
    const before = this.high[at];
    const sum = before + value;
    const part = sum - before;
    const rest = before - (sum - part) + (value - part) + this.low[at] + error;
    this.high[at] = sum + rest;
    this.low[at] = rest - (this.high[at] - sum);
  }
}

// A model's columns on a grid, each as a table over the few factors that it reads.
import { range } from '@entropick/core';
import type { Run } from '@entropick/io/internal';

/** By factor, and by level: its share of the runs. A level that no run has gets 0. */
export type Measure = readonly Float64Array[];

/** A function of some factors. The first of them varies fastest in `values`. */
export class Table {
  readonly values: Float64Array;
  private readonly strides: number[] = [];

  /** `widths` are the numbers of levels of all factors. */
  constructor(
    readonly reads: readonly number[],
    private readonly widths: readonly number[],
  ) {
    let cells = 1;
    for (const f of reads) {
      this.strides.push(cells);
      cells *= widths[f];
    }
    this.values = new Float64Array(cells);
  }

  cellOf(run: Readonly<Run>): number {
    let cell = 0;
    for (let i = 0; i < this.reads.length; i++) cell += this.strides[i] * run[this.reads[i]];
    return cell;
  }

  value(run: Readonly<Run>): number {
    return this.values[this.cellOf(run)];
  }

  /** Visits each cell that has a share under the measure. The run is reused between visits. */
  forEach(measure: Measure, visit: (cell: number, share: number, run: Run) => void): void {
    const run = this.widths.map(() => 0);
    for (let cell = 0; cell < this.values.length; cell++) {
      let share = 1;
      for (let i = 0; i < this.reads.length; i++) {
        const f = this.reads[i];
        run[f] = Math.floor(cell / this.strides[i]) % this.widths[f];
        share *= measure[f][run[f]];
      }
      if (share > 0) visit(cell, share, run);
    }
  }

  /** A table over these factors, filled with a function of the run. */
  over(reads: readonly number[], measure: Measure, valueAt?: (run: Run) => number): Table {
    const table = new Table(reads, this.widths);
    if (valueAt) table.forEach(measure, (cell, _share, run) => (table.values[cell] = valueAt(run)));
    return table;
  }

  /** At each setting of some of its factors: the mean over the others, times that setting's share. */
  summedOnto(reads: readonly number[], measure: Measure): Table {
    const sums = new Table(reads, this.widths);
    this.forEach(measure, (cell, share, run) => (sums.values[sums.cellOf(run)] += share * this.values[cell]));
    return sums;
  }
}

export const isWithin = (part: readonly number[], whole: readonly number[]): boolean =>
  part.every((f) => whole.includes(f));

/** The mean of a product. Factors are independent under the measure, so only the shared ones are summed over together. */
export function meanProduct(a: Table, b: Table, measure: Measure): number {
  const shared = a.reads.filter((f) => b.reads.includes(f));
  const [left, right] = [a, b].map((table) => table.summedOnto(shared, measure));
  let sum = 0;
  left.forEach(measure, (cell, share) => (sum += (left.values[cell] * right.values[cell]) / share));
  return sum;
}

export interface Basis {
  readonly tables: readonly Table[];
  /** Lower triangular: row t makes table t from the given ones. */
  readonly transform: readonly Float64Array[];
}

/**
 * Gram–Schmidt under the measure, but each table only against the earlier ones that read none but its own factors.
 * So it stays small. For a hierarchical model the result is orthonormal, and for any other it is still a basis.
 */
export function localBasis(given: readonly Table[], measure: Measure): Basis {
  const [tables, transform]: [Table[], Float64Array[]] = [[], []];
  for (const [t, source] of given.entries()) {
    const table = source.over(source.reads, measure, (run) => source.value(run));
    const mix = new Float64Array(given.length);
    mix[t] = 1;
    const earlier = range(t).filter((s) => isWithin(given[s].reads, source.reads));
    for (const s of earlier) {
      let overlap = 0;
      table.forEach(measure, (cell, share, run) => (overlap += share * table.values[cell] * tables[s].value(run)));
      table.forEach(measure, (cell, _share, run) => (table.values[cell] -= overlap * tables[s].value(run)));
      for (let j = 0; j <= s; j++) mix[j] -= overlap * transform[s][j];
    }
    let squares = 0;
    table.forEach(measure, (cell, share) => (squares += share * table.values[cell] ** 2));
    const length = Math.sqrt(squares) || 1;
    table.values.forEach((value, cell) => (table.values[cell] = value / length));
    tables.push(table);
    transform.push(mix.map((share) => share / length));
  }
  return { tables, transform };
}

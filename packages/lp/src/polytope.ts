import { type Node, range } from '@entropick/core';
import { type FreeRow, restrict } from './restricted.js';
import type { Program } from './solver.js';

/** Below this share of a row's largest coefficient, an entry only unsettles the solver. */
const NEGLIGIBLE = 1e-9;

/** A row as it binds, and as the solver sees it: about (exact − a multiple of Σx = count) / scale. */
export interface PosedRow {
  readonly exact: FreeRow;
  readonly posed: FreeRow;
  readonly scale: number;
}

/** The points of [0, 1]ⁿ that sum to `count` and meet the rows. */
export interface Polytope {
  readonly n: number;
  readonly count: number;
  readonly rows: readonly PosedRow[];
}

/** The number as the user gave it, without the rows' built-in tolerance, which would only blur the solver's own. */
export function asStated(value: number): number {
  const whole = Math.round(value);
  if (Math.abs(value - whole) <= Math.min(0.25, 2e-12 * Math.abs(value))) return whole;
  const short = Number(value.toPrecision(11));
  return Math.abs(value - short) <= 2e-12 * Math.abs(value) ? short : value;
}

/** Centres a dense row on its median, so that close coefficients come apart, and scales it to a largest of one. */
function pose(exact: FreeRow, stated: FreeRow, n: number, count: number): PosedRow[] {
  let { indices, values, rhs } = stated;
  if (indices.length > n / 2) {
    const dense = new Array<number>(n).fill(0);
    indices.forEach((j, i) => (dense[j] = values[i]));
    const median = dense.toSorted((a, b) => a - b)[n >> 1];
    [indices, values, rhs] = [range(n), dense.map((value) => value - median), rhs - median * count];
  }
  const scale = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (scale === 0) return [];
  const kept = range(indices.length).filter((i) => Math.abs(values[i]) > NEGLIGIBLE * scale);
  const limit = Math.max(-n - 1, Math.min(n + 1, rhs / scale));
  const posed = {
    indices: kept.map((i) => indices[i]),
    values: kept.map((i) => values[i] / scale),
    rhs: Math.abs(limit) < NEGLIGIBLE ? 0 : limit,
  };
  return [{ exact, posed, scale }];
}

/** The problem's rows, ready to be posed at any node. */
export class RowSystem {
  private stated?: FreeRow[];

  constructor(readonly rows: readonly FreeRow[]) {}

  /** Rows that every completion sums alike are left out: propagation decides those. */
  at(node: Node): Polytope {
    const { free, count } = node;
    this.stated ??= this.rows.map(({ indices, values, rhs }) => ({
      indices,
      values: values.map(asStated),
      rhs: asStated(rhs),
    }));
    const stated = restrict(this.stated, node);
    const rows = restrict(this.rows, node).flatMap((exact, r) => pose(exact, stated[r], free.length, count));
    return { n: free.length, count, rows };
  }
}

/** With one more row, which must be well scaled already. */
export function withRow(polytope: Polytope, row: FreeRow): Polytope {
  return { ...polytope, rows: [...polytope.rows, { exact: row, posed: row, scale: 1 }] };
}

/** The polytope's rows for a program whose first variables are x. */
export function programRows({ n, count, rows }: Polytope): Program['rows'][number][] {
  const cardinality = { indices: range(n), values: new Array<number>(n).fill(1), rhs: count, equality: true };
  return [...rows.map(({ posed }) => posed), cardinality];
}

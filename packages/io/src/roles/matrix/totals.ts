import { range, sharedDense } from '@entropick/core';
import type { NamedMatrix } from '../../statistics/covariance-check.js';
import { summarises } from '../../table/columns/summary-columns.js';
import { extent } from '../../table/grid.js';
import { statisticNamed } from '../../table/statistic.js';
import type { Scan } from './scan.js';

/** Without the columns at the right that the header calls a total or a mean, and no row does. */
export function withoutSummaryColumns(scanned: Scan): Scan & { summaries: string[] } {
  const { heading, lines } = scanned;
  const headings = heading?.cells.slice(0, extent(heading.cells)) ?? [];
  const kept =
    headings.findLastIndex((name) => !statisticNamed(name, true) || lines.some(({ first }) => first === name)) + 1;
  const summaries = headings.slice(kept);
  if (summaries.length === 0 || kept < lines.length || lines.some(({ length }) => length < headings.length))
    return { ...scanned, summaries: [] };
  return {
    ...scanned,
    summaries,
    heading: { ...heading!, cells: headings.slice(0, kept) },
    lines: lines.map((line) => ({ ...line, length: line.length - summaries.length })),
  };
}

/** Without a last variable that is called a total or a mean, and is one: a pivot table has such margins. */
export function withoutMargins(read: NamedMatrix, isKept: (name: string) => boolean): NamedMatrix {
  const {
    names,
    matrix: { rows: n, values },
  } = read;
  const statistic = names && !isKept(names[n - 1]) && statisticNamed(names[n - 1], true);
  if (!statistic) return read;
  const columns = range(n).map((j) => ({ rows: n, at: (i: number) => values[i * n + j] }));
  if (!summarises(columns[n - 1], columns.slice(0, -1), statistic)) return read;
  const matrix = sharedDense(n - 1, n - 1);
  for (let i = 0; i < n - 1; i++) matrix.values.set(values.subarray(i * n, (i + 1) * n - 1), i * (n - 1));
  return { ...read, matrix, names: names.slice(0, -1) };
}

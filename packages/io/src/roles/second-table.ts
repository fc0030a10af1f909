import { readNumber } from '../table/cells.js';
import type { Line } from '../table/grid.js';
import { findColumn } from '../table/headings.js';
import type { Sites } from './sites/sites.js';

/** A second table's rows in the first's columns and notation. A column that it lacks is empty. */
export function inColumnsOf(
  main: Omit<Sites, 'rows'>,
  other: Omit<Sites, 'rows'>,
  lines: readonly Line[],
  sameOrder: boolean,
): Line[] {
  const columns = main.columns.map((heading, j) => (sameOrder ? j : findColumn(other.columns, heading)));
  const respelled = (cell: string): string => {
    const value = main.decimal === other.decimal ? NaN : readNumber(cell, other);
    return Number.isNaN(value) ? cell : String(value).replace('.', main.decimal === 'comma' ? ',' : '.');
  };
  return lines.map(({ number, cells }) => ({ number, cells: columns.map((j) => respelled(cells[j] ?? '')) }));
}

/** The names of a second table's rows: its own where it has some that no candidate has, and else numbered under a word. */
export function namesApart(
  own: readonly string[] | undefined,
  taken: readonly string[],
  count: number,
  word: string,
): string[] {
  const known = new Set(taken);
  if (own && !own.some((name) => known.has(name))) return [...own];
  return Array.from({ length: count }, (_, i) => `${word} ${own?.[i] ?? i + 1}`);
}

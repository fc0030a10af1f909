import { listed } from '@entropick/core';
import type { Notebook } from '../source/notebook.js';
import { isMissing, respelling } from '../table/cells.js';
import type { Line } from '../table/grid.js';
import { findColumn } from '../table/headings.js';
import { quoted } from '../table/numbers.js';
import type { Sites } from './sites/sites.js';

/** A second table's rows in the first's columns and notation. A column that it lacks is empty. */
export function inColumnsOf(
  main: Omit<Sites, 'rows'>,
  other: Omit<Sites, 'rows'>,
  lines: readonly Line[],
  sameOrder: boolean,
): Line[] {
  const columns = main.columns.map((heading, j) => (sameOrder ? j : findColumn(other.columns, heading)));
  const respelled = respelling(main, other);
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
  const usable = own && !own.some((name) => name === '' || known.has(name));
  return Array.from({ length: count }, (_, i) => {
    const given = own?.[i] || String(i + 1);
    const wanted = usable || given.startsWith(`${word} `) ? given : `${word} ${given}`;
    // A replicated run has several rows of one name.
    let name = wanted;
    for (let copy = 2; known.has(name); copy++) name = `${wanted} (${copy})`;
    known.add(name);
    return name;
  });
}

/** The rows of a second table, and for each the row of the main table that is the same thing, or −1. */
export interface Placed {
  readonly place: string;
  readonly rows: readonly Line[];
  readonly names?: readonly string[];
  readonly same: readonly number[];
}

/**
 * Adds those in place to the candidates' names and rows, and returns their indices. One that is a candidate already
 * is not added again, and only fills the gaps in that row.
 */
export function addInPlace(list: string[], rows: Line[], placed: Placed, notebook: Notebook): number[] {
  const same = placed.same.map((j, i) => (placed.same.indexOf(j) === i ? j : -1));
  const isNew = (_: unknown, i: number): boolean => same[i] < 0;
  const newNames = namesApart(placed.names?.filter(isNew), list, same.filter(isNew).length, 'existing');
  const known = same.filter((j) => j >= 0).map((j) => quoted(list[j]));
  if (known.length > 0)
    notebook.note(
      'in-place',
      `${placed.place}: the main table has ${listed(known, 4)} too. Each is in place, and counts once and not twice.`,
      'existing',
    );
  return placed.rows.map((line, i) => {
    const j = same[i];
    if (j < 0) {
      list.push(newNames.shift()!);
      return rows.push(line) - 1;
    }
    rows[j] = { ...rows[j], cells: rows[j].cells.map((cell, k) => (isMissing(cell) && line.cells[k]) || cell) };
    return j;
  });
}

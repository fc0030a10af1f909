import { InputError, listed } from '@entropick/core';
import type { Notebook } from '../../source/notebook.js';
import { type Column, isNearlyDistinct } from '../../table/columns/column.js';
import { identifiesRows, isRowIndex } from '../../table/columns/counters.js';
import { alwaysRises, isWholeWithin } from '../../table/columns/series.js';
import type { Line } from '../../table/grid.js';
import { findColumn, isRemarksHeading, isSiteHeading, NAME_HEADINGS } from '../../table/headings.js';
import type { TypedTable } from '../../table/infer.js';
import { Names } from '../../table/names.js';
import { quoted } from '../../table/numbers.js';
import { joinNames, noteLooseJoins } from '../../table/spelling.js';
import { hasTimes } from '../../table/table.js';
import { MergedRows } from './long-sites.js';
import { holdsShapes } from './placement.js';

export function isDistinct(column: Column): boolean {
  const cells = column.cells();
  return !cells.includes('') && new Set(cells).size === cells.length;
}

/** The columns that could hold the names, the likeliest first. */
export function nameColumns({ fields, columns, hasHeader, typing }: TypedTable): Column[] {
  const labels = fields.filter(({ index }) => typing?.types[index] === 'label');
  const headed = hasHeader
    ? NAME_HEADINGS.map((heading) => fields[findColumn(columns, heading)]).filter(
        (column) => column && column.type !== 'blank',
      )
    : [];
  const isWords = (column: Column): boolean =>
    column.type === 'text' && column.profile.numbers === 0 && !holdsShapes(column);
  const words = fields.filter((column) => isWords(column) && isDistinct(column));
  const codes = fields.filter((column) => isSiteHeading(column.heading) && isDistinct(column));
  const usable = headed.filter(isDistinct);
  // Where the names repeat, row numbers would only hide it.
  const rest = headed.length > usable.length ? [...codes, ...headed, ...words] : [...words, ...codes];
  const indices = fields.filter((column) => isRowIndex(column) && column.type !== 'blank');
  const repeating = fields.filter(
    (column) =>
      (isSiteHeading(column.heading) || (isWords(column) && !isRemarksHeading(column.heading))) &&
      isNearlyDistinct(column),
  );
  return [...new Set([...labels, ...usable, ...rest, ...repeating, ...indices])];
}

/** Whether a column numbers the rows in some other way than the candidates' 1 to n. */
function countsOtherwise(table: TypedTable, column: Column, n: number): boolean {
  if (column.type !== 'number' || isWholeWithin(column, 1, n) || !identifiesRows(column)) return false;
  if (column.rows === n && alwaysRises(column)) return true;
  if (!column.cells().includes('0')) return false;
  throw new InputError(
    `${table.name}: the column ${quoted(column.name)} is an index from zero, and the candidates count from one. Give the table a "name" column, or its rows in the candidates' order.`,
    'sites',
    'ambiguous',
  );
}

/** Each candidate's row, and the column that told. */
export function joinRows(
  table: TypedTable,
  { list: known }: Names,
  notebook: Notebook,
): { rows: (Line | undefined)[]; column?: Column } {
  const { name, items, fields } = table;
  const numbered = known.every((candidate, j) => candidate === String(j + (table.typing?.first ?? 1)));
  const likely = nameColumns(table);
  let best: { column?: Column; matches: number[]; count: number } = { matches: [], count: 0 };
  for (const column of new Set([...likely, ...(numbered ? [] : fields)])) {
    if (best.count === Math.min(known.length, items.length)) break;
    if (numbered && table.typing?.first !== 0 && countsOtherwise(table, column, known.length)) continue;
    const matches = joinNames(known, column.cells());
    const count = new Set(matches.filter((match) => match >= 0)).size;
    if (count > best.count && (likely.includes(column) || 2 * count >= Math.min(known.length, items.length)))
      best = { column, matches, count };
  }
  const { column, matches } = best;
  if (!column) {
    if (
      !(numbered || likely.every((other) => isRowIndex(other) && other.type === 'number' && alwaysRises(other))) ||
      items.length !== known.length
    )
      throw new InputError(
        `${name}: no row is named like a candidate (${listed(known.map(quoted), 3)}). Give the table a "name" column with those names.`,
        'sites',
        'unknown-name',
      );
    notebook.note(
      'joined-by-order',
      `${name}: there are no names to join by, so the rows were taken in the candidates' order.`,
      'sites',
    );
    return { rows: items };
  }
  const merged = new MergedRows<number>();
  const isLong = hasTimes(table);
  matches.forEach((match, i) => {
    if (match >= 0 && !merged.add(match, items[i]) && !isLong)
      throw new InputError(
        `${name}: the name ${quoted(known[match])} is repeated, on lines ${merged.rows.get(match)!.number} and ${items[i].number}. Keep one.`,
        'sites',
        'repeated',
      );
  });
  merged.note(notebook, table, matches.filter((match) => match >= 0).length);
  const rows = known.map((_, j) => merged.rows.get(j));
  noteLooseJoins(notebook, name, known, column.cells(), matches);
  const absent = known.filter((_, j) => !rows[j]);
  if (absent.length > 0)
    notebook.note('no-row', `${name}: there is no row for ${listed(absent.map(quoted))}.`, 'sites');
  return { rows, column };
}

// A table with a row for each site and time holds each site many times.
import { listed, range } from '@entropick/core';
import { Notebook } from '../../source/notebook.js';
import type { Column } from '../../table/columns/column.js';
import type { Line } from '../../table/grid.js';
import { isNameHeading } from '../../table/headings.js';
import type { TypedTable } from '../../table/infer.js';
import { quoted } from '../../table/numbers.js';
import { looseForm } from '../../table/spelling.js';
import { hasTimes, type Table } from '../../table/table.js';
import { type ChosenItems, someOf } from '../where.js';
import type { Placement } from './placement.js';

/** Stands where the rows of one site differ. */
const VARIES = '(varies)';

/** Makes one row of all that have a key, in the order in which the keys come. */
export class MergedRows<Key> {
  readonly rows: Map<Key, Line> = new Map();
  /** The columns in which some site's rows differ. */
  readonly varying: Set<number> = new Set();

  /** Returns whether the key is new. */
  add(key: Key, { number, cells }: Line): boolean {
    const known = this.rows.get(key)?.cells;
    if (!known) this.rows.set(key, { number, cells: [...cells] });
    else
      cells.forEach((cell, j) => {
        if (cell === known[j] || cell === '') return;
        if (known[j] !== '') this.varying.add(j);
        known[j] = known[j] === '' ? cell : VARIES;
      });
    return !known;
  }

  note(notebook: Notebook, { name, columns }: Table, count: number): void {
    if (count === this.rows.size) return;
    const varying = [...this.varying].sort((a, b) => a - b).map((j) => quoted(columns[j]));
    notebook.note(
      'long-sites',
      `${name}: its ${count} rows are about ${this.rows.size} sites, and each counts once.${varying.length > 0 ? ` A site has no one value of ${listed(varying, 4)}.` : ''}`,
    );
  }
}

export const placeKey = ({ cells }: Line, { columns }: Placement): string => columns.map((j) => cells[j]).join(' ');

/** Where the places come again and again: the column whose every value is at one place, if there is one. */
export function columnOfSites(table: TypedTable, placement: Placement): Column | undefined {
  const places = table.items.map((line) => placeKey(line, placement));
  const count = new Set(places).size;
  if (2 * count > places.length) return undefined;
  const rank = ({ heading, type }: Column): number => {
    const signs = [isNameHeading(heading), /site|station|well/i.test(heading), type === 'text'];
    return signs.includes(true) ? signs.indexOf(true) : Infinity;
  };
  return table.fields
    .filter((column) => rank(column) < Infinity && !placement.columns.includes(column.index))
    .sort((a, b) => rank(a) - rank(b))
    .find((column) => {
      const cells = column.cells();
      const pairs = new Set(cells.map((cell, i) => `${cell} ${places[i]}`)).size;
      // A few sites may have been moved.
      return !cells.includes('') && 2 * pairs <= places.length && new Set(cells).size > 0.7 * pairs;
    });
}

/** Rows with one name and one place are one site, which stands where the first of them does. */
export function eachSiteOnce(
  notebook: Notebook,
  table: Table,
  chosen: ChosenItems,
  placement: Placement,
): ChosenItems {
  const merged = new MergedRows<string>();
  // Without times, two spellings at one place may be two instruments.
  const formOf = hasTimes(table) ? looseForm : String;
  const forms = new Map(Array.from(new Set(chosen.names), (name) => [name, formOf(name)]));
  const firsts = range(chosen.rows.length).filter((i) =>
    merged.add(`${forms.get(chosen.names[i]) || i}\0${placeKey(chosen.rows[i], placement)}`, chosen.rows[i]),
  );
  merged.note(notebook, table, chosen.rows.length);
  return { ...someOf(chosen, firsts), rows: [...merged.rows.values()] };
}

import { InputError, listed } from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import type { Notebook } from '../source/notebook.js';
import { layoutOf, type ReadOptions } from '../source/read-options.js';
import { isMissing } from '../table/cells.js';
import { findGapCode } from '../table/gap-codes.js';
import type { Line } from '../table/grid.js';
import { findColumn, requireColumn } from '../table/headings.js';
import { isGap, quoted } from '../table/numbers.js';
import { countSpellings, unifySpellings } from '../table/spelling.js';
import { numberAt, textAt } from '../table/table.js';
import type { Dataset } from './dataset.js';
import { inColumnsOf } from './second-table.js';
import type { Sites } from './sites/sites.js';

/** A column that an option names. It may be in the main table, or in --sites. */
function locate({ table, sites }: Dataset, heading: string, option: string): { holder: Sites; column: number } {
  const tables = [table, sites].filter((each) => each !== undefined);
  if (tables.length === 0)
    throw new InputError(
      say`${mention(option)} names a column, and there is no table to hold it. Give one with ${mention('sites', 'FILE')}.`,
      option,
    );
  const holder = tables.find(({ columns }) => findColumn(columns, heading) >= 0) ?? tables.at(-1)!;
  return { holder, column: requireColumn(holder, heading, option) };
}

/** One table with these columns: --sites, or else the main table, or else the two side by side. */
export function tableWith(
  { table, sites }: Pick<Dataset, 'table' | 'sites'>,
  headings: readonly string[],
): Sites | undefined {
  if (!table || !sites) return sites ?? table;
  const has = ({ columns }: Sites, heading: string): boolean => findColumn(columns, heading) >= 0;
  const known = headings.filter((heading) => has(sites, heading) || has(table, heading));
  const whole = [sites, table].find((holder) => known.every((heading) => has(holder, heading)));
  if (whole) return whole;
  const main = inColumnsOf({ ...sites, columns: table.columns }, table, table.rows as Line[], true);
  const rows = sites.rows.map((line, j) => line && { ...line, cells: [...line.cells, ...main[j].cells] });
  return { ...sites, columns: [...sites.columns, ...table.columns], rows };
}

/** By candidate, each in its usual spelling; undefined where the value is missing, or there is no row. */
export function textsOf(
  notebook: Notebook,
  dataset: Dataset,
  heading: string,
  option: string,
  options: ReadOptions,
): (string | undefined)[] {
  const { holder, column } = locate(dataset, heading, option);
  const { isKept } = layoutOf(options);
  const place = `${holder.name}, column ${quoted(holder.columns[column])}`;
  const cells = holder.rows.map((line) => (line ? textAt(holder, line, column) : ''));
  const counts = countSpellings(cells.filter((cell) => cell !== ''));
  const gaps = [...counts.keys()].filter((cell) => isGap(cell) && !isKept(cell));
  for (const gap of gaps) counts.delete(gap);
  if (gaps.length > 0)
    notebook.note(
      'spelling',
      say`${place}: read ${listed(gaps.map(quoted))} as no value. If it is one, name it with ${mention('keep')}.`,
      'keep',
    );
  const standard = unifySpellings(counts, { place, isKept }, notebook);
  return cells.map((cell) => (counts.has(cell) ? (standard.get(cell) ?? cell) : undefined));
}

/** By candidate; NaN where the value is missing. */
export function numbersOf(
  dataset: Dataset,
  heading: string,
  option: string,
  isKept: (text: string) => boolean,
): Float64Array {
  const { holder, column } = locate(dataset, heading, option);
  const values = Float64Array.from(holder.rows, (line) =>
    !line || isMissing(line.cells[column]) ? NaN : numberAt(holder, line, column),
  );
  const coded = findGapCode(values, isKept);
  if (coded >= 0)
    throw new InputError(
      say`${holder.name}, line ${holder.rows[coded]!.number}: ${values[coded]} looks like the code of a gap. Empty the cell, or add ${propose('keep', [String(values[coded])])}.`,
      'keep',
      'ambiguous',
    );
  return values;
}

import { InputError, listed, range } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import { layoutOf, type ReadOptions, sideOptions } from '../source/read-options.js';
import type { Reader, Source } from '../source/reader.js';
import { isMissing, readNumber } from '../table/cells.js';
import { type Column, leftOutBy } from '../table/columns/column.js';
import { findGapCode } from '../table/gap-codes.js';
import type { Line } from '../table/grid.js';
import { findColumn } from '../table/headings.js';
import { inferShape, recordShape, type Role, type TypedTable } from '../table/infer.js';
import { quoted } from '../table/numbers.js';
import { cellLayout, notANumber, numberAt } from '../table/table.js';
import { inColumnsOf, type Placed } from './second-table.js';

/** The main table's candidates. */
interface Offer {
  readonly names: readonly string[];
  readonly rows: readonly Line[];
  /** The columns that those in place must have too. */
  readonly needed: readonly Column[];
  isText(column: Column): boolean;
}

/** Refuses a gap, and a number that looks like the code of one. */
function checkValues(table: TypedTable, j: number, column: Column, text: boolean, options: ReadOptions): void {
  const gap = table.items.find(({ cells }) => cells[j] === '' || (!text && isMissing(cells[j])));
  if (gap) throw notANumber(table, gap.number, j, gap.cells[j], 'Put the value there.');
  const values = text ? [] : table.items.map((line) => numberAt(table, line, j));
  const coded = findGapCode(
    [...values, ...range(column.rows).map(column.at)],
    cellLayout(table, layoutOf(options)).isKept,
  );
  if (coded >= 0 && coded < values.length)
    throw new InputError(
      say`${table.name}, line ${table.items[coded].number}: ${values[coded]} looks like the code of a gap. Put the value there, or add ${propose('keep', [String(values[coded])])}.`,
      'keep',
      'ambiguous',
    );
}

/**
 * The runs or items that are in place, in the main table's columns. One is the same as a candidate where it has that
 * candidate's name and values. A table of nothing but candidates' names will do too.
 */
export const readExisting: typeof readPlaced = (reader, source, ...rest) =>
  reader.about('existing', source, () => readPlaced(reader, source, ...rest));

async function readPlaced(
  reader: Reader,
  source: Source,
  main: TypedTable,
  { names, rows: offered, needed, isText }: Offer,
  given: ReadOptions,
): Promise<Placed> {
  const options = sideOptions(given);
  const role: Role = {
    name: 'rows in place',
    rowsAreItems: true,
    summaries: 'checked',
    most: reader.limits.order,
    expects: (heading) => main.columns.includes(heading),
    rules: [],
    fallback: (column) =>
      leftOutBy('existing', isText(column) ? 'categories' : 'numbers', 'not in the table beside'),
  };
  const table = await inferShape(
    await reader.table(source, 'existing', options, role),
    role,
    layoutOf(options),
    reader,
  );
  const sameOrder = !main.hasHeader && !table.hasHeader && table.columns.length === main.columns.length;
  const placeOf = ({ name, index }: Column): number =>
    sameOrder ? index : table.hasHeader ? findColumn(table.columns, name) : -1;
  const used = needed.map(placeOf);
  const naming = main.fields.find(({ verdict }) => verdict!.kind === 'names');
  const named = [naming ? placeOf(naming) : -1, findColumn(table.columns, 'name', 'id', 'run')].find(
    (j) => j >= 0 && !used.includes(j),
  );
  const own = named === undefined ? undefined : table.fields[named].cells();
  const indices = new Map(names.map((name, j) => [name, j]));
  const namesakes = table.items.map((_, i) => indices.get(own?.[i] ?? '') ?? -1);
  // Under --best, our CSV lists several answers, which are not all in place.
  const byName = used.every((j) => j < 0) && !namesakes.includes(-1) && !table.columns.includes('rank');
  const lacking = needed.filter((column) => placeOf(column) < 0).map(({ name }) => quoted(name));
  if (lacking.length > 0 && !byName)
    throw new InputError(
      `${table.name}: it needs the columns of ${main.name}, and lacks ${listed(lacking)}. Add a header with each.`,
      'existing',
      'unknown-name',
    );
  if (!byName) for (const column of needed) checkValues(table, placeOf(column), column, isText(column), options);
  const verdicts = table.fields.map(({ index, verdict }) =>
    used.includes(index)
      ? { ...verdict!, used: true, reason: `as in ${main.name}` }
      : index === named
        ? { kind: 'names' as const, used: true, reason: 'it names the rows' }
        : verdict!,
  );
  recordShape(reader, table, 'existing', verdicts, table.items.length, table.items);
  const rows = byName ? namesakes.map((j) => offered[j]) : inColumnsOf(main, table, table.items, sameOrder);
  const equal = (a: string, b: string): boolean => a === b || readNumber(a, main) === readNumber(b, main);
  const same = namesakes.map((j, i) =>
    j >= 0 && needed.every(({ index }) => equal(rows[i].cells[index], offered[j].cells[index])) ? j : -1,
  );
  return { place: table.name, rows, names: own, same };
}

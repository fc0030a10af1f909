import { InputError, listed, range } from '@entropick/core';
import { layoutOf, type ReadOptions, sideOptions } from '../source/read-options.js';
import type { Reader, Source } from '../source/reader.js';
import { isMissing } from '../table/cells.js';
import type { Column } from '../table/columns/column.js';
import { findGapCode } from '../table/gap-codes.js';
import type { Line } from '../table/grid.js';
import { findColumn } from '../table/headings.js';
import { inferShape, recordShape, type Role, type TypedTable } from '../table/infer.js';
import { quoted } from '../table/numbers.js';
import { notANumber, numberAt } from '../table/table.js';
import { inColumnsOf, namesApart } from './second-table.js';

/** The runs or items that are in place, in the main table's columns. Of those, it must have the `needed` ones. */
export async function readExisting(
  reader: Reader,
  source: Source,
  main: TypedTable,
  {
    needed,
    taken,
    isText,
  }: { needed: readonly Column[]; taken: readonly string[]; isText: (column: Column) => boolean },
  given: ReadOptions,
): Promise<{ place: string; rows: Line[]; names: string[] }> {
  const options = sideOptions(given);
  const role: Role = {
    name: 'rows in place',
    rowsAreItems: true,
    summaries: 'checked',
    most: reader.limits.order,
    expects: (heading) => main.columns.includes(heading),
    rules: [],
    fallback: (column) => ({
      kind: isText(column) ? 'categories' : 'numbers',
      used: false,
      reason: 'not in the table beside --existing',
    }),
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
  const lacking = needed.filter((column) => placeOf(column) < 0).map(({ name }) => quoted(name));
  if (lacking.length > 0)
    throw new InputError(
      `${table.name}: it needs the columns of ${main.name}, and lacks ${listed(lacking)}. Add a header with each.`,
      'existing',
      'unknown-name',
    );
  for (const column of needed) {
    const j = placeOf(column);
    const gap = table.items.find(({ cells }) => cells[j] === '' || (!isText(column) && isMissing(cells[j])));
    if (gap) throw notANumber(table, gap.number, j, gap.cells[j], 'Put the value there.');
    const values = isText(column) ? [] : table.items.map((line) => numberAt(table, line, j));
    const coded = findGapCode([...values, ...range(column.rows).map(column.at)], layoutOf(options).isKept);
    if (coded >= 0 && coded < values.length)
      throw new InputError(
        `${table.name}, line ${table.items[coded].number}: ${values[coded]} looks like the code of a gap. Put the value there, or add --keep ${values[coded]}.`,
        'keep',
        'ambiguous',
      );
  }
  const used = needed.map(placeOf);
  const naming = main.fields.find(({ verdict }) => verdict!.kind === 'names');
  const named = naming ? placeOf(naming) : findColumn(table.columns, 'name', 'id', 'run');
  const verdicts = table.fields.map(({ index, verdict }) =>
    used.includes(index)
      ? { ...verdict!, used: true, reason: `as in ${main.name}` }
      : index === named
        ? { kind: 'names' as const, used: true, reason: 'it names the rows' }
        : verdict!,
  );
  recordShape(reader, table, 'existing', verdicts, table.items.length, table.items);
  const own = named < 0 || used.includes(named) ? undefined : table.items.map(({ cells }) => cells[named]);
  return {
    place: table.name,
    rows: inColumnsOf(main, table, table.items, sameOrder),
    names: namesApart(own, taken, table.items.length, 'existing'),
  };
}

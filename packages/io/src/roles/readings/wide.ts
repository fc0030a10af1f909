import { listed } from '@entropick/core';
import { enforce } from '../../source/limits.js';
import { layoutOf, splitList } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import { keepColumns } from '../../statistics/readings.js';
import { inferShape, recordShape, type TypedTable } from '../../table/infer.js';
import { ignoredNames } from '../../table/names.js';
import { quoted } from '../../table/numbers.js';
import type { Table } from '../../table/table.js';
import { whereMet } from '../where.js';
import type { Entries, ReadingOptions } from './entries.js';
import { requireCalendar } from './periods.js';
import { noteNonDetects, strayText } from './stray-cells.js';
import { runsAcross, transposed } from './transposed.js';
import { WIDE_READINGS } from './wide-columns.js';
import { checkRole } from './wrong-role.js';

/** With a column for each site, and the options that still apply to it. */
async function upright(reader: Reader, source: Source, options: ReadingOptions): Promise<[Table, ReadingOptions]> {
  const table = await reader.table(source, 'observations', options, WIDE_READINGS);
  if (!(options.transpose ?? (runsAcross(table) && !table.columns.some(layoutOf(options).isKept))))
    return [table, options];
  if (!options.transpose)
    reader.note(
      'transposed',
      `${table.name}: the headings are times, so each row was read as a site. To choose among the columns, name one with --keep.`,
      'keep',
    );
  const wanted = splitList(options.ignore);
  const ignore = wanted.some((name) => table.columns.includes(name))
    ? wanted.filter((name) => !table.columns.includes(name))
    : options.ignore;
  const grid = await transposed(reader, await whereMet(reader, table, options), new Set(wanted));
  const turned = reader.tableOf({ name: grid.name, grid }, { keep: options.keep, header: 'yes' }, WIDE_READINGS);
  return [turned, { ...options, ignore, where: undefined }];
}

/** Moves the rows that `chosen` still has to the front, and returns how many they are. */
async function keepRows({ numbers, rows }: TypedTable, chosen: Table, reader: Reader): Promise<number> {
  const all = rows();
  let [row, kept] = [0, 0];
  for (const { number } of chosen.rows()) {
    while (all.next().value.number < number) row++;
    numbers.values.copyWithin(numbers.columns * kept++, numbers.columns * row, numbers.columns * ++row);
    if (reader.pace.spend(2 * numbers.columns)) await reader.pace.pause();
  }
  return kept;
}

async function datesOf(
  reader: Reader,
  { fields }: TypedTable,
  chosen: Table,
  options: ReadingOptions,
): Promise<Float64Array> {
  const headed = fields.filter(({ verdict }) => verdict!.kind === 'time');
  // The unnamed index of pandas may be a time, and so may a column that is ignored as a site.
  const columns = (headed.length > 0 ? headed : fields.filter(({ verdict }) => !verdict!.used).slice(0, 1)).map(
    (field) => ({
      ...field,
      part: field.verdict!.part,
      cells: [] as string[],
    }),
  );
  for (const { cells } of chosen.rows()) {
    for (const column of columns) column.cells.push(cells[column.index]);
    if (reader.pace.spend(cells.length)) await reader.pace.pause();
  }
  return requireCalendar(reader, chosen, columns, options);
}

/** One column per site, and one row per time. */
export async function readWide(reader: Reader, source: Source, given: ReadingOptions): Promise<Entries> {
  const [framed, options] = await upright(reader, source, given);
  enforce(framed.name, 'columns of readings', framed.columns.length, 2 * reader.limits.order);
  const layout = layoutOf(options);
  const ignored = await ignoredNames(reader, framed.columns, options.ignore);
  const table = await inferShape(
    framed,
    WIDE_READINGS,
    { ...layout, ignored, codes: new Set(splitList(options.na)) },
    reader,
  );
  const sites = table.fields.filter(({ verdict }) => verdict!.used);
  if (options.where === undefined) checkRole(table, layout.isKept, reader);
  for (const { profile, index } of sites)
    if (profile.texts > (profile.numbers > 0 ? 0 : profile.truths)) throw strayText(table, index, profile);

  const chosen = await whereMet(reader, table, options);
  const rows = chosen === table ? table.numbers.rows : await keepRows(table, chosen, reader);
  recordShape(
    reader,
    chosen,
    WIDE_READINGS.name,
    table.fields.map(({ verdict }) => verdict!),
    rows,
  );
  noteNonDetects(
    reader,
    table.name,
    sites.map(({ profile }) => profile),
  );
  const withUnits = sites.filter(({ profile }) => profile.unit !== undefined);
  if (withUnits.length > 0)
    reader.note(
      'units',
      `${table.name}: read the numbers without their unit in ${listed(withUnits.map(({ name, profile }) => `${quoted(name)} (${profile.unit})`))}.`,
    );
  const wall = options.period && (await datesOf(reader, table, chosen, options));
  const { names, data } = keepColumns(
    {
      names: table.columns,
      data: { ...table.numbers, rows, values: table.numbers.values.subarray(0, rows * table.columns.length) },
    },
    sites.map(({ index }) => index),
  );
  const n = names.length;
  const lineAt = (entry: number): number => {
    let row = Math.floor(entry / n);
    for (const { number } of chosen.rows()) if (row-- === 0) return number;
    return NaN;
  };
  return {
    place: table.name,
    names,
    times: rows,
    values: data.values,
    tabular: true,
    siteAt: (k) => k % n,
    timeAt: (k) => Math.floor(k / n),
    lineAt,
    wall,
  };
}

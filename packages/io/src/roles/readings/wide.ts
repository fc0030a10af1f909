import { listed } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { SiteFacts } from '../../doubts/evidence.js';
import { layoutOf, splitList } from '../../source/read-options.js';
import type { Reader } from '../../source/reader.js';
import { keepColumns } from '../../statistics/readings.js';
import type { Column } from '../../table/columns/column.js';
import { isCounterHeading } from '../../table/columns/counters.js';
import { isRemarksHeading, isTimeHeading } from '../../table/headings.js';
import { inferShape, recordShape, type TypedTable } from '../../table/infer.js';
import { ignoredNames } from '../../table/names.js';
import { quoted } from '../../table/numbers.js';
import { placeOf, rowPositions, type Table } from '../../table/table.js';
import { unitOfColumn } from '../../table/units.js';
import { whereMet } from '../where.js';
import type { Clock, Entries, EntryOptions, ReadingOptions } from './entries.js';
import { requireCalendar } from './periods.js';
import { noteNonDetects, strayText } from './stray-cells.js';
import { runsAcross, transposed } from './transposed.js';
import { WIDE_READINGS } from './wide-columns.js';
import { checkRole } from './wrong-role.js';

interface Upright {
  readonly framed: Table;
  /** Those that still apply to it. */
  readonly options: ReadingOptions;
  /** Of a table that was turned: by column, the position of the row that it was. */
  readonly turnedFrom?: readonly number[];
}

/** The table with a column for each site. */
async function upright(reader: Reader, table: Table, options: ReadingOptions): Promise<Upright> {
  if (!(options.transpose ?? (!table.typing && runsAcross(table) && !table.columns.some(layoutOf(options).isKept))))
    return { framed: table, options };
  if (!options.transpose)
    reader.note(
      'transposed',
      say`${table.name}: the headings are times, so each row was read as a site. To choose among the columns, name one with ${mention('keep')}.`,
      'keep',
    );
  const wanted = splitList(options.ignore);
  const ignore = wanted.some((name) => table.columns.includes(name))
    ? wanted.filter((name) => !table.columns.includes(name))
    : options.ignore;
  const chosen = await whereMet(reader, table, options);
  const grid = await transposed(reader, chosen, new Set(wanted));
  const [all, kept] = [table, chosen].map((each) => Array.from(each.rows(), ({ number }) => number));
  const positions = new Map(rowPositions(table, all).map((position, i) => [all[i], position]));
  const turned = reader.tableOf({ name: grid.name, grid }, { keep: options.keep, header: 'yes' }, WIDE_READINGS);
  const turnedFrom = [NaN, ...kept.map((line) => positions.get(line)!)];
  return { framed: turned, options: { ...options, ignore, where: undefined }, turnedFrom };
}

/** A column that is in use, or a sensor's that is empty or ignored. */
function isSiteColumn({ verdict, heading }: Column): boolean {
  if (verdict!.used) return true;
  const aboutRows = heading === '' || [isTimeHeading, isCounterHeading, isRemarksHeading].some((is) => is(heading));
  return ['numbers', 'empty'].includes(verdict!.kind) && !aboutRows;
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

async function clockOf(reader: Reader, { fields }: TypedTable, chosen: Table): Promise<Clock> {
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
  return { columns, notation: chosen };
}

/** One column per site, and one row per time. */
export async function readWide(reader: Reader, whole: Table, given: EntryOptions): Promise<Entries> {
  const { framed, options, turnedFrom } = await upright(reader, whole, given);
  const layout = layoutOf(options);
  const ignored = await ignoredNames(reader, framed.columns, options.ignore);
  const table = await inferShape(
    framed,
    WIDE_READINGS,
    { ...layout, ignored, codes: new Set(splitList(options.na)) },
    reader,
  );
  const sites = table.fields.filter(({ verdict }) => verdict!.used);
  const isPlainlyWide = table.typing && !table.types.includes('text');
  if (options.where === undefined && !given.isSecond && !isPlainlyWide) checkRole(table, layout.isKept, reader);
  for (const { profile, index } of sites)
    if (profile.texts > (profile.numbers > 0 ? 0 : profile.truths)) throw strayText(table, index, profile, true);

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
  const withUnits = sites.filter(({ profile }) => profile.unit !== undefined && options.unit === undefined);
  if (withUnits.length > 0)
    reader.note(
      'units',
      `${table.name}: read the numbers without their unit in ${listed(withUnits.map(({ name, profile }) => `${quoted(name)} (${profile.unit})`))}.`,
    );
  const clock = (): Promise<Clock> => clockOf(reader, table, chosen);
  const wall = options.period && requireCalendar(reader, chosen, (await clock()).columns, options);
  const { names, data } = keepColumns(
    {
      names: table.columns,
      data: { ...table.numbers, rows, values: table.numbers.values.subarray(0, rows * table.columns.length) },
    },
    sites.map(({ index }) => index),
  );
  const n = names.length;
  // A program indexes its frame by all columns, and not by the sites alone.
  const { typing } = whole;
  const placeAt = (entry: number): string => {
    let row = Math.floor(entry / n);
    for (const { number } of chosen.rows()) if (row-- === 0) return placeOf(table, number);
    return table.name;
  };
  const units = sites.map(({ profile, index }) => profile.unit ?? unitOfColumn(table, index));
  const facts = sites.flatMap(({ name, profile }, j): [string, SiteFacts][] =>
    units[j] || profile.highestLimit ? [[name, { unit: units[j], nonDetect: profile.highestLimit }]] : [],
  );
  return {
    place: table.name,
    names,
    positions: new Map(
      table.fields
        .filter(isSiteColumn)
        .map(({ name, index }, k) => [
          name,
          turnedFrom?.[index] ?? (typing ? index - Number(typing.hasIndex ?? false) : k),
        ]),
    ),
    times: rows,
    values: data.values,
    tabular: true,
    typing,
    siteAt: (k) => k % n,
    timeAt: (k) => Math.floor(k / n),
    placeAt,
    facts: new Map(facts),
    halfLimits: new Set(sites.flatMap(({ profile }) => [...(profile.halfLimits ?? [])])),
    unitAt: (k) => units[k % n],
    wall,
    clock,
  };
}

import { InputError, listed, range } from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import { enforce } from '../../source/limits.js';
import { layoutOf, type NameList, proposeNames, shellWord, splitList } from '../../source/read-options.js';
import type { Reader } from '../../source/reader.js';
import type { TimeCells } from '../../table/calendar.js';
import { type CalendarPart, leftOutBy, type Verdict } from '../../table/columns/column.js';
import { partNamed } from '../../table/columns/time-columns.js';
import { recordShape } from '../../table/infer.js';
import { quoted } from '../../table/numbers.js';
import type { Layout, RowRole } from '../../table/role.js';
import { unifySpellings } from '../../table/spelling.js';
import { cellLayout, placeOf, type Table, watched } from '../../table/table.js';
import { readMoment } from '../../table/times.js';
import { unitOfColumn } from '../../table/units.js';
import { axisNamed } from '../sites/axes.js';
import { MergedRows } from '../sites/long-sites.js';
import { whereMet } from '../where.js';
import type { Entries, LongColumns, ReadingOptions } from './entries.js';
import { collectLong, type LongRows } from './long-rows.js';
import { requireCalendar } from './periods.js';
import { sharedTimes } from './shared-times.js';
import { noteNonDetects } from './stray-cells.js';

type UnplacedEntries = Omit<Entries, 'positions'>;

function calendarParts({ columns, types, rows }: Table): (CalendarPart | undefined)[] {
  const [first] = rows();
  const cells = first?.cells ?? [];
  let previous: CalendarPart | undefined;
  return columns.map(
    (heading, j) =>
      (previous =
        types[j] !== 'text' && !readMoment(cells[j] ?? '') && !(Number(cells[j]) > 2400)
          ? partNamed(heading, previous)
          : undefined),
  );
}

/** The columns beside the time that hold the rest of it: a time of day, or the other parts of a date. */
function restOfTime(
  table: Table,
  { site, times, value }: LongColumns,
  parts: readonly (CalendarPart | undefined)[],
): number[] {
  const [first] = table.rows();
  const momentAt = (j: number): ReturnType<typeof readMoment> => readMoment(first?.cells[j] ?? '');
  const others = range(table.columns.length)
    .filter((j) => ![site, value, ...times].includes(j))
    .sort((a, b) => Math.abs(a - times[0] - 0.1) - Math.abs(b - times[0] - 0.1));
  const hasDate = times.some((j) => momentAt(j)?.date);
  const hasClock = times.some((j) => momentAt(j)?.clock);
  const partner = others.find((j) => momentAt(j) && (momentAt(j)!.date ? !hasDate && !parts[times[0]] : !hasClock));
  const finer = others.filter(
    (j) =>
      parts[j] &&
      !hasClock &&
      table.columns[j].length > 1 &&
      (!hasDate || ['hour', 'minute', 'second'].includes(parts[j])),
  );
  return partner === undefined ? finer : [partner, ...(hasDate ? [] : finer)];
}

/** Renumbers the sites so that spellings of one are one, and returns their names. */
function unifySites(
  reader: Reader,
  { sites, siteOf, timeOf }: LongRows,
  place: string,
  { isKept }: Layout,
): string[] {
  const counts = sites.map(() => 0);
  for (const site of siteOf) counts[site]++;
  const timesOf = (name: string): Int32Array =>
    ((site) => timeOf.filter((_, k) => siteOf[k] === site))(sites.indexOf(name));
  const sideBySide = (first: string, second: string): boolean => {
    const times = new Set(timesOf(first));
    return timesOf(second).some((time) => times.has(time));
  };
  const standard = unifySpellings(
    new Map(sites.map((name, j) => [name, counts[j]])),
    { place, isKept, sideBySide },
    reader,
  );
  if (standard.size === 0) return sites;
  const names = [...new Set(sites.map((name) => standard.get(name) ?? name))];
  const numbers = sites.map((name) => names.indexOf(standard.get(name) ?? name));
  siteOf.forEach((site, k) => (siteOf[k] = numbers[site]));
  return names;
}

function sitesByTime({ siteOf, timeOf, times }: LongRows): (time: number) => Int32Array {
  const starts = new Int32Array(times[0].length + 2);
  for (const time of timeOf) starts[time + 2]++;
  for (let time = 2; time < starts.length; time++) starts[time] += starts[time - 1];
  const sorted = new Int32Array(siteOf.length);
  timeOf.forEach((time, k) => (sorted[starts[time + 1]++] = siteOf[k]));
  return (time) => sorted.subarray(starts[time], starts[time + 1]);
}

/** The first reading whose site has one at that time already, or −1. */
function firstRepeat({ names, times, values, siteAt, timeAt }: UnplacedEntries): number {
  const seen = new Uint8Array(times * names.length);
  return values.findIndex((_, k) => seen[timeAt(k) * names.length + siteAt(k)]++ > 0);
}

function repeated(
  table: Table,
  columns: LongColumns,
  rows: LongRows,
  entries: UnplacedEntries,
  entry: number,
): InputError {
  const { siteAt, timeAt } = entries;
  const earlier = rows.lineOf(
    entries.values.findIndex((_, k) => siteAt(k) === siteAt(entry) && timeAt(k) === timeAt(entry)),
  );
  const { number, cells } = rows.lineOf(entry);
  const apart = cells.findIndex(
    (cell, j) =>
      cell !== earlier.cells[j] &&
      table.columns[j] !== '' &&
      ![columns.site, columns.value, ...columns.times].includes(j),
  );
  const finer = [columns.site, ...columns.times, apart, columns.value].map((j) => table.columns[j]).join();
  const choice =
    apart < 0
      ? ''
      : say`. They differ in ${quoted(table.columns[apart])}: choose by that with ${mention('where')}${table.types[apart] === 'text' ? say`, or make it a part of the time with ${propose('long', finer, shellWord(finer))}` : ''}`;
  return new InputError(
    say`${placeOf(table, number)}: a second reading for ${quoted(cells[columns.site])} at ${quoted(columns.times.map((j) => cells[j]).join(' '))}, after that on ${placeOf(table, earlier.number).replace(/^.*, /, '')}. Keep one, or average them with ${mention('period')}${choice}.`,
    'period',
    'repeated',
  );
}

async function gather(
  reader: Reader,
  table: Table,
  columns: LongColumns,
  parts: readonly (CalendarPart | undefined)[],
  options: ReadingOptions,
): Promise<[UnplacedEntries, LongRows]> {
  const rows = await collectLong(reader, table, columns, options);
  const { siteOf, timeOf, values } = rows;
  if (values.length === 0)
    throw new InputError(
      say`${table.name}: the column ${quoted(table.columns[columns.value])} holds no number. Name the readings last in ${mention('long')}.`,
      'long',
    );
  const cells: TimeCells[] = columns.times.map((j, k) => ({
    name: table.columns[j],
    part: parts[j],
    cells: rows.times[k],
  }));
  let times = rows.times[0].length;
  let spellings = range(times);
  // Where every site has every time, there is nothing to join.
  if (!options.period && values.length < times * rows.sites.length) {
    const shared = sharedTimes(
      cells,
      { ...table, dateOrder: options.dateOrder, sitesAt: sitesByTime(rows) },
      reader,
    );
    timeOf.forEach((time, k) => (timeOf[k] = shared[time]));
    times = shared.reduce((most, time) => Math.max(most, time + 1), 0);
    spellings = range(times);
    shared.forEach((time, spelling) => (spellings[time] = spelling));
  }
  const names = unifySites(
    reader,
    rows,
    `${table.name}, column ${quoted(table.columns[columns.site])}`,
    cellLayout(table, layoutOf(options)),
  );
  if (!options.period) enforce(table.name, 'times × sites', times * names.length, reader.limits.cells);
  const entries: UnplacedEntries = {
    place: table.name,
    names,
    times,
    values,
    tabular: false,
    siteAt: (k) => siteOf[k],
    timeAt: (k) => timeOf[k],
    placeAt: (k) => placeOf(table, rows.lineOf(k).number),
    facts: rows.facts,
    halfLimits: rows.profile.halfLimits ?? new Set(),
    unitAt: (k) =>
      rows.units[k] ??
      rows.facts.get(names[siteOf[k]])?.unit ??
      rows.profile.unit ??
      unitOfColumn(table, columns.value),
    wall: options.period && requireCalendar(reader, table, cells, options),
    clock: async () => ({
      columns: cells.map((column) => ({ ...column, cells: spellings.map((spelling) => column.cells[spelling]) })),
      notation: table,
    }),
  };
  return [entries, rows];
}

/** The columns that --long names. */
export function longHeadings(long: NameList): string[] {
  const headings = splitList(long);
  if (headings.length >= 3) return headings;
  throw new InputError(
    say`${mention('long')} takes three column names: SITE,TIME,VALUE. A time in several columns may stand in the middle.`,
    'long',
  );
}

export const LONG_READINGS: RowRole = {
  name: 'long readings',
  rowsAreItems: false,
  summaries: 'totals',
  alwaysHeaded: true,
};

/** The columns that hold one value for each site, as a table of sites. */
function siteRowsOf(
  { columns }: Table,
  { rows, varying }: MergedRows<string>,
  site: number,
): string[][] | undefined {
  const steady = range(columns.length).filter((j) => j !== site && !varying.has(j));
  if (steady.filter((j) => axisNamed(columns[j])).length < 2) return undefined;
  return [columns, ...Array.from(rows.values(), ({ cells }) => cells)].map((cells) =>
    [site, ...steady].map((j) => cells[j]),
  );
}

/** One row per reading. `named` are the columns of the site, of the time, and of the value. */
export async function readLong(
  reader: Reader,
  framed: Table,
  named: readonly number[],
  options: ReadingOptions,
): Promise<Entries> {
  const merged = framed.columns.some((heading) => axisNamed(heading)) ? new MergedRows<string>() : undefined;
  const positions = new Map<string, number>();
  const noting = watched(framed, ({ cells }) => {
    const site = cells[named[0]];
    if (site !== '' && !positions.has(site)) positions.set(site, positions.size);
  });
  const chosen = await whereMet(reader, noting, options);
  const table = merged
    ? watched(chosen, (line) => line.cells[named[0]] && merged.add(line.cells[named[0]], line))
    : chosen;
  let columns: LongColumns = { site: named[0], times: named.slice(1, -1), value: named.at(-1)! };
  const parts = calendarParts(table);
  const rest = restOfTime(table, columns, parts);
  const whole = { ...columns, times: [...columns.times, ...rest] };
  if (options.period && (parts[columns.times[0]] || ['minute', 'hour'].includes(options.period))) columns = whole;
  let [entries, rows] = await gather(reader, table, columns, parts, options);
  let repeat = options.period ? -1 : firstRepeat(entries);
  if (repeat >= 0 && rest.length > 0) {
    [entries, rows] = await gather(reader, table, (columns = whole), parts, options);
    repeat = firstRepeat(entries);
  }
  if (repeat >= 0) throw repeated(table, columns, rows, entries, repeat);

  const verdicts = table.types.map((type, j): Verdict => {
    if (j === columns.site) return { kind: 'names', used: true, reason: 'the sites' };
    if (j === columns.value) return { kind: 'numbers', used: true, reason: 'the readings' };
    const kind = type === 'number' ? 'numbers' : type === 'blank' ? 'empty' : type;
    return columns.times.includes(j)
      ? { kind: 'time', used: true, reason: 'the time' }
      : leftOutBy('long', kind, 'not named by');
  });
  recordShape(reader, table, LONG_READINGS.name, verdicts, rows.rows);
  if (columns === whole && rest.length > 0)
    reader.note(
      'split-time',
      `${table.name}: the time was read from ${listed(whole.times.map((j) => quoted(table.columns[j])))} together.`,
      'long',
    );
  if (rows.silent.length > 0)
    reader.note('skipped-columns', `${table.name}: skipped ${listed(rows.silent.map(quoted))}, with no reading.`);
  noteNonDetects(reader, table.name, [rows.profile]);
  for (const [mark, count] of rows.withoutLimit)
    reader.warn(
      'non-detects',
      say`${table.name}: ${count} non-detects, marked ${quoted(mark)}, have no limit, and count as gaps. They are low readings, so that understates how their sites vary. Add a column "limit", or confirm it with ${proposeNames('na', [mark])}.`,
      'na',
    );
  return { ...entries, positions, siteRows: merged && siteRowsOf(table, merged, columns.site) };
}

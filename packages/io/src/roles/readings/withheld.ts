// Readings that have no part in the estimate: the latest times, or those of a second file.
import { type Dense, InputError, listed, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { sideOptions } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import type { Readings } from '../../statistics/readings.js';
import { calendarOf, unsureDate } from '../../table/calendar.js';
import { readNumber } from '../../table/cells.js';
import { quoted } from '../../table/numbers.js';
import type { Clock, ReadingOptions } from './entries.js';
import { readReadings, type TimedReadings } from './readings.js';

export const labelOf = ({ columns }: Clock, time: number): string =>
  columns.map(({ cells }) => cells[time]).join(' ') || String(time + 1);

/** A number for each time that rises with it; undefined where the table does not say. */
function instantsOf(
  { columns, notation }: Clock,
  place: string,
  { dateOrder, period }: ReadingOptions,
): ArrayLike<number> | undefined {
  const calendar = calendarOf(columns, notation, period ? undefined : dateOrder);
  if (calendar.wall && calendar.unsure) throw unsureDate(place, calendar.unsure);
  if (calendar.wall) return calendar.utc;
  const counts = columns.length === 1 ? columns[0].cells.map((cell) => readNumber(cell, notation)) : [NaN];
  return counts.some(Number.isNaN) ? undefined : counts;
}

function rowsOf({ values, columns: n }: Dense, times: readonly number[]): Dense {
  const kept = new Float64Array(times.length * n);
  times.forEach((time, i) => kept.set(values.subarray(time * n, (time + 1) * n), i * n));
  return { rows: times.length, columns: n, values: kept };
}

/** Without the rows that hold no reading and no time, such as a row of units. */
async function timedRows(readings: TimedReadings): Promise<TimedReadings> {
  const { data } = readings;
  const { columns, notation } = await readings.clock();
  const isEmpty = (time: number): boolean =>
    data.values.subarray(time * data.columns, (time + 1) * data.columns).every(Number.isNaN) &&
    !columns.some(({ cells }) => /\d/.test(cells[time]));
  const times = range(data.rows).filter((time) => columns.length === 0 || !isEmpty(time));
  const kept = columns.map((column) => ({ ...column, cells: times.map((time) => column.cells[time]) }));
  return {
    ...readings,
    data: times.length < data.rows ? rowsOf(data, times) : data,
    clock: async () => ({ columns: kept, notation }),
  };
}

/** The earlier times in order, and the latest `share` of them. */
export async function splitByTime(
  reader: Reader,
  readings: TimedReadings,
  share: number,
  options: ReadingOptions,
): Promise<[training: Readings, withheld: Readings]> {
  const { place, names, data, clock } = await timedRows(readings);
  const count = Math.round(share * data.rows);
  const kept = data.rows - count;
  if (count < 1 || kept < 2)
    throw new InputError(
      say`${mention('holdout')} ${share} withholds ${count} of the ${data.rows} times in ${place}. It must withhold at least one, and leave at least two.`,
      'holdout',
    );
  const when = await clock();
  const instants = instantsOf(when, place, options);
  const order = range(data.rows).sort((a, b) => (instants ? instants[a] - instants[b] : 0));
  const lastRows = `${place}: withheld the last ${count} of ${data.rows} rows`;
  if (instants)
    reader.note(
      'holdout',
      `${place}: withheld the latest ${count} of ${data.rows} times, from ${quoted(labelOf(when, order[kept]))} on.`,
      'holdout',
    );
  else if (when.columns.length === 0) reader.note('holdout', `${lastRows}, since it has no dates.`, 'holdout');
  else
    reader.warn(
      'holdout',
      `${lastRows}, since not every cell of ${quoted(when.columns[0].name)} is a date. They may not be the latest.`,
      'holdout',
    );
  return [
    { names, data: rowsOf(data, order.slice(0, kept)) },
    { names, data: rowsOf(data, order.slice(kept)) },
  ];
}

/** Gives each name the spelling of the one site that it matches but for its case. */
function respelled(names: readonly string[], sites: readonly string[]): string[] {
  const byForm = new Map<string, string | undefined>();
  for (const site of sites) byForm.set(site.toLowerCase(), byForm.has(site.toLowerCase()) ? undefined : site);
  const own = new Set(names);
  return names.map((name) => {
    const site = byForm.get(name.toLowerCase());
    return site === undefined || own.has(site) ? name : site;
  });
}

/** A second file about these sites. It is read as the first is, but finds its own layout. */
export async function readMoreReadings(
  reader: Reader,
  option: string,
  source: Source,
  sites: readonly string[],
  options: ReadingOptions,
): Promise<TimedReadings> {
  const { long, na, where, transpose, unit, transform, period, dateOrder } = options;
  const alike = {
    ...sideOptions(options),
    long,
    na,
    where,
    transpose,
    unit,
    transform,
    period,
    dateOrder,
    isSecond: true,
  };
  const readings = await reader.about(option, source, async () =>
    timedRows(await readReadings(reader, source, alike)),
  );
  return { ...readings, names: respelled(readings.names, sites) };
}

/** With a column for each of these sites, by name. One that the readings lack has gaps alone. */
export function joinedTo({ names, data }: Readings, sites: readonly string[]): Dense {
  const positions = new Map(names.map((name, j) => [name, j]));
  const columns = sites.map((name) => positions.get(name) ?? -1);
  const values = new Float64Array(data.rows * sites.length);
  for (let t = 0; t < data.rows; t++)
    columns.forEach(
      (column, j) => (values[t * sites.length + j] = column < 0 ? NaN : data.values[t * names.length + column]),
    );
  return { rows: data.rows, columns: sites.length, values };
}

/** Whether the test file's first time has the very readings of one of the main file's. */
function overlaps(test: Readings, main: Readings): boolean {
  const n = main.names.length;
  const first = joinedTo({ names: test.names, data: { ...test.data, rows: 1 } }, main.names).values;
  const read = range(n).filter((j) => !Number.isNaN(first[j]));
  const telling = new Set(read.map((j) => first[j])).size > 2;
  return telling && range(main.data.rows).some((t) => read.every((j) => main.data.values[t * n + j] === first[j]));
}

export async function readTest(
  reader: Reader,
  source: Source,
  main: TimedReadings,
  options: ReadingOptions,
): Promise<Readings> {
  const test = await readMoreReadings(reader, 'test', source, main.names, options);
  const held = new Set(test.names);
  const lacking = main.names.filter((name) => !held.has(name)).map(quoted);
  if (lacking.length === main.names.length)
    throw new InputError(
      `${test.place} has none of the sites of ${main.place}, such as ${lacking[0]}. Name them alike in both.`,
      'test',
    );
  if (lacking.length > 0)
    reader.warn('test', `${test.place} has no readings of ${listed(lacking)}, so the test goes without.`, 'test');
  if (overlaps(test, main))
    reader.warn(
      'test',
      say`${test.place} starts with readings that ${main.place} has too, so the test flatters the choice. Give other times, or use ${mention('holdout')}.`,
      'test',
    );
  return test;
}

import { type Dense, InputError } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { enforce } from '../../source/limits.js';
import type { Reader } from '../../source/reader.js';
import type { Table } from '../../table/table.js';
import { DAY } from '../../table/times.js';
import { calendarOf, type TimeCells, unsureDate } from '../../table/calendar.js';
import type { Entries, Period, ReadingOptions } from './entries.js';

const monthsAt = (time: number): number => 12 * new Date(time).getUTCFullYear() + new Date(time).getUTCMonth();

/** Which period a time falls in. A week starts on Monday, and 1970 began on a Thursday. */
const PERIODS: Record<Period, (time: number) => number> = {
  minute: (time) => Math.floor(time / 60_000),
  hour: (time) => Math.floor(time / 3_600_000),
  day: (time) => Math.floor(time / DAY),
  week: (time) => Math.floor((time / DAY + 3) / 7),
  month: monthsAt,
  quarter: (time) => Math.floor(monthsAt(time) / 3),
  year: (time) => Math.floor(monthsAt(time) / 12),
};

/** The dates that --period needs. */
export function requireCalendar(
  reader: Reader,
  table: Table,
  columns: readonly TimeCells[],
  { period, dateOrder }: ReadingOptions,
): Float64Array {
  const calendar = calendarOf(columns, table, dateOrder);
  if (!calendar.wall)
    throw new InputError(
      say`${table.name}: ${mention('period')} needs a date for each reading, and ${calendar.cause}. Write dates like 2024-01-31.`,
      'period',
    );
  const sameEitherWay =
    (period === 'year' && /\d{4}/.test(calendar.unsure ?? '')) ||
    !['week', 'month', 'quarter', 'year'].includes(period!);
  if (calendar.unsure && !sameEitherWay) throw unsureDate(table.name, calendar.unsure);
  if (calendar.assumed) {
    const first = new Date(calendar.wall[0]).toISOString().slice(0, 10);
    reader.note('dates', `${table.name}: the times were read as ${calendar.assumed}, so the first is on ${first}.`);
  }
  if (!calendar.marksEnds) return calendar.wall;
  reader.note(
    'dates',
    `${table.name}: its days end at 24:00, so each reading counts for the time up to its own, as for an hour ending then.`,
  );
  return calendar.wall.map((time) => time - 1);
}

/** For each period that has a reading, in order, the first time in it. */
export function periodStarts(wall: Float64Array, period: Period): number[] {
  const starts = new Map<number, number>();
  for (const time of wall.toSorted())
    if (!starts.has(PERIODS[period](time))) starts.set(PERIODS[period](time), time);
  return [...starts.values()];
}

/** Each site's mean in each period that has a reading. */
export function pooled(
  reader: Reader,
  { place, names, values, siteAt, timeAt, wall }: Entries,
  period: Period,
): Dense {
  const keys = wall!.map(PERIODS[period]);
  const rowOf = new Map([...new Set(keys)].sort((a, b) => a - b).map((key, row) => [key, row]));
  const rows = keys.map((key) => rowOf.get(key)!);
  const n = names.length;
  enforce(place, 'periods × sites', rowOf.size * n, reader.limits.cells);
  const [sums, counts] = [new Float64Array(rowOf.size * n), new Uint32Array(rowOf.size * n)];
  let total = 0;
  for (let k = 0; k < values.length; k++) {
    if (Number.isNaN(values[k])) continue;
    const at = rows[timeAt(k)] * n + siteAt(k);
    sums[at] += values[k];
    counts[at]++;
    total++;
  }
  if (rowOf.size < 2)
    throw new InputError(
      say`${place}: all the readings fall in one ${period}, so they show no variation. Choose a shorter ${mention('period')}.`,
      'period',
    );
  reader.note(
    'period',
    `${place}: ${total} readings were pooled into means for ${rowOf.size} ${period}s.`,
    'period',
  );
  return { rows: rowOf.size, columns: n, values: sums.map((sum, at) => sum / counts[at]) };
}

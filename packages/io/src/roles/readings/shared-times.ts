import { range } from '@entropick/core';
import type { Notebook } from '../../source/notebook.js';
import { isNumber, type Notation, readNumber } from '../../table/cells.js';
import type { DateOrder } from '../../table/times.js';
import { calendarOf, type TimeCells, unsureDate } from '../../table/calendar.js';

/** Loggers that are read in turn differ by seconds. It must also be a small share of the time between readings. */
const MOST_DRIFT = { milliseconds: 300_000, share: 0.05 };

/** Numbers the keys in the order in which they first come. */
function renumbered(keys: Iterable<unknown>): Int32Array {
  const numbers = new Map<unknown, number>();
  return Int32Array.from(keys, (key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1);
}

/** The least time between two readings of one site. */
function leastSpacing(
  instants: Float64Array,
  order: readonly number[],
  sitesAt: (time: number) => Iterable<number>,
): number {
  const latest = new Map<number, number>();
  let least = Infinity;
  for (const time of order)
    for (const site of sitesAt(time)) {
      least = Math.min(least, instants[time] - (latest.get(site) ?? -Infinity));
      latest.set(site, instants[time]);
    }
  return least;
}

export interface Timetable extends Notation {
  readonly name: string;
  readonly dateOrder?: DateOrder;
  sitesAt(time: number): Iterable<number>;
}

/** For each time as it was spelled, the number of the time that it is: spellings of one moment share it, and so do clocks a little apart. */
export function sharedTimes(columns: readonly TimeCells[], table: Timetable, notebook: Notebook): Int32Array {
  const calendar = calendarOf(columns, table, table.dateOrder);
  if (!calendar.wall)
    return renumbered(
      columns[0].cells.map((_, i) =>
        columns
          .map(({ cells }) =>
            isNumber(cells[i], table) && cells[i].length < 16 ? readNumber(cells[i], table) : cells[i],
          )
          .join('\0'),
      ),
    );
  const { utc, unsure } = calendar;
  if (
    unsure &&
    columns.some(
      ({ cells }) => cells.includes(unsure) && cells.some((cell) => /^\d{4}|\p{L}{3}/u.test(cell.slice(0, 8))),
    )
  )
    throw unsureDate(table.name, unsure);
  const order = range(utc.length).sort((a, b) => utc[a] - utc[b]);
  const drift = Math.min(MOST_DRIFT.milliseconds, MOST_DRIFT.share * leastSpacing(utc, order, table.sitesAt));
  const rounds = new Float64Array(utc.length);
  let [start, widest] = [-Infinity, 0];
  for (const time of order) {
    if (utc[time] - start > drift) start = utc[time];
    rounds[time] = start;
    widest = Math.max(widest, utc[time] - start);
  }
  if (widest > 0)
    notebook.note(
      'clock-drift',
      `${table.name}: times within ${widest / 1000} s of each other were taken as the same.`,
      'period',
    );
  return renumbered(rounds);
}

import { InputError } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import { type Notation, readNumber } from './cells.js';
import type { CalendarPart } from './columns/column.js';
import { quoted } from './numbers.js';
import { type DateOrder, DAY, fullYear, type Moment, monthOf, readMoment, wallTime } from './times.js';

/** A column that says when, with a cell for each time. */
export interface TimeCells {
  readonly name: string;
  readonly part?: CalendarPart;
  readonly cells: readonly string[];
}

export interface Calendar {
  /** Milliseconds from 1970, as the clock on the wall shows them and in UTC. */
  readonly wall: Float64Array;
  readonly utc: Float64Array;
  /** A date whose day and month may be either way round, where no other date settles it. */
  readonly unsure?: string;
  /** How plain numbers were taken. */
  readonly assumed?: string;
  /** A day ends at 24:00, so each time is the end of the span that its reading is for. */
  readonly marksEnds?: boolean;
}

/** Why the columns give no dates. */
export interface NoCalendar {
  readonly wall?: undefined;
  readonly cause: string;
}

/** By their size: the least, the most, their meaning, and the way to milliseconds. */
const COUNTS: [number, number, string, (value: number) => number][] = [
  [1800, 2200, 'years', (value) => Date.UTC(Math.floor(value), 0) + (value % 1) * 365.25 * DAY],
  [
    180001,
    220012,
    'years and months',
    (value) => (value % 100 >= 1 && value % 100 <= 12 ? Date.UTC(Math.floor(value / 100), (value % 100) - 1) : NaN),
  ],
  [1e4, 8e4, "a spreadsheet's dates", (value) => (value - 25569) * DAY],
  [6.6e5, 8e5, "MATLAB's dates", (value) => (value - 719529) * DAY],
  [1e8, 5e9, 'seconds since 1970', (value) => 1000 * value],
  [1e11, 5e12, 'milliseconds since 1970', (value) => value],
];

interface Reading extends Calendar {
  readonly dated: boolean;
}

function fromNumbers({ name, cells }: TimeCells, notation: Notation): Reading | undefined {
  const values = Float64Array.from(cells, (cell) => readNumber(cell, notation));
  const [, , assumed, convert] =
    COUNTS.find(([least, most]) => values.every((value) => value >= least && value <= most)) ?? [];
  const wall = convert && values.map((value) => Math.round(convert(value)));
  const elapsed = values[0] < 1e8 && /[([_ ](m?s|sec|seconds)\b|^(seconds|elapsed)/i.test(name);
  return wall && !wall.some(Number.isNaN) && !elapsed ? { wall, utc: wall, dated: true, assumed } : undefined;
}

/** 24-01-05 and 05-01-24 look alike. The year is the end that changes less. */
function maybeYearFirst(cells: readonly string[]): boolean {
  const ends = cells.map((cell) => /^(\d\d)[-/.]\d\d[-/.](\d\d)(?!\d)/.exec(cell));
  const kinds = (end: number): number => new Set(ends.map((parts) => parts![end])).size;
  return ends.every((parts) => parts && Number(parts[2]) <= 31) && kinds(2) > kinds(1);
}

function fromText(column: TimeCells, notation: Notation, given?: DateOrder): Reading | NoCalendar {
  const { name, cells } = column;
  const moments: Moment[] = [];
  for (const cell of cells) {
    const moment = readMoment(
      given === 'ymd' ? cell.replace(/^\d\d(?=[-/.]\d\d?[-/.]\d)/, (year) => String(fullYear(Number(year)))) : cell,
    );
    if (!moment || (moments.length > 0 && !moment.date !== !moments[0].date))
      return fromNumbers(column, notation) ?? { cause: `${quoted(cell)} in the column ${quoted(name)} is no date` };
    moments.push(moment);
  }
  const example = (order: Moment['order']): string | undefined =>
    cells[moments.findIndex((moment) => moment.order === order)];
  const [dayFirst, monthFirst] = [example('dmy'), example('mdy')];
  const contrary = given === 'dmy' ? monthFirst : given === 'mdy' ? dayFirst : dayFirst && monthFirst;
  if (contrary)
    return { cause: `${quoted(contrary)} in the column ${quoted(name)} has its day and month the other way round` };
  const wall = Float64Array.from(moments, (moment) => wallTime(moment, given ?? (monthFirst ? 'mdy' : 'dmy')));
  return {
    wall,
    utc: wall.map((time, i) => time - (moments[i].offset ?? 0)),
    dated: moments[0]?.date !== undefined,
    marksEnds: moments.some(({ clock }) => clock === DAY),
    unsure: given
      ? undefined
      : maybeYearFirst(cells)
        ? cells[0]
        : dayFirst || monthFirst
          ? undefined
          : example('either'),
  };
}

/** Joins a date and a time of day, or a year, a month and so on, from the columns that hold them. */
export function calendarOf(
  columns: readonly TimeCells[],
  notation: Notation,
  order?: DateOrder,
): Calendar | NoCalendar {
  const parts = new Map(columns.flatMap(({ part, cells }) => (part ? [[part, cells]] : [])));
  const partAt = (part: CalendarPart, i: number, otherwise: number): number => {
    const cell = parts.get(part)?.[i];
    return cell === undefined
      ? otherwise
      : part === 'month' && /^\D/.test(cell)
        ? monthOf(cell, true) || NaN
        : readNumber(cell, notation);
  };
  const readings = columns.filter(({ part }) => !part).map((column) => fromText(column, notation, order));
  const date = readings.find((reading): reading is Reading => reading.wall !== undefined && reading.dated);
  const clock = readings.find((reading): reading is Reading => reading.wall !== undefined && !reading.dated);
  if (!date && !parts.has('year'))
    return readings.find((reading) => !reading.wall) ?? { cause: 'no column holds dates' };
  const hasClock = date?.wall.some((time) => time % DAY !== 0);
  const packed = parts.get('hour')?.some((cell) => readNumber(cell, notation) > 24);
  const wall = new Float64Array(columns[0].cells.length).map((_, i) => {
    const day =
      parts.has('day') || parts.has('month')
        ? partAt('day', i, 1)
        : partAt('day of year', i, 7 * partAt('week', i, 1) - 6);
    const month =
      parts.has('day of year') && !parts.has('month') ? 1 : partAt('month', i, 3 * partAt('quarter', i, 1) - 2);
    const midnight = date?.wall[i] ?? Date.UTC(fullYear(partAt('year', i, NaN)), month - 1, day);
    const hour = partAt('hour', i, 0);
    const minutes = (packed ? 60 * Math.floor(hour / 100) + (hour % 100) : 60 * hour) + partAt('minute', i, 0);
    return hasClock ? midnight : midnight + (clock?.wall[i] ?? 1000 * (60 * minutes + partAt('second', i, 0)));
  });
  const gap = wall.findIndex(Number.isNaN);
  if (gap >= 0) return { cause: `${quoted(columns.map(({ cells }) => cells[gap]).join(' '))} is no date` };
  const zone = date && (hasClock || !clock ? date : clock);
  const marksEnds =
    date?.marksEnds ||
    (!hasClock &&
      (clock?.marksEnds ?? parts.get('hour')?.some((cell) => readNumber(cell, notation) === (packed ? 2400 : 24))));
  return { ...date, marksEnds, wall, utc: zone ? wall.map((time, i) => time + zone.utc[i] - zone.wall[i]) : wall };
}

export function unsureDate(place: string, example: string): InputError {
  return new InputError(
    say`${place}: the date ${quoted(example)} can be read in more than one order. Say which with ${propose('dateOrder', 'dmy')}, mdy or ymd.`,
    'dateOrder',
    'ambiguous',
  );
}

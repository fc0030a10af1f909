// A row for each site and month, with a column for each day; likewise for the hours of a day, and the months of a year.
import { InputError, range } from '@entropick/core';
import { say } from '@entropick/core/internal';
import { layoutOf, proposeNames } from '../../source/read-options.js';
import { Reader } from '../../source/reader.js';
import { calendarOf, type TimeCells, unsureDate } from '../../table/calendar.js';
import type { CalendarPart } from '../../table/columns/column.js';
import { partNamed } from '../../table/columns/time-columns.js';
import { isNameHeading, isTimeHeading, wordsOf } from '../../table/headings.js';
import { quoted } from '../../table/numbers.js';
import type { Table } from '../../table/table.js';
import { DAY, monthOf } from '../../table/times.js';
import { whereMet } from '../where.js';
import type { ReadingOptions } from './entries.js';

interface Stride {
  readonly part: 'day' | 'hour' | 'month';
  readonly count: number;
  /** The start of the time in place `k`, within the row's. NaN for one that the calendar lacks. */
  timeAt(start: Date, k: number): number;
}

const STRIDES: readonly Stride[] = [
  {
    part: 'day',
    count: 31,
    timeAt(start, k) {
      const day = new Date(Date.UTC(start.getUTCFullYear(), start.getUTCMonth(), k + 1));
      return day.getUTCMonth() === start.getUTCMonth() ? day.getTime() : NaN;
    },
  },
  { part: 'hour', count: 24, timeAt: (start, k) => start.getTime() + (k * DAY) / 24 },
  { part: 'month', count: 12, timeAt: (start, k) => Date.UTC(start.getUTCFullYear(), k) },
];

/** Sensors and depths are numbered too. */
const SITE_STEM = /^(s|ch|channel|p|t|site|station|sensor|well|probe|node|depth|layer|band|pc)$/;

/** The columns whose headings differ only by a number that counts up, or are the months. */
function runsOfColumns({ columns }: Table): number[][] {
  const families = new Map<string, { column: number; number: number }[]>();
  columns.forEach((heading, column) => {
    const month = monthOf(heading, heading.length < 10 && !/\d/.test(heading));
    const [, stem = 'month', digits = month || NaN, ending = ''] =
      /^(\D*?)[ _.]?(\d\d?)(?::?00){0,2}(\D*)$/.exec(heading) ?? [];
    const key = `${stem}\0${ending}`;
    if (!Number.isNaN(digits) && !SITE_STEM.test(wordsOf(stem)))
      families.set(key, [...(families.get(key) ?? []), { column, number: Number(digits) }]);
  });
  return Array.from(families.values(), (family) => family.sort((a, b) => a.number - b.number))
    .filter((family) => STRIDES.some(({ count }) => count === family.length))
    .filter((family) => family.every(({ number }, k) => number === k + Math.min(1, family[0].number)))
    .map((family) => family.map(({ column }) => column));
}

/** The columns that say when each row starts, if they are as coarse as the stride needs. */
function startColumns(
  { columns, types }: Table,
  labels: readonly number[],
  { part }: Stride,
): Omit<TimeCells, 'cells'>[] | undefined {
  let previous: CalendarPart | undefined;
  const found = labels.flatMap((j) => {
    previous = types[j] === 'text' && !/^mo/i.test(columns[j]) ? undefined : partNamed(columns[j], previous);
    return previous || types[j] === 'time' || isTimeHeading(columns[j]) ? { name: columns[j], part: previous } : [];
  });
  return found.length > 0 && !found.some((column) => column.part === part) ? found : undefined;
}

/** The column that best tells apart the rows of one time. */
function siteColumn(
  { columns, types }: Table,
  open: readonly number[],
  rows: readonly string[][],
  starts: ArrayLike<number>,
): number | undefined {
  const scoreOf = (j: number): number => {
    const sites = new Set(rows.map((cells) => cells[j])).size;
    const pairs = new Set(rows.map((cells, i) => `${cells[j]} ${starts[i]}`)).size;
    const isLabel = types[j] === 'text' || rows.every((cells) => /^\d+$/.test(cells[j]));
    if (sites < 2 || !isLabel) return 0;
    // A total or a row's number differs on every row too.
    return pairs / rows.length + 2 * Number(isNameHeading(columns[j])) - sites / rows.length / 2;
  };
  const scores = open.map(scoreOf);
  return Math.max(...scores) > 0 ? open[scores.indexOf(Math.max(...scores))] : undefined;
}

const isStartOf = (start: number, { part, timeAt }: Stride): boolean =>
  part === 'hour' ? start % DAY === 0 : timeAt(new Date(start), 0) === start;

/** The same readings as a long table, with its columns of site, time and value. Undefined for any other layout. */
export async function withTimesDown(
  reader: Reader,
  table: Table,
  options: ReadingOptions,
): Promise<{ table: Table; named: number[] } | undefined> {
  const { name, columns, types } = table;
  const runs = table.hasHeader && columns.length < 400 ? runsOfColumns(table) : [];
  const across = runs.find((run) => 2 * run.filter((j) => types[j] === 'number').length > run.length);
  if (!across || across.some((j) => layoutOf(options).isKept(columns[j]))) return undefined;
  const stride = STRIDES.find(({ count }) => count === across.length)!;
  const labels = range(columns.length).filter((j) => !runs.some((run) => run.includes(j)));
  const when = startColumns(table, labels, stride);
  if (!when) return undefined;

  const lines = Array.from((await whereMet(reader, table, options)).rows(), ({ number, cells }) => ({
    number,
    cells: cells.map((cell, j) => (labels.includes(j) ? cell : '')),
  }));
  const rows = lines.map(({ cells }) => cells);
  const timeCells = when.map((column) => ({
    ...column,
    cells: rows.map((cells) => cells[columns.indexOf(column.name)]),
  }));
  const calendar = calendarOf(timeCells, table, options.dateOrder);
  if (!calendar.wall?.every((start) => isStartOf(start, stride))) return undefined;
  const starts = calendar.wall;
  const open = labels.filter((j) => !when.some((column) => column.name === columns[j]));
  const site = new Set(starts).size < 0.75 * starts.length ? siteColumn(table, open, rows, starts) : undefined;
  const [from, to] = [across[0], across.at(-1)!].map((j) => quoted(columns[j]));
  const asColumns = say`To choose among those columns, add ${proposeNames('keep', [columns[across[0]]])}.`;
  if (site === undefined) {
    if (stride.part === 'day')
      throw new InputError(
        say`${name}: ${from} to ${to} are a column for each day, and all are of one site. Give several sites. ${asColumns}`,
        'keep',
        'ambiguous',
      );
    return undefined;
  }
  if (calendar.unsure) throw unsureDate(name, calendar.unsure);
  reader.note(
    'transposed',
    say`${name}: ${from} to ${to} were read as a column for each ${stride.part}, and the sites are in ${quoted(columns[site])}. ${asColumns}`,
    'keep',
  );

  const startOf = new Map(lines.map(({ number }, i) => [number, starts[i]]));
  const spelled = new Map<number, string[]>();
  const timesFrom = (start: number): string[] =>
    spelled.get(start) ??
    spelled
      .set(
        start,
        across.map(
          (_, k) =>
            new Date(stride.timeAt(new Date(start), k)).toJSON()?.slice(0, stride.part === 'hour' ? 16 : 10) ?? '',
        ),
      )
      .get(start)!;
  const long: Table = {
    ...table,
    columns: [...labels.map((j) => columns[j]), 'time', 'value'],
    types: [...labels.map((j) => types[j]), 'time', 'number'],
    units: undefined,
    *rows() {
      for (const { number, cells } of table.rows()) {
        const own = labels.map((j) => cells[j]);
        // A row that --where leaves out has no start, and is there only to keep its site's position.
        const times = startOf.has(number) ? timesFrom(startOf.get(number)!) : ['-'];
        for (const [k, time] of times.entries())
          if (time) yield { number, cells: [...own, time, cells[across[k]]] };
      }
    },
  };
  return { table: long, named: [labels.indexOf(site), labels.length, labels.length + 1] };
}

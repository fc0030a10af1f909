import { range } from '@entropick/core';
import { inlineGrid } from '../../formats/inline-grid.js';
import type { Reader } from '../../source/reader.js';
import { leftOutAs, leftOutBy, type Verdict } from '../../table/columns/column.js';
import { isEpoch } from '../../table/columns/time-columns.js';
import type { Grid } from '../../table/grid.js';
import { isSiteHeading, wordsOf } from '../../table/headings.js';
import { recordShape } from '../../table/infer.js';
import type { Table } from '../../table/table.js';
import { looksLikeTime } from '../../table/times.js';
import { axisNamed } from '../sites/axes.js';

const NUMBERED_TIME = /^(t|time|day|week|month|year|hour|visit|period) ?\d+$/;

/** Seconds or milliseconds since 1970, as pandas writes to JSON. A serial number is seldom so round. */
const isRoundEpoch = (heading: string): boolean =>
  isEpoch(+heading) && (+heading % 60 === 0 || +heading % 1000 === 0);

/** The columns whose headings are times. A number such as 2024 counts only beside its neighbour. */
function timeHeadings({ columns, hasHeader, types }: Table): number[] {
  const yearAt = (j: number): number => Number(/^[XY]?((19|20)\d\d)$/.exec(columns[j] ?? '')?.[1]);
  const isTime = (j: number): boolean =>
    looksLikeTime(columns[j]) ||
    isRoundEpoch(columns[j]) ||
    NUMBERED_TIME.test(wordsOf(columns[j])) ||
    yearAt(j + 1) === yearAt(j) + 1 ||
    yearAt(j - 1) === yearAt(j) - 1;
  return hasHeader ? range(columns.length).filter((j) => types[j] !== 'text' && isTime(j)) : [];
}

function nameColumn({ columns, types }: Table, distinct: (column: number) => boolean): number | undefined {
  const headed = range(columns.length).filter(
    (j) => isSiteHeading(columns[j]) || /^(name|id|)$/.test(wordsOf(columns[j])),
  );
  return [...headed, ...range(columns.length).filter((j) => types[j] === 'text')].find(distinct);
}

/** Whether the times run along the header, with a site to a row. */
export function runsAcross(table: Table): boolean {
  const { columns, types } = table;
  const times = timeHeadings(table);
  if (times.length < 3 || 2 * times.length <= types.filter((type) => type === 'number').length) return false;
  const labels = range(columns.length).filter((j) => !times.includes(j));
  if (
    labels.some(
      (j) =>
        (types[j] !== 'text' && /^(year|yr|date|time|day|hour|timestamp)$/.test(wordsOf(columns[j]))) ||
        (j === 0 && types[j] === 'time'),
    )
  )
    return false;
  // Sensors too are called t1, t2, …, or 2001, 2002, …; and "Jan" to "Dec" may be the things to choose among.
  const dates = times.every(
    (j) =>
      isRoundEpoch(columns[j]) ||
      (/\d\D+\d|\d{4}\D|\D{3}.?\d\d|^(19|20)\d{6}/.test(columns[j]) && looksLikeTime(columns[j])),
  );
  const years = /^[XY]?\d{4}$/.test(columns[times[0]]) && labels.some((j) => types[j] === 'text');
  return dates || years || labels.some((j) => isSiteHeading(columns[j]));
}

/** The table turned, so that each row of it becomes a column. */
export async function transposed(reader: Reader, table: Table, ignored: ReadonlySet<string>): Promise<Grid> {
  const rows: string[][] = [];
  for (const { cells } of table.rows()) {
    rows.push(cells);
    if (reader.pace.spend(cells.length)) await reader.pace.pause();
  }
  const { name, columns, types, decimal, mixed } = table;
  const named = nameColumn(
    table,
    (j) => rows.every((cells) => cells[j] !== '') && new Set(rows.map((cells) => cells[j])).size === rows.length,
  );
  const times = new Set(timeHeadings(table));
  const verdicts = columns.map((heading, j): Verdict => {
    if (j === named) return { kind: 'names', used: true, reason: 'the sites' };
    if (ignored.has(heading)) return leftOutBy('ignore', 'numbers');
    const isTime =
      times.size >= 3 ? times.has(j) : types[j] !== 'text' && types[j] !== 'time' && !axisNamed(heading);
    return isTime
      ? { kind: 'numbers', used: true, reason: 'a time' }
      : leftOutAs(types[j] === 'text' ? 'text' : 'numbers', 'no time');
  });
  recordShape(reader, table, 'readings, a site to a row', verdicts, rows.length);
  const header = ['time', ...rows.map((cells, i) => (named === undefined ? String(i + 1) : cells[named]))];
  const turned = range(columns.length)
    .filter((j) => j !== named && verdicts[j].used)
    .map((j) => [columns[j], ...rows.map((cells) => cells[j])]);
  return { ...inlineGrid([header, ...turned], `${name} (turned)`, reader.limits, 'point'), decimal, mixed };
}

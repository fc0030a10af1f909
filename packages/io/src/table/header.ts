import { range } from '@entropick/core';
import { extent, filledCells, type Line } from './grid.js';
import { isTimeHeading } from './headings.js';
import type { Pattern } from './pattern.js';
import { isProse } from './prose.js';
import type { RowRole } from './role.js';
import { isUnitsRow } from './units.js';

/** How far down a block of metadata may reach, and how many lines of it may look like data. */
const [MOST_PREAMBLE, MOST_LOOKALIKES] = [80, 3];

export const afterBlank = (lines: readonly Line[], i: number): boolean =>
  i > 0 && lines[i].number > lines[i - 1].number + 1;

/** The lines before the first that is surely data. The header is none of those before `from`. */
export interface Preamble {
  readonly from: number;
  readonly length: number;
}

export function preambleOf(lines: readonly Line[], pattern: Pattern): Preamble {
  if (pattern.typed.length === 0)
    return { from: 0, length: Math.min(lines.length, lines.findIndex(({ cells }) => pattern.isFull(cells)) + 4) };
  let [from, first, lookalikes] = [0, -1, 0];
  for (const [i, { cells }] of lines.entries()) {
    if (first >= 0 && (i > MOST_PREAMBLE || lookalikes > MOST_LOOKALIKES)) break;
    if (pattern.fits(cells)) {
      if (first < 0) first = i;
      lookalikes += Number(pattern.isFull(cells));
    } else if (first >= 0 && (lookalikes === 0 || afterBlank(lines, i))) {
      const { times, clashes } = pattern.tally(cells);
      const rest = lines.slice(i + 1, i + 9).filter((line) => pattern.fits(line.cells));
      // What looked like data was a date of export, or the values of a block of metadata.
      if (
        times === 0 &&
        clashes === pattern.typed.length &&
        new Set(cells).size >= pattern.reach &&
        rest.length > lookalikes &&
        !lines.slice(0, i).some((line) => String(line.cells) === String(cells))
      )
        [from, first, lookalikes] = [i, -1, 0];
    }
  }
  return { from, length: first < 0 ? lines.length : first };
}

/** The share of the columns of numbers that have a name of their own. */
function distinctness(cells: readonly string[], { types, width }: Pattern): number {
  const shift = Number(cells.length === width - 1);
  const columns = range(width).filter((j) => j >= shift && (types[j] === 'number' || !types.includes('number')));
  const names = columns.map((j) => cells[j - shift] ?? '');
  // A column of row numbers has no heading.
  const named = names[0] === '' && columns[0] === 0 ? names.slice(1) : names;
  return named.length > 0 ? new Set(filledCells(named)).size / named.length : 1;
}

/** The line of the preamble that names the columns, or −1. */
export function chooseHeader(
  lines: readonly Line[],
  { from, length }: Preamble,
  pattern: Pattern,
  role: RowRole,
): number {
  const { width, reach, typed } = pattern;
  const eligible: number[] = [];
  for (const [i, { cells }] of lines.slice(0, length).entries()) {
    if (i < from || !pattern.isFull(cells) || cells.length < reach - 1) continue;
    if (isProse(cells) && i + 1 < lines.length && afterBlank(lines, i + 1) && !role.alwaysHeaded) continue;
    const { numbers, times, clashes, mislabelled } = pattern.tally(cells);
    // R writes no heading over the row names.
    const unlabelled = cells.length === reach - 1 && eligible.length === 0;
    if (
      numbers + times > 0 &&
      !unlabelled &&
      (clashes === 0 || (!mislabelled && eligible.length > 0) || (times > 0 && !mislabelled))
    )
      break;
    if (cells.some((cell) => /^#[A-Z/0]+[!?]$/.test(cell))) break;
    const recurs = (cell: string, j: number): boolean => lines.slice(i + 1).some((line) => line.cells[j] === cell);
    if (typed.length === 0 && (eligible.length > 0 ? cells.some(recurs) : cells.every(recurs))) break;
    eligible.push(i);
  }
  const scoreOf = (i: number, place: number): number => {
    const { cells } = lines[i];
    const next = eligible[place + 1];
    const setApart =
      next !== undefined &&
      (next > i + 1 || afterBlank(lines, next)) &&
      !(next + 1 < lines.length && afterBlank(lines, next + 1));
    const expected = cells.some(
      (cell, j) => (pattern.types[j] === 'time' && isTimeHeading(cell)) || role.expects?.(cell),
    );
    return (
      8 * distinctness(cells, pattern) +
      4 * Number(expected) +
      2 * Number(extent(cells) <= width && cells.length >= reach) +
      Number(pattern.tally(cells).numbers === 0) -
      3 * Number(setApart) -
      6 * Number(isProse(cells)) -
      9 * Number(typed.length > 0 && place > 0 && isUnitsRow(cells))
    );
  };
  const scores = eligible.map(scoreOf);
  return eligible[scores.indexOf(Math.max(...scores))] ?? -1;
}

/** A heading that spans several columns stands over the first of them. */
function filledForward(cells: readonly string[], width: number): string[] {
  let last = '';
  return range(width).map((j) => (last = cells[j] || last));
}

/** The header's cells, completed from the `neighbours`: the other lines of words right around it. */
export function headingsOf(header: Line, neighbours: readonly Line[], pattern: Pattern): string[] {
  const { types, width } = pattern;
  const headings = [...header.cells];
  const others = neighbours.filter(
    ({ cells }) => cells.length === headings.length && !isUnitsRow(cells) && !isProse(cells),
  );
  for (const { cells, number } of others) {
    // pandas names the index on a line of its own.
    const namesIndex = number > header.number && extent(cells) <= Math.max(1, types.indexOf('number'));
    if (namesIndex || extent(cells) > 1)
      cells.forEach((cell, j) => {
        if (
          cell !== '' &&
          (namesIndex || (headings[j] === '' && j > 0) || (headings[j] === '' && types[j] !== 'number'))
        )
          headings[j] = cell;
      });
  }
  if (distinctness(header.cells, pattern) === 1) return headings;
  const levels = [header, ...others.filter(({ cells }) => extent(cells) > 1)]
    .sort((a, b) => a.number - b.number)
    .map(({ cells }) => filledForward(cells, width));
  const joined = headings.map((heading, j) =>
    types[j] === 'number' ? [...new Set(filledCells(levels.map((level) => level[j])))].join(' ') : heading,
  );
  return levels.length > 1 && distinctness(joined, pattern) > distinctness(headings, pattern) ? joined : headings;
}

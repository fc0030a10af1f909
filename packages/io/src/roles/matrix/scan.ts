import { range } from '@entropick/core';
import { enforce } from '../../source/limits.js';
import type { Reader } from '../../source/reader.js';
import { isMissing, isNumber, readNumber } from '../../table/cells.js';
import { commentHeader } from '../../table/comment-header.js';
import { extent, filledCells, type Grid, headOf, type Line } from '../../table/grid.js';
import { withoutMargin } from '../../table/margin.js';
import { NumberBuffer } from '../../table/numbers.js';
import { isProse, isRemark } from '../../table/prose.js';
import { LeftOut } from '../../table/shape.js';
import { statisticNamed } from '../../table/statistic.js';
import { isUnitsRow } from '../../table/units.js';

/** A line as numbers, up to its last filled cell. Whatever is no number is NaN. */
export interface NumberLine {
  readonly number: number;
  readonly first: string;
  readonly start: number;
  readonly length: number;
}

export interface Scan {
  readonly grid: Grid;
  /** The lines of words above the numbers, and the one among them that is most like a header. */
  readonly words: Line[];
  readonly heading?: Line;
  readonly firstLine?: Line;
  readonly lines: NumberLine[];
  readonly values: Float64Array;
  readonly leftOut: LeftOut;
}

const MOST_LABELS = 4;
/** A correlation table marks significance with stars. */
const unstarred = (cell: string): string =>
  cell.endsWith('*') && /\d/.test(cell) ? cell.replace(/ ?\*{1,3}$/, '') : cell;
export const isWord = (cell: string, grid: Grid): boolean => !isMissing(cell) && !isNumber(unstarred(cell), grid);

/** Where rows are named in several columns, as under a MultiIndex or beside units: with one name each. */
function withOneLabel(grid: Grid, head: readonly Line[]): Grid {
  const rows = head
    .filter(({ aside, cells }) => !aside && cells.some((cell, j) => j > 0 && isNumber(cell, grid)))
    .map(({ cells }) => cells);
  const count =
    range(MOST_LABELS).findLast(
      (j) =>
        2 *
          rows.filter(
            (cells) =>
              isWord(cells[j] ?? '', grid) && !cells.slice(0, j).some((cell) => isNumber(cell, grid) && j > 1),
          ).length >
        rows.length,
    ) ?? 0;
  if (count === 0 || rows.length < 2) return grid;
  const body = rows.filter((cells) => isWord(cells[count] ?? '', grid));
  const telling = range(count + 1).find(
    (j) =>
      body.every((cells) => isWord(cells[j], grid)) && new Set(body.map((cells) => cells[j])).size === body.length,
  );
  const labelOf = (cells: readonly string[]): string =>
    telling === undefined ? filledCells(cells.slice(0, count + 1)).join(' ') : cells[telling];
  // A header with no cell over the labels has nothing to join.
  const width = Math.max(...body.map(({ length }) => length));
  return {
    ...grid,
    *lines(withAsides) {
      for (const line of grid.lines(withAsides)) {
        const { cells } = line;
        const joins =
          !line.aside &&
          cells.length > count &&
          (cells.length >= width || cells.some((cell) => isNumber(cell, grid)));
        yield joins ? { ...line, cells: [labelOf(cells), ...cells.slice(count + 1)] } : line;
      }
    },
  };
}

/** Of the lines of words that end right above the numbers and are as long as the last, the first with a name in each cell. */
function likeliestHeading(words: readonly Line[], width: number): Line | undefined {
  const named = words.filter(({ cells }) => extent(cells) > 1 || width === 1);
  let start = named.length - 1;
  while (
    start > 0 &&
    named[start - 1].number + 2 >= named[start].number &&
    extent(named[start - 1].cells) === extent(named[start].cells)
  )
    start--;
  const distinct = named
    .slice(Math.max(0, start))
    .filter(({ cells }) => new Set(cells.slice(1, extent(cells))).size === extent(cells) - 1 && !isProse(cells));
  const plain = distinct.filter(({ cells }) => !isUnitsRow(cells));
  // A title of as many words is set apart.
  return plain.find((line, i) => !(plain[i + 1]?.number > line.number + 1)) ?? distinct[0] ?? words.at(-1);
}

/** Takes the remarks and summaries off the end. `doubtful` has the text of each line that does not start with a number. */
function dropFooter(
  lines: NumberLine[],
  doubtful: ReadonlyMap<number, Line>,
  heading: Line | undefined,
  grid: Grid,
  leftOut: LeftOut,
): void {
  const longest = lines.reduce((most, { length }) => Math.max(most, length), 0);
  const dropped: [Line, 'footer' | 'summary'][] = [];
  for (let line; lines.length > 1 && (line = doubtful.get(lines.at(-1)!.number)); lines.pop()) {
    const [label, ...rest] = line.cells;
    if (heading?.cells.includes(label) && label !== '') break;
    const words = line.cells.filter((cell) => isWord(cell, grid)).length;
    const numbers = rest.filter((cell) => isNumber(cell, grid)).length;
    const spare = lines.length >= longest || (heading !== undefined && lines.length > extent(heading.cells));
    if (numbers > 0 && spare && statisticNamed(label, true)) dropped.unshift([line, 'summary']);
    else if (
      words > 0 &&
      (numbers === 0 ? spare || isRemark(label) : (isRemark(label) || isProse(line.cells)) && (spare || words > 1))
    )
      dropped.unshift([line, 'footer']);
    else break;
  }
  for (const [line, kind] of dropped) leftOut.add(line, kind);
}

/** Sorts a matrix's lines into words above, numbers, and remarks below. */
export async function scan(whole: Grid, reader: Reader): Promise<Scan> {
  const head = headOf(whole);
  const inside = withoutMargin(whole, head);
  const grid = withOneLabel(inside, inside === whole ? head : headOf(inside));
  const buffer = new NumberBuffer();
  const leftOut = new LeftOut();
  const [words, asides, lines]: [Line[], Line[], NumberLine[]] = [[], [], []];
  const doubtful = new Map<number, Line>();
  let firstLine: Line | undefined;
  for (const line of grid.lines(true)) {
    const { cells, number, aside } = line;
    if (aside) {
      if (lines.length === 0 || asides.length < 1000) asides.push(line);
      continue;
    }
    const length = extent(cells);
    const wordy = (): boolean =>
      cells.some((cell, j) => (j > 0 || length === 1) && isWord(cell, grid)) ||
      (/\p{L}[:=]$/u.test(cells[0]) && length === 2);
    if (lines.length === 0 && words.length < 50 && wordy()) {
      words.push(line);
      continue;
    }
    firstLine ??= line;
    if (lines.length > 0)
      enforce(`${grid.name}, line ${number}`, 'columns of a matrix', length - 1, reader.limits.order);
    lines.push({ number, first: cells[0], start: buffer.length, length });
    for (let j = 0; j < length; j++) {
      const value = readNumber(cells[j], grid);
      buffer.push(Number.isNaN(value) ? readNumber(unstarred(cells[j]), grid) : value);
    }
    if (!isNumber(cells[0], grid)) doubtful.set(number, { number, cells: cells.slice(0, 30) });
    if (reader.pace.spend(length)) await reader.pace.pause();
  }
  let heading = likeliestHeading(words, lines[0]?.length ?? 0);
  dropFooter(lines, doubtful, heading, grid, leftOut);
  const above = asides.filter(({ number }) => number < (firstLine?.number ?? 0));
  const comment =
    words.length === 0 ? commentHeader(above, lines.length, (cell) => isNumber(cell, grid)) : undefined;
  if (comment) heading = { number: comment.line.number, cells: comment.cells };
  for (const line of asides) if (line !== comment?.line) leftOut.add(line, line.aside!);
  const last = lines.at(-1);
  return {
    grid,
    words,
    heading,
    firstLine,
    lines,
    values: buffer.values.subarray(0, last ? last.start + last.length : 0),
    leftOut,
  };
}

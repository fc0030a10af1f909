import { InputError, range } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import type { Notebook } from '../source/notebook.js';
import { commentHeader } from './comment-header.js';
import { extent, type Grid, headOf, type Line, type Typing } from './grid.js';
import { afterBlank, chooseHeader, headingsOf, preambleOf } from './header.js';
import { withoutMargin } from './margin.js';
import { isNumericHeader } from './numeric-header.js';
import { Pattern, typeOfCell } from './pattern.js';
import { isProse } from './prose.js';
import type { Layout, RowRole } from './role.js';
import { dataRows } from './rows.js';
import { Screen } from './screen.js';
import { LeftOut, type RowKind } from './shape.js';
import type { Table } from './table.js';
import { isUnitsRow, mentionsUnit } from './units.js';

/** What a line between the header and the first sure row is; undefined if it is data after all. */
function kindBelowHeader({ cells }: Line, pattern: Pattern, role: RowRole): RowKind | undefined {
  const { numbers, times, clashes, mislabelled } = pattern.tally(cells);
  if (pattern.typed.length === 0 || (times > 0 && !mislabelled)) return undefined;
  if (cells.includes('') && cells.every((cell) => cell === '' || cell === '-')) return 'units';
  if (isUnitsRow(cells) && (clashes > 0 || cells[0] === '(1)') && (numbers === 0 || !role.rowsAreItems))
    return 'units';
  if (clashes === 0 || cells.some((cell) => /^#[A-Z/0]+[!?]$/.test(cell))) return undefined;
  if (role.rowsAreItems) {
    if (numbers > 0) return undefined;
    if (pattern.typed.some((j) => mentionsUnit(cells[j] ?? ''))) return 'units';
    return cells[0] === '' && clashes === pattern.typed.length ? 'second header' : undefined;
  }
  if (numbers === 0) return 'second header';
  return mislabelled && pattern.types[pattern.label] === 'time' && !/\d/.test(cells[pattern.label])
    ? 'metadata'
    : undefined;
}

interface Top {
  readonly header?: Line;
  readonly headings?: string[];
  /** The lines above the data, but for the header. */
  readonly above: [Line, RowKind][];
  readonly body: readonly Line[];
}

const asTitles = (lines: readonly Line[]): Top['above'] => lines.map((line) => [line, 'title']);

/** The lines above the header. Those that touch it and are as wide may be units or a further header. */
function linesAbove(lines: readonly Line[], at: number): { above: Top['above']; firstNeighbour: number } {
  const above = asTitles(lines.slice(0, at));
  const isNeighbour = ({ number, cells }: Line, next: Line): boolean =>
    number === next.number - 1 && extent(cells) > 1 && cells.length === lines[at].cells.length;
  let first = at;
  while (first > 0 && isNeighbour(lines[first - 1], lines[first])) {
    const { cells } = lines[--first];
    if (isUnitsRow(cells)) above[first][1] = 'units';
    else if (cells[0] === '') above[first][1] = 'second header';
  }
  return { above, firstNeighbour: first };
}

/** The top of a table whose header is the line `at`. The first sure row of data is the line `sure`. */
function topAround(
  lines: readonly Line[],
  at: number,
  sure: number,
  pattern: Pattern,
  role: RowRole,
  layout: Layout,
): Top {
  const { above, firstNeighbour } = linesAbove(lines, at);
  let start = at + 1;
  for (; start < lines.length && start <= Math.max(sure, at + 1); start++) {
    const kind = layout.isKept(lines[start].cells[0]) ? undefined : kindBelowHeader(lines[start], pattern, role);
    if (!kind) break;
    above.push([lines[start], kind]);
  }
  const neighbours = above.slice(firstNeighbour).flatMap(([line, kind]) => (kind === 'metadata' ? [] : [line]));
  return {
    header: lines[at],
    headings: headingsOf(lines[at], neighbours, pattern),
    above,
    body: lines.slice(start),
  };
}

/** The top of a table whose header stands in a comment above the line `start`, which may hold its units. */
function topInComment(
  grid: Grid,
  head: readonly Line[],
  start: number,
  hasUnits: boolean,
  pattern: Pattern,
): Top | undefined {
  const lines = head.filter(({ aside }) => !aside);
  const isValue = (cell: string): boolean => ['number', 'time'].includes(typeOfCell(cell, grid));
  const comment = commentHeader(head.slice(0, head.indexOf(lines[start])), pattern.reach, isValue);
  if (!comment || pattern.typed.length === 0) return undefined;
  const units: Top['above'] = hasUnits ? [[lines[start], 'units']] : [];
  const above = [...asTitles(lines.slice(0, start)), ...units];
  return { header: comment.line, headings: comment.cells, above, body: lines.slice(above.length) };
}

/** Words that a blank line parts from the first sure row are a title, and that row may hold numeric names. */
const isSetApart = (lines: readonly Line[], at: number, sure: number, { rowsAreItems }: RowRole): boolean =>
  at === sure - 1 &&
  sure + 1 < lines.length &&
  afterBlank(lines, sure) &&
  !afterBlank(lines, sure + 1) &&
  !rowsAreItems;

function findTop(
  grid: Grid,
  head: readonly Line[],
  pattern: Pattern,
  role: RowRole,
  layout: Layout,
  notebook: Notebook,
): Top {
  const lines = head.filter(({ aside }) => !aside);
  const preamble = preambleOf(lines, pattern);
  const sure = preamble.length;
  const firstFull = lines.slice(0, sure).findIndex(({ cells }) => pattern.isFull(cells) && !isProse(cells));
  const start = firstFull < 0 ? Math.min(sure, lines.length - 1) : firstFull;
  const headless: Top = { above: asTitles(lines.slice(0, start)), body: lines.slice(start) };
  if (layout.header === 'no') return headless;

  const headedAt = (line: number): Top => topAround(lines, line, sure, pattern, role, layout);
  const at = chooseHeader(lines, preamble, pattern, role);
  const hasHeader = layout.header === 'yes' || role.alwaysHeaded;
  if (!hasHeader && (at < 0 || isSetApart(lines, at, sure, role))) {
    const numeric = at < 0 ? start : sure;
    if (isNumericHeader(lines.slice(numeric), pattern, { ...grid, isSide: layout.isSide }, role, notebook))
      return headedAt(numeric);
  }
  const inComment =
    (at < 0 || isUnitsRow(lines[at].cells)) && topInComment(grid, head, start, at === start, pattern);
  if (inComment) return inComment;
  if (at >= 0) return headedAt(at);
  return hasHeader ? headedAt(start) : headless;
}

function columnsOf({ headings, body }: Top, pattern: Pattern, role: RowRole): string[] {
  // A site may be silent for longer than the lines that were looked at.
  if (!headings) return range(role.rowsAreItems ? pattern.reach : pattern.width).map((j) => String(j + 1));
  const named = extent(headings);
  const rows = body.filter(({ cells }) => cells.length === pattern.width);
  const longer = rows.filter(({ cells }) => extent(cells) === named + 1).length;
  // R writes no heading over the row names. The last column may have gaps, but then each row has a name.
  const rowNames =
    pattern.width > headings.length &&
    (2 * longer > rows.length ||
      (longer > 0 &&
        new Set(rows.map(({ cells }) => cells[0])).size === rows.length &&
        pattern.types[0] === 'text' &&
        pattern.types[named] === 'number'));
  return rowNames ? ['', ...headings.slice(0, named)] : headings.slice(0, Math.max(named, pattern.reach));
}

const CELL_TYPES = {
  number: 'number',
  term: 'number',
  time: 'time',
  category: 'text',
  text: 'text',
  label: 'text',
} as const;

function asTyped(grid: Grid, { headings, types }: Typing, { isSide }: Layout): Table {
  const { name, decimal, geometry, categorical, typing, cellCount } = grid;
  return {
    ...{ name, decimal, geometry, categorical, typing, cellCount, isSide },
    hasHeader: true,
    headerLine: 0,
    columns: [...headings],
    types: types.map((type) => CELL_TYPES[type]),
    leftOut: new LeftOut(),
    rows: () => grid.lines(),
  };
}

/** Finds a grid's header and its rows of data. Whatever else it holds is recorded as left out. */
export function frameTable(whole: Grid, role: RowRole, layout: Layout, limits: Limits, notebook: Notebook): Table {
  if (whole.typing) return asTyped(whole, whole.typing, layout);
  const { name, decimal, mixed, geometry, categorical } = whole;
  const wholeHead = headOf(whole);
  for (const { number, cells } of wholeHead)
    enforce(`${name}, line ${number}`, 'or more columns', cells.length, limits.columns);
  if (wholeHead.every(({ aside }) => aside)) throw new InputError(`${name}: the file holds no data.`);
  const grid = withoutMargin(whole, wholeHead);
  const head = grid === whole ? wholeHead : headOf(grid);
  const lines = head.filter(({ aside }) => !aside);
  // The keys of JSON objects are a header whatever they are.
  const keyed = lines[0].number === 0;
  const pattern = new Pattern(keyed && lines.length > 1 ? lines.slice(1) : lines, grid);
  const top = keyed
    ? { header: lines[0], headings: lines[0].cells, above: [], body: lines.slice(1) }
    : findTop(grid, head, pattern, role, layout, notebook);
  const { header, above, body } = top;
  const columns = columnsOf(top, pattern, role);

  const leftOut = new LeftOut();
  for (const [line, kind] of above) leftOut.add(line, kind);
  // A header of small numbers, or of words that are levels too, may be a row as well.
  const unmistakable = (cells: readonly string[]): boolean =>
    pattern.typed.length > 0
      ? pattern.tally(cells).clashes > 0 || cells.every((cell) => cell === '' || cell.length > 3)
      : !body.some((line) => line.cells[0] === cells[0] && line.cells.join() !== cells.join());
  const preamble = [...(header ? [header] : []), ...above.map(([line]) => line)]
    .map(({ cells }) => cells)
    .filter(unmistakable);
  const screen = new Screen(
    name,
    pattern,
    role,
    layout,
    header && unmistakable(header.cells) ? header.cells : undefined,
    keyed ? [] : preamble,
  );
  const after = Math.max(header?.number ?? -1, ...above.map(([line]) => line.number));
  const width = Math.max(columns.length, header?.cells.length ?? 0);
  return {
    name,
    decimal,
    mixed,
    geometry,
    categorical,
    split: grid.split,
    cellCount: grid.cellCount,
    units: above.find(([{ cells }, kind]) => kind === 'units' && cells.length === columns.length)?.[0].cells,
    hasHeader: header !== undefined,
    isSide: layout.isSide ?? false,
    headerLine: header?.number,
    columns,
    types: columns.map((_, j) => pattern.types[j] ?? 'blank'),
    leftOut,
    rows: () =>
      dataRows({ grid, pattern, screen, leftOut, notebook, layout, header, after, columns: columns.length, width }),
  };
}

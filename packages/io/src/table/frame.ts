import { InputError, range } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import type { Notebook } from '../source/notebook.js';
import { commentHeader } from './comment-header.js';
import { extent, type Grid, headOf, type Line } from './grid.js';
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
import { isUnitsRow } from './units.js';

/** What a line between the header and the first sure row is; undefined if it is data after all. */
function kindBelowHeader({ cells }: Line, pattern: Pattern, role: RowRole): RowKind | undefined {
  const { numbers, times, clashes, mislabelled } = pattern.tally(cells);
  if (pattern.typed.length === 0 || (times > 0 && !mislabelled)) return undefined;
  if (isUnitsRow(cells) && (clashes > 0 || cells[0] === '(1)') && (numbers === 0 || !role.rowsAreItems))
    return 'units';
  if (clashes === 0 || cells.some((cell) => /^#[A-Z/0]+[!?]$/.test(cell))) return undefined;
  if (role.rowsAreItems)
    return numbers === 0 && cells[0] === '' && clashes === pattern.typed.length ? 'second header' : undefined;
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
  const { length } = preamble;
  const firstFull = lines.slice(0, length).findIndex(({ cells }) => pattern.isFull(cells) && !isProse(cells));
  let start = firstFull < 0 ? Math.min(length, lines.length - 1) : firstFull;
  let at = layout.header === 'no' ? -1 : chooseHeader(lines, preamble, pattern, role);
  const asTitles = (count: number): Top['above'] => lines.slice(0, count).map((line) => [line, 'title']);
  // Words that a blank line parts from a row of numeric names are a title.
  const setApart =
    at === length - 1 &&
    length + 1 < lines.length &&
    afterBlank(lines, length) &&
    !afterBlank(lines, length + 1) &&
    !role.rowsAreItems;
  const numeric = at < 0 ? start : setApart ? length : undefined;
  if (
    numeric !== undefined &&
    layout.header === undefined &&
    !role.alwaysHeaded &&
    isNumericHeader(lines.slice(numeric), pattern, grid, role, notebook)
  )
    at = numeric;
  else if (layout.header !== 'no' && (at < 0 || isUnitsRow(lines[at].cells))) {
    const isValue = (cell: string): boolean => ['number', 'time'].includes(typeOfCell(cell, grid));
    const comment = commentHeader(head.slice(0, head.indexOf(lines[start])), pattern.reach, isValue);
    if (comment && pattern.typed.length > 0) {
      const units: Top['above'] = at === start ? [[lines[start++], 'units']] : [];
      return {
        header: comment.line,
        headings: comment.cells,
        above: [...asTitles(start - units.length), ...units],
        body: lines.slice(start),
      };
    }
  }
  if (at < 0 && (layout.header === 'yes' || (role.alwaysHeaded && layout.header !== 'no'))) at = start;
  if (at < 0) return { above: asTitles(start), body: lines.slice(start) };

  const above = asTitles(at);
  let first = at;
  while (
    first > 0 &&
    lines[first - 1].number === lines[first].number - 1 &&
    extent(lines[first - 1].cells) > 1 &&
    lines[first - 1].cells.length === lines[at].cells.length
  )
    above[--first][1] = isUnitsRow(lines[first].cells)
      ? 'units'
      : lines[first].cells[0] === ''
        ? 'second header'
        : 'title';
  for (start = at + 1; start < lines.length && start <= Math.max(length, at + 1); start++) {
    const kind = layout.isKept(lines[start].cells[0]) ? undefined : kindBelowHeader(lines[start], pattern, role);
    if (!kind) break;
    above.push([lines[start], kind]);
  }
  const neighbours = above.slice(first).flatMap(([line, kind]) => (kind === 'metadata' ? [] : [line]));
  return {
    header: lines[at],
    headings: headingsOf(lines[at], neighbours, pattern),
    above,
    body: lines.slice(start),
  };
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

/** Finds a grid's header and its rows of data. Whatever else it holds is recorded as left out. */
export function frameTable(whole: Grid, role: RowRole, layout: Layout, limits: Limits, notebook: Notebook): Table {
  const { name, decimal, mixed, geometry } = whole;
  const wholeHead = headOf(whole);
  for (const { number, cells } of wholeHead)
    enforce(`${name}, line ${number}`, 'columns', cells.length, limits.columns);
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
    hasHeader: header !== undefined,
    headerLine: header?.number,
    columns,
    types: columns.map((_, j) => pattern.types[j] ?? 'blank'),
    leftOut,
    rows: () =>
      dataRows({ grid, pattern, screen, leftOut, notebook, header, after, columns: columns.length, width }),
  };
}

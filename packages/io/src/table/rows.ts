import { InputError } from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import type { Notebook } from '../source/notebook.js';
import { isNumber } from './cells.js';
import { extent, type Grid, type Line } from './grid.js';
import { quoted } from './numbers.js';
import type { Pattern } from './pattern.js';
import { type Layout, leavingOut } from './role.js';
import type { Finding, Screen } from './screen.js';
import type { LeftOut } from './shape.js';

export interface Framing {
  readonly grid: Grid;
  readonly pattern: Pattern;
  readonly screen: Screen;
  readonly leftOut: LeftOut;
  readonly notebook: Notebook;
  readonly layout: Layout;
  readonly header?: Line;
  /** The last line of the preamble. */
  readonly after: number;
  readonly columns: number;
  /** The header's cells, the empty ones at its end counted. */
  readonly width: number;
}

/** No footer is longer. */
const MOST_HELD = 500;

/** Makes the row as long as the header. It may lack a remark at its end, or have one in the margin. */
function fitted(line: Line, { grid, pattern, columns, width, notebook, layout }: Framing): Line {
  const { cells, number } = line;
  if (cells.length === columns) return line;
  const short = cells.length < columns;
  const beyond = cells.slice(columns).filter((cell) => cell !== '');
  const harmless = short
    ? cells.length >= pattern.width ||
      (pattern.typed.length > 0 && cells.length > pattern.typed.at(-1)! && pattern.types[cells.length] !== 'blank')
    : extent(cells) <= width && !beyond.some((cell) => isNumber(cell, grid));
  if (!harmless || (short && columns - cells.length > 1 && cells.length >= pattern.width))
    throw new InputError(
      say`${grid.name}, line ${number}: the row has ${short ? cells.length : extent(cells)} cells, and ${columns} were expected. Give every row the same length, ${layout.isSide ? '' : say`name the separator with ${mention('delimiter')}, `}or ${leavingOut(layout, number)}.`,
      undefined,
      'ragged',
    );
  if (beyond.length > 0)
    notebook.note('skipped-columns', `${grid.name}: skipped the remarks to the right of the table.`);
  while (cells.length < columns) cells.push('');
  cells.length = columns;
  return line;
}

function leaveAside(line: Line, { grid, pattern, leftOut, notebook, after }: Framing, warned: boolean): boolean {
  leftOut.add(line, line.aside!);
  const [label, ...rest] = line.cells;
  const likeARow =
    !warned &&
    line.number >= after &&
    line.aside === 'comment' &&
    pattern.types[0] === 'text' &&
    /^#\p{L}/u.test(label) &&
    pattern.fits(['', ...rest]);
  if (likeARow)
    notebook.warn(
      'commented-row',
      say`${grid.name}, line ${line.number}: ${quoted(label)} starts with #, so the row counts as a comment. If it is data, add ${propose('keep', [label], quoted(label))}.`,
      'keep',
    );
  return warned || likeARow;
}

/** The rows of data, all of one length. */
export function* dataRows(framing: Framing): Generator<Line> {
  const { grid, screen, leftOut, header, after } = framing;
  /** Lines that are no data if none follows. */
  let held: [Line, Finding][] = [];
  let [previous, spaced, ruled, warned] = [after, false, false, false];
  for (const line of grid.lines(true)) {
    const gap = line.number > previous + 1;
    const apart = (gap && !spaced) || ruled;
    [previous, spaced, ruled] = [line.number, gap, line.aside === 'rule' && line.number > after + 1];
    if (line.aside && line.number !== header?.number) warned = leaveAside(line, framing, warned);
    if (line.aside || line.number <= after) continue;
    const finding =
      held.length === 0 && !apart && screen.isOrdinary(line.cells)
        ? undefined
        : screen.judge(line, held.length > 0, apart);
    if (finding && held.length < MOST_HELD) {
      held.push([line, finding]);
      continue;
    }
    if (held.length > 0) {
      for (const [earlier, { kind, onlyAtEnd }] of held)
        if (onlyAtEnd) yield fitted(earlier, framing);
        else leftOut.add(earlier, kind);
      held = [];
    }
    if (finding) held.push([line, finding]);
    else yield fitted(line, framing);
  }
  for (const [line, { kind }] of held) leftOut.add(line, kind === 'note' ? 'footer' : kind);
}

import { listed } from '@entropick/core';
import type { Notebook } from '../source/notebook.js';
import { filledCells, type Line } from './grid.js';
import { quoted } from './numbers.js';

const ROW_REASONS = {
  title: 'it stands above the header',
  comment: 'it is a comment',
  rule: 'it is a drawn line',
  units: 'it holds units',
  'second header': 'it is a further header',
  metadata: 'it describes the columns',
  'repeated header': 'it repeats the header',
  summary: 'it sums up other rows',
  note: 'it is a remark between the rows',
  footer: 'it is a remark below the table',
  empty: 'it holds only gaps',
  skipped: 'named by --skip-lines',
  filtered: 'it does not meet --where',
} as const;

export type RowKind = keyof typeof ROW_REASONS;
export type ColumnKind =
  'numbers' | 'names' | 'time' | 'counter' | 'categories' | 'coordinate' | 'flags' | 'summary' | 'text' | 'empty';

/** Lines that were left out for one reason: `count` of those from `line` to `lastLine`. */
export interface LeftOutLines {
  line: number;
  lastLine: number;
  count: number;
  kind: RowKind;
  reason: string;
  /** The start of the first. */
  text: string;
}

export interface ColumnShape {
  name: string;
  kind: ColumnKind;
  used: boolean;
  reason: string;
}

/** How one table was read. */
export interface Shape {
  name: string;
  role: string;
  headerLine: number | null;
  /** How many rows hold data. */
  rows: number;
  columns: ColumnShape[];
  leftOut: LeftOutLines[];
  /** The first few rows of data, cut short at a few dozen columns. */
  firstRows: { line: number; cells: string[] }[];
}

const [FIRST_ROWS, FIRST_COLUMNS] = [5, 40];
/** Past this many entries, further lines of a kind are only counted. */
const MOST_ENTRIES = 200;

export function firstRowsOf(lines: Iterable<Line>): Shape['firstRows'] {
  const rows: Shape['firstRows'] = [];
  for (const { number, cells } of lines)
    if (
      rows.push({ line: number, cells: cells.slice(0, FIRST_COLUMNS).map((cell) => cell.slice(0, 100)) }) ===
      FIRST_ROWS
    )
      break;
  return rows;
}

/** These stand in the place of a row of data, and so count towards the positions of the rows below. */
const IN_A_ROWS_PLACE: readonly RowKind[] = ['empty', 'skipped', 'note', 'repeated header'];

/** The lines left out of a table. It may be read several times, and each line counts once. */
export class LeftOut {
  readonly entries: LeftOutLines[] = [];
  /** The numbers of those that count as rows. */
  readonly rowLines: number[] = [];
  private readonly latest = new Map<RowKind, LeftOutLines>();

  /** The lines of each kind must come in order. */
  add({ number, cells }: Line, kind: RowKind): void {
    const last = this.latest.get(kind);
    if (last && number <= last.lastLine) return;
    if (IN_A_ROWS_PLACE.includes(kind)) this.rowLines.push(number);
    const joins = kind === 'filtered' || (kind !== 'summary' && number === (last?.lastLine ?? NaN) + 1);
    if (last && (joins || this.entries.length >= MOST_ENTRIES)) {
      last.lastLine = number;
      last.count++;
      return;
    }
    const text = filledCells(cells.slice(0, 20)).join(' ').slice(0, 80);
    const entry = { line: number, lastLine: number, count: 1, kind, reason: ROW_REASONS[kind], text };
    this.entries.push(entry);
    this.latest.set(kind, entry);
  }
}

/** What the user asked to leave out, and what holds nothing, needs no note. */
const UNREMARKABLE: readonly RowKind[] = ['rule', 'empty', 'skipped', 'filtered'];

export function noteLeftOutLines({ name, leftOut }: Pick<Shape, 'name' | 'leftOut'>, notebook: Notebook): void {
  for (const kind of new Set(leftOut.map((entry) => entry.kind))) {
    if (UNREMARKABLE.includes(kind)) continue;
    const entries = leftOut.filter((entry) => entry.kind === kind);
    const spans = entries.map(
      ({ line, lastLine, text }) =>
        `${line === lastLine ? line : `${line} to ${lastLine}`} (${quoted(text.length > 30 ? `${text.slice(0, 30)}…` : text)})`,
    );
    const many = entries.length > 1 || entries[0].count > 1;
    const doubtful = kind === 'summary' || kind === 'metadata';
    notebook.note(
      'skipped-rows',
      `${name}: skipped line${many ? 's' : ''} ${listed(spans, 4)}, since ${many ? ROW_REASONS[kind].replace(/^it/, 'each') : ROW_REASONS[kind]}.`,
      doubtful ? 'keep' : undefined,
    );
  }
}

import { InputError } from '@entropick/core';
import { mention, say, type Text } from '@entropick/core/internal';
import { isMissing, type Notation, readNumber, truthOf } from './cells.js';
import type { Grid, Line } from './grid.js';
import { isTimeHeading, wordsOf } from './headings.js';
import { isFailedFormula, quoted, UNCOMPUTED } from './numbers.js';
import type { CellType } from './pattern.js';
import { type Layout, leavingOut } from './role.js';
import type { LeftOut } from './shape.js';

/** A grid with its header found, and only its rows of data, all of one width. */
export interface Table extends Notation, Pick<Grid, 'geometry' | 'categorical' | 'typing' | 'split' | 'cellCount'> {
  readonly name: string;
  readonly hasHeader: boolean;
  readonly isSide?: boolean;
  readonly headerLine?: number;
  /** "1", "2", … where there is no header. */
  readonly columns: string[];
  /** What each column holds in the first rows. */
  readonly types: readonly CellType[];
  /** From a row of units, by column. */
  readonly units?: readonly string[];
  /** Complete once the rows have been read to their end. */
  readonly leftOut: LeftOut;
  rows(): Generator<Line>;
  /** Where it was put together from several files: the file and the line that a row's number stands for. */
  locate?(line: number): string;
}

export type Columns = Notation & Pick<Table, 'name' | 'columns' | 'locate' | 'isSide'>;

/** In a typed table, every number and every spelling stands as it is. */
export const cellLayout = ({ typing }: Pick<Table, 'typing'>, layout: Layout): Layout =>
  typing ? { ...layout, isKept: (text) => text !== '' } : layout;

export const placeOf = ({ name, locate }: Columns, line: number): string =>
  locate?.(line) ?? `${name}, line ${line}`;

/** Where the table's rows, given by their lines' numbers, stand among the user's: from zero, with those left out counted. */
export function rowPositions({ leftOut, headerLine }: Table, lines: readonly number[]): number[] {
  const omitted = Float64Array.from(leftOut.rowLines.filter((line) => line > (headerLine ?? lines[0]))).sort();
  let above = 0;
  return lines.map((line, i) => {
    while (omitted[above] < line) above++;
    return i + above;
  });
}

/** The same rows, each of which is shown to `see` as it is read. */
export function watched(table: Table, see: (line: Line) => void): Table {
  return filtered(table, (line) => {
    see(line);
    return true;
  });
}

/** Only the rows that meet a test. */
export function filtered(table: Table, test: (line: Line) => boolean): Table {
  return {
    ...table,
    *rows() {
      for (const line of table.rows())
        if (test(line)) yield line;
        else table.leftOut.add(line, 'filtered');
    },
  };
}

/** `cure` is for a cell that no option of the notation would mend. */
export function notANumber(
  table: Columns,
  line: number,
  column: number,
  cell: string,
  cure: Text = 'Put a number there.',
  option?: string,
): InputError {
  const place = `${placeOf(table, line)}, column ${quoted(table.columns[column])}`;
  if (cell === UNCOMPUTED)
    return new InputError(
      `${place}: the formula has no stored value. Open the workbook in a spreadsheet program, and save it again.`,
      undefined,
      'missing-value',
    );
  if (isFailedFormula(cell))
    return new InputError(
      `${place}: ${quoted(cell)} is a spreadsheet's error. Mend the formula.`,
      undefined,
      'not-a-number',
    );
  if (isMissing(cell)) return new InputError(say`${place}: the value is missing. ${cure}`, option, 'missing-value');
  if (/^[-+]?(0|[1-9][\d.]*)[.,]\d+$/.test(cell))
    return new InputError(
      say`${place}: ${quoted(cell)} is not a number as the rest of the file writes them. Use one decimal mark throughout, or name it with ${mention('decimal')}.`,
      'decimal',
      'not-a-number',
    );
  return new InputError(say`${place}: ${quoted(cell)} is not a number. ${cure}`, option, 'not-a-number');
}

/** A number, or 1 and 0 for true and false. */
export function numberAt(table: Columns, line: Line, column: number): number {
  const cell = line.cells[column];
  const value = readNumber(cell, table);
  if (!Number.isNaN(value)) return value;
  const truth = truthOf(cell);
  if (truth === undefined)
    throw notANumber(
      table,
      line.number,
      column,
      cell,
      say`Put a number there, or ${leavingOut({ isSide: table.isSide ?? true }, line.number)}.`,
    );
  return Number(truth);
}

/** A cell that is read as a name or a level, which a failed formula must not become. */
export function textAt(table: Columns, line: Line, column: number): string {
  const cell = line.cells[column];
  if (isFailedFormula(cell)) throw notANumber(table, line.number, column, cell);
  return cell;
}

export const hasTimes = ({ columns, types }: Table): boolean =>
  types.includes('time') ||
  columns.some((heading) => isTimeHeading(heading) || /^(year|month|day)$/.test(wordsOf(heading)));

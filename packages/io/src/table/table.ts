import { InputError, listed, range, suggestion } from '@entropick/core';
import { type Dialect, extent, type Grid, type Line } from './grid.js';
import { enforce, type Limits } from '../source/limits.js';
import { type Decimal, isGap, parseNumber, quoted } from './numbers.js';

/** A grid with its title dropped, its header found, and every row of one width. */
export interface Table {
  readonly name: string;
  readonly decimal: Decimal;
  readonly hasHeader: boolean;
  /** "1", "2", … where there is no header. */
  readonly columns: string[];
  rows(): Generator<Line>;
}

const HEAD = 40;

function isTitle([line, ...later]: readonly Line[], isNumber: (cell: string) => boolean): boolean {
  if (later.length === 0 || line.cells[0] === '' || isNumber(line.cells[0]) || isGap(line.cells[0])) return false;
  const body = later.slice(later.length >> 1);
  const width = Math.max(...body.map(({ cells }) => extent(cells)));
  const filled = ({ cells }: Line): number => cells.filter((cell) => cell !== '').length;
  if (filled(line) < width - 1 && filled(line) <= Math.max(1, width / 2)) return true;
  const [next] = later;
  const nextMayBeNames = !next.cells.some((cell) =>
    isNumber(cell) ? !/^\d+$/.test(cell) : cell !== '' && isGap(cell),
  );
  if (nextMayBeNames && body.some(({ cells }) => cells.some(isNumber)) && isHeader(later, isNumber, [], '')) {
    // A full line right above is the header, and the next one may hold units.
    return extent(line.cells) !== width || filled(line) < width - 1 || next.number > line.number + 1;
  }
  return (
    extent(line.cells) > Math.max(...later.map(({ cells }) => cells.length)) && later[0].number > line.number + 1
  );
}

function isHeader(
  [{ cells }, ...body]: readonly Line[],
  isNumber: (cell: string) => boolean,
  notes: string[],
  name: string,
): boolean {
  const below = (column: number): string[] =>
    body.map((line) => line.cells[column] ?? '').filter((cell) => !isGap(cell));
  if (body.length > 0 && body.every((line) => extent(line.cells) === cells.length + 1)) return true;
  if (!cells.some(isNumber))
    return (
      !cells.every(isGap) &&
      (body.length === 0 || cells.some((cell, j) => !isGap(cell) && !below(j).includes(cell)))
    );
  const standsOut = (cell: string, j: number): boolean => {
    if (isGap(cell) || below(j).length === 0) return false;
    if (isNumber(cell)) return /^0\d+$/.test(cell) && !below(j).some((other) => /^0\d/.test(other));
    return below(j).every(isNumber) || (!/\d/.test(cell) && below(j).every((other) => /\d/.test(other)));
  };
  const index = body.map((line) => line.cells[0]);
  const overIndex =
    cells[0] === '' &&
    new Set(index).size === index.length &&
    index.every((cell) => !isGap(cell) && (!isNumber(cell) || /^\d+$/.test(cell)));
  if (cells.some(standsOut) || (overIndex && cells.slice(1, extent(cells)).every((cell) => /^\d+$/.test(cell))))
    return true;
  const labels = cells.slice(0, extent(cells));
  const whole = (cell: string): boolean => /^\d+$/.test(cell);
  if (labels.length < 2 || new Set(labels).size < labels.length || !labels.every(whole) || body.length < 2)
    return false;
  if (!labels.every((_, j) => 2 * below(j).filter(whole).length < below(j).length)) return false;
  notes.push(
    `${name}: the first row holds whole numbers above fractions, and was read as names. If it is data, add --header no.`,
  );
  return true;
}

export function toTable(grid: Grid, header: Dialect['header'], limits: Limits, notes: string[]): Table {
  const { name, decimal } = grid;
  const isNumber = (cell: string): boolean => !Number.isNaN(parseNumber(cell, decimal));
  const head: Line[] = [];
  for (const line of grid.lines()) {
    enforce(`${name}, line ${line.number}`, 'columns', line.cells.length, limits.columns);
    if (head.push(line) === HEAD) break;
  }
  if (head.length === 0) throw new InputError(`${name}: the file holds no data.`);
  let skipped = 0;
  for (; skipped < HEAD / 2 && isTitle(head, isNumber); skipped++) head.shift();
  const hasHeader = header ? header === 'yes' : isHeader(head, isNumber, notes, name);
  const [first, ...body] = head;
  let columns = range(Math.min(first.cells.length, Math.max(...head.map(({ cells }) => extent(cells))))).map((j) =>
    String(j + 1),
  );
  if (hasHeader) {
    columns = first.cells.slice(0, extent(first.cells));
    const longer = body.filter(({ cells }) => extent(cells) === columns.length + 1).length;
    // R writes no heading over the row names.
    if (2 * longer > body.length && body.every(({ cells }) => cells.length > first.cells.length))
      columns.unshift('');
  }
  return {
    name,
    decimal,
    hasHeader,
    columns,
    *rows() {
      let skip = skipped + Number(hasHeader);
      for (const line of grid.lines()) {
        if (skip-- > 0) continue;
        const { cells } = line;
        if (cells.length !== columns.length && (cells.length < columns.length || extent(cells) > columns.length)) {
          const count = cells.length < columns.length ? cells.length : extent(cells);
          throw new InputError(
            `${name}, line ${line.number}: the row has ${count} cells, and ${columns.length} were expected. Give every row the same length, or name the separator with --delimiter.`,
          );
        }
        cells.length = columns.length;
        yield line;
      }
    },
  };
}

/** Without the rows at its end whose first cell is such a label, as spreadsheets have below their data. */
export function withoutSummaries(table: Table, label: RegExp, notes: string[]): Table {
  return {
    ...table,
    *rows() {
      const held: Line[] = [];
      let isData = false;
      for (const line of table.rows()) {
        if (!isData && line.cells[0].length < 14 && label.test(line.cells[0])) held.push(line);
        else {
          // A label that comes before other rows is a value of its column.
          if (held.length > 0) isData = true;
          if (held.length > 0) yield* held.splice(0);
          yield line;
        }
      }
      for (const { number, cells } of held)
        notes.push(`${table.name}, line ${number}: skipped the row ${quoted(cells[0])} as a summary.`);
    },
  };
}

const simplified = (heading: string): string => heading.toLowerCase().replace(/[\s_.-]+/g, '');

/** The first of these headings that is there, in any letter case; else −1. */
export function findColumn(columns: readonly string[], ...headings: string[]): number {
  for (const heading of headings) {
    const at = columns.includes(heading)
      ? columns.indexOf(heading)
      : columns.findIndex((column) => simplified(column) === simplified(heading));
    if (at >= 0) return at;
  }
  return -1;
}

export function requireColumn(
  { name, columns }: Pick<Table, 'name' | 'columns'>,
  heading: string,
  option?: string,
): number {
  const at = findColumn(columns, heading);
  if (at >= 0) return at;
  throw new InputError(
    `${name}: there is no column ${quoted(heading)}.${suggestion(heading, columns)} The columns are: ${listed(columns, 20)}.`,
    option,
  );
}

export function numberAt(
  { name, decimal, columns }: Pick<Table, 'name' | 'decimal' | 'columns'>,
  line: Line,
  column: number,
): number {
  const cell = line.cells[column];
  const value = parseNumber(cell, decimal);
  if (!Number.isNaN(value)) return value;
  const cause = isGap(cell) ? 'the value is missing' : `${quoted(cell)} is not a number`;
  throw new InputError(
    `${name}, line ${line.number}, column ${quoted(columns[column])}: ${cause}. Put a number there.`,
  );
}

import { InputError } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import { filledCells, type Grid, type Line } from '../table/grid.js';
import type { Decimal } from '../table/numbers.js';
import { DELIMITERS, isComment, isRule, sniffDelimiter } from './dialect.js';
import { byAlignment, byWidths } from './fixed-widths.js';
import { sniffNotation } from './notation.js';
import Papa from 'papaparse';

export interface Dialect {
  readonly delimiter?: keyof typeof DELIMITERS;
  readonly decimal?: Decimal;
  /** Of the columns, in characters. */
  readonly widths?: readonly number[];
  /** Whether a line with this first cell is a row, though it starts like a comment. */
  readonly isKept?: (cell: string) => boolean;
}

const MOST_LINES_IN_A_CELL = 50;
const [ZERO, NINE, APOSTROPHE] = [48, 57, 39];
/** The apostrophe that keeps a spreadsheet from running a text, as in our own CSV files. */
const ESCAPE = /^'(?=[-+=@])(?!.*'$)/s;

/** Undefined while a quote is open. */
export function splitRecord(record: string, delimiter: string, most: number): string[] | undefined {
  if (delimiter === ' ')
    return record.includes('"')
      ? Array.from(record.matchAll(/"([^"]*)"|\S+/g), (match) => match[1] ?? match[0])
      : record.trim().split(/\s+/, most);
  if (!record.includes('"')) return record.split(delimiter, most);
  const separator = delimiter === '\n' ? '\x1f' : delimiter;
  // Papa takes a quote after a space for text.
  const tight = record.includes(' "')
    ? record.replace(new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*"?)`, 'g'), '$1$2')
    : record;
  const { data, errors } = Papa.parse<string[]>(tight, {
    delimiter: separator,
    newline: '\n',
  });
  return errors.some((error) => error.code === 'MissingQuotes') ? undefined : data[0];
}

/** "#4 Well" or "#A1", and no date or measurement that was commented out. */
const isNumberedName = (cell: string): boolean =>
  /^#\p{L}{0,2}\d/u.test(cell) && !/^#(\d{4}[-/]\d|[\d\s.:/e+-]*$)/i.test(cell);

/** Undefined while a quote is open. */
type Splitter = (record: string) => string[] | undefined;

function trimmed(cells: string[]): string[] {
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i].trim();
    cells[i] = cell !== '' && cell.charCodeAt(0) === APOSTROPHE ? cell.replace(ESCAPE, '') : cell;
  }
  return cells;
}

function* splitLines(
  text: string,
  name: string,
  { delimiter, split }: { delimiter: string; split: Splitter },
  { isKept }: Dialect,
  limits: Limits,
  withAsides = false,
): Generator<Line> {
  const endOfLine = (from: number): number => (text.indexOf('\n', from) + 1 || text.length + 1) - 1;
  for (let start = 0, number = 1, total = 0, width = 0; start < text.length; number++) {
    let end = endOfLine(start);
    const first = number;
    let record = text.slice(start, end);
    const lead = record.charCodeAt(0);
    let aside: Line['aside'];
    if (!(lead >= ZERO && lead <= NINE))
      aside = isComment(record) ? 'comment' : isRule(record) ? 'rule' : undefined;
    let cells = split(record) ?? (aside && [record]);
    while (!cells) {
      if (end >= text.length || ++number - first > MOST_LINES_IN_A_CELL)
        throw new InputError(
          `${name}, line ${first}: a quote is never closed. Close it, or remove it.`,
          undefined,
          'unreadable-file',
        );
      cells = split((record = text.slice(start, (end = endOfLine(end + 1)))));
    }
    start = end + 1;
    trimmed(cells);
    enforce(name, 'cells', (total += cells.length), limits.cells);
    enforce(name, 'lines', number, limits.rows);
    if (cells.every((cell) => cell === '')) continue;
    if (aside === 'comment' && filledCells(cells).length > 1 && (width === 0 || width === cells.length))
      if (isKept?.(cells[0]) || (isNumberedName(cells[0]) && (width > 0 || delimiter !== ' '))) aside = undefined;
    if (!aside) {
      width = cells.length;
      yield { number: first, cells, text: record };
    } else if (withAsides) yield { number: first, cells, aside };
  }
}

export function textGrid(
  raw: string,
  name: string,
  dialect: Dialect,
  limits: Limits,
  oneColumnPossible = true,
): Grid & { readonly isAligned: boolean } {
  const unified = raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw;
  const declared = /^\uFEFF?sep=([,;\t|])\n/.exec(unified);
  const text = declared ? unified.slice(declared[0].length - 1) : unified.replace(/^\uFEFF/, '');
  const stated = dialect.widths === undefined ? dialect.delimiter : 'space';
  const delimiter = stated ? DELIMITERS[stated] : (declared?.[1] ?? sniffDelimiter(text, oneColumnPossible));
  const aligned = !stated && delimiter === ' ' && oneColumnPossible ? byAlignment(text) : undefined;
  // A matrix may stand in one line.
  const most = oneColumnPossible ? limits.columns : limits.cells;
  const split: Splitter = dialect.widths
    ? byWidths(dialect.widths)
    : (aligned ?? ((record) => splitRecord(record, delimiter, most + 1)));
  const lines = (withAsides?: boolean): Generator<Line> =>
    splitLines(text, name, { delimiter, split }, dialect, limits, withAsides);
  function* rows(): Generator<string[]> {
    for (const { cells } of lines()) yield cells;
  }
  const commas = delimiter === ',' ? /"[^",\d]{0,5}\d[\d.]{0,30},\d/.test(text) : text.includes(',');
  const plain = !commas && delimiter === ',' && dialect.decimal !== 'comma';
  const notation = sniffNotation(rows(), delimiter, name, plain ? 'point' : dialect.decimal, commas);
  let lineCount = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lineCount++;
  const cellCount = (width: number): number => Math.min(width * lineCount, text.length, limits.cells);
  return {
    name,
    ...notation,
    lines,
    cellCount,
    split: (record) => trimmed(split(record)!),
    isAligned: aligned !== undefined,
  };
}

import { type Dense, InputError } from '@entropick/core';
import Papa from 'papaparse';
import { DELIMITERS, isComment, sniffDecimal, sniffDelimiter } from '../formats/dialect.js';
import { enforce, type Limits } from '../source/limits.js';
import type { Decimal } from './numbers.js';

export interface Line {
  /** From one, as an editor shows it. */
  readonly number: number;
  readonly cells: string[];
}

/** Trimmed cells, line by line, without blank lines and comments. Nothing is kept, so it may be read again. */
export interface Grid {
  readonly name: string;
  readonly decimal: Decimal;
  lines(): Generator<Line>;
}

export interface Dialect {
  readonly delimiter?: keyof typeof DELIMITERS;
  readonly decimal?: Decimal;
  readonly header?: 'yes' | 'no';
}

const MOST_LINES_IN_A_CELL = 50;

/** Undefined while a quote is open. */
function splitRecord(record: string, delimiter: string, most: number): string[] | undefined {
  if (delimiter === ' ')
    return record.includes('"')
      ? Array.from(record.matchAll(/"([^"]*)"|\S+/g), (match) => match[1] ?? match[0])
      : record.trim().split(/\s+/, most);
  if (!record.includes('"')) return record.split(delimiter, most);
  const separator = delimiter === '\n' ? '\x1f' : delimiter;
  const { data, errors } = Papa.parse<string[]>(record.replaceAll(`${separator} "`, `${separator}"`), {
    delimiter: separator,
    newline: '\n',
  });
  return errors.some((error) => error.code === 'MissingQuotes') ? undefined : data[0];
}

/** NumPy writes the header as a comment: a first line such as "# a,b,c" above as many numbers. */
function uncommentHeader(text: string): string {
  const [, mark, header, first] = /^(# ?)(\p{L}[^\s]*(?:\t\S+)*)\n(.*)/u.exec(text.slice(0, 1e6)) ?? [];
  const [names, cells] = [header, first].map((line) => line?.split(/[,;\t]/) ?? []);
  return names.length > 1 && names.length === cells.length && cells.every((cell) => /^-?\d*\.\d/.test(cell))
    ? text.slice(mark.length)
    : text;
}

export function textGrid(
  raw: string,
  name: string,
  dialect: Dialect,
  limits: Limits,
  oneColumnPossible = true,
): Grid {
  const unmarked = raw.replace(/^\uFEFF/, '');
  const unified = unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
  const declared = /^sep=([,;\t|])\n/.exec(unified);
  const body = declared ? unified.slice(5) : unified;
  const text = uncommentHeader(body);
  const delimiter = dialect.delimiter
    ? DELIMITERS[dialect.delimiter]
    : (declared?.[1] ?? sniffDelimiter(text, oneColumnPossible));
  return {
    name,
    decimal: dialect.decimal ?? sniffDecimal(text, delimiter, name),
    *lines() {
      const endOfLine = (from: number): number => (text.indexOf('\n', from) + 1 || text.length + 1) - 1;
      for (let start = 0, number = 1, total = 0; start < text.length; number++) {
        let end = endOfLine(start);
        const first = number;
        let cells = isComment(text.slice(start, Math.min(end, start + 40)))
          ? []
          : splitRecord(text.slice(start, end), delimiter, limits.cells + 1);
        while (!cells) {
          if (end >= text.length || ++number - first > MOST_LINES_IN_A_CELL)
            throw new InputError(`${name}, line ${first}: a quote is never closed. Close it, or remove it.`);
          cells = splitRecord(text.slice(start, (end = endOfLine(end + 1))), delimiter, limits.cells + 1);
        }
        start = end + 1;
        let filled = false;
        for (let i = 0; i < cells.length; i++) if ((cells[i] = cells[i].trim()) !== '') filled = true;
        enforce(name, 'cells', (total += cells.length), limits.cells);
        enforce(name, 'lines', number, limits.rows);
        if (filled) yield { number: first, cells };
      }
    },
  };
}

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  return value === null || value === undefined
    ? 'NA'
    : (typeof value === 'object' ? JSON.stringify(value) : String(value)).trim();
}

/** Rows of values, or objects whose keys are the header. */
export function inlineGrid(rows: readonly unknown[], name: string, limits: Limits): Grid {
  const isList = (row: unknown): row is ArrayLike<unknown> => Array.isArray(row) || ArrayBuffer.isView(row);
  const odd = rows.findIndex((row) => typeof row !== 'object' || row === null || isList(row) !== isList(rows[0]));
  if (odd >= 0)
    throw new InputError(`${name}, row ${odd + 1}: expected every row to be a list, or every row an object.`);
  const keys = isList(rows[0]) ? undefined : [...new Set(rows.flatMap((row) => Object.keys(row as object)))];
  enforce(
    name,
    'cells',
    rows.reduce<number>((sum, row) => sum + (keys ?? (row as unknown[])).length, 0),
    limits.cells,
  );
  return {
    name,
    decimal: 'point',
    *lines() {
      if (keys?.length) yield { number: 0, cells: [...keys] };
      for (const [i, row] of rows.entries()) {
        const cells = Array.from(
          keys?.map((key) => (row as Record<string, unknown>)[key] ?? '') ?? (row as unknown[]),
          cellText,
        );
        if (cells.some((cell) => cell !== '')) yield { number: i + 1, cells };
      }
    },
  };
}

export function denseGrid({ rows, columns, values }: Dense, name: string): Grid {
  return {
    name,
    decimal: 'point',
    *lines() {
      for (let i = 0; i < rows && columns > 0; i++)
        yield { number: i + 1, cells: Array.from(values.subarray(i * columns, (i + 1) * columns), String) };
    },
  };
}

/** How many cells there are up to the last that is filled. */
export function extent(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

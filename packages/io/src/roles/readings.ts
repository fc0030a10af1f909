import { type Dense, InputError, listed, range } from '@entropick/core';
import { enforce } from '../source/limits.js';
import { type NameList, Names } from '../table/names.js';
import { isGap, NumberBuffer, parseNumber, quoted } from '../table/numbers.js';
import type { Reader } from '../source/reader.js';
import { requireColumn, type Table } from '../table/table.js';

export interface ReadingOptions {
  readonly ignore?: NameList;
  readonly long?: NameList;
  readonly na?: NameList;
}

/** One row per time and one column per site, with NaN for a gap. */
export interface Readings {
  readonly names: string[];
  readonly data: Dense;
}

const split = (list: NameList | undefined): string[] =>
  (typeof list === 'object' ? list.map(String) : String(list ?? '').split(',')).map((item) => item.trim());

/** A reading, NaN for a gap, or undefined for text. */
function cellReader({ decimal }: Table, na: NameList | undefined): (cell: string) => number | undefined {
  const codes = new Set(split(na));
  const numericCodes = new Set([...codes].map((code) => parseNumber(code)).filter(Number.isFinite));
  return (cell) => {
    const value = parseNumber(cell, decimal);
    if (!Number.isNaN(value)) return numericCodes.size > 0 && numericCodes.has(value) ? NaN : value;
    return isGap(cell) || codes.has(cell) ? NaN : undefined;
  };
}

const strayText = (table: Table, line: number, column: number, cell: string): InputError =>
  new InputError(
    `${table.name}, line ${line}, column ${quoted(table.columns[column])}: ${quoted(cell)} is not a number. If it marks a gap, name it with --na; to drop the column, use --ignore.`,
    'na',
  );

function wide(table: Table, ignored: ReadonlySet<string>, options: ReadingOptions, reader: Reader): Readings {
  const read = cellReader(table, options.na);
  const buffer = new NumberBuffer();
  const width = table.columns.length;
  const columns = table.columns.map((name) => ({ name, numbers: 0, texts: 0, firstText: { line: 0, cell: '' } }));
  for (const { cells, number } of table.rows()) {
    for (let j = 0; j < width; j++) {
      const value = read(cells[j]);
      if (value === undefined && columns[j].texts++ === 0) columns[j].firstText = { line: number, cell: cells[j] };
      else if (value !== undefined && !Number.isNaN(value)) columns[j].numbers++;
      buffer.push(value ?? NaN);
    }
  }
  const rows = buffer.length / width;
  const all = (j: number, test: (value: number, row: number) => boolean): boolean => {
    for (let t = 0; t < rows; t++) if (!test(buffer.values[t * width + j], t)) return false;
    return true;
  };
  const skipped: string[] = [];
  const kept = range(width).filter((j) => {
    const { name, numbers, texts, firstText } = columns[j];
    if (ignored.has(name)) return false;
    const counts = rows > 2 && all(j, (value, t) => Number.isInteger(value) && value === buffer.values[j] + t);
    const index =
      (j === 0 && /^(|unnamed: 0|\.\.\.1)$/i.test(name)) ||
      (counts && /^(index|row|rownames|x|id|no\.?|#)$/i.test(name));
    const why = index
      ? 'a row index'
      : /^(date|time|date[ _]?time|timestamp)$/i.test(name)
        ? 'dates'
        : texts > numbers
          ? 'text or dates'
          : numbers === 0
            ? 'empty'
            : undefined;
    if (why) return skipped.push(`${quoted(name)} (${why})`) < 0;
    if (texts > 0) throw strayText(table, firstText.line, j, firstText.cell);
    const calendar =
      /^(year|yr|month|day|hour|minute|week|weekday|doy)$/i.test(name) && all(j, (value) => !(value % 1));
    if (
      counts ||
      calendar ||
      all(
        j,
        (value, t) =>
          Number.isInteger(value) &&
          value >= 1800 &&
          value <= 2200 &&
          (t === 0 || value >= buffer.values[(t - 1) * width + j]),
      )
    ) {
      reader.notes.push(
        `Warning: the column ${quoted(name)} looks like a year, a date or a counter, yet it counts as a site. If it is none, add it to --ignore.`,
      );
    }
    return true;
  });
  if (skipped.length > 0)
    reader.notes.push(`${table.name}: skipped the column${skipped.length > 1 ? 's' : ''} ${listed(skipped)}.`);
  const data = { rows, columns: width, values: buffer.values.subarray(0, buffer.length) };
  return keepColumns({ names: table.columns, data }, kept);
}

function long(table: Table, options: ReadingOptions, reader: Reader): Readings {
  const headings = split(options.long);
  if (headings.length !== 3) throw new InputError('--long takes three column names: SITE,TIME,VALUE.', 'long');
  const [site, time, reading] = headings.map((heading) => requireColumn(table, heading, 'long'));
  const read = cellReader(table, options.na);
  const [sites, times] = [new Map<string, number>(), new Map<string, number>()];
  const indexIn = (known: Map<string, number>, key: string): number =>
    known.get(key) ?? known.set(key, known.size).size - 1;
  const entries = new NumberBuffer();
  for (const { cells, number } of table.rows()) {
    const value = read(cells[reading]);
    if (value === undefined) throw strayText(table, number, reading, cells[reading]);
    if (Number.isNaN(value)) continue;
    if (cells[site] === '' || cells[time] === '')
      throw new InputError(
        `${table.name}, line ${number}: the reading has no site or no time. Fill it in, or remove the row.`,
      );
    for (const part of [
      indexIn(times, cells[time]) * reader.limits.order + indexIn(sites, cells[site]),
      value,
      number,
    ])
      entries.push(part);
    enforce(table.name, 'or more sites', sites.size, reader.limits.order);
    enforce(table.name, 'or more times × sites', Math.max(3, sites.size) * times.size, reader.limits.cells);
  }
  const values = new Float64Array(times.size * sites.size).fill(NaN);
  for (let k = 0; k < entries.length; k += 3) {
    const [t, j] = [Math.floor(entries.values[k] / reader.limits.order), entries.values[k] % reader.limits.order];
    if (!Number.isNaN(values[t * sites.size + j])) {
      throw new InputError(
        `${table.name}, line ${entries.values[k + 2]}: a second reading for ${quoted([...sites.keys()][j])} at ${quoted([...times.keys()][t])}. Keep one, or average them.`,
      );
    }
    values[t * sites.size + j] = entries.values[k + 1];
  }
  return { names: [...sites.keys()], data: { rows: times.size, columns: sites.size, values } };
}

export function keepColumns({ names, data }: Readings, kept: readonly number[]): Readings {
  if (kept.length === names.length) return { names, data };
  const { values, rows, columns } = data;
  for (let t = 0, at = 0; t < rows; t++) for (const j of kept) values[at++] = values[t * columns + j];
  return {
    names: kept.map((j) => names[j]),
    data: { rows, columns: kept.length, values: values.subarray(0, rows * kept.length) },
  };
}

/** The names under --ignore, which may come in any letter case. */
export async function ignoredNames(
  reader: Reader,
  headings: readonly string[],
  ignore: NameList | undefined,
): Promise<Set<string>> {
  const known = [...new Set(headings)].filter((name) => name !== '');
  const recased = (item: string): string =>
    known.includes(item) ? item : (known.find((name) => name.toLowerCase() === item.toLowerCase()) ?? item);
  const wanted =
    typeof ignore === 'string' && !/["@]/.test(ignore) && !known.includes(ignore)
      ? split(ignore).filter(Boolean)
      : ignore;
  const indices = await new Names(known, '').resolve(
    reader,
    typeof wanted === 'object' ? wanted.map(String).map(recased) : wanted,
    'ignore',
    Infinity,
  );
  return new Set(indices.map((j) => known[j]));
}

export async function readReadings(reader: Reader, table: Table, options: ReadingOptions): Promise<Readings> {
  if (options.long === undefined) {
    enforce(table.name, 'columns of readings', table.columns.length, 2 * reader.limits.order);
    return wide(table, await ignoredNames(reader, table.columns, options.ignore), options, reader);
  }
  const readings = long(table, options, reader);
  const ignored = await ignoredNames(reader, readings.names, options.ignore);
  return keepColumns(
    readings,
    range(readings.names.length).filter((j) => !ignored.has(readings.names[j])),
  );
}

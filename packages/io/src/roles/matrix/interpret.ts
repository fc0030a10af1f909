import { type Dense, InputError, sharedDense } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Limits } from '../../source/limits.js';
import type { ReadOptions } from '../../source/read-options.js';
import type { NamedMatrix } from '../../statistics/covariance-check.js';
import { isMissing, isNumber } from '../../table/cells.js';
import { extent } from '../../table/grid.js';
import { isGap, parseNumber } from '../../table/numbers.js';
import { joinNames } from '../../table/spelling.js';
import { assemble, looksSymmetric, notANumber, unwrap } from './layout.js';
import type { NumberLine, Scan } from './scan.js';

const areIdentifiers = (cells: readonly string[]): boolean =>
  new Set(cells).size === cells.length &&
  cells.every((cell) => /^\d+$/.test(cell) || Number.isNaN(parseNumber(cell)));

/** Row names win, since R mangles headers, unless they only count the rows. Columns in another order are put in theirs. */
function withNames(
  place: string,
  matrix: Dense,
  header: string[] | undefined,
  labels: string[] | undefined,
): NamedMatrix {
  if (!header || !labels) return { place, matrix, names: header ?? labels };
  const columns = joinNames(header, labels);
  if (
    new Set(columns).size === header.length &&
    !columns.includes(-1) &&
    columns.some((column, i) => column !== i)
  ) {
    const n = matrix.rows;
    const ordered = sharedDense(n, n);
    for (let i = 0; i < n; i++)
      columns.forEach((column, j) => (ordered.values[i * n + j] = matrix.values[i * n + column]));
    return { place, matrix: ordered, names: labels };
  }
  const counting = labels.every((label, i) => label === String(i + Number(labels[0] === '1')));
  return { place, matrix, names: counting ? header : labels };
}

export function notSquare(place: string, rows: number, columns: number): InputError {
  return new InputError(
    say`${place}: the matrix is not square: it has ${rows} rows and ${columns} columns. For a table of readings, use ${mention('observations')}; for one of sites, ${mention('sites')} with ${mention('kernel')}.`,
    undefined,
    'not-square',
  );
}

function shapeError({ grid, lines, words, values }: Scan, skip: number): InputError {
  const width = lines[0].length - skip;
  const above = words.at(-1);
  const isWord = (cell: string): boolean => !isNumber(cell, grid);
  if (
    above &&
    lines.length === width - 1 &&
    extent(above.cells) === width + skip &&
    !above.cells.slice(skip, width + skip).every(isWord)
  ) {
    return notANumber(
      grid,
      above.number,
      above.cells.findIndex((cell, j) => j >= skip && isWord(cell)),
    );
  }
  const expected = lines.some((line) => line.length - skip === lines.length) ? lines.length : width;
  const odd = lines.find((line) => line.length - skip !== expected);
  if (odd && (expected === lines.length || !values.some(Number.isNaN))) {
    return new InputError(
      `${grid.name}, line ${odd.number}: the matrix is ragged: this row has ${odd.length - skip} entries, and ${expected} were expected. Give every row the same length.`,
      undefined,
      'ragged',
    );
  }
  return notSquare(grid.name, lines.length, width);
}

/** Where every line has a word among its numbers, names the first. */
function noMatrix({ grid, words }: Scan): InputError {
  const line = words.find(({ cells }) => 2 * cells.filter((cell) => isNumber(cell, grid)).length > cells.length);
  const column = line?.cells.findIndex((cell, j) => j > 0 && !isMissing(cell) && !isNumber(cell, grid)) ?? -1;
  return line && column >= 0
    ? notANumber(grid, line.number, column)
    : new InputError(`${grid.name}: the file holds no matrix of numbers.`);
}

/** Tries each way in which the lines may be a square matrix, with names above it or beside it. */
export function interpret(scanned: Scan, header: ReadOptions['header'], limits: Limits): NamedMatrix {
  const { grid, words, heading, lines, values, firstLine } = scanned;
  if (!firstLine) throw noMatrix(scanned);
  const place = grid.name;
  const firsts = (from: readonly NumberLine[]): string[] => from.map((line) => line.first);
  const labelled =
    2 * lines.filter((line) => Number.isNaN(values[line.start]) && !isMissing(line.first)).length > lines.length;
  const headings = (cells: readonly string[] | undefined, n: number, skip: number): string[] | undefined => {
    const count = cells && header !== 'no' ? extent(cells) : 0;
    return count === n || (count === n + 1 && (cells![0] === '' || (skip === 1 && !isNumber(cells![0], grid))))
      ? cells!.slice(count - n, count)
      : undefined;
  };
  const topCells = firstLine.cells.slice(0, extent(firstLine.cells));
  const rest = lines.slice(1);
  // Depths or wavelengths name the rows as they do the columns. In a matrix, the corner would be a number too.
  const repeatsHeader =
    rest.length > 1 &&
    !isNumber(topCells[0], grid) &&
    rest.every((line, i) => values[line.start] === values[i + 1]);
  const attempt = (
    body: readonly NumberLine[],
    skip: number,
    top: readonly string[] | undefined,
    guessed: boolean,
  ): NamedMatrix | undefined => {
    if (!labelled && skip === 1 && !areIdentifiers(firsts(body)) && !repeatsHeader) return undefined;
    const matrix = assemble(grid, body, values, skip, limits);
    const named =
      matrix && withNames(place, matrix, headings(top, body.length, skip), skip === 1 ? firsts(body) : undefined);
    return named && (!guessed || looksSymmetric(named.matrix)) ? named : undefined;
  };
  const underNumbers = (skip: number, guessed: boolean): NamedMatrix | undefined =>
    headings(topCells, rest.length, skip) ? attempt(rest, skip, topCells, guessed) : undefined;
  const numbersMayBeNames =
    header === 'yes' ||
    (header !== 'no' &&
      lines.length > 2 &&
      (areIdentifiers(topCells) || repeatsHeader) &&
      !topCells.some((cell) => cell !== '' && isGap(cell)));
  const corner = Number.isNaN(values[0]) && lines.length > 1;
  const found =
    (numbersMayBeNames && (corner || (header === 'yes' && words.length === 0))
      ? underNumbers(1, !labelled)
      : undefined) ??
    attempt(lines, Number(labelled), heading?.cells, false) ??
    (labelled ? undefined : attempt(lines, 1, heading?.cells, !headings(heading?.cells, lines.length, 1))) ??
    (numbersMayBeNames ? (underNumbers(0, header !== 'yes') ?? underNumbers(1, !labelled)) : undefined);
  if (found) return found;
  const matrix = unwrap(place, scanned, limits);
  if (matrix) return { place, matrix, names: headings(heading?.cells, matrix.rows, 0) };
  throw shapeError(scanned, Number(labelled));
}

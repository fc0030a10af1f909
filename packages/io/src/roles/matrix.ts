import { type Dense, InputError, sharedDense } from '@entropick/core';
import { extent, type Grid } from '../table/grid.js';
import { enforce, type Limits } from '../source/limits.js';
import { assemble, looksSymmetric, notANumber, type NumberLine, type Scan, scan, unwrap } from './matrix-layout.js';
import { isGap, parseNumber } from '../table/numbers.js';
import { pickArray, type Reader, type ReadOptions, type Source } from '../source/reader.js';

export interface NamedMatrix {
  /** Where it came from, for messages. */
  readonly place: string;
  readonly matrix: Dense;
  readonly names?: string[];
}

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
  const columnOf = new Map(header.map((name, j) => [name, j]));
  if (
    columnOf.size === header.length &&
    labels.every((label) => columnOf.has(label)) &&
    labels.some((label, i) => label !== header[i])
  ) {
    const n = matrix.rows;
    const ordered = sharedDense(n, n);
    for (let i = 0; i < n; i++)
      labels.forEach((label, j) => (ordered.values[i * n + j] = matrix.values[i * n + columnOf.get(label)!]));
    return { place, matrix: ordered, names: labels };
  }
  const counting = labels.every((label, i) => label === String(i + Number(labels[0] === '1')));
  return { place, matrix, names: counting ? header : labels };
}

function shapeError(grid: Grid, { lines, words, values }: Scan, skip: number): InputError {
  const width = lines[0].length - skip;
  const above = words.at(-1);
  const isWord = (cell: string): boolean => Number.isNaN(parseNumber(cell, grid.decimal));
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
    );
  }
  return new InputError(
    `${grid.name}: the matrix is not square: it has ${lines.length} rows and ${width} columns. For a table of readings, use --observations.`,
  );
}

function interpret(grid: Grid, header: ReadOptions['header'], limits: Limits): NamedMatrix {
  const scanned = scan(grid, limits);
  const { words, lines, values, firstLine } = scanned;
  if (!firstLine) throw new InputError(`${grid.name}: the file holds no matrix of numbers.`);
  const place = grid.name;
  const firsts = (from: readonly NumberLine[]): string[] => from.map((line) => line.first);
  const labelled =
    2 * lines.filter((line) => Number.isNaN(values[line.start]) && !isGap(line.first)).length > lines.length;
  const headings = (cells: readonly string[] | undefined, n: number, skip: number): string[] | undefined => {
    const count = cells && header !== 'no' ? extent(cells) : 0;
    return count === n ||
      (count === n + 1 && (cells![0] === '' || (skip === 1 && Number.isNaN(parseNumber(cells![0], grid.decimal)))))
      ? cells!.slice(count - n, count)
      : undefined;
  };
  const attempt = (
    body: readonly NumberLine[],
    skip: number,
    top: readonly string[] | undefined,
    guessed: boolean,
  ): NamedMatrix | undefined => {
    if (!labelled && skip === 1 && !areIdentifiers(firsts(body))) return undefined;
    const matrix = assemble(grid, body, values, skip, limits);
    const named =
      matrix && withNames(place, matrix, headings(top, body.length, skip), skip === 1 ? firsts(body) : undefined);
    return named && (!guessed || looksSymmetric(named.matrix)) ? named : undefined;
  };
  const topCells = firstLine.cells.slice(0, extent(firstLine.cells));
  const rest = lines.slice(1);
  const underNumbers = (skip: number, guessed: boolean): NamedMatrix | undefined =>
    headings(topCells, rest.length, skip) ? attempt(rest, skip, topCells, guessed) : undefined;
  const numbersMayBeNames =
    header === 'yes' ||
    (header !== 'no' &&
      lines.length > 2 &&
      areIdentifiers(topCells) &&
      !topCells.some((cell) => cell !== '' && isGap(cell)));
  const corner = Number.isNaN(values[0]) && lines.length > 1;
  const found =
    (numbersMayBeNames && (corner || (header === 'yes' && words.length === 0))
      ? underNumbers(1, !labelled)
      : undefined) ??
    attempt(lines, Number(labelled), words.at(-1)?.cells, false) ??
    (labelled
      ? undefined
      : attempt(lines, 1, words.at(-1)?.cells, !headings(words.at(-1)?.cells, lines.length, 1))) ??
    (numbersMayBeNames ? (underNumbers(0, header !== 'yes') ?? underNumbers(1, !labelled)) : undefined);
  if (found) return found;
  const matrix = unwrap(place, scanned, limits);
  if (matrix) return { place, matrix, names: headings(words.at(-1)?.cells, matrix.rows, 0) };
  throw shapeError(grid, scanned, Number(labelled));
}

/** A square matrix of finite numbers, with the names that the file gives. */
export async function readMatrix(
  reader: Reader,
  source: Source,
  label: string,
  options: ReadOptions = {},
): Promise<NamedMatrix> {
  const content = await reader.open(source, label, options, false);
  if (content.grid) return interpret(content.grid, options.header, reader.limits);
  const place = content.name;
  const matrix = pickArray(
    content,
    options.variable,
    'square matrix',
    ({ rows, columns }) => rows === columns && rows > 1,
  );
  const { rows, columns, values } = matrix;
  if (rows !== columns || rows === 0)
    throw new InputError(
      `${place}: the matrix is not square: it has ${rows} rows and ${columns} columns. For a table of readings, use --observations.`,
    );
  enforce(place, 'rows of a matrix', rows, reader.limits.order);
  for (let at = 0; at < values.length; at++) {
    if (!Number.isFinite(values[at]))
      throw new InputError(
        `${place}, row ${Math.floor(at / rows) + 1}, column ${(at % rows) + 1}: the entry is ${values[at]}. A covariance needs a finite number in every cell.`,
      );
  }
  return { place, matrix };
}

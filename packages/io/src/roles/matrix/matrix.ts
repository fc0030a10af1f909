import { type Dense, InputError, isInputError, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { pickArray } from '../../formats/arrays.js';
import { denseGrid } from '../../formats/inline-grid.js';
import type { Content } from '../../formats/opening.js';
import { enforce } from '../../source/limits.js';
import { layoutOf, type ReadOptions } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import type { NamedMatrix } from '../../statistics/covariance-check.js';
import { leftOutAs, type Verdict } from '../../table/columns/column.js';
import type { Grid, Line } from '../../table/grid.js';
import { recordShape } from '../../table/infer.js';
import { numbered } from '../../table/names.js';
import { LeftOut } from '../../table/shape.js';
import { isUnitsRow } from '../../table/units.js';
import { withZeroDiagonal } from './diagonal.js';
import { interpret, notSquare } from './interpret.js';
import { listsPairs, readPairs } from './pairs.js';
import { scan } from './scan.js';
import { withoutMargins, withoutSummaryColumns } from './totals.js';

interface Surroundings {
  readonly leftOut: LeftOut;
  readonly headerLine?: number;
  readonly summaries: readonly string[];
  readonly lines?: readonly number[];
}

function record(
  reader: Reader,
  role: string,
  { place, matrix, names }: NamedMatrix,
  { leftOut, headerLine, summaries, lines }: Surroundings,
): void {
  const columns = [...(names ?? numbered(matrix.rows)), ...summaries];
  const verdicts = columns.map((_, j): Verdict =>
    j < matrix.rows
      ? { kind: 'numbers', used: true, reason: 'a variable' }
      : leftOutAs('summary', 'a summary of the others'),
  );
  function* rows(): Generator<Line> {
    for (const line of denseGrid(matrix, place).lines())
      yield { ...line, number: lines?.[line.number - 1] ?? line.number };
  }
  recordShape(
    reader,
    { name: place, columns, hasHeader: names !== undefined, headerLine, leftOut, rows },
    role,
    verdicts,
    matrix.rows,
  );
}

async function fromGrid(reader: Reader, grid: Grid, role: string, options: ReadOptions): Promise<NamedMatrix> {
  const scanned = withoutSummaryColumns(await scan(grid, reader));
  const whole = interpret(scanned, options.header, reader.limits);
  const read = withoutMargins(whole, layoutOf(options).isKept);
  const { words, heading, lines, leftOut } = scanned;
  const summaries = [...(whole.names?.slice(read.matrix.rows) ?? []), ...scanned.summaries];
  const underNumbers = read.names !== undefined && lines.length === whole.matrix.rows + 1;
  const headerLine = underNumbers ? lines[0].number : read.names && heading?.number;
  for (const line of words)
    if (line.number !== headerLine)
      leftOut.add(
        line,
        line.number < (headerLine ?? Infinity) ? 'title' : isUnitsRow(line.cells) ? 'units' : 'second header',
      );
  const rows = lines.slice(Number(underNumbers)).map(({ number }) => number);
  record(reader, role, read, {
    leftOut,
    headerLine,
    summaries,
    lines: rows.length === whole.matrix.rows ? rows : undefined,
  });
  return read;
}

function fromArrays(
  reader: Reader,
  content: Content & { grid?: undefined },
  role: string,
  options: ReadOptions,
): NamedMatrix {
  const place = content.name;
  const matrix = pickArray(
    content,
    options.variable,
    'square matrix',
    ({ rows, columns }) => rows === columns && rows > 1,
  );
  const { rows, columns, values } = matrix;
  if (rows !== columns || rows === 0) throw notSquare(place, rows, columns);
  enforce(place, 'rows of a matrix', rows, reader.limits.order);
  for (let at = 0; at < values.length; at++) {
    if (!Number.isFinite(values[at]))
      throw new InputError(
        `${place}, row ${Math.floor(at / rows) + 1}, column ${(at % rows) + 1}: the entry is ${values[at]}. The matrix needs a finite number in every cell.`,
        undefined,
        'missing-value',
      );
  }
  const read = { place, matrix: { rows, columns, values } };
  record(reader, role, read, { leftOut: new LeftOut(), summaries: [] });
  return read;
}

function holdsDistances({ rows: n, values }: Dense): boolean {
  return (
    range(n).every((j) => values[j * (n + 1)] === 0) &&
    values.every((value) => value >= 0) &&
    values.some((value) => value > 0)
  );
}

/** A square matrix of finite numbers, with the names that the file gives. A `hollow` one may leave its diagonal out. */
export async function readSquare(
  reader: Reader,
  source: Source,
  label: string,
  options: ReadOptions = {},
  hollow = false,
): Promise<NamedMatrix> {
  const content = await reader.open(source, label, options, false);
  const { name, grid } = content;
  if (grid?.typing) {
    const { matrix, names } = grid.typing.numbers();
    return { ...fromArrays(reader, { name, arrays: new Map([['', matrix]]) }, label, options), names };
  }
  return !grid
    ? fromArrays(reader, content, label, options)
    : await fromGrid(reader, hollow ? withZeroDiagonal(grid) : grid, label, options).catch((error) => {
        if (isInputError(error) && listsPairs(grid)) return readPairs(grid, reader, hollow);
        throw error;
      });
}

/** The same, where it should be a covariance. */
export async function readMatrix(
  reader: Reader,
  source: Source,
  label: string,
  options: ReadOptions = {},
): Promise<NamedMatrix> {
  const read = await readSquare(reader, source, label, options);
  if (holdsDistances(read.matrix))
    throw new InputError(
      say`${read.place}: the diagonal is all zeros, so this looks like a table of distances, and no covariance. Give it to ${mention('distances')}, or the coordinates to ${mention('sites')}, with ${mention('kernel')} and ${mention('range')}.`,
      'sites',
      'wrong-role',
    );
  return read;
}

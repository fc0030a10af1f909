import { InputError, sharedDense } from '@entropick/core';
import { enforce } from '../../source/limits.js';
import type { Reader } from '../../source/reader.js';
import type { NamedMatrix } from '../../statistics/covariance-check.js';
import { isNumber } from '../../table/cells.js';
import { leftOutAs, type Verdict } from '../../table/columns/column.js';
import { extent, type Grid, headOf } from '../../table/grid.js';
import { recordShape } from '../../table/infer.js';
import { quoted } from '../../table/numbers.js';
import type { RowRole } from '../../table/role.js';
import { numberAt } from '../../table/table.js';

const PAIRS: RowRole = { name: 'covariance, an entry to a row', rowsAreItems: true, summaries: 'none' };

/** Whether the lines end in two names and a number, as R's melt and the stack of pandas write a matrix. */
export function listsPairs(grid: Grid): boolean {
  const rows = headOf(grid)
    .filter(({ aside }) => !aside)
    .map(({ cells }) => cells.slice(0, extent(cells)))
    .filter((cells) => cells.length >= 3 && isNumber(cells.at(-1)!, grid));
  if (
    rows.length < 3 ||
    rows.slice(1).some(({ length }) => length !== rows.at(-1)!.length) ||
    rows.at(-1)!.length > 4
  )
    return false;
  const isName = (cell: string): boolean => /^\d+$/.test(cell) || !isNumber(cell, grid);
  const [firsts, seconds] = [-3, -2].map((at) => rows.map((cells) => cells.at(at)!));
  const worded = firsts.concat(seconds).every((cell) => !isNumber(cell, grid));
  // A small matrix of whole numbers looks the same, but has no more lines than columns.
  return (
    (worded || rows.length > 5) &&
    firsts.concat(seconds).every(isName) &&
    new Set(firsts).size < rows.length &&
    new Set(seconds).size < rows.length &&
    firsts.some((name) => seconds.includes(name))
  );
}

/** Each pair must be there, one way round or both. In a `hollow` matrix, an item paired with itself need not. */
export async function readPairs(grid: Grid, reader: Reader, hollow: boolean): Promise<NamedMatrix> {
  // pandas heads the entries of a stacked matrix with a 0, and its names with nothing.
  const headed =
    headOf(grid)
      .find(({ aside }) => !aside)
      ?.cells.join() === ',,0';
  const table = reader.tableOf({ name: grid.name, grid }, headed ? { header: 'yes' } : {}, PAIRS);
  const value = table.columns.length - 1;
  const indices = new Map<string, number>();
  const indexOf = (name: string): number => indices.get(name) ?? indices.set(name, indices.size).size - 1;
  const entries: [i: number, j: number, entry: number, line: number][] = [];
  for (const line of table.rows()) {
    entries.push([
      indexOf(line.cells[value - 2]),
      indexOf(line.cells[value - 1]),
      numberAt(table, line, value),
      line.number,
    ]);
    enforce(table.name, 'or more rows of a matrix', indices.size, reader.limits.order);
    if (reader.pace.spend(value)) await reader.pace.pause();
  }
  const [names, n] = [[...indices.keys()], indices.size];
  const pair = (i: number, j: number): string => `${quoted(names[i])} and ${quoted(names[j])}`;
  const matrix = sharedDense(n, n);
  const { values } = matrix;
  values.fill(NaN);
  for (const [i, j, entry, line] of entries) {
    if (!Number.isNaN(values[i * n + j]))
      throw new InputError(
        `${table.name}, line ${line}: the pair ${pair(i, j)} comes twice. Keep one.`,
        undefined,
        'repeated',
      );
    values[i * n + j] = entry;
  }
  values.forEach((entry, at) => {
    const [i, j] = [Math.floor(at / n), at % n];
    if (Number.isNaN(entry) && hollow && i === j) values[at] = 0;
    else if (Number.isNaN(entry) && Number.isNaN((values[at] = values[j * n + i])))
      throw new InputError(
        `${table.name}: the three columns list pairs, and there is no row for ${pair(i, j)}. ${hollow ? 'Add it.' : 'A covariance needs every pair, each variance among them.'}`,
        undefined,
        'missing-value',
      );
  });
  const verdicts = table.columns.map((_, j): Verdict =>
    j < value - 2
      ? leftOutAs('counter', 'a row index')
      : j < value
        ? { kind: 'names', used: true, reason: 'one of the pair' }
        : { kind: 'numbers', used: true, reason: 'the entry' },
  );
  recordShape(reader, table, PAIRS.name, verdicts, entries.length);
  return { place: table.name, matrix, names };
}

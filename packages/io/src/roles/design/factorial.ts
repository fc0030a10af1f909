// The candidates of --factor: the whole grid, or a sample of one that is too large to list.
import { InputError, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { enforce } from '../../source/limits.js';
import { type NameList, splitList } from '../../source/read-options.js';
import type { Reader } from '../../source/reader.js';
import { frameTable } from '../../table/frame.js';
import type { Role } from '../../table/infer.js';
import type { Layout } from '../../table/role.js';
import type { Table } from '../../table/table.js';
import { conditionOn } from '../where.js';
import { CANDIDATES } from './columns.js';
import { type Design, type DesignOptions, designOf } from './design.js';
import { FactorGrid, type Run } from './factor-grid.js';
import { type Factor, parseFactors } from './factors.js';
import { onAnyRun } from './on-grid.js';

/** Nothing is guessed of a table that was made here: each column is a factor, and each level stands as it was typed. */
const ROLE: Role = { ...CANDIDATES, rules: [], summaries: 'none', alwaysHeaded: true };
const LAYOUT: Layout = { header: 'yes', isKept: () => true };
/** Up to so many combinations, all are written out, so that `inspect` can show those that --where drops. */
const MOST_UNFILTERED = 4096;
const MOST_COUNTED_QUICKLY = 30_000;

function tableOf(reader: Reader, factors: readonly Factor[], runs: readonly Run[]): Table {
  function* lines(): ReturnType<Table['rows']> {
    yield { number: 0, cells: factors.map(({ name }) => name) };
    for (const [i, run] of runs.entries())
      yield { number: i + 1, cells: run.map((level, f) => factors[f].levels[level]) };
  }
  return frameTable({ name: '--factor', decimal: 'point', lines }, ROLE, LAYOUT, reader.limits, reader);
}

async function gridOf(reader: Reader, factors: readonly Factor[], options: DesignOptions): Promise<FactorGrid> {
  const whole = new FactorGrid(factors, 1);
  if (options.where === undefined) return whole;
  const { candidates } = reader.limits;
  const most = reader.access.sampling && whole.combinations > candidates ? MOST_COUNTED_QUICKLY : candidates;
  const longest = Math.max(...factors.map(({ levels }) => levels.length));
  const everyLevel = range(longest).map((i) => factors.map(({ levels }) => i % levels.length));
  const { place, onGrid } = await conditionOn(reader, tableOf(reader, factors, everyLevel), options);
  const grid = new FactorGrid(factors, most, onGrid(factors.map(({ levels }) => levels)));
  if (grid.count === 0 && grid.combinations > MOST_UNFILTERED)
    throw new InputError(say`${place}: no row of --factor meets it.`, 'where');
  return grid;
}

/** The runs that a list names. A name that is no run's is refused later, with the option that gave it. */
async function runsNamed(reader: Reader, grid: FactorGrid, list: NameList = []): Promise<Run[]> {
  const isFile = typeof list === 'string' && list.startsWith('@');
  const items = isFile ? (await reader.text(list.slice(1))).split(/[\s,]+/) : splitList(list);
  const names = items.flatMap((item) => {
    const [, first, last] = /^(\d+)\s*\.\.\s*(\d+)$/.exec(item) ?? [];
    if (!first) return item;
    const count = Number(BigInt(last) - BigInt(first)) + 1;
    enforce(item, 'runs', count, reader.limits.order);
    return range(count).map((i) => String(BigInt(first) + BigInt(i)));
  });
  return names.map((name) => grid.runNamed(name)).filter((run) => run !== undefined);
}

async function runsToRead(reader: Reader, grid: FactorGrid): Promise<{ runs: Run[]; isSample: boolean }> {
  const {
    access: { sampling },
    limits,
  } = reader;
  const { count = Infinity, combinations, factors } = grid;
  const isSample = sampling !== undefined && count > sampling.above;
  if (isSample)
    return { runs: grid.inOrder([...grid.sample(), ...(await runsNamed(reader, grid, sampling.with))]), isSample };
  if (combinations <= MOST_UNFILTERED) return { runs: new FactorGrid(factors, 1).list(), isSample };
  enforce(mention('factor'), 'candidates', grid.count ?? combinations, limits.candidates);
  if (count === Infinity)
    throw new InputError(
      say`${mention('where')} takes too long to list its runs. Use fewer levels.`,
      'where',
      'past-limit',
    );
  enforce(mention('factor'), 'cells', count * factors.length, limits.cells);
  return { runs: grid.list(), isSample };
}

export async function factorialDesign(
  reader: Reader,
  given: string | readonly string[],
  options: DesignOptions,
): Promise<Design> {
  const factors = parseFactors(given, reader);
  const grid = reader.access.grid ?? (await gridOf(reader, factors, options));
  const { runs, isSample } = await runsToRead(reader, grid);
  const isWholeGrid = runs.length === grid.combinations;
  const numberOf = isWholeGrid ? undefined : (position: number): string => String(grid.numberOf(runs[position]));
  const { design, model, positions } = await designOf(
    reader,
    tableOf(reader, factors, runs),
    ROLE,
    LAYOUT,
    options,
    numberOf,
  );
  const offered = positions.map((position) => runs[position]);
  return { ...design, onGrid: { grid, isSample, model: () => onAnyRun(model, offered, factors) } };
}

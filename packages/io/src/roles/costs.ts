import { InputError, listed } from '@entropick/core';
import { layoutOf, type ReadOptions } from '../source/read-options.js';
import type { Reader, Source } from '../source/reader.js';
import { isMissing, readNumber } from '../table/cells.js';
import { leftOutBy, type Verdict } from '../table/columns/column.js';
import type { Line } from '../table/grid.js';
import { findColumn, requireColumn } from '../table/headings.js';
import { inferShape, recordShape, type Role } from '../table/infer.js';
import type { Names } from '../table/names.js';
import { quoted } from '../table/numbers.js';
import { countSpellings, joinNames, noteLooseJoins, unifySpellings } from '../table/spelling.js';
import { numberAt } from '../table/table.js';

export interface CostTable {
  readonly location: number[];
  readonly cost: number[];
  readonly locations: { name: string; cost: number }[];
}

const HEADINGS = ['name', 'location', 'cost', 'location_cost'];
const MEANINGS: readonly Verdict[] = [
  { kind: 'names', used: true, reason: 'the candidates' },
  { kind: 'categories', used: true, reason: 'the locations' },
  { kind: 'numbers', used: true, reason: "a measurement's cost" },
  { kind: 'numbers', used: true, reason: "a location's cost" },
];

const COSTS: Role = {
  name: 'costs',
  rowsAreItems: true,
  summaries: 'checked',
  alwaysHeaded: true,
  expects: (heading) => findColumn(HEADINGS, heading) >= 0,
  rules: [],
  fallback: ({ type }) =>
    leftOutBy('costs', type === 'number' ? 'numbers' : type === 'blank' ? 'empty' : type, 'not read by'),
};

/** A location's cost may stand on just one of its rows. Excluded candidates need no row. */
export async function readCosts(
  reader: Reader,
  source: Source,
  names: Names,
  excluded: ReadonlySet<number>,
  options: ReadOptions,
): Promise<CostTable> {
  const framed = await reader.table(source, 'costs', options, COSTS);
  const columns = HEADINGS.map((heading) => requireColumn(framed, heading, 'costs'));
  const [nameAt, locationAt, costAt, fixedAt] = columns;
  const { isKept } = layoutOf(options);
  const role = { ...COSTS, most: reader.limits.candidates };
  const table = await inferShape(
    framed,
    role,
    { isKept: (text) => names.find(text) !== undefined || isKept(text) },
    reader,
  );
  const given = table.fields[nameAt].cells();
  const matches = joinNames(names.list, given);
  recordShape(
    reader,
    table,
    COSTS.name,
    table.fields.map(({ verdict }, j) => MEANINGS[columns.indexOf(j)] ?? verdict!),
    given.length,
    table.items,
  );
  noteLooseJoins(reader, table.name, names.list, given, matches);
  const pricesOf = (where: string): string[] =>
    table.items.flatMap(({ cells }) =>
      cells[locationAt] === where && !isMissing(cells[fixedAt]) ? [String(readNumber(cells[fixedAt], table))] : [],
    );
  const standard = unifySpellings(
    countSpellings(table.fields[locationAt].cells()),
    {
      place: `${table.name}, column ${quoted(table.columns[locationAt])}`,
      isKept,
      sideBySide: (a, b) => new Set([...pricesOf(a), ...pricesOf(b)]).size > 1,
    },
    reader,
  );
  const location = names.list.map(() => -1);
  const cost = names.list.map(() => 0);
  const sites = new Map<string, { index: number; line: number; cost?: number }>();
  for (const [i, line] of table.items.entries()) {
    const place = `${table.name}, line ${line.number}`;
    const amount = ({ cells }: Line, column: number): number => {
      const value = numberAt(table, line, column);
      if (value >= 0) return value;
      throw new InputError(
        `${place}: the ${table.columns[column]} ${cells[column]} is negative. Costs must be zero or more.`,
        'costs',
      );
    };
    const candidate = matches[i] >= 0 ? matches[i] : names.require(given[i], place, 'costs');
    const where = standard.get(line.cells[locationAt]) ?? line.cells[locationAt];
    if (location[candidate] >= 0)
      throw new InputError(`${place}: ${quoted(names.list[candidate])} has a row already. Keep one.`, 'costs');
    if (where === '') throw new InputError(`${place}: the location is missing. Name one.`, 'costs');
    const site = sites.get(where) ?? sites.set(where, { index: sites.size, line: line.number }).get(where)!;
    [location[candidate], cost[candidate]] = [site.index, amount(line, costAt)];
    if (isMissing(line.cells[fixedAt])) continue;
    const fixed = amount(line, fixedAt);
    if (fixed !== (site.cost ??= fixed))
      throw new InputError(
        `${place}: the location ${quoted(where)} has two costs, ${site.cost} and ${fixed}. Keep one.`,
        'costs',
      );
  }
  const absent = names.list.filter((_, j) => location[j] < 0 && !excluded.has(j));
  if (absent.length > 0)
    throw new InputError(
      `${table.name}: the cost of ${listed(absent.map(quoted))} is missing. Add a row for each, or exclude them.`,
      'costs',
    );
  const locations = [...sites].map(([name, site]) => {
    if (site.cost === undefined)
      throw new InputError(
        `${table.name}, line ${site.line}: the location_cost of ${quoted(name)} is missing. Put a number there, 0 if it is free.`,
        'costs',
      );
    return { name, cost: site.cost };
  });
  return { location: location.map((index) => Math.max(0, index)), cost, locations };
}

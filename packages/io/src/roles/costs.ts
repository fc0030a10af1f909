import { InputError, listed } from '@entropick/core';
import type { Line } from '../table/grid.js';
import type { Names } from '../table/names.js';
import { quoted } from '../table/numbers.js';
import { numberAt, requireColumn, type Table } from '../table/table.js';

export interface CostTable {
  readonly location: number[];
  readonly cost: number[];
  readonly locations: { name: string; cost: number }[];
}

/** A location's cost may stand on just one of its rows. Excluded candidates need no row. */
export function readCosts(table: Table, names: Names, excluded: ReadonlySet<number>): CostTable {
  const [nameAt, locationAt, costAt, fixedAt] = ['name', 'location', 'cost', 'location_cost'].map((heading) =>
    requireColumn(table, heading, 'costs'),
  );
  const location = names.list.map(() => -1);
  const cost = names.list.map(() => 0);
  const sites = new Map<string, { index: number; line: number; cost?: number }>();
  for (const line of table.rows()) {
    const place = `${table.name}, line ${line.number}`;
    const amount = ({ cells }: Line, column: number): number => {
      const value = numberAt(table, line, column);
      if (value >= 0) return value;
      throw new InputError(
        `${place}: the ${table.columns[column]} ${cells[column]} is negative. Costs must be zero or more.`,
        'costs',
      );
    };
    const candidate = names.require(line.cells[nameAt], place, 'costs');
    const where = line.cells[locationAt];
    if (location[candidate] >= 0)
      throw new InputError(`${place}: ${quoted(names.list[candidate])} has a row already. Keep one.`, 'costs');
    if (where === '') throw new InputError(`${place}: the location is missing. Name one.`, 'costs');
    const site = sites.get(where) ?? sites.set(where, { index: sites.size, line: line.number }).get(where)!;
    [location[candidate], cost[candidate]] = [site.index, amount(line, costAt)];
    if (line.cells[fixedAt] === '') continue;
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

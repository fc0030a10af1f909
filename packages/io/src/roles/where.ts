import { InputError, listed, range } from '@entropick/core';
import { Phrase, say } from '@entropick/core/internal';
import type { readCondition } from '../language/condition.js';
import { Notebook } from '../source/notebook.js';
import { layoutOf, type ReadOptions } from '../source/read-options.js';
import type { Reader } from '../source/reader.js';
import type { Line } from '../table/grid.js';
import type { TypedTable } from '../table/infer.js';
import { isFailedFormula, quoted } from '../table/numbers.js';
import { countSpellings } from '../table/spelling.js';
import { filtered, rowPositions, type Table, textAt } from '../table/table.js';
import type { DateOrder } from '../table/times.js';

export interface WhereOptions extends ReadOptions {
  readonly where?: string;
  readonly dateOrder?: DateOrder;
}

export async function conditionOn(
  reader: Reader,
  table: Table,
  options: WhereOptions,
  nameColumn?: number,
): Promise<ReturnType<typeof readCondition>> {
  const { isKept } = layoutOf(options);
  const scope = { table, notebook: reader, rows: table.rows, isKept, dateOrder: options.dateOrder, nameColumn };
  return (await import('../language/condition.js')).readCondition(options.where!, scope, reader.limits);
}

/** The table itself, or under --where its rows that meet the condition. There is at least one. */
export async function whereMet(
  reader: Reader,
  table: Table,
  options: WhereOptions,
  nameColumn?: number,
): Promise<Table> {
  if (options.where === undefined) return table;
  const earlier = reader.notes.length;
  const { place, test } = await conditionOn(reader, table, options, nameColumn);
  const chosen = filtered(table, test);
  const [first]: Iterable<Line> = chosen.rows();
  if (first) return chosen;
  const [hint] = reader.remarks.slice(earlier).filter(({ code }) => code === 'no-match');
  throw new InputError(
    say`${place}: no row of ${table.name} meets it.${hint ? say` ${new Phrase(hint.parts!)}` : ''}`,
    'where',
  );
}

export interface ChosenItems {
  /** Among the table's items, and among the user's rows. */
  readonly positions: number[];
  readonly inputRows: number[];
  readonly rows: Line[];
  /** From the column of names, or else the items' numbers. */
  readonly names: string[];
}

/** The items that meet --where. */
export async function chooseItems(
  reader: Reader,
  table: TypedTable,
  options: WhereOptions,
  nameColumn?: number,
): Promise<ChosenItems> {
  const { items } = table;
  const held: Table = {
    ...table,
    *rows() {
      yield* items;
    },
  };
  const chosen =
    options.where === undefined ? undefined : new Set((await whereMet(reader, held, options, nameColumn)).rows());
  const positions = range(items.length).filter((i) => chosen?.has(items[i]) ?? true);
  const inInput = rowPositions(
    table,
    items.map(({ number }) => number),
  );
  const cells = nameColumn === undefined ? undefined : table.fields[nameColumn].cells();
  const nameAt = (i: number): string =>
    cells && isFailedFormula(cells[i])
      ? textAt(table, items[i], nameColumn!)
      : (cells?.[i] ?? String(i + (table.typing?.first ?? 1)));
  return {
    positions,
    inputRows: positions.map((i) => inInput[i]),
    rows: positions.map((i) => items[i]),
    names: positions.map(nameAt),
  };
}

/** The items' names, with a number for one that is missing, and a count after one that repeats. */
export function toldApart(
  notebook: Notebook,
  place: string,
  { names, positions }: Pick<ChosenItems, 'names' | 'positions'>,
): string[] {
  const counts = countSpellings(names.map((name) => name.normalize()));
  if (counts.size === names.length && !counts.has('')) return names;
  const copies = new Map<string, number>();
  const distinct = names.map((name, i) => {
    const key = name.normalize();
    if (name === '') return `row ${positions[i] + 1}`;
    return counts.get(key) === 1 ? name : `${name} (${copies.set(key, (copies.get(key) ?? 0) + 1).get(key)})`;
  });
  const renamed = distinct.filter((name, i) => name !== names[i]);
  notebook.warn(
    'names',
    `${place}: some names are repeated or missing. Each row counts by itself, so they are called ${listed(renamed.map(quoted), 4)}.`,
  );
  return distinct;
}

export function someOf({ positions, inputRows, rows, names }: ChosenItems, kept: readonly number[]): ChosenItems {
  const only = <T>(list: readonly T[]): T[] => kept.map((i) => list[i]);
  return { positions: only(positions), inputRows: only(inputRows), rows: only(rows), names: only(names) };
}

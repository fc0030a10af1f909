import { InputError, range } from '@entropick/core';
import { Phrase, say } from '@entropick/core/internal';
import { layoutOf, type ReadOptions } from '../source/read-options.js';
import type { Reader } from '../source/reader.js';
import type { Line } from '../table/grid.js';
import type { TypedTable } from '../table/infer.js';
import { filtered, rowPositions, type Table, textAt } from '../table/table.js';
import type { DateOrder } from '../table/times.js';

export interface WhereOptions extends ReadOptions {
  readonly where?: string;
  readonly dateOrder?: DateOrder;
}

/** The table itself, or under --where its rows that meet the condition. There is at least one. */
export async function whereMet(
  reader: Reader,
  table: Table,
  options: WhereOptions,
  nameColumn?: number,
): Promise<Table> {
  if (options.where === undefined) return table;
  const { readCondition } = await import('../language/condition.js');
  const { dateOrder, where } = options;
  const earlier = reader.notes.length;
  const { isKept } = layoutOf(options);
  const { place, test } = readCondition(
    where,
    { table, notebook: reader, rows: table.rows, isKept, dateOrder, nameColumn },
    reader.limits,
  );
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
  return {
    positions,
    inputRows: positions.map((i) => inInput[i]),
    rows: positions.map((i) => items[i]),
    names: positions.map((i) => (nameColumn === undefined ? String(i + 1) : textAt(table, items[i], nameColumn))),
  };
}

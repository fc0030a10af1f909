import { type Dense, InputError } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import type { Grid } from '../table/grid.js';
import type { Decimal } from '../table/numbers.js';
import { sniffNotation } from './notation.js';

const isList = (row: unknown): row is ArrayLike<unknown> => Array.isArray(row) || ArrayBuffer.isView(row);

function cellText(value: unknown, decimal: Decimal): string {
  if (typeof value === 'number' && decimal === 'comma') return String(value).replace('.', ',');
  if (value instanceof Date) return value.toJSON() ?? '';
  return value === null || value === undefined
    ? 'NA'
    : (typeof value === 'object' ? JSON.stringify(value) : String(value)).trim();
}

/** Rows of values, under a `header` if the format has one, or objects whose keys are the header. `decimal` is for the numbers that are given as text. */
export function inlineGrid(
  rows: readonly unknown[],
  name: string,
  limits: Limits,
  decimal?: Decimal,
  header?: readonly string[],
): Grid {
  const odd = rows.findIndex((row) => typeof row !== 'object' || row === null || isList(row) !== isList(rows[0]));
  if (odd >= 0)
    throw new InputError(`${name}, row ${odd + 1}: expected every row to be a list, or every row an object.`);
  const keys = isList(rows[0]) ? undefined : [...new Set(rows.flatMap((row) => Object.keys(row as object)))];
  enforce(
    name,
    'cells',
    rows.reduce<number>((sum, row) => sum + (keys ?? (row as unknown[])).length, 0),
    limits.cells,
  );
  const valuesOf = (row: unknown): ArrayLike<unknown> =>
    keys?.map((key) => (row as Record<string, unknown>)[key] ?? '') ?? (row as unknown[]);
  function* texts(): Generator<string[]> {
    for (const row of rows.slice(0, 2000))
      yield Array.from(valuesOf(row), (value) => (typeof value === 'string' ? value.trim() : ''));
  }
  const notation = sniffNotation(texts(), '', name, decimal);
  return {
    name,
    ...notation,
    *lines(withAsides) {
      const headings = header ?? keys;
      if (headings?.length) yield { number: 0, cells: [...headings] };
      for (const [i, row] of rows.entries()) {
        const cells = Array.from(valuesOf(row), (value) => cellText(value, notation.decimal));
        const first = cells.find((cell) => cell !== '');
        if (first === undefined) continue;
        if (headings || !/^#\s/.test(first) || /^# of /i.test(first)) yield { number: i + 1, cells };
        else if (withAsides) yield { number: i + 1, cells, aside: 'comment' };
      }
    },
  };
}

export function denseGrid({ rows, columns, values }: Dense, name: string): Grid {
  return {
    name,
    decimal: 'point',
    *lines() {
      for (let i = 0; i < rows && columns > 0; i++)
        yield { number: i + 1, cells: Array.from(values.subarray(i * columns, (i + 1) * columns), String) };
    },
  };
}

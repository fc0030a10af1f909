// What a table looks like, from its cells alone. A stray cell changes nothing, so the right reader gets to name it.
import { parseNumber, type Reader } from '@entropick/io';

type Table = Awaited<ReturnType<Reader['table']>>;

export interface Cells extends Pick<Table, 'columns' | 'types'> {
  readonly rows: readonly (readonly string[])[];
}

const MOST_ROWS = 20_000;
/** A factor has few levels, and a list of candidates uses them about equally. */
const FACTOR = { mostLevels: 12, unevenness: 4, strayShare: 0.15 };

export function firstCells(table: Table): Cells {
  const rows: (readonly string[])[] = [];
  for (const { cells } of table.rows()) if (rows.push(cells) === MOST_ROWS) break;
  return { columns: table.columns, types: table.types, rows };
}

function isFactor(cells: readonly string[]): boolean {
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const uses = [...counts.values()].filter((count) => count > 1);
  return (
    uses.length <= FACTOR.mostLevels &&
    counts.size - uses.length <= FACTOR.strayShare * cells.length &&
    Math.max(...uses) <= FACTOR.unevenness * Math.min(...uses)
  );
}

/** Whether all columns are factors, beside any that name or number the runs. */
export function isFactorial({ columns, types, rows }: Cells): boolean {
  if (rows.length < 4 || types.includes('time')) return false;
  const settings = columns
    .map((_, j) => rows.map((row) => row[j]))
    .filter(
      (cells, j) =>
        !(types[j] === 'text'
          ? new Set(cells).size === rows.length
          : cells.every((cell, i) => Number(cell) - i === Number(cells[0]))),
    );
  return settings.length > 0 && settings.every(isFactor);
}

/** The diagonal's numbers, where most rows are named like a column. */
export function namedDiagonal({ columns, types, rows }: Cells): number[] | undefined {
  const labels = types.indexOf('text');
  const positions = new Map(columns.map((name, j) => [name, j]));
  const diagonal = rows.flatMap((row) =>
    positions.has(row[labels]) ? parseNumber(row[positions.get(row[labels])!]) : [],
  );
  return diagonal.length > 1 && 2 * diagonal.length > Math.max(rows.length, columns.length) ? diagonal : undefined;
}

import type { GivenTable } from '@entropick/core';
import type { Reader, Source } from '../source/reader.js';
import { readNumber } from '../table/cells.js';
import { textAt } from '../table/table.js';

/** A table whose meaning only a plugin knows. */
export async function readGivenTable(reader: Reader, source: Source, option: string): Promise<GivenTable> {
  const table = await reader.table(source, option);
  const cells = Array.from(table.rows(), (line) => line.cells.map((_, column) => textAt(table, line, column)));
  const numbers = cells.map((row) => row.map((cell) => readNumber(cell, table)));
  return { name: table.name, columns: table.columns, cells, numbers };
}

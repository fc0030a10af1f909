import type { GivenTable } from '@entropick/core';
import { layoutOf, type ReadOptions, sideOptions } from '../source/read-options.js';
import type { Reader, Source } from '../source/reader.js';
import { readNumber } from '../table/cells.js';
import { inferShape, recordShape, type Role } from '../table/infer.js';
import { textAt } from '../table/table.js';

/** Every column counts, and a last row that sums the others does not. */
const GIVEN: Role = {
  name: 'rows',
  rowsAreItems: true,
  summaries: 'checked',
  rules: [],
  fallback: ({ type }) => ({
    kind: type === 'number' ? 'numbers' : 'text',
    used: true,
    reason: 'for the criterion',
  }),
};

/** A table whose meaning only a plugin knows. */
export async function readGivenTable(
  reader: Reader,
  source: Source,
  option: string,
  given: ReadOptions,
): Promise<GivenTable> {
  const options = sideOptions(given);
  const table = await inferShape(
    await reader.table(source, option, options, GIVEN),
    GIVEN,
    layoutOf(options),
    reader,
  );
  const { name, columns, fields, items } = table;
  recordShape(
    reader,
    table,
    option,
    fields.map(({ verdict }) => verdict!),
    items.length,
    items,
  );
  const cells = items.map((line) => line.cells.map((_, column) => textAt(table, line, column)));
  return { name, columns, cells, numbers: cells.map((row) => row.map((cell) => readNumber(cell, table))) };
}

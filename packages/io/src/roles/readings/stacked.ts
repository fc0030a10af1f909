// The tables of a folder, an archive or a workbook, one below the other.
import { listed } from '@entropick/core';
import { SeveralTables } from '../../formats/opening.js';
import { enforce } from '../../source/limits.js';
import type { ReadOptions } from '../../source/read-options.js';
import { Reader } from '../../source/reader.js';
import { respelling } from '../../table/cells.js';
import { filledCells, type Line } from '../../table/grid.js';
import { Names } from '../../table/names.js';
import { quoted } from '../../table/numbers.js';
import type { CellType } from '../../table/pattern.js';
import type { RowRole } from '../../table/role.js';
import { noteLeftOutLines } from '../../table/shape.js';
import { countSpellings } from '../../table/spelling.js';
import { hasTimes, type Table } from '../../table/table.js';
import { unitOfColumn } from '../../table/units.js';

interface Part {
  readonly label: string;
  readonly table: Table;
}

/** Those that open with the commonest first heading. The others, such as a list of the stations, are left out aloud. */
function alike(reader: Reader, parts: readonly Part[], several: SeveralTables): Part[] {
  const keyOf = ({ table }: Part): string => `${table.columns[0]} ${table.types.includes('time')}`;
  const [usual] = [...countSpellings(parts.map(keyOf))].reduce((most, entry) =>
    entry[1] > most[1] ? entry : most,
  );
  const kept = parts.filter((part) => keyOf(part) === usual);
  if (2 * kept.length <= parts.length || !hasTimes(kept[0].table)) throw several;
  const others = parts.filter((part) => keyOf(part) !== usual).map(({ label }) => quoted(label));
  if (others.length > 0)
    reader.warn(
      'several-files',
      `${several.file}: left out ${listed(others, 4)}, whose columns are unlike those of the others.`,
    );
  return kept;
}

/** Columns go by name. Where each table has one under a name of its own, such as its site's, those are one column. */
function withOneValueColumn(parts: readonly Part[]): readonly Part[] {
  const counts = countSpellings(parts.flatMap(({ table }) => table.columns));
  const own = parts.map(({ table }) => table.columns.filter((heading) => counts.get(heading)! < parts.length));
  if (!own.every((headings) => headings.length === 1 && counts.get(headings[0]) === 1) || counts.has('value'))
    return parts;
  return parts.map(({ label, table }, k) => ({
    label,
    table: {
      ...table,
      columns: table.columns.map((heading) => (heading === own[k][0] ? 'value' : heading)),
      units: table.columns.map((_, j) => unitOfColumn(table, j) ?? ''),
    },
  }));
}

/** One table, whose first column names the file or the sheet of each row. `first` is the first of them, by itself. */
export async function stacked(
  reader: Reader,
  several: SeveralTables,
  options: ReadOptions,
  role: RowRole,
): Promise<{ table: Table; first: Table }> {
  const opened = await several.open();
  if (opened.length < 2 || opened.some(({ content }) => !content.grid)) throw several;
  const framed = opened.map(({ label, content }) => ({
    label,
    table: reader.tableOf(reader.asAsked(content, options), options, role),
  }));
  const parts = withOneValueColumn(alike(reader, framed, several));
  const [{ table: first }] = parts;
  const shared = [...new Set(parts.flatMap(({ table }) => table.columns))];
  for (const { table } of parts) new Names(filledCells(table.columns), `${table.name}, header`);
  const name = several.file;
  const units = parts.map(
    ({ table }) => table.columns.map((_, j) => unitOfColumn(table, j)).findLast(Boolean) ?? '',
  );
  const unitColumn = new Set(units).size > 1 && !shared.includes('unit') ? ['unit'] : [];
  const columns = [shared.includes(several.kind) ? `${several.kind} name` : several.kind, ...shared, ...unitColumn];
  const typeOf = (heading: string): CellType =>
    parts
      .map(({ table }) => table.types[table.columns.indexOf(heading)])
      .find((type) => type && type !== 'blank') ?? 'blank';
  // The rows' numbers go on from one part to the next, so that they still rise.
  const offsets = [0];
  function* rows(): Generator<Line> {
    let cells = 0;
    for (const [k, { label, table }] of parts.entries()) {
      let last = 0;
      const places = shared.map((heading) => table.columns.indexOf(heading));
      const inNotation = respelling(first, table);
      for (const line of table.rows()) {
        enforce(name, 'or more cells', (cells += columns.length), reader.limits.cells);
        last = line.number;
        yield {
          number: offsets[k] + last,
          cells: [label, ...places.map((j) => inNotation(line.cells[j] ?? '')), ...unitColumn.map(() => units[k])],
        };
      }
      offsets[k + 1] = offsets[k] + last;
      const unusual = table.leftOut.entries.filter(({ line }) => k > 0 && line > (table.headerLine ?? 0) + 3);
      noteLeftOutLines({ name: table.name, leftOut: unusual }, reader);
    }
  }
  reader.note(
    'several-files',
    `${name}: its ${parts.length} ${several.kind}s were read as one table, with their names in the column ${quoted(columns[0])}.`,
  );
  const table: Table = {
    name,
    decimal: first.decimal,
    mixed: parts.some((part) => part.table.mixed),
    hasHeader: true,
    headerLine: first.headerLine,
    columns,
    types: ['text', ...shared.map(typeOf), ...unitColumn.map((): CellType => 'text')],
    leftOut: first.leftOut,
    rows,
    locate(line) {
      const k = offsets.findLastIndex((offset) => offset < line);
      return `${parts[k].table.name}, line ${line - offsets[k]}`;
    },
  };
  return { table, first };
}

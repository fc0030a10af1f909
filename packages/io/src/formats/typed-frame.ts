// How the clients for Python and R hand over an array or a data frame: with each column's type, so that nothing is guessed.
// The file is the line "entropick-frame", a line of JSON, and then each column of numbers as little-endian doubles.
// A client carries its own solver, so this is no stored format.
import { enforce, type Limits } from '../source/limits.js';
import type { Geometry, Grid, Typing } from '../table/grid.js';
import { fromColumns, unreadable, viewOf } from './arrays.js';
import type { Content } from './opening.js';

export const FRAME_MAGIC = 'entropick-frame\n';

interface Header extends Pick<Typing, 'first' | 'hasIndex' | 'formula'> {
  /** What messages call it. */
  readonly name: string;
  readonly rows: number;
  /** A column without `cells` is one of numbers. A gap is null among cells, and NaN among numbers. */
  readonly columns: readonly { name: string; type: Typing['types'][number]; cells?: readonly (string | null)[] }[];
  readonly geometry?: Geometry;
}

function headerOf(line: Uint8Array): Header | undefined {
  try {
    const header: Header = JSON.parse(new TextDecoder().decode(line));
    const isWhole = header.columns.every(
      ({ name, cells }) =>
        typeof name === 'string' &&
        (cells?.every((cell) => cell === null || typeof cell === 'string') ?? true) &&
        (cells?.length ?? header.rows) === header.rows,
    );
    return isWhole && Number.isInteger(header.rows) && header.rows >= 0 && typeof header.name === 'string'
      ? header
      : undefined;
  } catch {
    return undefined;
  }
}

export function openTypedFrame(bytes: Uint8Array, path: string, limits: Limits): Content {
  const start = bytes.indexOf(10, FRAME_MAGIC.length) + 1;
  const header = headerOf(bytes.subarray(FRAME_MAGIC.length, start));
  const numeric = header?.columns.filter(({ cells }) => !cells) ?? [];
  if (!header || bytes.length !== start + 8 * header.rows * numeric.length)
    throw unreadable(path, 'this frame is damaged.');
  const { name, rows, columns, first, hasIndex, formula, geometry } = header;
  enforce(name, 'columns', columns.length, limits.columns);
  enforce(name, 'cells', rows * Math.max(1, columns.length), limits.cells);
  const view = viewOf(bytes);
  const numberAt = (index: number): number => view.getFloat64(start + 8 * index, true);
  let before = 0;
  const readers = columns.map(({ cells }): ((row: number) => string) => {
    if (cells) return (row) => cells[row] ?? '';
    const offset = rows * before++;
    return (row) => (Number.isNaN(numberAt(offset + row)) ? '' : String(numberAt(offset + row)));
  });
  const grid: Grid = {
    name,
    decimal: 'point',
    geometry,
    categorical: new Set(
      columns.filter(({ type }) => type === 'category' || type === 'text').map((column) => column.name),
    ),
    typing: {
      types: columns.map(({ type }) => type),
      first,
      hasIndex,
      formula,
      headings: columns.map((column) => column.name),
      numbers: () => ({
        matrix: fromColumns(rows, numeric.length, numberAt),
        names: numeric.map((column) => column.name),
      }),
    },
    cellCount: (width) => rows * width,
    *lines() {
      for (let row = 0; row < rows; row++) yield { number: row + 1, cells: readers.map((read) => read(row)) };
    },
  };
  return { name, grid };
}

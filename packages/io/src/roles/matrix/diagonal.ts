import { isMissing } from '../../table/cells.js';
import { extent, type Grid, headOf } from '../../table/grid.js';

/** With a 0 in each empty cell where a row meets the column of its own name, as a table of distances leaves it. */
export function withZeroDiagonal(grid: Grid): Grid {
  const head = headOf(grid);
  const header = head.find(({ aside, cells }) => !aside && extent(cells) > 1);
  if (!header) return grid;
  // R writes no cell over the row names.
  const cornerless =
    header.cells[0] !== '' &&
    head.some(({ number, cells }) => number > header.number && cells[0] === header.cells[0]);
  const columns = new Map(header.cells.map((name, j) => [name, j + Number(cornerless)]));
  return {
    ...grid,
    *lines(withAsides) {
      for (const line of grid.lines(withAsides)) {
        const { aside, number, cells } = line;
        const own = aside || number <= header.number || cells[0] === '' ? undefined : columns.get(cells[0]);
        if (!own || !isMissing(cells[own] ?? '')) {
          yield line;
          continue;
        }
        const length = Math.max(cells.length, own + 1);
        yield { ...line, cells: Array.from({ length }, (_, j) => (j === own ? '0' : (cells[j] ?? ''))) };
      }
    },
  };
}

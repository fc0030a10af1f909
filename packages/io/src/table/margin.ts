import { isNumber } from './cells.js';
import { filledCells, type Grid, type Line } from './grid.js';

/** Without the empty columns to the left of the table, where a sheet may have its title and Markdown has a bar. */
export function withoutMargin(grid: Grid, head: readonly Line[]): Grid {
  const rows = head.filter(({ aside }) => !aside).map(({ cells }) => ({ cells, filled: filledCells(cells) }));
  const most = Math.max(...rows.map(({ filled }) => filled.length));
  const full = rows.filter(({ filled }) => 2 * filled.length > most);
  const margin = Math.min(...full.map(({ cells }) => cells.findIndex((cell) => cell !== '')));
  // Under no words at all, an empty first column is a site that starts late.
  if (!(margin > 0 && margin < Infinity) || rows[0].filled.every((cell) => isNumber(cell, grid))) return grid;
  return {
    ...grid,
    split: undefined,
    *lines(withAsides) {
      for (const line of grid.lines(withAsides)) {
        const [beside, cells] = [filledCells(line.cells.slice(0, margin)), line.cells.slice(margin)];
        if (beside.length > 0 && !cells[0]) cells[0] = beside.join(' ');
        yield line.aside || beside.some((cell) => isNumber(cell, grid) && cells[0] !== cell)
          ? line
          : { ...line, cells };
      }
    },
  };
}

import { extent, type Line } from './grid.js';
import { isProse } from './prose.js';
import { isUnitsRow } from './units.js';

function uncommented([first, ...rest]: readonly string[]): string[][] {
  const cells = [first.replace(/^[#%]+\s*/, ''), ...rest];
  // The mark may be a cell of its own, and NumPy leaves the header's separator to its caller.
  return [
    cells[0] === '' ? rest : cells,
    cells,
    cells
      .join(' ')
      .split(/[\s,;]+/)
      .filter(Boolean),
  ];
}

/** The header among the comments right above the data, as NumPy and many agencies write it. */
export function commentHeader(
  above: readonly Line[],
  width: number,
  isValue: (cell: string) => boolean,
): { line: Line; cells: string[] } | undefined {
  let found;
  for (const line of above.slice(-6).reverse()) {
    if (line.aside === 'rule' || /^[#%\s=-]*$/.test(line.cells.join(''))) continue;
    if (line.aside !== 'comment' || line.cells[0].startsWith('#!')) break;
    const cells = uncommented(line.cells).find(
      (option) => extent(option) === width && !option.some((cell) => /[,;]$/.test(cell)),
    );
    if (!cells || width < 2 || isProse(cells) || cells.slice(1).some(isValue) || isValue(cells[0])) break;
    found = { line, cells };
    if (!isUnitsRow(cells)) break;
  }
  return found;
}

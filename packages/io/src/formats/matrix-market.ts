import { type Dense, InputError, sharedDense } from '@entropick/core';
import { textGrid } from './text-grid.js';
import { enforce, type Limits } from '../source/limits.js';
import { parseNumber } from '../table/numbers.js';

export function readMatrixMarket(text: string, name: string, limits: Limits): Dense {
  const banner =
    /^%%MatrixMarket\s+matrix\s+(coordinate|array)\s+(?:real|double|integer)\s+(general|symmetric)/i.exec(text);
  if (!banner)
    throw new InputError(`${name}, line 1: only real Matrix Market matrices, general or symmetric, can be read.`);
  const [sparse, symmetric] = [/coordinate/i.test(banner[1]), /symmetric/i.test(banner[2])];
  let dense: Dense | undefined;
  let [left, row, column] = [0, 0, 0];
  for (const { number, cells } of textGrid(text, name, { delimiter: 'space', decimal: 'point' }, limits).lines()) {
    if (cells[0].startsWith('%')) continue;
    const fail = (cause: string): InputError => new InputError(`${name}, line ${number}: ${cause}.`);
    const numbers = cells.map((cell) => parseNumber(cell));
    if (numbers.some(Number.isNaN) || numbers.length !== (sparse ? 3 : dense ? 1 : 2))
      throw fail(`expected ${sparse ? 'three numbers' : dense ? 'one number' : 'two numbers'}`);
    if (!dense) {
      const [rows, columns] = numbers;
      if (!numbers.every((value) => Number.isInteger(value) && value >= 0) || (symmetric && rows !== columns))
        throw fail('this is not a valid shape');
      enforce(name, 'cells', Math.max(rows * columns, rows, columns), limits.cells);
      dense = sharedDense(rows, columns);
      left = sparse ? numbers[2] : symmetric ? (rows * (rows + 1)) / 2 : rows * columns;
      continue;
    }
    if (sparse) [row, column] = [numbers[0] - 1, numbers[1] - 1];
    if (left-- === 0) throw fail('there are more entries than the header declares');
    if (
      ![row, column].every(Number.isInteger) ||
      row < 0 ||
      column < 0 ||
      row >= dense.rows ||
      column >= dense.columns
    )
      throw fail('the entry lies outside the matrix');
    dense.values[row * dense.columns + column] += numbers.at(-1)!;
    if (symmetric) dense.values[column * dense.columns + row] = dense.values[row * dense.columns + column];
    if (++row === dense.rows) row = symmetric ? ++column : (column++, 0);
  }
  if (!dense || left > 0)
    throw new InputError(`${name}: the file ends before all the entries that its header declares.`);
  return dense;
}

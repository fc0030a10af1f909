import { InputError } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import type { Notebook } from '../source/notebook.js';
import { type Notation, readNumber } from './cells.js';
import { extent, type Line } from './grid.js';
import { isGap } from './numbers.js';
import type { Pattern } from './pattern.js';
import type { RowRole } from './role.js';

const isWhole = (cell: string): boolean => /^\d+$/.test(cell);

/** Whether a first row that looks like data holds names: station numbers, depths, or the 0, 1, 2, … of pandas. */
export function isNumericHeader(
  [{ cells, number }, ...body]: readonly Line[],
  { types, typed }: Pattern,
  table: Notation & { readonly name: string },
  { rowsAreItems }: RowRole,
  notebook: Notebook,
): boolean {
  const below = (j: number): string[] => body.map((line) => line.cells[j] ?? '').filter((cell) => !isGap(cell));
  const labels = cells.slice(0, extent(cells));
  if (labels.length < 2 || new Set(labels).size < labels.length || body.length === 0) return false;
  const index = below(0);
  if (labels[0] === '' && new Set(index).size === body.length && !labels.slice(1).some(isGap)) {
    const counts = index.every((cell, i) => isWhole(cell) && Number(cell) === Number(index[0]) + i);
    if (types[0] !== 'number' || counts || (index.every(isWhole) && labels.slice(1).every(isWhole))) return true;
  }
  if (
    typed.some((j) => /^0\d+$/.test(cells[j]) && below(j).length > 0 && !below(j).some((cell) => /^0\d/.test(cell)))
  )
    return true;
  // A word over labels that all have digits, as "plot" over P1, P2, …
  if (
    types[0] === 'text' &&
    /^\D+$/.test(labels[0]) &&
    !isGap(labels[0]) &&
    index.length > 1 &&
    index.every((cell) => /\d/.test(cell))
  )
    return true;
  if (types.includes('time') || body.length < 2) return false;

  const columns = typed.filter((j) => j < labels.length);
  const values = columns.map((j) => readNumber(labels[j], table));
  if (columns.length < 2 || values.some(Number.isNaN)) return false;
  /** The share of columns in which the cell lies beyond the others by more than this many times their range. */
  const outside = (ranges: number): number =>
    columns.filter((j, k) => {
      const numbers = below(j)
        .map((cell) => readNumber(cell, table))
        .filter(Number.isFinite);
      const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
      return (
        numbers.length >= 5 && high > low && Math.max(low - values[k], values[k] - high) > ranges * (high - low)
      );
    }).length / columns.length;
  const whole = columns.every((j) => isWhole(labels[j]));
  const counting = columns.length > 2 && values.every((value, k) => value === k + values[0]);
  const evidence =
    whole &&
    (labels.every(isWhole) || (columns.length > 2 && !rowsAreItems)) &&
    columns.every((j) => 2 * below(j).filter(isWhole).length < below(j).length)
      ? 'whole numbers above fractions'
      : whole &&
          (outside(3) > 0.7 ||
            (counting && (outside(0) > 0.7 || ((values[0] === 0 || values[0] > 1800) && columns.length > 4))))
        ? 'whole numbers unlike those below'
        : undefined;
  if (evidence)
    notebook.note(
      'numeric-header',
      say`${table.name}: the first row holds ${evidence}, and was read as names. If it is data, add ${propose('header', 'no')}.`,
      'header',
    );
  else if (
    columns.length > 2 &&
    (outside(3) === 1 || (outside(0.25) > 0.7 && values.every((value, k) => k === 0 || value > values[k - 1])))
  )
    throw new InputError(
      say`${table.name}, line ${number}: the first row is unlike those below, and may hold names or data. Say which with ${propose('header', 'yes')} or ${propose('header', 'no')}.`,
      'header',
      'ambiguous',
    );
  return evidence !== undefined;
}

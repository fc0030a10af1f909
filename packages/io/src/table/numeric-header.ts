import { InputError } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import type { Notebook } from '../source/notebook.js';
import { type Notation, readNumber } from './cells.js';
import { extent, type Line } from './grid.js';
import { isGap } from './numbers.js';
import type { Pattern } from './pattern.js';
import type { RowRole } from './role.js';

const isWhole = (cell: string): boolean => /^\d+$/.test(cell);

/** The cells of column j below the first row, without the gaps. */
type Below = (j: number) => string[];

/** An empty corner over a column of row labels, as pandas and R write it. */
function headsAnIndex(
  labels: readonly string[],
  index: readonly string[],
  rows: number,
  { types }: Pattern,
): boolean {
  const [corner, ...others] = labels;
  if (corner !== '' || new Set(index).size !== rows || others.some(isGap)) return false;
  const counts = index.every((cell, i) => isWhole(cell) && Number(cell) === Number(index[0]) + i);
  return types[0] !== 'number' || counts || (index.every(isWhole) && others.every(isWhole));
}

/** A code such as 007 over numbers that have no leading zero. */
const hasPaddedCode = (cells: readonly string[], below: Below, { typed }: Pattern): boolean =>
  typed.some((j) => /^0\d+$/.test(cells[j]) && below(j).length > 0 && !below(j).some((cell) => /^0\d/.test(cell)));

/** A word over labels that all have digits, as "plot" over P1, P2, … */
const headsNumberedLabels = (first: string, index: readonly string[], { types }: Pattern): boolean =>
  types[0] === 'text' &&
  /^\D+$/.test(first) &&
  !isGap(first) &&
  index.length > 1 &&
  index.every((cell) => /\d/.test(cell));

/** The first row's numbers, and how they compare with those below. */
class FirstNumbers {
  readonly values: number[];

  constructor(
    private readonly labels: readonly string[],
    private readonly columns: readonly number[],
    private readonly below: Below,
    private readonly notation: Notation,
  ) {
    this.values = columns.map((j) => readNumber(labels[j], notation));
  }

  /** What shows that they are names, if anything does. */
  evidence({ rowsAreItems }: RowRole): string | undefined {
    const { labels, columns, below, values } = this;
    if (!columns.every((j) => isWhole(labels[j]))) return undefined;
    const aboveFractions = columns.every((j) => 2 * below(j).filter(isWhole).length < below(j).length);
    if (aboveFractions && (labels.every(isWhole) || (columns.length > 2 && !rowsAreItems)))
      return 'whole numbers above fractions';
    const counting = columns.length > 2 && values.every((value, k) => value === k + values[0]);
    const indicesOrYears = (values[0] === 0 || values[0] > 1800) && columns.length > 4;
    const unlike = this.shareOutside(3) > 0.7 || (counting && (this.shareOutside(0) > 0.7 || indicesOrYears));
    return unlike ? 'whole numbers unlike those below' : undefined;
  }

  areDoubtful(): boolean {
    const ascending = this.values.every((value, k) => k === 0 || value > this.values[k - 1]);
    return this.columns.length > 2 && (this.shareOutside(3) === 1 || (ascending && this.shareOutside(0.25) > 0.7));
  }

  /** The share of columns in which the cell lies beyond the others by more than this many times their range. */
  private shareOutside(ranges: number): number {
    const outside = this.columns.filter((j, k) => {
      const numbers = this.below(j)
        .map((cell) => readNumber(cell, this.notation))
        .filter(Number.isFinite);
      const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
      const beyond = Math.max(low - this.values[k], this.values[k] - high);
      return numbers.length >= 5 && high > low && beyond > ranges * (high - low);
    });
    return outside.length / this.columns.length;
  }
}

/** Whether a first row that looks like data holds names: station numbers, depths, or the 0, 1, 2, … of pandas. */
export function isNumericHeader(
  [{ cells, number }, ...body]: readonly Line[],
  pattern: Pattern,
  table: Notation & { readonly name: string; readonly isSide?: boolean },
  role: RowRole,
  notebook: Notebook,
): boolean {
  const below: Below = (j) => body.map((line) => line.cells[j] ?? '').filter((cell) => !isGap(cell));
  const labels = cells.slice(0, extent(cells));
  if (labels.length < 2 || new Set(labels).size < labels.length || body.length === 0) return false;
  const index = below(0);
  if (
    headsAnIndex(labels, index, body.length, pattern) ||
    hasPaddedCode(cells, below, pattern) ||
    headsNumberedLabels(labels[0], index, pattern)
  )
    return true;
  if (pattern.types.includes('time') || body.length < 2) return false;

  const numbers = new FirstNumbers(
    labels,
    pattern.typed.filter((j) => j < labels.length),
    below,
    table,
  );
  if (numbers.values.length < 2 || numbers.values.some(Number.isNaN)) return false;
  const evidence = numbers.evidence(role);
  if (evidence)
    notebook.note(
      'numeric-header',
      say`${table.name}: the first row holds ${evidence}, and was read as names. If it is data, ${table.isSide ? 'put a header above it' : say`add ${propose('header', 'no')}`}.`,
      'header',
    );
  else if (numbers.areDoubtful())
    throw new InputError(
      say`${table.name}, line ${number}: the first row is unlike those below, and may hold names or data. ${table.isSide ? 'Give the file a header of words' : say`Say which with ${propose('header', 'yes')} or ${propose('header', 'no')}`}.`,
      'header',
      'ambiguous',
    );
  return evidence !== undefined;
}

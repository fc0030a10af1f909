import { range } from '@entropick/core';
import { readAngle } from './angles.js';
import { detectionLimit, isMissing, isNumber, type Notation } from './cells.js';
import { extent, type Line } from './grid.js';
import { looksLikeTime } from './times.js';
import { readQuantity } from './units.js';

export type CellType = 'blank' | 'number' | 'time' | 'text';

export function typeOfCell(cell: string, notation: Notation): CellType {
  if (isNumber(cell, notation)) return 'number';
  if (isMissing(cell)) return 'blank';
  if (looksLikeTime(cell)) return 'time';
  const angle = /[°º˚]|\d\.\d+ ?[NSEW]$/.test(cell) && !Number.isNaN(readAngle(cell, notation));
  return angle || detectionLimit(cell, notation) >= 0 || readQuantity(cell, notation) ? 'number' : 'text';
}

/** How a line compares with the data, in the columns of numbers and times. */
export interface Tally {
  numbers: number;
  times: number;
  /** Cells of another type than their column's. */
  clashes: number;
  /** Whether one of those stands where rows have their time or their number. */
  mislabelled: boolean;
}

/** What a table's rows of data look like, judged by its first lines. */
export class Pattern {
  /** The usual number of cells, and how many of them are ever filled. */
  readonly width: number;
  readonly reach: number;
  readonly types: readonly CellType[];
  /** The columns of numbers or times, and of those the one that labels the rows, or −1. */
  readonly typed: readonly number[];
  readonly label: number;

  constructor(
    lines: readonly Line[],
    private readonly notation: Notation,
  ) {
    const rows = lines.map(({ cells }) => {
      const types = cells.map((cell) => typeOfCell(cell, notation));
      return { cells, types, values: types.filter((type) => type === 'number' || type === 'time').length };
    });
    const weights = new Map<number, number>();
    for (const { cells, values } of rows)
      weights.set(cells.length, (weights.get(cells.length) ?? 0) + values + Math.min(3, extent(cells)) / 2);
    this.width = [...weights].reduce((best, entry) => (entry[1] >= best[1] ? entry : best))[0];
    const full = rows.filter(({ cells }) => cells.length === this.width);
    const most = Math.max(...full.map(({ values }) => values));
    const valued = full.filter(({ values }) => 2 * values >= most);
    // A few numbers among rows of words are levels, or belong to a title.
    const sample = most === 1 && 3 * valued.length < full.length - 1 ? full : valued;
    this.reach = Math.max(...sample.map(({ cells }) => extent(cells)));
    this.types = range(this.width).map((j) => {
      const counts = { number: 0, time: 0, text: 0, blank: 0 };
      for (const { types } of sample) counts[types[j]]++;
      const commonest = (['time', 'number', 'text'] as const).reduce((a, b) => (counts[b] > counts[a] ? b : a));
      return counts[commonest] > 0 ? commonest : 'blank';
    });
    this.typed = range(this.width).filter((j) => this.types[j] === 'number' || this.types[j] === 'time');
    this.label = this.types.includes('time') ? this.types.indexOf('time') : this.types[0] === 'number' ? 0 : -1;
  }

  tally(cells: readonly string[]): Tally {
    const tally = { numbers: 0, times: 0, clashes: 0, mislabelled: false };
    for (const j of this.typed) {
      const type = typeOfCell(cells[j] ?? '', this.notation);
      if (type === this.types[j]) tally[type === 'time' ? 'times' : 'numbers']++;
      else if (type !== 'blank') {
        tally.clashes++;
        tally.mislabelled ||= j === this.label;
      }
    }
    return tally;
  }

  /** Whether the line is data beyond doubt. */
  fits(cells: readonly string[]): boolean {
    if (cells.length < this.width || extent(cells) > this.width) return false;
    const { numbers, times, clashes } = this.tally(cells);
    return clashes === 0 && numbers + times > 0;
  }

  /** Whether the line has too many cells filled for a title. */
  isFull(cells: readonly string[]): boolean {
    const filled = cells.reduce((count, cell) => count + Number(cell !== ''), 0);
    return filled >= this.reach - 1 || filled > Math.max(1, this.reach / 2);
  }
}

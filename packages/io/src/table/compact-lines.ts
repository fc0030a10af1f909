import type { Line } from './grid.js';
import type { Table } from './table.js';

/** Makes lines that hold only their text, which takes a fraction of the memory of their cells. */
export function compacting({ split, columns }: Table): (line: Line) => Line {
  let latest: { line: Line; cells: string[] } | undefined;
  class CompactLine implements Line {
    constructor(
      readonly number: number,
      readonly text: string,
    ) {}

    get cells(): string[] {
      if (latest?.line !== this) latest = { line: this, cells: split!(this.text) };
      const { cells } = latest;
      return cells.length === columns.length ? cells : columns.map((_, j) => cells[j] ?? '');
    }
  }
  return (line) => (split && line.text !== undefined ? new CompactLine(line.number, line.text) : line);
}

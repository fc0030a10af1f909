import type { Dense } from '@entropick/core';
import type { Notation } from './cells.js';

export interface Line {
  /** From one, as an editor shows it. */
  readonly number: number;
  readonly cells: string[];
  /** What its grid can `split` into those cells again. */
  readonly text?: string;
  /** Why it can be no row of the table. */
  readonly aside?: 'comment' | 'rule' | 'skipped';
}

/** Of a GeoJSON file. */
export interface Geometry {
  /** The columns that hold its coordinates. */
  readonly axes: readonly string[];
  /** Its `crs` member, as it stands. */
  readonly crs?: object;
  /** Its points are the centres of polygons. */
  readonly areAreas?: boolean;
}

/** What a program has said of its table. Every line is then a row of data. */
export interface Typing {
  readonly headings: readonly string[];
  /** A `label` names the rows. A `term` is a column of a model's matrix, and none of the user's own. */
  readonly types: readonly ('number' | 'term' | 'category' | 'text' | 'time' | 'label')[];
  /** The number of the first row, where rows have no names: 0 in Python, and 1 in R. */
  readonly first: number;
  /** The first column holds the frame's index or row names, and is none of its columns. */
  readonly hasIndex?: boolean;
  /** The formula that the terms were made from. */
  readonly formula?: string;
  /** The columns of numbers. */
  numbers(): { matrix: Dense; names: string[] };
}

/** Trimmed cells, line by line, without blank lines. Nothing is kept, so it may be read again. */
export interface Grid extends Notation {
  readonly name: string;
  readonly geometry?: Geometry;
  /** The columns that the file itself marks as categories. */
  readonly categorical?: ReadonlySet<string>;
  readonly typing?: Typing;
  /** About how many cells it has, if its rows are so wide. */
  cellCount?(width: number): number;
  split?(text: string): string[];
  lines(withAsides?: boolean): Generator<Line>;
}

/** How many cells there are up to the last that is filled. */
export function extent(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

export function filledCells(cells: readonly string[]): string[] {
  return cells.filter((cell) => cell !== '');
}

/** The first lines, asides among them: enough to tell a table's layout. */
export function headOf(grid: Grid): Line[] {
  const head: Line[] = [];
  let [rows, cells] = [0, 0];
  for (const line of grid.lines(true)) {
    head.push(line);
    if (line.aside) continue;
    cells += line.cells.length;
    if (++rows >= 400 || (rows >= 12 && cells > 8000)) break;
  }
  return head;
}

export function withSkippedLines(grid: Grid, skipped: (line: number) => boolean): Grid {
  return {
    ...grid,
    *lines(withAsides) {
      for (const line of grid.lines(withAsides)) {
        if (!skipped(line.number)) yield line;
        else if (withAsides) yield { ...line, aside: 'skipped' };
      }
    },
  };
}

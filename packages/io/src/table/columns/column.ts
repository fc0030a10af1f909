import { flagOf } from '@entropick/core';
import type { Notebook } from '../../source/notebook.js';
import { filledCells } from '../grid.js';
import type { CellType } from '../pattern.js';
import type { Profile } from '../profile.js';
import type { ColumnKind } from '../shape.js';

export type CalendarPart =
  'year' | 'quarter' | 'month' | 'week' | 'day' | 'day of year' | 'weekday' | 'hour' | 'minute' | 'second';

export interface Verdict {
  readonly kind: ColumnKind;
  readonly used: boolean;
  readonly reason: string;
  /** Whether it rests on a heading or a pattern, so that `--keep` may overrule it. */
  readonly guessed?: boolean;
  /** Whether the user's own option left it out, which then needs no note. */
  readonly asked?: boolean;
  readonly part?: CalendarPart;
}

/** A column's numbers, with NaN for a gap or a text. */
export interface Series {
  readonly rows: number;
  at(row: number): number;
}

export interface Column extends Series {
  readonly index: number;
  readonly name: string;
  /** Empty where the table has no header. */
  readonly heading: string;
  readonly type: CellType;
  readonly profile: Profile;
  /** The file says so, whatever its cells look like. */
  readonly isCategorical: boolean;
  /** Only where the rows are items. */
  cells(): readonly string[];
  verdict?: Verdict;
}

export interface RuleContext {
  readonly place: string;
  readonly hasHeader: boolean;
  /** With the verdicts that earlier rules gave, and this one on the columns to the left. */
  readonly columns: readonly Column[];
  readonly notebook: Notebook;
}

/** Says what a column is, or leaves that to later rules. */
export type ColumnRule = (column: Column, context: RuleContext) => Verdict | undefined;

export const leftOutAs = (kind: ColumnKind, reason: string): Verdict => ({ kind, used: false, reason });
export const leftOutBy = (option: string, kind: ColumnKind, how = 'named by'): Verdict => ({
  ...leftOutAs(kind, `${how} ${flagOf(option)}`),
  asked: true,
});
export const guessedAs = (kind: ColumnKind, reason: string): Verdict => ({
  kind,
  used: false,
  reason,
  guessed: true,
});

/** Whether only labels of the rows stand to its left. */
export function isLeading({ index }: Column, { columns }: RuleContext): boolean {
  for (let j = 0; j < index; j++) if (!columns[j].verdict || columns[j].verdict!.used) return false;
  return true;
}

/** Whether its cells would name the rows, but for a few that repeat or are empty. */
export const isNearlyDistinct = ({ cells, rows }: Column): boolean =>
  new Set(filledCells(cells())).size > 0.7 * rows;

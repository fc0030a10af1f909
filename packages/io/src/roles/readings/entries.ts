import type { SiteFacts } from '../../doubts/evidence.js';
import type { NameList, ReadOptions } from '../../source/read-options.js';
import type { TimeCells } from '../../table/calendar.js';
import type { Notation } from '../../table/cells.js';
import type { Table } from '../../table/table.js';
import type { DateOrder } from '../../table/times.js';

export type Period = 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

export interface ReadingOptions extends ReadOptions {
  readonly ignore?: NameList;
  readonly long?: NameList;
  readonly na?: NameList;
  readonly where?: string;
  readonly transpose?: boolean;
  readonly unit?: string;
  readonly transform?: 'log';
  readonly period?: Period;
  readonly dateOrder?: DateOrder;
}

/** With `isSecond`, the file only goes with a main one, so it may be small and its role is not doubted. */
export type EntryOptions = ReadingOptions & { readonly isSecond?: boolean };

export interface Clock {
  readonly columns: readonly TimeCells[];
  readonly notation: Notation;
}

/** Readings one by one, from a table of either form. NaN is a gap. */
export interface Entries extends Pick<Table, 'typing'> {
  readonly place: string;
  readonly names: string[];
  /** By name: each site's place among those of the user's table, from zero. */
  readonly positions: ReadonlyMap<string, number>;
  readonly times: number;
  readonly values: Float64Array;
  /** Whether the values are a table already, with a row for each time. */
  readonly tabular: boolean;
  siteAt(entry: number): number;
  timeAt(entry: number): number;
  /** For a message: it reads the table again. */
  placeAt(entry: number): string;
  /** By name. */
  readonly facts: ReadonlyMap<string, SiteFacts>;
  readonly halfLimits: ReadonlySet<number>;
  /** Under --unit: the one that the table states for a reading. */
  unitAt(entry: number): string | undefined;
  /** What a long table with coordinates says of each site: a header, and a row for each. */
  readonly siteRows?: readonly (readonly string[])[];
  /** Each time in milliseconds, by the clock on the wall. Only under --period. */
  readonly wall?: Float64Array;
  /** The columns that say when, with a cell for each time. It may read the table again. */
  clock(): Promise<Clock>;
}

export interface LongColumns {
  readonly site: number;
  readonly times: readonly number[];
  readonly value: number;
}

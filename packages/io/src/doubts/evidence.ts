import { range } from '@entropick/core';
import type { Phrase, Text } from '@entropick/core/internal';
import { someRows } from '../roles/design/model.js';
import { dot } from '../statistics/basis.js';
import type { Coordinates } from '../statistics/kernels.js';
import type { Series } from '../table/columns/column.js';
import type { NonDetect } from '../table/profile.js';

/** A column of numbers, or a site's readings. */
export interface Variable extends Series {
  readonly name: string;
}

/** What a table says of a site's readings, beside their values. */
export interface SiteFacts {
  readonly unit?: string;
  /** The non-detect with the highest limit. */
  readonly nonDetect?: NonDetect;
}

/** A candidate that is a variable: a site with readings, or a row of a covariance. */
export interface Site extends Variable, SiteFacts {
  readonly deviation: number;
}

/** What a reader hands to the checks. Each check looks at the parts that it knows. */
export interface Evidence {
  readonly place: string;
  readonly sites?: readonly Site[];
  /** Of two of the `sites`, before any shrinkage. */
  covariance?(first: number, second: number): number;
  /** The readings are logarithms. */
  readonly areLogarithms?: boolean;
  /** The answer is the same in any units, as under --standardize. */
  readonly isScaleFree?: boolean;
  readonly features?: readonly Variable[];
  /** The features give their inner products, so a constant one counts. */
  readonly asProducts?: boolean;
  /** Of a design. A slope is one that the model has only as a straight line. */
  readonly factors?: readonly (Variable & { readonly isSlope: boolean })[];
  /** The same model, with these factors as categories. */
  modelWithLevels?(names: readonly string[]): string;
  /** Where the first `count` candidates are places: how far apart, and the line of each in the main table. */
  readonly places?: {
    readonly count: number;
    readonly coordinates?: Coordinates;
    readonly lines?: readonly number[];
    distance(first: number, second: number): number;
  };
}

export interface Doubt {
  /** The candidates or the columns that look wrong. */
  readonly names: readonly string[];
  /** What is odd about them. It follows their names, and has `are` for "is" or "are". */
  cause(are: string): Text;
  /** A way to settle it, other than leaving them out. */
  readonly cure?: Phrase;
  /** Whether it is as it should be for a target. */
  readonly suitsTargets?: boolean;
}

/** `names` are the candidates'. */
export type Check = (evidence: Evidence, names: readonly string[]) => Doubt[];

export const namesOf = (variables: readonly Variable[]): string[] => variables.map(({ name }) => name);

/** Of a long series, so many rows tell enough. */
const MOST_ROWS = 2000;

/** The numbers in rows that are spread over the whole series, with NaN for a gap. */
export const sampleOf = ({ rows, at }: Series): number[] => someRows(rows, MOST_ROWS).map(at);

export const withoutGaps = (values: readonly number[]): number[] => values.filter((value) => !Number.isNaN(value));

/** Over the rows that both have. NaN where one does not vary. */
export function correlation(first: readonly number[], second: readonly number[]): number {
  const rows = range(first.length).filter((row) => !Number.isNaN(first[row] + second[row]));
  const [a, b] = [first, second].map((values) => {
    const mean = rows.reduce((sum, row) => sum + values[row], 0) / rows.length;
    return rows.map((row) => values[row] - mean);
  });
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}

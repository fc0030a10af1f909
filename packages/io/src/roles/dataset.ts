import type { Dense, Features, Fit, Noise, Region, Variogram } from '@entropick/core';
import type { Text } from '@entropick/core/internal';
import type { DoubtOptions } from '../doubts/doubts.js';
import type { Evidence } from '../doubts/evidence.js';
import type { NameList } from '../source/read-options.js';
import type { Source } from '../source/reader.js';
import type { EstimateOptions, Training } from '../statistics/estimate.js';
import type { Coordinates, Kernel } from '../statistics/kernels.js';
import type { Names } from '../table/names.js';
import type { Design } from './design/design.js';
import type { ModelOptions } from './design/read-model.js';
import type { ReadingOptions } from './readings/entries.js';
import type { CoordinateOptions } from './sites/placement.js';
import type { Sites } from './sites/sites.js';

export interface DataOptions
  extends ReadingOptions, CoordinateOptions, EstimateOptions, ModelOptions, DoubtOptions {
  readonly covariance?: Source;
  readonly names?: readonly string[];
  readonly observations?: Source;
  readonly sites?: Source;
  readonly kernel?: Kernel;
  readonly range?: number | 'guess';
  readonly variance?: number;
  readonly nugget?: number;
  readonly anisotropy?: NameList;
  readonly trend?: string;
  readonly region?: Source;
  readonly spacing?: number;
  readonly test?: Source;
  readonly holdout?: number;
  readonly candidates?: Source;
  readonly factor?: string | readonly string[];
  readonly features?: Source;
  readonly distances?: Source;
  readonly existing?: Source;
  readonly targetSites?: Source;
  /** Each names a column. */
  readonly fit?: string;
  readonly quality?: string;
  readonly group?: string;
}

/** The candidates, and what is known of them. */
export interface Dataset {
  readonly names: Names;
  /**
   * By candidate: its place in the user's table, from zero, before any row or site was left out. Those from a second
   * file lie past its end. Without it, each candidate's index is its place.
   */
  readonly inputRows?: readonly number[];
  /** What to call a candidate that is no site and no run. */
  readonly noun?: string;
  readonly covariance?: Dense;
  /** Of the covariance, or of the prior. */
  readonly noise?: Noise;
  readonly design?: Design & { readonly prior?: Dense; readonly region?: Dense };
  readonly sites?: Sites;
  readonly coordinates?: Coordinates;
  /** The main table's own columns, where its rows are the candidates and it is not `sites`. */
  readonly table?: Sites;
  /** Where no kernel is given, the covariance follows from these. With many rows, it is not formed. */
  readonly features?: Features;
  /** In the unit of a kernel's range. NaN where a place is not known. */
  readonly distance?: (first: number, second: number) => number;
  /** The candidates that a second file named: those in place, and those to learn about. */
  readonly existing?: readonly number[];
  readonly targets?: readonly number[];
  /** The sites that the answer is about, where those are not all: a region's cells, without the sites in place. */
  readonly domain?: readonly number[];
  readonly region?: Region;
  /** The terms of an unknown mean, as a criterion takes them. */
  readonly trend?: Dense;
  readonly fit?: Fit;
  readonly variogram?: Variogram;
  /** Where the covariance was estimated: from what, and the readings that had no part in it. */
  readonly training?: Training;
  readonly withheld?: Dense;
  /** What --quality multiplied each candidate by. */
  readonly weights?: Float64Array;
  /** What to add to an error about a size above the rank, as data and as text. */
  readonly rankCure?: Text;
  readonly rankAdvice?: string;
}

/** What a source's reader gives. The evidence is for the doubts alone, and is not kept. */
export type Examined = Dataset & {
  readonly evidence?: Evidence;
  /** Stands in for --sites, where that is not given. */
  readonly ownSites?: Source;
};

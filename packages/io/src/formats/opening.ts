import { InputError } from '@entropick/core';
import type { Text } from '@entropick/core/internal';
import type { Limits } from '../source/limits.js';
import { Notebook } from '../source/notebook.js';
import type { ReadOptions } from '../source/read-options.js';
import type { Grid } from '../table/grid.js';
import type { Arrays } from './arrays.js';
import type { FeatureCollection } from './geojson.js';
import type { JsonTable } from './json-table.js';
import type { Companion } from './shapefile.js';

export type Content =
  { name: string; grid: Grid; arrays?: undefined } | { name: string; arrays: Arrays; grid?: undefined };

export interface Opening {
  readonly name: string;
  readonly options: ReadOptions;
  readonly limits: Limits;
  readonly notebook: Notebook;
  /** False where a comma can only part two cells, as in a matrix. */
  readonly oneColumnPossible: boolean;
  /** The files beside this one, where it lies on a disk or in an archive. */
  readonly companion?: Companion;
  /** Makes the table of a GeoJSON file or a shapefile. By default, its points are the rows. */
  readonly tableOfFeatures?: (collection: FeatureCollection, name: string) => JsonTable;
}

/** The refusal of an input that holds several tables. A role that can take them all opens them instead. */
export class SeveralTables extends InputError {
  constructor(
    message: Text,
    readonly file: string,
    readonly kind: 'file' | 'sheet',
    readonly open: () => Promise<{ label: string; content: Content }[]>,
  ) {
    super(message, 'sheet', 'ambiguous');
  }
}

// A covariance, as it was given or as readings estimate it.
import { InputError } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import { DEFAULTS } from '../source/defaults.js';
import { enforce } from '../source/limits.js';
import type { Reader, Source } from '../source/reader.js';
import { checkCovariance } from '../statistics/covariance-check.js';
import { estimateCovariance } from '../statistics/estimate.js';
import { Names, numbered } from '../table/names.js';
import type { DataOptions, Dataset } from './dataset.js';
import { readMatrix } from './matrix/matrix.js';
import { readReadings } from './readings/readings.js';
import { joinedTo, readTest, splitByTime } from './readings/withheld.js';

export async function readCovariance(reader: Reader, source: Source, options: DataOptions): Promise<Dataset> {
  const read = await readMatrix(reader, source, 'covariance', options);
  const list = options.names ?? read.names ?? numbered(read.matrix.rows);
  if (list.length !== read.matrix.rows)
    throw new InputError(
      `There are ${list.length} names for a matrix of order ${read.matrix.rows}. Give one for each row.`,
      'names',
    );
  const names = new Names(list, read.place);
  reader.access.record?.(read.matrix.values);
  return { names, covariance: read.matrix, noise: await checkCovariance(read, reader) };
}

/** The rows of a wide field are its features, and each node takes an eigensolve of that order. */
const MOST_FIELD_ROWS = 1000;

export async function readObservations(reader: Reader, source: Source, options: DataOptions): Promise<Dataset> {
  const all = await readReadings(reader, source, options);
  const [kept, withheld] =
    options.holdout === undefined
      ? [all, options.test === undefined ? undefined : await readTest(reader, options.test, all, options)]
      : await splitByTime(reader, all, options.holdout, options);
  const readings = { ...all, ...kept };
  const { order, columns } = reader.limits;
  enforce(readings.place, 'sites', readings.names.length, columns);
  if (readings.names.length > order)
    enforce(
      readings.place,
      `rows of readings, with over ${order.toLocaleString('en')} sites,`,
      readings.data.rows,
      MOST_FIELD_ROWS,
    );
  reader.access.record?.(readings.data.values);
  reader.access.record?.([options.missing ?? DEFAULTS.missing, options.shrink ?? 0, options.standardize ?? false]);
  const { names, covariance, features, noise, training } = await estimateCovariance(
    readings,
    options,
    readings.place,
    reader,
  );
  const times = training.data.rows;
  const support = times <= names.length ? `${times} rows of readings support at most ${times - 1} sites; ` : '';
  return {
    names: new Names(names, `${readings.place}, header`),
    inputRows: names.map((name) => readings.positions.get(name)!),
    covariance,
    features,
    noise,
    training,
    withheld: withheld && joinedTo(withheld, names),
    rankCure: say`${support}${propose('shrink', 'auto')} makes every size possible.`,
  };
}

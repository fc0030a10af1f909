// A covariance, as it was given or as readings estimate it.
import { InputError } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import type { Evidence } from '../doubts/evidence.js';
import { DEFAULTS } from '../source/defaults.js';
import { enforce } from '../source/limits.js';
import type { Reader, Source } from '../source/reader.js';
import { checkCovariance } from '../statistics/covariance-check.js';
import { type Estimate, estimateCovariance } from '../statistics/estimate.js';
import { Names, numbered } from '../table/names.js';
import type { DataOptions, Examined } from './dataset.js';
import { readMatrix } from './matrix/matrix.js';
import { readReadings, type TimedReadings } from './readings/readings.js';
import { joinedTo, readTest, splitByTime } from './readings/withheld.js';

export async function readCovariance(reader: Reader, source: Source, options: DataOptions): Promise<Examined> {
  const read = await readMatrix(reader, source, 'covariance', options);
  const list = options.names ?? read.names ?? numbered(read.matrix.rows);
  if (list.length !== read.matrix.rows)
    throw new InputError(
      `There are ${list.length} names for a matrix of order ${read.matrix.rows}. Give one for each row.`,
      'names',
    );
  const names = new Names(list, read.place);
  reader.access.record?.(read.matrix.values);
  const noise = await checkCovariance(read, reader);
  const covariance = (i: number, j: number): number => read.matrix.values[i * list.length + j];
  const sites = list.map((name, j) => ({ name, rows: 0, at: () => NaN, deviation: Math.sqrt(covariance(j, j)) }));
  return { names, covariance: read.matrix, noise, evidence: { place: read.place, sites, covariance } };
}

/** The rows of a wide field are its features, and each node takes an eigensolve of that order. */
const MOST_FIELD_ROWS = 1000;

function evidenceOf(
  { names, covariance, training }: Estimate,
  { place, facts }: TimedReadings,
  options: DataOptions,
): Evidence {
  const { data, means, scales, intensity, typical } = training;
  const n = names.length;
  const unshrunk = (i: number, j: number): number =>
    covariance!.values[i * n + j] - (i === j ? intensity * typical : 0);
  return {
    place,
    sites: names.map((name, j) => ({
      name,
      rows: data.rows,
      at: (row) => means[j] + scales[j] * data.values[row * n + j],
      deviation: scales[j],
      ...facts.get(name),
    })),
    covariance: covariance && intensity < 1 ? unshrunk : undefined,
    areLogarithms: options.transform !== undefined,
    isScaleFree: options.standardize,
  };
}

export async function readObservations(reader: Reader, source: Source, options: DataOptions): Promise<Examined> {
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
  const estimate = await estimateCovariance(readings, options, readings.place, reader);
  const { names, covariance, features, noise, training } = estimate;
  const times = training.data.rows;
  const support = times <= names.length ? `${times} rows of readings support at most ${times - 1} sites; ` : '';
  return {
    names: new Names(names, `${readings.place}, header`),
    inputRows: names.map((name) => readings.positions.get(name)!),
    covariance,
    features,
    noise,
    training,
    ownSites: all.siteRows,
    evidence: evidenceOf(estimate, all, options),
    withheld: withheld && joinedTo(withheld, names),
    rankCure: say`${support}${propose('shrink', 'auto')} makes every size possible.`,
  };
}

import { type Dense, InputError, type Noise } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import { enforce } from '../source/limits.js';
import { sideOptions } from '../source/read-options.js';
import type { Reader, Source } from '../source/reader.js';
import { checkCovariance } from '../statistics/covariance-check.js';
import { estimateCovariance } from '../statistics/estimate.js';
import { distanceIn } from '../statistics/kernels.js';
import { Names, numbered } from '../table/names.js';
import { factorialDesign, readDesign } from './design/design.js';
import { readMatrix } from './matrix/matrix.js';
import { readReadings } from './readings/readings.js';
import { checkCombination } from './combination.js';
import type { DataOptions, Dataset } from './dataset.js';
import { readDistances } from './distances.js';
import { readFeatures, withProducts } from './features.js';
import { withKernel } from './kernel.js';
import { withQuality } from './quality.js';
import { readPlaces } from './sites/places.js';
import { readAttributes } from './sites/sites.js';

async function readPrior(
  reader: Reader,
  source: Source,
  terms: readonly string[],
  options: DataOptions,
): Promise<{ matrix: Dense; noise?: Noise }> {
  const prior = await readMatrix(reader, source, 'prior', sideOptions(options));
  if (prior.matrix.rows !== terms.length) {
    throw new InputError(
      `${prior.place}: the prior is of order ${prior.matrix.rows}, and the model has ${terms.length} terms: ${terms.join(', ')}. Give a row and a column for each, in that order.`,
      'prior',
    );
  }
  if (prior.names?.every((name) => terms.includes(name)) && prior.names.some((name, j) => name !== terms[j])) {
    throw new InputError(
      `${prior.place}: the prior's terms are not in the model's order, which is: ${terms.join(', ')}. Reorder them.`,
      'prior',
    );
  }
  reader.access.record?.(prior.matrix.values);
  return { matrix: prior.matrix, noise: checkCovariance(prior, reader) };
}

async function readMain(reader: Reader, options: DataOptions): Promise<Dataset> {
  if (options.covariance !== undefined) {
    const read = await readMatrix(reader, options.covariance, 'covariance', options);
    const list = options.names ?? read.names ?? numbered(read.matrix.rows);
    if (list.length !== read.matrix.rows)
      throw new InputError(
        `There are ${list.length} names for a matrix of order ${read.matrix.rows}. Give one for each row.`,
        'names',
      );
    const names = new Names(list, read.place);
    reader.access.record?.(read.matrix.values);
    return { names, covariance: read.matrix, noise: checkCovariance(read, reader) };
  }
  if (options.observations !== undefined) {
    const readings = await readReadings(reader, options.observations, options);
    enforce(readings.place, 'sites', readings.names.length, reader.limits.order);
    reader.access.record?.(readings.data.values);
    reader.access.record?.([options.missing ?? 'em', options.shrink ?? 0, options.standardize ?? false]);
    const { names, covariance, noise, times } = await estimateCovariance(readings, options, readings.place, reader);
    const support = times <= names.length ? `${times} rows of readings support at most ${times - 1} sites; ` : '';
    return {
      names: new Names(names, `${readings.place}, header`),
      inputRows: names.map((name) => readings.positions.get(name)!),
      covariance,
      noise,
      rankCure: say`${support}${propose('shrink', 'auto')} makes every size possible.`,
    };
  }
  if (options.candidates !== undefined || options.factor !== undefined) {
    const design = await (options.factor === undefined
      ? readDesign(reader, options.candidates!, options)
      : factorialDesign(reader, options.factor, options));
    reader.access.record?.(design.matrix.values);
    const prior =
      options.prior === undefined
        ? undefined
        : await reader.about('prior', options.prior, () =>
            readPrior(reader, options.prior!, design.terms, options),
          );
    return {
      names: design.names,
      table: design.table,
      inputRows: design.inputRows,
      existing: design.existing,
      design: { ...design, prior: prior?.matrix },
      noise: prior?.noise,
    };
  }
  if (options.features !== undefined) return readFeatures(reader, options.features, options);
  if (options.distances !== undefined) return readDistances(reader, options.distances, options);
  return readPlaces(reader, options.sites!, options);
}

export async function readDataset(reader: Reader, options: DataOptions): Promise<Dataset> {
  checkCombination(options);
  reader.pace.signal = options.signal;
  // What is read later is short, and goes on whatever the signal says.
  const source = (
    ['covariance', 'observations', 'candidates', 'factor', 'features', 'distances', 'sites'] as const
  ).find((key) => options[key] !== undefined)!;
  let dataset = await reader
    .about(source, options[source], () => readMain(reader, options))
    .finally(() => (reader.pace.signal = undefined));
  if (!dataset.sites && options.sites !== undefined) {
    const beside = await reader.about('sites', options.sites, () =>
      readAttributes(reader, options.sites!, dataset.names, options),
    );
    // A kernel's own distances come first, since --min-distance is in the unit of its range.
    const placed = options.kernel === undefined && beside.coordinates;
    dataset = { ...dataset, ...beside, distance: placed ? distanceIn(placed) : dataset.distance };
  }
  if (options.kernel !== undefined) dataset = withKernel(reader, dataset, options);
  else if (dataset.features) dataset = withProducts(dataset, reader.limits);
  dataset = { ...dataset, rankAdvice: dataset.rankCure?.toString() };
  return options.quality === undefined ? dataset : withQuality(reader, dataset, options.quality);
}

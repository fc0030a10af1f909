import { InputError, listed, range, type Remark } from '@entropick/core';
import { mention, noted, propose, say } from '@entropick/core/internal';
import { type NameList, readDataset, Reader, type Source } from '@entropick/io';
import { joinedTo, labelOf, readMoreReadings } from '@entropick/io/internal';
import { Predictor } from '../prediction/predictor.js';
import { type SolveOptions, splitOptions } from './solve.js';

export interface PredictResult {
  formatVersion: 1;
  sites: string[];
  /** As the new readings spell them, or numbered from 1. */
  times: string[];
  /** A row for each time, and a column for each site. Null where too few members were read to determine the trend. */
  values: (number | null)[][];
  deviations: (number | null)[][];
  notes: string[];
  remarks: Remark[];
}

/** The whole result is held in memory as JSON. */
const MOST_VALUES = 5_000_000;

/** Every site's value and standard deviation at each time of `new`, from the subset's readings there. */
export async function predict({
  subset: list,
  new: source,
  ...problem
}: SolveOptions & { readonly subset: NameList; readonly new: Source }): Promise<PredictResult> {
  const { options, hooks } = await splitOptions(problem);
  if (source === undefined) throw new InputError(say`Give the new readings: ${mention('new', 'FILE')}.`, 'new');
  const reader = new Reader();
  const dataset = await readDataset(reader, { ...options, signal: hooks.signal });
  const { names, design, training, trend, existing = [] } = dataset;
  if (design) throw new InputError('predict needs a covariance, readings or a kernel, and this is a design.');
  const subset = [...new Set([...(await names.resolve(reader, list, 'subset')), ...existing])];
  if (subset.length === 0)
    throw new InputError(say`Name the sites that were read: ${mention('subset', 'LIST')}.`, 'subset');

  // --where chooses among the rows of the main table, which are readings only under --observations.
  const fresh = await readMoreReadings(
    reader,
    'new',
    source,
    names.list,
    training ? options : { ...options, where: undefined },
  );
  const lacking = subset.map((j) => names.list[j]).filter((name) => !fresh.names.includes(name));
  if (lacking.length === subset.length)
    throw new InputError(
      `${fresh.place} has no column for ${listed(lacking.map((name) => `"${name}"`))}. Give a column for each site of the subset, under its name.`,
      'new',
    );
  if (lacking.length > 0)
    reader.warn(
      'new',
      `${fresh.place} has no readings of ${listed(lacking.map((name) => `"${name}"`))}, so the others predict alone.`,
      'new',
    );
  if (fresh.data.rows * names.list.length > MOST_VALUES)
    throw new InputError(
      `${fresh.place}: ${fresh.data.rows} times at ${names.list.length} sites is past the limit of ${MOST_VALUES.toLocaleString('en')} predictions. Give fewer times at once.`,
      'new',
      'past-limit',
    );
  if (!training && !trend)
    reader.warn(
      'known-mean',
      say`the mean is taken to be zero. If it is unknown, add ${propose('trend', 'constant')}.`,
      'trend',
    );
  if (options.transform) reader.note('transform', 'The values and their deviations are logarithms.', 'transform');

  const readings = joinedTo(fresh, names.list);
  const predictor = new Predictor(dataset, subset);
  const { means, factors } = predictor;
  const predictions = range(readings.rows).map((time) => predictor.predict(predictor.anomaliesAt(readings, time)));
  const undetermined = predictions.filter((prediction) => !prediction).length;
  if (undetermined > 0)
    reader.warn(
      'trend',
      say`at ${undetermined} of the ${readings.rows} times, too few sites were read to estimate the ${mention('trend')}, so there is no prediction.`,
      'trend',
    );
  const clock = await fresh.clock();
  const read = new Set(subset);
  const valueAt = (time: number, j: number, predicted: number): number => {
    const reading = readings.values[time * readings.columns + j];
    return read.has(j) && !Number.isNaN(reading) ? reading : means[j] + predicted / factors[j];
  };
  return {
    formatVersion: 1,
    sites: [...names.list],
    times: predictions.map((_, time) => labelOf(clock, time)),
    values: predictions.map((prediction, time) =>
      names.list.map((_, j) => (prediction ? valueAt(time, j, prediction.values[j]) : null)),
    ),
    deviations: predictions.map((prediction) =>
      names.list.map((_, j) => (prediction ? Math.sqrt(prediction.variances[j]) / factors[j] : null)),
    ),
    ...noted(reader.remarks),
  };
}

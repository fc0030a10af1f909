import { type Dense, type Features, InputError, listed, type Noise, range, sharedDense } from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import { Workspace } from '@entropick/linalg';
import { addScatter, columnMeans, EM_NOISE, expectationMaximisation } from './em.js';
import type { Pace } from '../source/pace.js';
import type { Reader } from '../source/reader.js';
import { quoted } from '../table/numbers.js';
import { checkOverlap } from './overlap.js';
import { keepColumns, type Readings } from './readings.js';

export interface EstimateOptions {
  readonly missing?: 'em' | 'complete';
  readonly shrink?: 'auto' | number;
  readonly standardize?: boolean;
  readonly signal?: AbortSignal;
}

/** The readings behind an estimate. The covariance is that of `units`·z, before shrinkage, where a reading is mean + scale·z. */
export interface Training {
  /** z, a row for each time. NaN is a gap. */
  readonly data: Dense;
  readonly means: Float64Array;
  readonly scales: Float64Array;
  readonly units: Float64Array;
  /** The estimate is 1 − intensity times the sample covariance, and intensity·typical on its diagonal. */
  readonly intensity: number;
  readonly typical: number;
}

export interface Estimate {
  readonly names: string[];
  /** One of the two is given. */
  readonly covariance?: Dense;
  readonly features?: Features;
  readonly noise?: Noise;
  readonly training: Training;
}

function keepRows({ values, rows, columns: n }: Dense, mostGaps: number): Dense {
  let kept = 0;
  for (let t = 0; t < rows; t++) {
    let gaps = 0;
    for (let j = 0; j < n; j++) if (Number.isNaN(values[t * n + j])) gaps++;
    if (gaps <= mostGaps) values.copyWithin(n * kept++, t * n, (t + 1) * n);
  }
  return { rows: kept, columns: n, values: values.subarray(0, kept * n) };
}

function countReadings({ values, columns: n }: Dense): number[] {
  const counts = new Array<number>(n).fill(0);
  for (let at = 0; at < values.length; at++) if (!Number.isNaN(values[at])) counts[at % n]++;
  return counts;
}

/** Centres and scales each column in place, and returns the means and the scales. A constant column becomes exact zeros. */
function standardise(data: Dense): Pick<Training, 'means' | 'scales'> {
  const { values, rows, columns: n } = data;
  const means = new Float64Array(n);
  const shift = (by: ArrayLike<number>): void => {
    for (let j = 0; j < n; j++) means[j] += by[j];
    for (let t = 0; t < rows; t++) for (let j = 0; j < n; j++) values[t * n + j] -= by[j];
  };
  const firstReading = (j: number): number => {
    let at = j;
    while (Number.isNaN(values[at])) at += n;
    return values[at];
  };
  shift(range(n).map(firstReading));
  shift(columnMeans(data));
  const counts = countReadings(data);
  const squares = new Float64Array(n);
  for (let t = 0; t < rows; t++) for (let j = 0; j < n; j++) squares[j] += values[t * n + j] ** 2 || 0;
  const scales = squares.map((sum, j) => Math.sqrt(sum / counts[j]));
  for (let t = 0; t < rows; t++)
    for (let j = 0; j < n; j++) values[t * n + j] = scales[j] > 0 ? values[t * n + j] / scales[j] : 0;
  return { means, scales };
}

/** The intensity of Ledoit and Wolf (2004) towards a multiple of I. The sums are of the covariance that divides by the rows, whose squared `lengths` follow. */
function ledoitWolf(
  { trace, squares }: { trace: number; squares: number },
  lengths: Float64Array,
  sites: number,
): number {
  const fourth = lengths.reduce((sum, length) => sum + length ** 2 / lengths.length, 0);
  const distance = squares - trace ** 2 / sites;
  return distance > 0 ? Math.min(1, Math.max(0, (fourth - squares) / lengths.length / distance)) : 0;
}

/** The intensity for the data times `units`, from their covariance. */
function intensityOf(data: Dense, biased: Float64Array, units: Float64Array): number {
  const { values, rows, columns: n } = data;
  const largest = Math.max(...units) || 1;
  const weights = units.map((unit) => (unit / largest) ** 2);
  const mean = columnMeans(data);
  let [trace, squares] = [0, 0];
  for (let i = 0; i < n; i++) {
    trace += biased[i * (n + 1)] * weights[i];
    for (let j = 0; j < n; j++) squares += biased[i * n + j] ** 2 * weights[i] * weights[j];
  }
  const lengths = new Float64Array(rows);
  for (let t = 0; t < rows; t++)
    for (let j = 0; j < n; j++) lengths[t] += (values[t * n + j] - mean[j]) ** 2 * weights[j];
  return ledoitWolf({ trace, squares }, lengths, n);
}

async function usable(
  all: Readings,
  missing: EstimateOptions['missing'],
  place: string,
  reader: Reader,
): Promise<Readings> {
  const counts = countReadings(all.data);
  const sparse = all.names.filter((_, j) => counts[j] < 2);
  const { names, data } = keepColumns(
    all,
    range(counts.length).filter((j) => counts[j] >= 2),
  );
  if (names.length === 0)
    throw new InputError(
      `${place}: no site has two or more readings, so nothing shows how they vary. Give readings at several times.`,
      'observations',
    );
  if (sparse.length > 0)
    reader.note(
      'skipped-columns',
      `${place}: skipped ${listed(sparse.map(quoted))}, with fewer than two readings.`,
    );
  const gaps = data.values.length - counts.reduce((sum, count) => sum + (count >= 2 ? count : 0), 0);
  if (gaps === 0) return { names, data };
  const share = `${gaps} of ${data.values.length} readings (${((100 * gaps) / data.values.length).toPrecision(2)}%) are missing`;
  if (missing !== 'complete' && names.length > reader.limits.order)
    throw new InputError(
      say`${place}: ${share}, and EM takes at most ${reader.limits.order.toLocaleString('en')} sites. Use ${propose('missing', 'complete')}, ${mention('ignore')} the sites with gaps, or fill the gaps first.`,
      'missing',
      'past-limit',
    );
  const kept = keepRows(data, missing === 'complete' ? 0 : names.length - 1);
  if (kept.rows < 2)
    throw new InputError(
      say`${place}: ${share}, and fewer than two rows are complete. Use ${propose('missing', 'em')}, or ${mention('ignore')} the columns with most gaps.`,
      'missing',
    );
  reader.note(
    'gaps',
    `${place}: ${share}; ${missing === 'complete' ? `the ${kept.rows} complete rows of ${data.rows} were used` : 'the covariance allows for the gaps by EM'}.`,
    'missing',
  );
  if (missing !== 'complete')
    await checkOverlap(
      { names, data: kept },
      counts.filter((count) => count >= 2),
      place,
      reader,
    );
  return { names, data: kept };
}

/** Of centred readings without gaps, dividing by their number. */
async function completeCovariance(data: Dense, pace: Pace): Promise<Float64Array> {
  const workspace = new Workspace();
  try {
    const sums = workspace.matrix(data.columns);
    await addScatter(sums, data, new Float64Array(data.columns), workspace.matrix(), pace);
    return sums.toValues().map((sum) => sum / data.rows);
  } finally {
    workspace.release();
  }
}

function shrinkage({ shrink = 0 }: EstimateOptions, reader: Reader, estimate: () => number): number {
  if (shrink !== 'auto') return shrink;
  const intensity = estimate();
  reader.note('shrinkage', `Ledoit–Wolf shrinkage: intensity ${intensity.toPrecision(3)}.`, 'shrink');
  return intensity;
}

/** The same estimate as a factor, for standardised readings without gaps. */
async function factorOf(
  { values, rows, columns: n }: Dense,
  scales: Float64Array,
  options: EstimateOptions,
  reader: Reader,
): Promise<{ features: Features; intensity: number }> {
  const matrix = sharedDense(n, rows);
  const largest = options.standardize ? 1 : scales.reduce((most, scale) => Math.max(most, scale), 0) || 1;
  for (let j = 0; j < n; j++) {
    const unit = options.standardize ? 1 : scales[j] / largest;
    for (let t = 0; t < rows; t++) matrix.values[j * rows + t] = values[t * n + j] * unit;
    if (reader.pace.spend(rows / 4)) await reader.pace.pause();
  }
  // The rows' inner products have the eigenvalues of the covariance.
  const products = options.shrink === 'auto' ? await completeCovariance(matrix, reader.pace) : undefined;
  const trace = matrix.values.reduce((sum, value) => sum + value * value, 0) / rows;
  const intensity = shrinkage(options, reader, () => {
    const squares = products!.reduce((sum, value) => sum + ((value * n) / rows) ** 2, 0);
    return ledoitWolf(
      { trace, squares },
      Float64Array.from(range(rows), (t) => n * products![t * (rows + 1)]),
      n,
    );
  });
  const restored = largest ** 2 / (options.standardize ? rows : rows - 1);
  const root = Math.sqrt((1 - intensity) * restored);
  for (let at = 0; at < matrix.values.length; at++) matrix.values[at] *= root;
  return { features: { matrix, nugget: (intensity * trace * rows * restored) / n }, intensity };
}

/** The sample covariance, which divides by rows − 1. Past the limit on its order, it stays a factor. It overwrites the readings. */
export async function estimateCovariance(
  readings: Readings,
  options: EstimateOptions,
  place: string,
  reader: Reader,
): Promise<Estimate> {
  const { names, data } = await usable(readings, options.missing, place, reader);
  const { rows, columns: n } = data;
  const { means, scales } = standardise(data);
  const wild = scales.findIndex((scale) => !(scale < 1e150));
  if (wild >= 0)
    throw new InputError(
      say`${place}, column ${quoted(names[wild])}: the readings are too large to square. Rescale them, or name a gap's code with ${mention('na')}.`,
    );
  if (n > reader.limits.order) {
    const { features, intensity } = await factorOf(data, scales, options, reader);
    const units = options.standardize ? scales.map(() => Math.sqrt(1 - 1 / rows)) : scales;
    return {
      names,
      features,
      training: { data, means, scales, units, intensity, typical: features.nugget / intensity || 0 },
    };
  }
  let biased: Float64Array;
  const gaps = data.values.some(Number.isNaN);
  if (gaps) {
    const { covariance, converged } = await expectationMaximisation(data, reader.pace);
    if (!converged)
      reader.warn(
        'em-unsettled',
        say`EM had not settled when it was stopped, so the gaps leave the covariance uncertain. Consider ${propose('shrink', 'auto')}.`,
        'shrink',
      );
    biased = covariance;
  } else biased = await completeCovariance(data, reader.pace);

  const correction = rows / (rows - 1);
  const units = options.standardize
    ? scales.map((scale, j) => (scale > 0 ? 1 / Math.sqrt(biased[j * (n + 1)] * correction) : 0))
    : scales;
  const intensity = shrinkage(options, reader, () => intensityOf(data, biased, units));
  const covariance = sharedDense(n, n);
  const typical = range(n).reduce((sum, j) => sum + (biased[j * (n + 1)] * correction * units[j] ** 2) / n, 0);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++)
      covariance.values[i * n + j] = (1 - intensity) * biased[i * n + j] * correction * (units[i] * units[j]);
    covariance.values[i * (n + 1)] += intensity * typical;
  }
  const noise = { shares: names.map(() => EM_NOISE), certain: true, precision: 'the estimate by EM' };
  return {
    names,
    covariance,
    training: { data, means, scales, units, intensity, typical },
    noise: gaps && intensity === 0 ? noise : undefined,
  };
}

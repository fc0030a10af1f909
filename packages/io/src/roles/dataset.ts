import { type Dense, InputError, type Noise } from '@entropick/core';
import { enforce } from '../source/limits.js';
import { sideOptions } from '../source/read-options.js';
import type { Reader, Source } from '../source/reader.js';
import { checkCovariance } from '../statistics/covariance-check.js';
import { estimateCovariance, type EstimateOptions } from '../statistics/estimate.js';
import { type Coordinates, type Kernel, kernelCovariance } from '../statistics/kernels.js';
import { Names, numbered } from '../table/names.js';
import { type Design, factorialDesign, readDesign } from './design/design.js';
import { readMatrix } from './matrix/matrix.js';
import type { ReadingOptions } from './readings/entries.js';
import { readReadings } from './readings/readings.js';
import type { CoordinateOptions } from './sites/coordinates.js';
import { readAttributes, readCandidateSites, type Sites } from './sites/sites.js';

export interface DataOptions extends ReadingOptions, CoordinateOptions, EstimateOptions {
  readonly covariance?: Source;
  readonly names?: readonly string[];
  readonly observations?: Source;
  readonly sites?: Source;
  readonly kernel?: Kernel;
  readonly range?: number;
  readonly variance?: number;
  readonly nugget?: number;
  readonly candidates?: Source;
  readonly factor?: string | readonly string[];
  readonly model?: string;
  readonly prior?: Source;
}

/** The candidates, and what is known of them. */
export interface Dataset {
  readonly names: Names;
  readonly covariance?: Dense;
  /** Of the covariance, or of the prior. */
  readonly noise?: Noise;
  readonly design?: Design & { readonly prior?: Dense };
  readonly sites?: Sites;
  readonly coordinates?: Coordinates;
  /** What to add to an error about a size above the rank. */
  readonly rankAdvice?: string;
}

const ONLY_WITH: [needed: (keyof DataOptions)[], dependents: (keyof DataOptions)[]][] = [
  [['observations'], ['long', 'na', 'missing', 'shrink', 'standardize', 'transpose', 'transform', 'period']],
  [
    ['observations', 'candidates', 'kernel', 'factor'],
    ['where', 'dateOrder'],
  ],
  [['observations', 'candidates'], ['ignore']],
  [
    ['candidates', 'factor'],
    ['model', 'prior'],
  ],
  [['kernel'], ['range', 'variance', 'nugget']],
  [['sites'], ['kernel', 'xy', 'lonlat']],
  [['range'], ['kernel']],
  [['covariance'], ['names']],
];

function checkCombination(options: DataOptions): void {
  const given = (key: keyof DataOptions): boolean => options[key] !== undefined && options[key] !== false;
  const sources = (['covariance', 'observations', 'kernel', 'candidates', 'factor'] as const).filter(given);
  if (sources.length !== 1) {
    const cause =
      sources.length === 0 ? 'There is no input' : `There is more than one input (${sources.join(', ')})`;
    throw new InputError(
      `${cause}. Give one of: a covariance matrix, --observations FILE, --sites FILE with --kernel and --range, --candidates FILE, or --factor NAME=LEVELS.`,
      sources[1] ?? 'covariance',
    );
  }
  for (const [needed, dependents] of ONLY_WITH) {
    const orphan = needed.some(given) ? undefined : dependents.find(given);
    if (orphan)
      throw new InputError(
        `--${orphan.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} needs ${needed.map((key) => `--${key}`).join(' or ')}. Add that, or leave it out.`,
        orphan,
      );
  }
}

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
    const rankAdvice = `${times} rows of readings support at most ${times - 1} sites; --shrink auto makes every size possible.`;
    return {
      names: new Names(names, `${readings.place}, header`),
      covariance,
      noise,
      rankAdvice: times <= names.length ? rankAdvice : '--shrink auto makes every size possible.',
    };
  }
  if (options.candidates !== undefined || options.factor !== undefined) {
    const design = await (options.factor === undefined
      ? readDesign(reader, options.candidates!, options)
      : factorialDesign(reader, options.factor, options));
    reader.access.record?.(design.matrix.values);
    const prior =
      options.prior === undefined ? undefined : await readPrior(reader, options.prior, design.terms, options);
    return { names: design.names, design: { ...design, prior: prior?.matrix }, noise: prior?.noise };
  }
  const { names, sites, coordinates } = await readCandidateSites(reader, options.sites!, options);
  reader.access.record?.([
    coordinates.geographic,
    coordinates.points,
    options.kernel,
    options.range,
    options.variance ?? 1,
    options.nugget ?? 0,
  ]);
  const covariance = kernelCovariance(
    coordinates,
    options.kernel!,
    options.range!,
    options.variance,
    options.nugget,
  );
  return { names, sites, coordinates, covariance, rankAdvice: 'A small --nugget makes every size possible.' };
}

export async function readDataset(reader: Reader, options: DataOptions): Promise<Dataset> {
  checkCombination(options);
  reader.pace.signal = options.signal;
  // What is read later is short, and goes on whatever the signal says.
  const main = await readMain(reader, options).finally(() => (reader.pace.signal = undefined));
  if (main.sites || options.sites === undefined) return main;
  return { ...main, ...(await readAttributes(reader, options.sites, main.names, options)) };
}

import { type Dense, InputError, type Noise } from '@entropick/core';
import { checkCovariance } from '../statistics/covariance-check.js';
import { type Design, readDesign } from './design.js';
import { estimateCovariance, type EstimateOptions } from '../statistics/estimate.js';
import { type Kernel, kernelCovariance } from '../statistics/kernels.js';
import { enforce } from '../source/limits.js';
import { readMatrix } from './matrix.js';
import { Names, numbered } from '../table/names.js';
import type { Reader, ReadOptions, Source } from '../source/reader.js';
import { readReadings, type ReadingOptions } from './readings.js';
import { type Coordinates, readCoordinates, readSites, type Sites } from './sites.js';
import { withoutSummaries } from '../table/table.js';

export interface DataOptions extends ReadOptions, ReadingOptions, EstimateOptions {
  readonly covariance?: Source;
  readonly names?: readonly string[];
  readonly observations?: Source;
  readonly sites?: Source;
  readonly kernel?: Kernel;
  readonly range?: number;
  readonly variance?: number;
  readonly nugget?: number;
  readonly candidates?: Source;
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

const TOTALS = /^(grand )?(totals?|sum):?$/i;
const STATISTICS = /^(grand )?(totals?|sum|mean|average|median|min|max|sd|std|count):?$/i;

const ONLY_WITH: [needed: (keyof DataOptions)[], dependents: (keyof DataOptions)[]][] = [
  [['observations'], ['long', 'na', 'missing', 'shrink', 'standardize']],
  [['observations', 'candidates'], ['ignore']],
  [['candidates'], ['model', 'prior']],
  [['kernel'], ['range', 'variance', 'nugget']],
  [['sites'], ['kernel']],
  [['range'], ['kernel']],
  [['covariance'], ['names']],
];

function checkCombination(options: DataOptions): void {
  const given = (key: keyof DataOptions): boolean => options[key] !== undefined && options[key] !== false;
  const sources = (['covariance', 'observations', 'kernel', 'candidates'] as const).filter(given);
  if (sources.length !== 1) {
    const cause =
      sources.length === 0 ? 'There is no input' : `There is more than one input (${sources.join(', ')})`;
    throw new InputError(
      `${cause}. Give one of: a covariance matrix, --observations FILE, --sites FILE with --kernel and --range, or --candidates FILE.`,
      sources[1] ?? 'covariance',
    );
  }
  for (const [needed, dependents] of ONLY_WITH) {
    const orphan = needed.some(given) ? undefined : dependents.find(given);
    if (orphan)
      throw new InputError(
        `--${orphan} needs ${needed.map((key) => `--${key}`).join(' or ')}. Add that, or leave it out.`,
        orphan,
      );
  }
}

/** --sheet, --variable and the dialect's options describe the main input; a side table keeps only --decimal. */
export function sideOptions({ decimal }: ReadOptions): ReadOptions {
  return { decimal };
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
    const table = await reader.table(
      options.observations,
      'observations',
      options.long === undefined ? options : { header: 'yes', ...options },
    );
    const readings = await readReadings(
      reader,
      withoutSummaries(table, options.long === undefined ? STATISTICS : TOTALS, reader.notes),
      options,
    );
    enforce(table.name, 'sites', readings.names.length, reader.limits.order);
    reader.access.record?.(readings.data.values);
    reader.access.record?.([options.missing ?? 'em', options.shrink ?? 0, options.standardize ?? false]);
    const { names, covariance, noise, times } = await estimateCovariance(readings, options, table.name, reader);
    const rankAdvice = `${times} rows of readings support at most ${times - 1} sites; --shrink auto makes every size possible.`;
    return {
      names: new Names(names, `${table.name}, header`),
      covariance,
      noise,
      rankAdvice: times <= names.length ? rankAdvice : '--shrink auto makes every size possible.',
    };
  }
  if (options.candidates !== undefined) {
    const design = await readDesign(
      reader,
      withoutSummaries(await reader.table(options.candidates, 'candidates', options), TOTALS, reader.notes),
      options.model,
      options.ignore,
    );
    reader.access.record?.(design.matrix.values);
    const prior =
      options.prior === undefined ? undefined : await readPrior(reader, options.prior, design.terms, options);
    return { names: design.names, design: { ...design, prior: prior?.matrix }, noise: prior?.noise };
  }
  const { names, sites } = readSites(
    reader,
    withoutSummaries(
      await reader.table(options.sites!, 'sites', { ...options, header: 'yes' }),
      TOTALS,
      reader.notes,
    ),
  );
  const coordinates = readCoordinates(sites, true)!;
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
  const main = await readMain(reader, options);
  if (main.sites || options.sites === undefined) return main;
  const { sites } = readSites(
    reader,
    await reader.table(options.sites, 'sites', { ...sideOptions(options), header: 'yes' }),
    main.names,
  );
  return { ...main, sites, coordinates: readCoordinates(sites, false) };
}

import { checkRules } from '@entropick/core/internal';
import { raiseDoubts } from '../doubts/doubts.js';
import type { Reader } from '../source/reader.js';
import { distanceIn } from '../statistics/kernels.js';
import { DATA_OPTIONS } from './data-options.js';
import type { DataOptions, Dataset } from './dataset.js';
import { withProducts } from './features/features.js';
import { withKernel } from './kernel.js';
import { withQuality } from './quality.js';
import { readSource } from './read-source.js';
import { readAttributes } from './sites/sites.js';
import { sourceIn, SOURCES } from './sources.js';
import { readTrend } from './trend.js';

async function readWhole(reader: Reader, options: DataOptions): Promise<Dataset> {
  const key = sourceIn(options);
  checkRules(options, DATA_OPTIONS);
  const { kind } = SOURCES[key];
  const source = options[key as keyof DataOptions];
  const { ownSites, ...main } = await reader.about(key, kind === 'table' ? source : {}, async () => {
    const { evidence, ...found } = await readSource(reader, key, options);
    found.names.placeAt(found.inputRows);
    if (evidence) await raiseDoubts(reader, evidence, found.names, options);
    return found;
  });
  let dataset: Dataset = main;
  const sites = options.sites ?? ownSites;
  if (!dataset.sites && sites !== undefined) {
    const beside = await reader.about(sites === ownSites ? key : 'sites', options.sites ?? source, () =>
      readAttributes(reader, sites, dataset.names, options),
    );
    // A kernel's own distances come first, since --min-distance is in the unit of its range.
    const placed = options.kernel === undefined && beside.coordinates;
    dataset = { ...dataset, ...beside, distance: placed ? distanceIn(placed) : dataset.distance };
  }
  if (options.trend !== undefined) dataset = { ...dataset, trend: readTrend(reader, dataset, options) };
  if (options.kernel !== undefined) dataset = await withKernel(reader, dataset, options);
  else if (dataset.features) dataset = withProducts(dataset, reader.limits);
  dataset = { ...dataset, rankAdvice: dataset.rankCure?.toString() };
  return options.quality === undefined ? dataset : withQuality(reader, dataset, options.quality);
}

export async function readDataset(reader: Reader, options: DataOptions): Promise<Dataset> {
  reader.pace.signal = options.signal;
  try {
    return await readWhole(reader, options);
  } finally {
    // What is read later is short, and goes on whatever the signal says.
    reader.pace.signal = undefined;
  }
}

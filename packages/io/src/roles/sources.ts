// The kinds of main input. Each is an option, with the reader that turns it into candidates.
import { InputError } from '@entropick/core';
import { isGiven, mention, type OptionSpec, type Phrase, say } from '@entropick/core/internal';
import type { Reader } from '../source/reader.js';
import { readCovariance, readObservations } from './covariance.js';
import type { DataOptions, Examined } from './dataset.js';
import { readDesign } from './design/design.js';
import { factorialDesign } from './design/factorial.js';
import { withPrior } from './design/prior.js';
import { readDistances } from './distances.js';
import { readFeatures } from './features/features.js';
import { readRegion } from './region/region.js';
import { readPlaces } from './sites/places.js';

interface SourceSpec extends OptionSpec {
  readonly input: NonNullable<OptionSpec['input']>;
  /** Whether its candidates have distances, which a kernel can turn into a covariance. */
  readonly takesKernel?: boolean;
  read(reader: Reader, source: never, options: DataOptions): Promise<Examined>;
}

export const SOURCES: Readonly<Record<string, SourceSpec>> = {
  covariance: {
    kind: 'table',
    label: 'Covariance matrix',
    description: 'A covariance matrix. On the command line it is the FILE argument',
    input: { holds: 'a covariance matrix', gives: 'covariance' },
    read: readCovariance,
  },
  observations: {
    kind: 'table',
    label: 'Readings',
    description: 'Readings: one column per site, one row per time',
    input: { holds: 'readings over time, at each site', gives: 'covariance' },
    read: readObservations,
  },
  candidates: {
    kind: 'table',
    label: 'Possible runs',
    description: 'Possible runs of an experiment, one per row',
    input: { holds: 'possible runs of an experiment', gives: 'design' },
    async read(reader, source, options) {
      const { design, evidence } = await readDesign(reader, source, options);
      return { ...(await withPrior(reader, design, options)), evidence };
    },
  },
  factor: {
    kind: 'texts',
    label: 'Factors, one per line',
    placeholder: 'NAME=LEVELS',
    description:
      'A factor such as heat=180,200,220, or heat=180..220/3 for a range in three levels; repeatable. The candidates are all combinations',
    input: { holds: 'factors, which I will type in', gives: 'design' },
    read: async (reader, factors, options) =>
      withPrior(reader, await factorialDesign(reader, factors, options), options),
  },
  features: {
    kind: 'table',
    label: 'Features',
    description:
      'One row per candidate and a numeric column per feature. The covariance is their inner products, or a --kernel',
    input: { holds: 'items, with numbers that describe each', gives: 'covariance' },
    takesKernel: true,
    read: readFeatures,
  },
  distances: {
    kind: 'table',
    label: 'Distances',
    description: 'A square table of distances, for a --kernel',
    input: { holds: 'distances between sites', gives: 'covariance' },
    needs: [['kernel']],
    takesKernel: true,
    read: readDistances,
  },
  region: {
    kind: 'table',
    label: 'Boundary',
    description: 'Polygons, as GeoJSON or a shapefile. The candidates are the cells inside them, for a --kernel',
    input: { holds: 'the boundary of an area to survey', gives: 'covariance' },
    needs: [['kernel']],
    conflicts: { sites: say`its cells are the sites. Give those that you have with ${mention('existing')}` },
    takesKernel: true,
    read: readRegion,
  },
  // Beside another source this one only describes the candidates, so it comes last.
  sites: {
    kind: 'table',
    label: 'Table of sites (optional)',
    description: 'A table of sites, as CSV or GeoJSON: coordinates and other attributes, joined by name',
    input: { holds: 'sites, with their coordinates', gives: 'covariance' },
    read: readPlaces,
  },
};

export const DESIGN_SOURCES: readonly string[] = Object.keys(SOURCES).filter(
  (key) => SOURCES[key].input.gives === 'design',
);

/** The options that each make a main input. Sites are one only under a kernel, so `kernel` stands for them. */
export function inputsIn(options: DataOptions): string[] {
  const tables = Object.keys(SOURCES).filter((key) => key !== 'sites' && isGiven(options, key));
  const onSites = isGiven(options, 'kernel') && !tables.some((key) => SOURCES[key].takesKernel);
  return onSites ? [...tables, 'kernel'] : tables;
}

/** The key of the one main input. */
export function sourceIn(options: DataOptions): string {
  const inputs = inputsIn(options);
  if (inputs.length === 1) return inputs[0] === 'kernel' ? 'sites' : inputs[0];
  const cause = inputs.length === 0 ? 'There is no input' : `There is more than one input (${inputs.join(', ')})`;
  const file = (key: string): Phrase => mention(key, 'FILE');
  const underKernel = say`${file('sites')}, ${file('region')} or ${file('distances')} with ${mention('kernel')} and ${mention('range')}`;
  throw new InputError(
    say`${cause}. Give one of: a covariance matrix, ${file('observations')}, ${underKernel}, ${file('features')}, ${file('candidates')}, or ${mention('factor', 'NAME=LEVELS')}.`,
    inputs[1] ?? 'covariance',
  );
}

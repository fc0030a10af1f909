import { flagOf, InputError } from '@entropick/core';
import type { DataOptions } from './dataset.js';

type Key = keyof DataOptions;

const ONLY_WITH: [needed: Key[], dependents: Key[]][] = [
  [['observations'], ['long', 'na', 'missing', 'shrink', 'transpose', 'period']],
  [['observations', 'features'], ['standardize']],
  [['observations', 'fit'], ['transform']],
  [
    ['observations', 'candidates', 'kernel', 'factor', 'features'],
    ['where', 'dateOrder'],
  ],
  [['observations', 'candidates', 'features'], ['ignore']],
  [
    ['candidates', 'factor'],
    ['model', 'prior'],
  ],
  [['kernel'], ['range', 'fit', 'distances', 'targetSites']],
  [
    ['kernel', 'features'],
    ['variance', 'nugget'],
  ],
  [['kernel', 'features', 'candidates', 'factor'], ['existing']],
  [['sites', 'features', 'distances'], ['kernel']],
  [['sites'], ['xy', 'lonlat']],
  [['range', 'fit'], ['kernel']],
  [['covariance'], ['names']],
];

const NEVER_WITH: [sources: Key[], options: Key[], reason: string][] = [
  [
    ['distances'],
    ['existing', 'targetSites'],
    'a second file has no distances to the first. Put them in the one table, and name them with --include or --targets',
  ],
  [['distances'], ['where'], 'a table of distances has no columns to test. Use --exclude'],
  [
    ['features'],
    ['targetSites'],
    'it takes coordinates. Put the targets in the one table, and name them with --targets',
  ],
  [['candidates', 'factor'], ['quality'], 'it scales a covariance. Leave it out'],
];

export function checkCombination(options: DataOptions): void {
  const given = (key: Key): boolean => options[key] !== undefined && options[key] !== false;
  const tables = (['covariance', 'observations', 'candidates', 'factor', 'features', 'distances'] as const).filter(
    given,
  );
  const sources = given('kernel') && !given('features') && !given('distances') ? [...tables, 'kernel'] : tables;
  if (sources.length !== 1) {
    const cause =
      sources.length === 0 ? 'There is no input' : `There is more than one input (${sources.join(', ')})`;
    throw new InputError(
      `${cause}. Give one of: a covariance matrix, --observations FILE, --sites FILE or --distances FILE with --kernel and --range, --features FILE, --candidates FILE, or --factor NAME=LEVELS.`,
      sources[1] ?? 'covariance',
    );
  }
  for (const [needed, dependents] of ONLY_WITH) {
    const orphan = needed.some(given) ? undefined : dependents.find(given);
    if (orphan)
      throw new InputError(
        `${flagOf(orphan)} needs ${needed.map(flagOf).join(' or ')}. Add that, or leave it out.`,
        orphan,
      );
  }
  for (const [kinds, others, reason] of NEVER_WITH) {
    const [source, option] = [kinds.find(given), others.find(given)];
    if (source && option)
      throw new InputError(`${flagOf(option)} does not apply to ${flagOf(source)}: ${reason}.`, option);
  }
}

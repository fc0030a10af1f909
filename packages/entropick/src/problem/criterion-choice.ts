import { type AnyCriterion, InputError, type OptionValue, type Plugin, type Registry } from '@entropick/core';
import { mention, say, type Text } from '@entropick/core/internal';
import type { Dataset, NameList, Reader } from '@entropick/io';
import { optionTable } from '../options/option-table.js';
import type { ProblemOptions } from '../options/options.js';
import { DEFAULT_CRITERIA, defaultRegistry, optionsOf } from '../registry.js';

/** --target-sites counts as --targets. */
const mentions = (options: ProblemOptions, key: string): boolean =>
  valueOf(options, key) !== undefined || (key === 'targets' && options.targetSites !== undefined);
const valueOf = (options: ProblemOptions, key: string): unknown =>
  Object.hasOwn(options, key) ? options[key as 'top'] : undefined;

function sourceOf(options: ProblemOptions): 'covariance' | 'design' {
  return (options.candidates ?? options.factor) === undefined ? 'covariance' : 'design';
}

export function criterionName(options: ProblemOptions, registry: Registry<Plugin> = defaultRegistry): string {
  const source = sourceOf(options);
  const implied = registry
    .list('criterion')
    .filter((criterion) => (criterion.source ?? source) === source)
    .find((criterion) =>
      Object.entries(optionsOf(criterion)).some(([key, { implies }]) => implies && mentions(options, key)),
    );
  return options.criterion ?? implied?.name ?? DEFAULT_CRITERIA[source];
}

/** Refuses the options that belong to other criteria. */
export function chooseCriterion(options: ProblemOptions, registry: Registry<Plugin>): AnyCriterion {
  // This refuses a plugin whose option has a name that is taken.
  optionTable(registry);
  const criterion = registry.find('criterion', criterionName(options, registry));
  const foreign = registry
    .list('criterion')
    .flatMap((other) => Object.keys(optionsOf(other)))
    .filter((key) => !Object.hasOwn(optionsOf(criterion), key));
  const unsuited = [
    ...(foreign.includes('targets') ? ['targetSites'] : []),
    ...(criterion.takes?.includes('neutral') ? [] : ['costs']),
  ];
  const stray = [...foreign, ...unsuited].find((key) => valueOf(options, key) !== undefined);
  const refuse = (key: string, cause: Text = '. Leave it out.'): never => {
    throw new InputError(say`${mention(key)} does not apply to the criterion "${criterion.name}"${cause}`, key);
  };
  if (stray) refuse(stray);
  if (options.quality !== undefined && criterion.scaleFree)
    refuse('quality', ', whose score is the same in any units. Leave it out.');
  if (options.maxSize !== undefined && !criterion.monotone)
    refuse(
      'maxSize',
      say`, whose score can fall when a candidate is added. Give ${mention('size')}, or compare sizes with sweep.`,
    );
  return criterion;
}

/** The criterion's own options, with their defaults, and with indices for names. */
export async function readCriterionOptions(
  criterion: AnyCriterion,
  options: ProblemOptions,
  reader: Reader,
  { names }: Dataset,
): Promise<Record<string, OptionValue>> {
  const values: Record<string, OptionValue> = {};
  for (const [key, { kind, default: usual }] of Object.entries(optionsOf(criterion))) {
    const value = valueOf(options, key) ?? usual;
    if (value !== undefined)
      values[key] = kind === 'names' ? await names.resolve(reader, value as NameList, key) : (value as OptionValue);
  }
  return values;
}

/** The criterion itself, or its form for features that are too many for a covariance. */
export function formFor(
  criterion: AnyCriterion,
  { features, names }: Dataset,
  options: ProblemOptions,
): AnyCriterion {
  if (!features) return criterion;
  const refusal = (what: Text, option: string): InputError =>
    new InputError(
      say`With ${names.list.length} rows of features the covariance is not formed, and ${what} needs it. Use fewer rows, as by ${mention('where')}.`,
      option,
      'past-limit',
    );
  // A criterion that is a copy of another, with a score of its own, has the other's form.
  if (criterion.onFeatures?.name !== criterion.name)
    throw refusal(`the criterion "${criterion.name}"`, 'criterion');
  if (options.costs !== undefined) throw refusal(mention('costs'), 'costs');
  return criterion.onFeatures;
}

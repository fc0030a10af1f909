import { type AnyCriterion, InputError, type OptionValue, type Plugin, type Registry } from '@entropick/core';
import type { Dataset, NameList, Reader } from '@entropick/io';
import { flagOf, optionTable } from '../options/option-table.js';
import type { ProblemOptions } from '../options/options.js';
import { DEFAULT_CRITERIA, defaultRegistry, optionsOf } from '../registry.js';

const valueOf = (options: ProblemOptions, key: string): unknown =>
  Object.hasOwn(options, key) ? options[key as 'top'] : undefined;

export function sourceOf(options: ProblemOptions): 'covariance' | 'design' {
  return (options.candidates ?? options.factor) === undefined ? 'covariance' : 'design';
}

export function criterionName(options: ProblemOptions, registry: Registry<Plugin> = defaultRegistry): string {
  const source = sourceOf(options);
  const implied = registry
    .list('criterion')
    .filter((criterion) => (criterion.source ?? source) === source)
    .find((criterion) =>
      Object.entries(optionsOf(criterion)).some(
        ([key, { implies }]) => implies && valueOf(options, key) !== undefined,
      ),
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
  const stray = [...foreign, ...(criterion.takes?.includes('neutral') ? [] : ['costs'])].find(
    (key) => valueOf(options, key) !== undefined,
  );
  if (stray)
    throw new InputError(
      `${flagOf(stray)} does not apply to the criterion "${criterion.name}". Leave it out.`,
      stray,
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

import {
  type AnyCriterion,
  InputError,
  type OptionValue,
  type Plugin,
  type Registry,
  suggestion,
} from '@entropick/core';
import { mention, propose, say, splitSettings, type Text } from '@entropick/core/internal';
import type { Dataset, NameList, Reader, Source } from '@entropick/io';
import { inputsIn, readGivenTable, SOURCES } from '@entropick/io/internal';
import { OPTIONS, optionTable } from '../options/option-table.js';
import type { ProblemOptions } from '../options/options.js';
import { fromText, validateOptions } from '../options/validate.js';
import { DEFAULT_CRITERIA, defaultRegistry, optionsOf } from '../registry.js';

const valueOf = (options: ProblemOptions, key: string): unknown =>
  Object.hasOwn(options, key) ? options[key as 'top'] : undefined;
const mentions = (options: ProblemOptions, key: string): boolean =>
  [key, ...OPTIONS.filter(({ countsAs }) => countsAs === key).map((entry) => entry.key)].some(
    (each) => valueOf(options, each) !== undefined,
  );

export function criterionName(options: ProblemOptions, registry: Registry<Plugin> = defaultRegistry): string {
  const source = SOURCES[inputsIn(options)[0]]?.input.gives ?? 'covariance';
  const implied = registry
    .list('criterion')
    .filter((criterion) => (criterion.source ?? source) === source)
    .find((criterion) =>
      Object.entries(optionsOf(criterion)).some(([key, { implies }]) => implies && mentions(options, key)),
    );
  return options.criterion ?? implied?.name ?? DEFAULT_CRITERIA[source];
}

/** A criterion's options have flags of their own. This turns NAME:KEY=VALUE into those. */
export function withCriterionSettings(options: ProblemOptions, registry: Registry<Plugin>): ProblemOptions {
  if (!options.criterion?.includes(':')) return options;
  const { name, settings } = splitSettings(options.criterion);
  const keys = Object.keys(optionsOf(registry.find('criterion', name)));
  const table = optionTable(registry);
  const values = settings.map(([key, text = '']) => {
    const known = keys.length > 0 ? `Its options: ${keys.join(', ')}.` : 'It takes none.';
    if (!keys.includes(key))
      throw new InputError(`"${name}" has no option "${key}".${suggestion(key, keys)} ${known}`, 'criterion');
    if (valueOf(options, key) !== undefined)
      throw new InputError(say`${mention(key)} is given after the criterion's name too. Give it once.`, key);
    return [key, fromText(key, text, table)];
  });
  return { ...options, ...validateOptions(Object.fromEntries(values), false, table), criterion: name };
}

/** Refuses the options that it does not take. */
export function chooseCriterion(options: ProblemOptions, registry: Registry<Plugin>): AnyCriterion {
  const table = optionTable(registry);
  const criterion = registry.find('criterion', criterionName(options, registry));
  for (const { key, unsuited } of table) {
    const cause = valueOf(options, key) === undefined ? undefined : unsuited?.(criterion);
    if (cause)
      throw new InputError(say`${mention(key)} does not apply to the criterion "${criterion.name}"${cause}`, key);
  }
  return criterion;
}

/** The criterion's own options, with their defaults, and with indices for names and with files read. */
export async function readCriterionOptions(
  criterion: AnyCriterion,
  options: ProblemOptions,
  reader: Reader,
  { names }: Dataset,
): Promise<Record<string, OptionValue>> {
  const values: Record<string, OptionValue> = {};
  for (const [key, { kind, default: usual }] of Object.entries(optionsOf(criterion))) {
    const value = valueOf(options, key) ?? usual;
    if (value === undefined) continue;
    if (kind === 'names') values[key] = await names.resolve(reader, value as NameList, key);
    else if (kind === 'table')
      values[key] = await reader.about(key, value, () => readGivenTable(reader, value as Source, key, options));
    else values[key] = value as OptionValue;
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
      say`With ${names.list.length} candidates the covariance is not formed, and ${what} needs it. Use fewer, as by ${mention(options.features === undefined ? 'ignore' : 'where')}.`,
      option,
      'past-limit',
    );
  // A criterion that is a copy of another, with a score of its own, has the other's form.
  if (criterion.onFeatures?.name !== criterion.name)
    throw refusal(`the criterion "${criterion.name}"`, 'criterion');
  if (options.costs !== undefined) throw refusal(mention('costs'), 'costs');
  return criterion.onFeatures;
}

/** The data without a trend that the criterion has no use for. It says where the mean is taken as known. */
export function withMeanFor(
  criterion: AnyCriterion,
  dataset: Dataset,
  options: ProblemOptions,
  reader: Reader,
): Dataset {
  const takesTrend = criterion.takes?.includes('trend');
  if (takesTrend && !dataset.trend && options.kernel !== undefined)
    reader.note(
      'known-mean',
      say`The mean is taken as known. If it is not, add ${propose('trend', 'constant')}.`,
      'trend',
    );
  if (takesTrend || !dataset.trend) return dataset;
  if (options.fit === undefined)
    throw new InputError(
      say`${mention('trend')} does not apply to the criterion "${criterion.name}". Use ${propose('criterion', 'variance')}, or leave it out.`,
      'trend',
    );
  reader.note(
    'trend',
    say`Only ${mention('fit')} used the ${mention('trend')}: the criterion "${criterion.name}" takes the mean as known.`,
    'trend',
  );
  return { ...dataset, trend: undefined };
}

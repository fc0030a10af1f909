import { type AnyCriterion, flagOf, InputError, type Plugin, type Registry } from '@entropick/core';
import { mention, type OptionSpec, say } from '@entropick/core/internal';
import { defaultRegistry, loadPlugins, optionsOf } from '../registry.js';
import { type Kind, KINDS } from './option-kinds.js';
import { OPTION_GROUPS } from './options.js';

export interface OptionEntry extends OptionSpec, Kind {
  readonly key: string;
  readonly flag: string;
  readonly group: string;
}

export type OptionTable = readonly OptionEntry[];

function toEntry(key: string, group: string, spec: OptionSpec): OptionEntry {
  const kind = KINDS[spec.kind](spec);
  const value = spec.kind === 'switch' ? undefined : (spec.placeholder ?? kind.value);
  const description = `${spec.description}${spec.default === undefined ? '' : ` (default ${spec.default})`}`;
  const changesProblem = spec.changesProblem ?? ['Data', 'Question'].includes(group);
  return { ...spec, ...kind, key, flag: flagOf(key), group, value, description, changesProblem };
}

const COMMON: OptionTable = Object.entries(OPTION_GROUPS).flatMap(([group, specs]) =>
  Object.entries(specs).map(([key, spec]) => toEntry(key, group, spec)),
);
/** What commands and the library take beside a problem. */
const RESERVED =
  'formatVersion json output report quiet verbose help sizes subset signal onProgress explain file problem'.split(
    ' ',
  );

/** A released criterion may have taken one of these names for an option of its own. While it is loaded, the name is its. */
export const YIELDING: readonly string[] = [
  'certificate',
  'widths',
  'unit',
  'region',
  'test',
  'holdout',
  'anisotropy',
  'trend',
  'spacing',
  'code',
  'parameters',
  'family',
  'hardToChange',
  'varianceRatio',
  'propagators',
];

/** Criteria may share an option, if they agree on its kind and limits. */
function sharedOption(key: string, owners: readonly AnyCriterion[]): OptionEntry {
  const [first, ...others] = owners.map((owner) => {
    const declared = optionsOf(owner)[key];
    return toEntry(key, 'Question', { ...declared, label: declared.description });
  });
  const isTaken = RESERVED.includes(key) || (COMMON.some((entry) => entry.key === key) && !YIELDING.includes(key));
  if (isTaken || others.some(({ expected }) => expected !== first.expected))
    throw new InputError(
      say`The criterion "${owners.at(-1)!.name}" declares ${mention(key)}, which already means something else. Give its option another name.`,
      'plugin',
    );
  return {
    ...first,
    description: `${first.description}. For ${owners.map(({ name }) => name).join(', ')}`,
    unsuited: (criterion) => (Object.hasOwn(optionsOf(criterion), key) ? undefined : '. Leave it out.'),
  };
}

/** The common options, with those of the registry's criteria after `criterion`. */
export function optionTable(registry: Registry<Plugin>): OptionTable {
  const criteria = registry.list('criterion');
  const keys = new Set(criteria.flatMap((criterion) => Object.keys(optionsOf(criterion))));
  const own = [...keys].map((key) =>
    sharedOption(
      key,
      criteria.filter((criterion) => Object.hasOwn(optionsOf(criterion), key)),
    ),
  );
  return COMMON.flatMap((entry) => {
    if (keys.has(entry.key)) return [];
    if (entry.key === 'criterion') return [entry, ...own];
    const meant = own.find(({ key }) => key === entry.countsAs);
    return meant ? { ...entry, unsuited: meant.unsuited } : entry;
  });
}

export const OPTIONS: OptionTable = optionTable(defaultRegistry);

/** The options without those whose names the registry's criteria have taken. */
export function withoutYielded<Options extends object>(options: Options, registry: Registry<Plugin>): Options {
  const taken = registry
    .list('criterion')
    .flatMap((criterion) => Object.keys(optionsOf(criterion)).filter((key) => YIELDING.includes(key)));
  return Object.fromEntries(Object.entries(options).filter(([key]) => !taken.includes(key))) as Options;
}

/** With the options that these plugins add. */
export async function loadOptionTable(plugins?: string | readonly unknown[]): Promise<OptionTable> {
  return plugins?.length ? optionTable((await loadPlugins(plugins)).registry) : OPTIONS;
}

/** An option as plain data, for the page. */
export interface OptionListing extends Pick<
  OptionEntry,
  'key' | 'group' | 'kind' | 'label' | 'choices' | 'titles' | 'default' | 'needs' | 'countsAs' | 'input'
> {
  conflicts: string[];
  /** Those that take it, unless all do. */
  criteria?: string[];
}

export async function listOptions(plugins?: string | readonly unknown[]): Promise<OptionListing[]> {
  const { registry } = await loadPlugins(plugins);
  return optionTable(registry).map((entry) => {
    const { key, group, kind, label, choices, titles, needs, countsAs, input, unsuited } = entry;
    const criteria = unsuited && registry.list('criterion').flatMap((each) => (unsuited(each) ? [] : each.name));
    const conflicts = Object.keys(entry.conflicts ?? {});
    return {
      key,
      group,
      kind,
      label,
      choices,
      titles,
      default: entry.default,
      needs,
      countsAs,
      input,
      conflicts,
      criteria,
    };
  });
}

import {
  type AnyCriterion,
  type CriterionOption,
  flagOf,
  InputError,
  type Plugin,
  type Registry,
} from '@entropick/core';
import * as z from 'zod/mini';
import { choice, list, type Option, option, text, whole } from './option-kinds.js';
import { OPTION_GROUPS } from './options.js';
import { defaultRegistry, loadPlugins, optionsOf } from '../registry.js';

export interface OptionEntry extends Option {
  readonly key: string;
  readonly flag: string;
  readonly group: string;
}

export type OptionTable = readonly OptionEntry[];

const COMMON: OptionTable = Object.entries(OPTION_GROUPS).flatMap(([group, options]) =>
  Object.entries<Option>(options).map(([key, option]) => ({ key, flag: flagOf(key), group, ...option })),
);
/** What commands and the library take beside a problem. */
const RESERVED =
  'formatVersion json output report quiet verbose help sizes subset signal onProgress explain file problem'.split(
    ' ',
  );

function toOption({ kind, placeholder, least, most, choices }: CriterionOption, description: string): Option {
  if (kind === 'whole') return whole(placeholder ?? 'N', least ?? 0, description, most);
  if (kind === 'text') return text(placeholder ?? 'TEXT', description);
  if (kind === 'choice') return choice(choices!, description);
  if (kind === 'names') return list(description);
  if (kind === 'switch') return option(() => z.boolean(), { description, expected: 'true or false' });
  const limits = [least === undefined ? [] : [z.gte(least)], most === undefined ? [] : [z.lte(most)]].flat();
  const range = [
    least === undefined ? [] : `at least ${least}`,
    most === undefined ? [] : `at most ${most}`,
  ].flat();
  const expected = `a number${range.length > 0 ? ` of ${range.join(' and ')}` : ''}`;
  return option(() => z.number().check(...limits), {
    value: placeholder ?? 'X',
    description,
    kind: 'number',
    expected,
  });
}

/** Criteria may share an option, if they agree on its kind and limits. */
function sharedOption(key: string, owners: readonly AnyCriterion[]): OptionEntry {
  const [first, ...others] = owners.map((owner) => optionsOf(owner)[key]);
  const { expected } = toOption(first, '');
  if (
    RESERVED.includes(key) ||
    COMMON.some((entry) => entry.key === key) ||
    others.some((other) => toOption(other, '').expected !== expected)
  )
    throw new InputError(
      `The criterion "${owners.at(-1)!.name}" declares ${flagOf(key)}, which already means something else. Give its option another name.`,
      'plugin',
    );
  const usual = first.default === undefined ? '' : ` (default ${first.default})`;
  const description = `${first.description}${usual}. For ${owners.map(({ name }) => name).join(', ')}`;
  return { key, flag: flagOf(key), group: 'Question', ...toOption(first, description) };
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
  return COMMON.flatMap((entry) => (entry.key === 'criterion' ? [entry, ...own] : entry));
}

export const OPTIONS: OptionTable = optionTable(defaultRegistry);

/** With the options that these plugins add. */
export async function loadOptionTable(plugins?: string | readonly unknown[]): Promise<OptionTable> {
  return plugins?.length ? optionTable((await loadPlugins(plugins)).registry) : OPTIONS;
}

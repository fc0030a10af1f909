import { InputError, suggestion } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { inputsIn, SOURCES } from '@entropick/io/internal';
import { loadOptionTable, OPTIONS, type OptionEntry, type OptionTable, YIELDING } from './option-table.js';
import { MACHINE_GROUP, type ProblemOptions } from './options.js';

const EXCLUSIVE = OPTIONS.flatMap(({ key, replaces = [] }) => replaces.map((other) => [key, other]));

function checkOption(key: string, value: unknown, request: boolean, table: OptionTable): void {
  const known = table.find((entry) => entry.key === key);
  if (!known)
    throw new InputError(
      `Unknown option "${key.slice(0, 60)}".${suggestion(
        key,
        table.map((entry) => entry.key),
      )}`,
      key,
    );
  if (request && known.group === MACHINE_GROUP)
    throw new InputError(
      `A request cannot set "${key}": modules, files and servers are the operator's to name.`,
      key,
    );
  if (known.schema().safeParse(value).success) return;
  const shown =
    typeof value === 'string'
      ? JSON.stringify(value.slice(0, 60))
      : typeof value === 'object'
        ? 'what was given'
        : String(value);
  throw new InputError(say`${mention(key)} must be ${known.expected}, not ${shown}.`, key);
}

/** With `request`, the options that reach code, files or servers are refused. A null counts as not given. */
export function validateOptions(given: unknown, request = false, table: OptionTable = OPTIONS): ProblemOptions {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new InputError(
      'A problem must be an object of options, such as {"covariance": [[2, 1], [1, 3]], "size": 1}.',
    );
  const values: Record<string, unknown> = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined && value !== null),
  );
  if (values.formatVersion !== undefined && values.formatVersion !== 1) {
    throw new InputError(
      `The problem has formatVersion ${JSON.stringify(values.formatVersion)}, and this release reads version 1. ${typeof values.formatVersion === 'number' ? 'Upgrade Entropick' : 'Give it as a number'}.`,
      'formatVersion',
    );
  }
  for (const [key, value] of Object.entries(values))
    if (key !== 'formatVersion' && key !== '$schema') checkOption(key, value, request, table);
  for (const [first, second] of EXCLUSIVE) {
    if (first in values && second in values)
      throw new InputError(say`Give ${mention(first)} or ${mention(second)}, not both.`, second);
  }
  return values as ProblemOptions;
}

/** The table for a problem. Plugins are loaded only where it has a key that might be theirs. */
export async function tableFor(given: unknown, plugins: unknown): Promise<OptionTable> {
  const known = (key: string): boolean =>
    ['formatVersion', '$schema'].includes(key) ||
    (OPTIONS.some((entry) => entry.key === key) && !YIELDING.includes(key));
  if (typeof given !== 'object' || Object.keys(given ?? {}).every(known)) return OPTIONS;
  return loadOptionTable(validateOptions({ plugin: plugins }).plugin);
}

/** An option's value from the text of a flag or a form field. What does not convert is left for `validateOptions`. */
export function fromText(key: string, text: string, table: OptionTable = OPTIONS): unknown {
  const entry = table.find((option) => option.key === key);
  if (entry && !entry.value)
    return text === 'true' || text === 'on' || (text === 'false' || text === 'off' ? false : text);
  if (entry?.kind === 'labels') return text.split(',').map((name) => name.trim());
  const isNumeric = entry?.kind === 'number' || entry?.kind === 'whole';
  return isNumeric && text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** The value of an option that is given once more as text, where it is a list; otherwise undefined. */
export function joinRepeat({ kind, value, repeatable }: OptionEntry, earlier: unknown, text: string): unknown {
  if (repeatable) return [earlier, text].flat();
  return kind === 'names' && value === 'LIST' && typeof earlier === 'string' ? `${earlier},${text}` : undefined;
}

/** Later options win. One that has a rival, such as `add` for `size` or another source of data, removes the rival. */
export function overrideOptions(base: ProblemOptions, later: Record<string, unknown>): Record<string, unknown> {
  const merged: Record<string, unknown> = { ...base };
  // A kernel is a source only on coordinates. With distances or features, it goes with them.
  const relates = (options: object): boolean => inputsIn(options).some((key) => SOURCES[key]?.takesKernel);
  const related = relates(later) || (later.kernel !== undefined && relates(base));
  const sources = [...Object.keys(SOURCES).filter((key) => key !== 'sites'), ...(related ? [] : ['kernel'])];
  for (const rivals of [...EXCLUSIVE, sources]) {
    if (rivals.some((key) => later[key] !== undefined)) for (const key of rivals) delete merged[key];
  }
  return { ...merged, ...later };
}

/** The names in a list of plugins. */
export function splitNames(list: ProblemOptions['bound']): string[] {
  const items = typeof list === 'object' ? list.map(String) : String(list ?? '').split(',');
  return [...new Set(items.map((item) => item.trim()).filter((item) => item !== ''))];
}

/** Providers, with commas or plus signs between. The sign of a number in an option parts nothing. */
export const splitBounds = (list: ProblemOptions['bound']): string[] =>
  splitNames(splitNames(list).flatMap((item) => item.split(/(?<!=|=[-+]?[\d.]+e)\+/i)));

/** A checkpoint, for one, belongs to one search, and these commands run several. */
export function refuseUnsuited(
  options: Readonly<Record<string, unknown>>,
  like: 'sweep' | 'compare',
  command: string = like,
): void {
  const given = OPTIONS.find(({ key, notFor }) => notFor?.includes(like) && options[key] !== undefined);
  if (given)
    throw new InputError(
      say`${mention(given.key)} does not apply to ${command}, which runs several searches. Leave it out.`,
      given.key,
    );
}

// The options of a plugin that is chosen by name: NAME:KEY=VALUE:KEY=VALUE.
import { InputError, suggestion } from './errors.js';
import type { Plugin, PluginOption, PluginOptions } from './plugins.js';
import { declaredOptions, optionsFault } from './presentation.js';

/** A value may hold a colon, as a path does, so only a colon before a key starts a setting. */
export function splitSettings(typed: string): { name: string; settings: [key: string, text?: string][] } {
  const [, name, rest] = /^([^:]*)(?::(.*))?$/s.exec(typed)!;
  const settings = (rest?.split(/:(?=[A-Za-z][\w-]*(?:=|:|$))/) ?? []).map((setting): [string, string?] => {
    const [, key, text] = /^([^=]*)(?:=(.*))?$/s.exec(setting)!;
    return [key.trim().replace(/-([a-z])/g, (_, letter) => letter.toUpperCase()), text?.trim()];
  });
  const twice = settings.find(([key], i) => settings.findIndex(([other]) => other === key) < i);
  if (twice) throw new InputError(`"${typed}" sets "${twice[0]}" twice. Give it once.`);
  return { name: name.trim(), settings };
}

const SWITCHES: Readonly<Record<string, boolean>> = { on: true, true: true, off: false, false: false };

/** What an option takes, in words. */
export function expectedBy({ kind, choices = [], least, most }: PluginOption): string {
  if (kind === 'choice') return choices.join(' or ');
  if (kind === 'switch') return 'on or off';
  if (kind === 'text') return 'text';
  const limits = [
    least === undefined ? [] : `at least ${least}`,
    most === undefined ? [] : `at most ${most}`,
  ].flat();
  return `a ${kind === 'whole' ? 'whole ' : ''}number${limits.length > 0 ? ` of ${limits.join(' and ')}` : ''}`;
}

/** Undefined where the option does not take the value. */
function checked(option: PluginOption, given: PluginOptions[string]): PluginOptions[string] {
  const { kind, choices = [], least = -Infinity, most = Infinity } = option;
  const text = String(given ?? '');
  if (kind === 'switch') return Object.hasOwn(SWITCHES, text) ? SWITCHES[text] : undefined;
  if (text === '') return undefined;
  if (kind === 'text' || kind === 'choice') return kind === 'text' || choices.includes(text) ? text : undefined;
  const value = Number(text);
  const isOfKind = kind === 'whole' ? Number.isSafeInteger(value) : Number.isFinite(value);
  return isOfKind && value >= least && value <= most ? value : undefined;
}

/** The plugin's defaults, with the given values in their place. Throws for an option or a value that it does not take. */
function valuesOf(plugin: Plugin, given: PluginOptions): PluginOptions {
  const declared = new Map(declaredOptions(plugin) as [string, PluginOption][]);
  const values = new Map(Array.from(declared, ([key, option]) => [key, option.default]));
  const refuse = (cause: string): never => {
    throw new InputError(`"${plugin.name}" ${cause}`, plugin.kind);
  };
  for (const [key, value] of Object.entries(given)) {
    const fault = optionsFault(plugin);
    if (fault) refuse(`cannot take options: ${fault}.`);
    const keys = [...declared.keys()];
    const known = keys.length > 0 ? `Its options: ${keys.join(', ')}.` : 'It takes none.';
    const option = declared.get(key) ?? refuse(`has no option "${key}".${suggestion(key, keys)} ${known}`);
    values.set(
      key,
      checked(option, value) ??
        refuse(
          `takes ${expectedBy(option)} for "${key}", not "${value ?? ''}". Write ${plugin.name}:${key}=VALUE.`,
        ),
    );
  }
  return Object.fromEntries(values);
}

/**
 * The plugin with its options set, and the rest at their defaults.
 * @example withOptions(linx, { scaling: 'single' })
 */
export function withOptions<P extends Exclude<Plugin, { kind: 'criterion' }>>(
  plugin: P,
  given: PluginOptions = {},
  name: string = plugin.name,
): P {
  const options = valuesOf(plugin, given);
  if (Object.keys(options).length === 0) return plugin;
  // A plugin may be an instance of a class, whose methods need the instance itself.
  const source = plugin as unknown as Record<string, unknown>;
  const call = (method: string, ...args: unknown[]): unknown =>
    (source[method] as (...args: unknown[]) => unknown)(...args);
  const passed = ['obstacle', 'share']
    .filter((method) => source[method])
    .map((method) => [method, (first: unknown, second: unknown) => call(method, first, second, options)]);
  const entry =
    plugin.kind === 'search'
      ? { priority: (subproblem: unknown, sequence: number) => call('priority', subproblem, sequence, options) }
      : { create: (context: object) => call('create', { ...context, options }) };
  return { ...plugin, ...Object.fromEntries(passed), ...entry, name };
}

import { InputError, suggestion } from './errors.js';
import { splitSettings, withOptions } from './plugin-options.js';
import type { AnyCriterion, AnyProvider, Plugin, PluginKind } from './plugins.js';
import { optionsFault } from './presentation.js';

type OfKind<K extends PluginKind> = Extract<Plugin, { kind: K }>;
type Offers<P, Name> = P extends { kind: 'criterion'; name: Name; offers: readonly (infer K)[] } ? K : never;
type Serving<P, Offered> = P extends { kind: 'bound'; name: infer Name; needs: readonly (infer K)[] }
  ? [K & Offered] extends [never]
    ? never
    : Name
  : never;

const SHAPES: Record<PluginKind, { title: string; methods: string[]; list?: string }> = {
  criterion: { title: 'criterion', methods: ['prepare', 'create'], list: 'offers' },
  bound: { title: 'bound provider', methods: ['create'], list: 'needs' },
  search: { title: 'search strategy', methods: ['priority'] },
  branching: { title: 'branching rule', methods: ['create'] },
  heuristic: { title: 'heuristic', methods: ['create'] },
  propagator: { title: 'propagator', methods: ['create'] },
  method: { title: 'method', methods: ['create'] },
};

/** Why a value is not a plugin, or undefined if it is one. */
export function pluginFault(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return `expected an object, got ${typeof value}`;
  const plugin = value as Record<string, unknown>;
  if (!Object.hasOwn(SHAPES, String(plugin.kind))) return `"kind" must be one of ${Object.keys(SHAPES).join(', ')}`;
  if (typeof plugin.name !== 'string' || !/^[\w.-]+$/.test(plugin.name))
    return '"name" must be letters, digits and dashes';
  if (['auto', 'off'].includes(plugin.name) || (plugin.kind === 'method' && plugin.name === 'cuts'))
    return `the name "${plugin.name}" is reserved`;
  if (typeof plugin.description !== 'string') return '"description" must be text';
  const { methods, list } = SHAPES[plugin.kind as PluginKind];
  if (list && !Array.isArray(plugin[list])) return `"${list}" must be a list of node data kinds`;
  const missing = methods.find((method) => typeof plugin[method] !== 'function');
  if (missing) return `"${missing}" must be a function`;
  return plugin.kind === 'criterion' ? optionsFault(plugin) : undefined;
}

export function serves(provider: AnyProvider, criterion: AnyCriterion): boolean {
  return provider.needs.some((kind) => criterion.offers.includes(kind));
}

/** An immutable set of plugins, whose type remembers their names and node data. */
export class Registry<P extends Plugin = never> {
  readonly plugins: readonly P[];

  constructor(
    plugins: readonly P[] = [],
    private readonly replaceable: ReadonlySet<Plugin> = new Set(),
  ) {
    const seen = new Set<string>();
    for (const plugin of plugins) {
      const fault = pluginFault(plugin);
      if (fault) throw new InputError(`Not a plugin: ${fault}.`, 'plugin');
      const label = `${SHAPES[plugin.kind].title} "${plugin.name}"`;
      if (seen.has(label))
        throw new InputError(`The ${label} is already registered. Give it another name.`, 'plugin');
      seen.add(label);
    }
    this.plugins = plugins;
  }

  with<Added extends readonly Plugin[]>(...plugins: Added): Registry<P | Added[number]> {
    const replaced = (old: P): boolean =>
      this.replaceable.has(old) && plugins.some((added) => added?.kind === old.kind && added.name === old.name);
    return new Registry<P | Added[number]>(
      [...this.plugins.filter((old) => !replaced(old)), ...plugins],
      this.replaceable,
    );
  }

  /** Like `with`, but a later plugin may take the name of one of these, and then wins. */
  withReplaceable<Added extends readonly Plugin[]>(...plugins: Added): Registry<P | Added[number]> {
    return new Registry<P | Added[number]>(
      this.with(...plugins).plugins,
      new Set([...this.replaceable, ...plugins]),
    );
  }

  list<K extends PluginKind>(kind: K): OfKind<K>[] {
    return (this.plugins as readonly Plugin[]).filter((plugin): plugin is OfKind<K> => plugin.kind === kind);
  }

  /** For a name that comes from a user. */
  find<K extends PluginKind>(kind: K, name: string): OfKind<K> {
    const found = this.list(kind).find((plugin) => plugin.name === name);
    if (found) return found;
    const known = this.list(kind).map((plugin) => plugin.name);
    throw new InputError(
      `Unknown ${SHAPES[kind].title} "${name}".${suggestion(name, known)} Known: ${known.join(', ')}.`,
      kind,
    );
  }

  /** For NAME or NAME:KEY=VALUE:…, as a user types it. The plugin then goes by that whole text. */
  select<K extends Exclude<PluginKind, 'criterion'>>(kind: K, typed: string): OfKind<K> {
    const { name, settings } = splitSettings(typed);
    const plugin = this.find(kind, name) as Exclude<Plugin, AnyCriterion>;
    return withOptions(plugin, Object.fromEntries(settings), typed) as OfKind<K>;
  }

  providersFor(criterion: AnyCriterion): AnyProvider[] {
    return this.list('bound').filter((provider) => serves(provider, criterion));
  }

  findProvider(criterion: AnyCriterion, name: string): AnyProvider {
    const provider = this.find('bound', name);
    if (serves(provider, criterion)) return provider;
    const fitting = this.providersFor(criterion).map((other) => other.name);
    throw new InputError(
      `The bound "${name}" does not serve the criterion "${criterion.name}". These do: ${fitting.join(', ') || 'none'}.`,
      'bound',
    );
  }

  /** For names in code: a provider that does not serve the criterion is a compile error. */
  pair<Name extends Extract<P, { kind: 'criterion' }>['name']>(
    criterionName: Name,
    providerName: Serving<P, Offers<P, Name>> & string,
  ): { criterion: AnyCriterion; provider: AnyProvider } {
    const criterion = this.find('criterion', criterionName);
    return { criterion, provider: this.findProvider(criterion, providerName) };
  }
}

import {
  factorization,
  factorizationClipped,
  factorizationComplement,
  factorizationFeatures,
  factorizationUneven,
} from '@entropick/bound-factorization';
import { linx } from '@entropick/bound-linx';
import { cells, perspective, perspectiveFeatures } from '@entropick/bound-perspective';
import { natural, naturalAverage, parity, rankAware } from '@entropick/bound-natural';
import { nlpDiagonal, nlpIdentity, nlpTrace } from '@entropick/bound-nlp';
import { remoteDiagonal, remoteIdentity, remoteSparse, remoteSpectral, remoteTrace } from '@entropick/bound-remote';
import { spectral } from '@entropick/bound-spectral';
import {
  type AnyCriterion,
  type CriterionOption,
  declaredOptions,
  InputError,
  messageOf,
  type Plugin,
  pluginFault,
  Registry,
} from '@entropick/core';
import {
  aOptimal,
  dOptimal,
  entropy,
  generalized,
  iOptimal,
  mutualInformation,
  remote,
  variance,
} from '@entropick/criteria';
import { BUILT_IN_METHODS, BUILT_IN_PROPAGATORS } from '@entropick/engine';
import { dualGreedy, exchange, greedy, plotExchange, randomStart, rounding } from '@entropick/heuristics';
import { enumerate } from '@entropick/method-enumerate';
import { nested } from '@entropick/method-nested';
import { bfs, curvature, dfs, heaviest, inOrder, largest, learned, max } from '@entropick/search';
import { symmetry } from '@entropick/symmetry';
import { locateModule } from '#platform';
import { completePlugin } from './plain-criterion.js';

/** Every built-in plugin. Those that came after the first release yield their names to outside plugins. */
export const defaultRegistry = new Registry()
  .with(entropy, generalized, remote, dOptimal, mutualInformation)
  .with(factorization, linx, factorizationComplement, factorizationUneven, spectral, natural)
  .with(nlpIdentity, nlpDiagonal, nlpTrace, remoteIdentity, remoteDiagonal, remoteTrace, remoteSpectral)
  .with(dfs, bfs, max, curvature, learned, largest, inOrder([]))
  .withReplaceable(randomStart, plotExchange)
  .with(greedy, dualGreedy, exchange, rounding)
  .withReplaceable(variance, aOptimal, iOptimal)
  .withReplaceable(
    factorizationClipped,
    factorizationFeatures,
    remoteSparse,
    rankAware,
    parity,
    naturalAverage,
    perspective,
    cells,
    perspectiveFeatures,
    heaviest,
  )
  .withReplaceable(...BUILT_IN_PROPAGATORS, symmetry, ...BUILT_IN_METHODS, enumerate, nested);

/** By source, where no criterion is named or implied. */
export const DEFAULT_CRITERIA = { covariance: entropy.name, design: dOptimal.name };

/** Those that it declares, and those that it `takes`. */
export function optionsOf(criterion: AnyCriterion): Readonly<Record<string, CriterionOption>> {
  const taken = Object.entries({ ...generalized.options, ...remote.options })
    .filter(([key]) => ((criterion.takes ?? []) as readonly string[]).includes(key))
    .map(([key, option]) => [key, { ...option, implies: false }]);
  return Object.fromEntries([...taken, ...declaredOptions(criterion)]);
}

export interface Plugins {
  readonly registry: Registry<Plugin>;
  /** The modules' URLs, by which other threads load them. */
  readonly modules: string[];
  /** False where a plugin was given as an object, which cannot reach another thread. */
  readonly portable: boolean;
}

/** A module's default export is a plugin or a list of them. Without one, its named exports that have a `kind` count. */
async function importPlugins(specifier: string): Promise<{ url: string; plugins: Plugin[] }> {
  let url: string;
  let exported: Record<string, unknown>;
  try {
    url = await locateModule(specifier);
    exported = await import(/* @vite-ignore */ /* webpackIgnore: true */ url);
  } catch (error) {
    throw new InputError(
      `The plugin "${specifier}" cannot be loaded: ${messageOf(error).split('\n')[0]}. Give a path such as ./mine.js, or an installed package.`,
      'plugin',
    );
  }
  const plugins =
    exported.default === undefined
      ? Object.values(exported).filter((value) => (value as Plugin | null)?.kind)
      : [exported.default].flat();
  const fault =
    plugins.length === 0
      ? 'it exports no plugin'
      : (plugins as Plugin[]).map(completePlugin).map(pluginFault).find(Boolean);
  if (fault)
    throw new InputError(
      `The plugin "${specifier}" has the wrong shape: ${fault}. Export a plugin, or a list of them, as the default.`,
      'plugin',
    );
  return { url, plugins: plugins as Plugin[] };
}

export async function loadPlugins(wanted: string | readonly unknown[] = []): Promise<Plugins> {
  const modules: string[] = [];
  const added: Plugin[] = [];
  const entries = [wanted].flat(2);
  for (const entry of entries) {
    if (typeof entry !== 'string' && !(entry instanceof URL)) added.push(entry as Plugin);
    else {
      const { url, plugins } = await importPlugins(String(entry));
      modules.push(url);
      added.push(...plugins);
    }
  }
  return {
    registry: defaultRegistry.with(...Array.from(new Set(added), completePlugin)),
    modules,
    portable: modules.length === entries.length,
  };
}

export interface PluginListing {
  kind: Plugin['kind'];
  name: string;
  description: string;
  /** For a bound provider: the criteria that it serves. */
  criteria?: string[];
  /** For a criterion, where it says. */
  question?: string;
  goal?: string;
  /** Whether it allows --max-size, and --costs. */
  monotone?: boolean;
  takesCosts?: boolean;
  source?: AnyCriterion['source'];
  options?: Readonly<Record<string, CriterionOption>>;
}

/** The built-in plugins, and those of the given modules. */
export async function listPlugins(modules?: string | readonly unknown[]): Promise<PluginListing[]> {
  const { registry } = await loadPlugins(modules);
  return registry.plugins.map((plugin) => {
    const { kind, name, description } = plugin;
    if (plugin.kind === 'criterion')
      return {
        kind,
        name,
        description,
        question: plugin.question,
        goal: plugin.goal,
        monotone: plugin.monotone === true,
        takesCosts: plugin.takes?.includes('neutral') === true,
        source: plugin.source,
        options: optionsOf(plugin),
      };
    const served = registry
      .list('criterion')
      .filter(
        (criterion) =>
          plugin.kind === 'bound' &&
          [criterion, criterion.onFeatures ?? criterion].some((form) =>
            registry.providersFor(form).includes(plugin),
          ),
      );
    const options = declaredOptions(plugin);
    return {
      kind,
      name,
      description,
      ...(kind === 'bound' && { criteria: served.map((criterion) => criterion.name) }),
      ...(options.length > 0 && { options: Object.fromEntries(options) }),
    };
  });
}

import { type AnyCriterion, type AnyProvider, InputError, type Plugin, type Registry } from '@entropick/core';
import { mention, say, splitSettings } from '@entropick/core/internal';
import { grouped, groupedProvider, type Grouping } from '@entropick/criteria';
import { type EngineConfig, type Settings } from '@entropick/engine';
import type { Task } from '@entropick/scheduler';
import { inOrder } from '@entropick/search';
import type { Formulation } from '../problem/formulation.js';
import { lift } from '../problem/model.js';
import { asOffered } from '../problem/unbounded.js';
import { chooseMethods } from './methods.js';
import { plotsFirst } from './plots-first.js';
import { loadPlugins } from '../registry.js';
import { withDefaults } from '../options/options.js';
import { splitBounds, splitNames } from '../options/validate.js';

/** The plugins of a search, by name, each with the options that were typed after it. */
export interface Recipe {
  readonly modules: readonly string[];
  /** The criterion's fingerprint. */
  readonly score?: string;
  /** The criterion's form for features is meant, and the problem's data is a `Grouping`. */
  readonly onFeatures?: boolean;
  readonly grouped?: boolean;
  readonly providers: readonly string[];
  readonly race: boolean;
  readonly refiner?: string;
  readonly search: string;
  readonly branch?: string;
  readonly order?: readonly number[];
  readonly heuristics: readonly string[];
  /** Those whose options are set. All run. */
  readonly propagators?: readonly string[];
  readonly methods: readonly string[];
  readonly forced: boolean;
}

/** The queue's memory over all threads, and the least for each. */
const QUEUE_BYTES = { total: 56 * 2 ** 20, least: 8 * 2 ** 20 };

/** Those that ask to be raced and take the criterion's own form of node; failing any, all that serve it. */
function autoProviders(registry: Registry<Plugin>, criterion: AnyCriterion): AnyProvider[] {
  const serving = registry.providersFor(criterion);
  const native = serving.filter(
    ({ autoUpTo, needs }) => autoUpTo !== undefined && needs.includes(criterion.offers[0]),
  );
  return native.length > 0 ? native : serving;
}

/** It must take the criterion's own form of node, since the others' cuts are seldom worth tightening. */
const refinerFor = (registry: Registry<Plugin>, criterion: AnyCriterion): AnyProvider | undefined =>
  registry.providersFor(criterion).find(({ refines, needs }) => refines && needs.includes(criterion.offers[0]));

function selectProvider(registry: Registry<Plugin>, criterion: AnyCriterion, typed: string): AnyProvider {
  registry.findProvider(criterion, splitSettings(typed).name);
  return registry.select('bound', typed);
}

const isOn = (value: boolean | 'on' | 'off' | undefined): boolean | undefined =>
  value === undefined ? undefined : value === true || value === 'on';

/** The variables that stand for the candidates under --order: of each set of copies, the first. */
async function branchingOrder(formulation: Formulation): Promise<number[] | undefined> {
  const { question, names, copies } = formulation;
  if (question.search.order === undefined) return undefined;
  const variables = question.dataset.names.list.map((): number[] => []);
  for (let variable = 0; variable < names.length; variable += copies)
    for (const { candidate } of lift(formulation, [variable])) variables[candidate].push(variable);
  const order = await question.dataset.names.resolve(question.reader, question.search.order, 'order');
  return order.flatMap((candidate) => variables[candidate]);
}

/** `cutoff` is in place of the question's own. */
export async function makeTask(formulation: Formulation, threads: number, cutoff?: number): Promise<Task<Recipe>> {
  const { question, problem } = formulation;
  const { dataset } = question;
  const criterion = asOffered(formulation, question.criterion);
  const options = withDefaults(question.search);
  const { registry, modules } = question.plugins;
  const named = splitBounds(options.bound);
  const race = named.length === 0 || named.includes('auto');
  if (race && named.length > 1)
    throw new InputError(
      say`${mention('bound')} auto cannot be combined with other providers. Give it alone, or list the providers.`,
      'bound',
    );
  const providers = race
    ? autoProviders(registry, criterion)
    : named.map((name) => selectProvider(registry, criterion, name));
  const wanted = splitNames(options.heuristics);
  const heuristics =
    options.heuristics === undefined
      ? registry.list('heuristic')
      : wanted.join() === 'off'
        ? []
        : wanted.map((name) => registry.select('heuristic', name));
  const settings: Settings = {
    gap: options.gap,
    cutoff: cutoff ?? options.cutoff,
    best: options.best,
    seed: options.seed,
    feasibility: options.feasibility,
    rounding: options.rounding,
    rootRounding: isOn(options.rootRounding),
    purge: isOn(options.purge)!,
    symmetry: options.symmetry !== 'off',
    minimizer: question.search.minimizer,
    diveFirst: question.search.search === undefined,
    queueBytes: Math.max(QUEUE_BYTES.least, QUEUE_BYTES.total / threads),
  };
  const { methods, forced, auto } = chooseMethods(formulation);
  const recipe: Recipe = {
    modules,
    score: criterion.fingerprint,
    onFeatures: dataset.features !== undefined,
    grouped: formulation.members !== undefined,
    providers: providers.map(({ name }) => name),
    race,
    refiner: race && auto ? refinerFor(registry, criterion)?.name : undefined,
    search: registry.select('search', options.search).name,
    branch: options.branch && registry.select('branching', options.branch).name,
    order: await branchingOrder(formulation),
    heuristics: heuristics.map(({ name }) => name),
    propagators: splitNames(options.propagators).map((name) => registry.select('propagator', name).name),
    methods: methods.map(({ name }) => name),
    forced,
  };
  return { problem, settings, recipe };
}

/** Turns names into plugins, on any thread or machine. Without rows, no LP solver is loaded. */
export async function configure(
  { problem, settings, recipe }: Task<Recipe>,
  known?: Registry<Plugin>,
): Promise<EngineConfig> {
  const registry = known ?? (await loadPlugins(recipe.modules)).registry;
  const named = registry.find('criterion', problem.criterion);
  const criterion = recipe.onFeatures ? named.onFeatures! : named;
  if (criterion.fingerprint !== recipe.score)
    throw new InputError(
      say`The criterion "${criterion.name}" has another score here. Give every worker the same ${mention('plugin')} modules.`,
      'plugin',
    );
  const constrained = problem.rows.length > 0;
  const lp =
    constrained || settings.rootRounding || ['ip', 'lp'].includes(settings.rounding)
      ? await import('@entropick/lp')
      : undefined;
  const providerNamed = (name: string): AnyProvider => {
    const provider = selectProvider(registry, criterion, name);
    return recipe.grouped ? groupedProvider(provider, criterion, (problem.data as Grouping).width) : provider;
  };
  return {
    problem,
    settings,
    criterion: recipe.grouped ? grouped(criterion) : criterion,
    providers: recipe.providers.map(providerNamed),
    refiner: recipe.refiner === undefined ? undefined : providerNamed(recipe.refiner),
    race: recipe.race,
    strategy: registry.select('search', recipe.search),
    branchingFor(providers) {
      if (recipe.order) return inOrder(recipe.order);
      const name = recipe.branch ?? (providers.findLast(({ branching }) => branching)?.branching || 'learned');
      const rule = registry.select('branching', name);
      return problem.plots ? plotsFirst(rule, problem.plots) : rule;
    },
    heuristics: recipe.heuristics.map((name) => registry.select('heuristic', name)),
    propagators: registry
      .list('propagator')
      .map(({ name }) =>
        registry.select(
          'propagator',
          recipe.propagators?.find((typed) => splitSettings(typed).name === name) ?? name,
        ),
      ),
    methods: recipe.methods.map((name) => registry.select('method', name)),
    forced: recipe.forced,
    feasibility: lp?.rowFeasibility(problem.rows, constrained ? await lp.loadGlpk() : undefined),
  };
}

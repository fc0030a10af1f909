// The options of the question and of the search. Those of the data are in io, and each side condition has its own.
import { mention, type OptionSpecs, say } from '@entropick/core/internal';
import { DEFAULT_SETTINGS } from '@entropick/engine';
import type { DataOptions, NameList } from '@entropick/io';
import { DATA_OPTIONS } from '@entropick/io/internal';
import { CONDITIONS, type ConditionOptions } from '../conditions/chain.js';
import type { ValuesOf } from './option-kinds.js';

const question = {
  size: {
    kind: 'whole',
    label: 'How many to choose',
    description: 'How many to choose, those included counted',
    placeholder: 'S',
    least: 1,
    replaces: ['add', 'maxSize'],
  },
  add: {
    kind: 'whole',
    label: 'How many to add',
    description: 'How many to choose besides those included',
    placeholder: 'K',
    replaces: ['maxSize'],
  },
  maxSize: {
    kind: 'whole',
    label: 'The most to choose',
    description: 'The best of all sizes up to this, as when a budget decides',
    placeholder: 'S',
    least: 1,
    most: 1000,
    notFor: ['sweep'],
    unsuited: ({ monotone }) =>
      monotone
        ? undefined
        : say`, whose score can fall when a candidate is added. Give ${mention('size')}, or compare sizes with sweep.`,
  },
  include: {
    kind: 'names',
    label: 'Force in',
    description: 'Forced in. A LIST is names with commas between, a..b for a run, or @FILE',
  },
  exclude: { kind: 'names', label: 'Force out', description: 'Forced out' },
  criterion: {
    kind: 'text',
    label: 'The goal',
    description: 'What to choose for. `entropick plugins` lists them. The default follows from the other options',
    placeholder: 'NAME',
  },
} as const satisfies OptionSpecs;

const search = {
  method: {
    kind: 'text',
    label: 'Method',
    description: 'auto, cuts, nested, enumerate or a plugin. The next four and --node-limit imply cuts',
    placeholder: 'NAME',
    default: 'auto',
  },
  bound: {
    kind: 'names',
    label: 'Bounds',
    description: 'Bound providers, each as NAME or NAME:KEY=VALUE. With several, the least bound counts',
    default: 'auto',
  },
  search: {
    kind: 'text',
    label: 'Order of search',
    description: 'dfs, bfs, max or a plugin',
    placeholder: 'NAME',
    default: 'max',
  },
  branch: {
    kind: 'text',
    label: 'Branching rule',
    description: "The branching rule (default: the provider's choice)",
    placeholder: 'NAME',
    replaces: ['order'],
  },
  order: {
    kind: 'names',
    label: 'Order of branching',
    description: 'Branch on these candidates first, in this order',
  },
  symmetry: {
    kind: 'choice',
    label: 'Symmetry',
    description: 'auto finds symmetries in the data, and searches one image of each subset',
    choices: ['auto', 'off'],
    default: 'auto',
  },
  feasibility: {
    kind: 'choice',
    label: 'Feasibility test',
    description: 'lp runs the relative-interior test at every node',
    choices: ['propagate', 'lp'],
    default: 'propagate',
  },
  rounding: {
    kind: 'choice',
    label: 'Rounding',
    description: 'The rounding program at each node; auto runs it while no subset is known',
    choices: ['auto', 'ip', 'lp', 'off'],
    default: 'auto',
  },
  rootRounding: {
    kind: 'toggle',
    label: 'Rounding at the root',
    description: 'The rounding program as an integer program at the root',
  },
  heuristics: { kind: 'names', label: 'Heuristics', description: 'Heuristics to run (default: all), or off' },
  propagators: {
    kind: 'names',
    label: "Propagators' options",
    description: 'Options of propagators, as NAME:KEY=VALUE. All propagators run in any case',
  },
  purge: {
    kind: 'toggle',
    label: 'Purge',
    description: 'Clear the queue at each new incumbent, and track the bound',
    default: 'on',
  },
  minimizer: {
    kind: 'choice',
    label: 'Minimizer',
    description: 'For the spectral providers',
    choices: ['lbfgsb', 'newton', 'optimization-js'],
    default: 'lbfgsb',
  },
  start: { kind: 'names', label: 'Start from', description: 'A known subset', notFor: ['sweep'] },
  cutoff: {
    kind: 'number',
    label: 'Least score',
    description: 'A score that the answer must reach, to within 1e-6',
    placeholder: 'VALUE',
    changesProblem: true,
  },
  best: {
    kind: 'whole',
    label: 'Runners-up: list the best',
    description: 'Prove the K best subsets',
    placeholder: 'K',
    least: 1,
    most: 10_000,
    default: 1,
    changesProblem: true,
  },
  gap: {
    kind: 'number',
    label: 'Allowed gap',
    description: 'Stop within this of the best score',
    placeholder: 'G',
    least: 0,
    default: DEFAULT_SETTINGS.gap,
  },
  timeLimit: {
    kind: 'number',
    label: 'Time limit in seconds',
    description: 'Stop after this long, with the best subset so far',
    placeholder: 'SECONDS',
    least: 0,
  },
  nodeLimit: { kind: 'whole', label: 'Node limit', description: 'Stop after this many nodes' },
  threads: { kind: 'whole', label: 'Threads', description: 'Default: one per core', least: 1, most: 1024 },
  seed: { kind: 'whole', label: 'Seed', description: "For the heuristics' restarts", default: 0 },
} as const satisfies OptionSpecs;

/** These reach beyond the problem, to code, files and servers. */
const machine = {
  plugin: {
    kind: 'modules',
    label: 'Plugins',
    description: 'A plugin module, by path or package name; repeatable',
  },
  certificate: {
    kind: 'path',
    label: 'Certificate',
    description: 'Under entropy, also write a proof that others can check. A name that ends in .gz is gzipped',
    notFor: ['sweep', 'compare'],
  },
  checkpoint: {
    kind: 'path',
    label: 'Checkpoint',
    description: 'Save the search here at intervals, and when it stops',
    notFor: ['sweep', 'compare'],
  },
  checkpointInterval: {
    kind: 'number',
    label: 'Seconds between checkpoints',
    description: 'How often to save',
    placeholder: 'SECONDS',
    above: 0,
    default: 10,
  },
  resume: {
    kind: 'path',
    label: 'Resume from',
    description: 'Go on from a checkpoint of the same problem',
    notFor: ['sweep', 'compare'],
  },
  redis: {
    kind: 'text',
    label: 'Redis server',
    description: 'Share the search with workers through this Redis server',
    placeholder: 'URL',
  },
} as const satisfies OptionSpecs;

export const QUESTION_OPTIONS: OptionSpecs = Object.assign(
  {},
  question,
  ...CONDITIONS.map(({ options }) => options),
);
export const MACHINE_GROUP = 'Plugins and long runs';
export const OPTION_GROUPS: Record<string, OptionSpecs> = {
  Data: DATA_OPTIONS,
  Question: QUESTION_OPTIONS,
  Search: search,
  [MACHINE_GROUP]: machine,
};

type SearchSpecs = typeof search & typeof machine;
type Defaulted = {
  [Key in keyof SearchSpecs]: SearchSpecs[Key] extends { default: unknown } ? Key : never;
}[keyof SearchSpecs];

/** The options that say how to search, and not what for. */
export type SearchOptions = ValuesOf<SearchSpecs>;

export const searchOptionsOf = (options: ProblemOptions): SearchOptions =>
  Object.fromEntries(Object.entries(options).filter(([key]) => key in search || key in machine));

export function withDefaults(options: SearchOptions): SearchOptions & Required<Pick<SearchOptions, Defaulted>> {
  const specs: OptionSpecs = { ...search, ...machine };
  return Object.fromEntries(
    Object.entries(specs).map(([key, spec]) => [key, options[key as Defaulted] ?? spec.default]),
  ) as never;
}

/** The criteria's own options. A plugin adds its own by augmenting this interface. */
export interface CriterionOptions {
  top?: number;
  targets?: NameList;
}

/** A problem, as in a .json file, a request, or a call to `solve`. */
export type ProblemOptions = { formatVersion?: 1; $schema?: string } & {
  [Key in keyof CriterionOptions]: CriterionOptions[Key];
} & { -readonly [Key in Exclude<keyof DataOptions, 'signal'>]?: DataOptions[Key] } & ValuesOf<typeof question> &
  ConditionOptions &
  SearchOptions;

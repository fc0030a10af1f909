// The options that no criterion owns. With the criteria's own, they feed validation, help, the JSON Schema, OpenAPI and the manual.
import type { NameList } from '@entropick/io';
import * as z from 'zod/mini';
import { CONDITIONS, type ConditionOptions } from '../conditions/chain.js';
import {
  amount,
  choice,
  list,
  type Option,
  option,
  positive,
  source,
  text,
  texts,
  toggle,
  type ValuesOf,
  whole,
} from './option-kinds.js';

const data = {
  covariance: source('A covariance matrix. On the command line it is the FILE argument'),
  names: option(() => z.readonly(z.array(z.string())), {
    value: 'LIST',
    description: "Names for the matrix's rows",
    expected: 'a list of texts',
  }),
  variable: text('NAME', 'The variable to read from a .mat or .npz file'),
  sheet: text('NAME', 'The sheet of a workbook, or the file in a .zip; any path may instead end in #SHEET'),
  delimiter: choice(
    ['comma', 'semicolon', 'tab', 'space', 'bar'],
    "What separates the main input's cells, if detection fails",
  ),
  decimal: choice(['point', 'comma'], 'The decimal mark, where it is ambiguous'),
  header: choice(['yes', 'no'], "Whether the main input's first row holds names, where that is ambiguous"),
  skipLines: list('Lines of the main input to leave out, such as 1..3,16'),
  keep: list('Columns, row labels, codes or spellings to take as they stand, whatever they look like'),
  where: text('TEXT', 'Use only the rows of the main table that meet a condition, such as "depth > 10"'),
  observations: source('Readings: one column per site, one row per time'),
  ignore: list('Columns of the readings, features or candidates to skip'),
  long: list('The columns of readings in long form', 'SITE,TIME,VALUE'),
  transpose: option(() => z.boolean(), {
    description: 'The readings have one row per site, and one column per time',
    expected: 'true or false',
  }),
  transform: choice(['log'], 'Take natural logarithms of the readings, or of the --fit column'),
  period: choice(
    ['minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'],
    "Use each site's mean reading in each calendar period",
  ),
  dateOrder: choice(['dmy', 'mdy', 'ymd'], 'The order in a date such as 01/02/03, where it is ambiguous'),
  na: list('More codes that mark a gap, such as -999'),
  missing: choice(['em', 'complete'], 'Allow for gaps by EM (default), or use complete rows only'),
  shrink: option(() => z.union([z.literal('auto'), z.number().check(z.gte(0), z.lte(1))]), {
    value: 'auto|0..1',
    kind: 'number',
    description: 'Shrink the covariance towards a multiple of I; auto is Ledoit–Wolf',
    expected: 'auto, or a number from 0 to 1',
  }),
  standardize: option(() => z.boolean(), {
    description: 'Give every site unit variance, or centre and scale every feature',
    expected: 'true or false',
  }),
  sites: source('A table of sites, as CSV or GeoJSON: coordinates and other attributes, joined by name'),
  xy: list("The sites' columns of planar coordinates, if detection fails", 'X,Y'),
  lonlat: list("The sites' columns of longitude and latitude, if detection fails", 'LON,LAT'),
  features: source(
    'One row per candidate and a numeric column per feature. The covariance is their inner products, or a --kernel',
  ),
  distances: source('A square table of distances, for a --kernel'),
  kernel: choice(
    ['exponential', 'gaussian', 'matern32', 'matern52'],
    'Build the covariance from coordinates, distances or features',
  ),
  range: positive('R', "The kernel's range, in the coordinates' unit, or in km on the globe"),
  variance: positive('V', "The kernel's variance (default 1)"),
  nugget: amount('V', 'Noise variance added at every site (default 0)'),
  fit: text(
    'COLUMN',
    "Estimate the kernel's range, variance and nugget from pilot values. Any that is given stays fixed",
  ),
  quality: text('COLUMN', "Multiply each candidate's row and column of the covariance by its value"),
  existing: source("More sites or runs, already in place, with the main table's columns"),
  targetSites: source('Coordinates to learn about, which cannot be chosen'),
  candidates: source('Possible runs of an experiment, one per row'),
  factor: texts(
    'NAME=LEVELS',
    'A factor such as heat=180,200,220; repeatable. The candidates are all combinations',
  ),
  model: text('MODEL', 'linear (default), interactions, quadratic, matrix, or a formula such as "~ a*b + I(a^2)"'),
  prior: source("An information matrix to add, in the order of the model's terms"),
};

const question = {
  size: whole('S', 1, 'How many to choose, those included counted'),
  add: whole('K', 0, 'How many to choose besides those included'),
  maxSize: whole('S', 1, 'The best of all sizes up to this, as when a budget decides', 1000),
  include: list('Forced in. A LIST is names with commas between, a..b for a run, or @FILE'),
  exclude: list('Forced out'),
  criterion: text(
    'NAME',
    'What to choose for. `entropick plugins` lists them. The default follows from the other options',
  ),
};

const search = {
  method: text(
    'NAME',
    'auto (default), cuts, nested, enumerate or a plugin. The next four and --node-limit imply cuts',
  ),
  bound: list('Bound providers (default auto). With several, the least bound counts'),
  search: text('NAME', 'dfs, bfs, max (default) or a plugin'),
  branch: text('NAME', "The branching rule (default: the provider's choice)"),
  order: list('Branch on these candidates first, in this order'),
  symmetry: choice(
    ['auto', 'off'],
    'auto (default) finds symmetries in the data, and searches one image of each subset',
  ),
  feasibility: choice(['propagate', 'lp'], 'lp runs the relative-interior test at every node'),
  rounding: choice(
    ['auto', 'ip', 'lp', 'off'],
    'The rounding program at each node; auto runs it while no subset is known',
  ),
  rootRounding: toggle('The rounding program as an integer program at the root'),
  heuristics: list('Heuristics to run (default: all), or off'),
  purge: toggle('Clear the queue at each new incumbent, and track the bound (default on)'),
  minimizer: choice(['lbfgsb', 'newton', 'optimization-js'], 'For the spectral providers (default lbfgsb)'),
  start: list('A known subset'),
  cutoff: option(() => z.number(), {
    value: 'VALUE',
    kind: 'number',
    description: 'A score that the answer must reach, to within 1e-6',
    expected: 'a number',
  }),
  best: whole('K', 1, 'Prove the K best subsets', 10_000),
  gap: amount('G', 'Stop within this of the best score (default 1e-6)'),
  timeLimit: amount('SECONDS', 'Stop after this long, with the best subset so far'),
  nodeLimit: whole('N', 0, 'Stop after this many nodes'),
  threads: whole('N', 1, 'Default: one per core', 1024),
  seed: whole('N', 0, "For the heuristics' restarts (default 0)"),
};

/** These reach beyond the problem, to code, files and servers. */
const machine = {
  plugin: option(() => z.union([z.string(), z.readonly(z.array(z.unknown()))]), {
    value: 'MODULE',
    kind: 'repeatable',
    description: 'A plugin module, by path or package name; repeatable',
    expected: 'a module, or a list of modules',
  }),
  checkpoint: text('FILE', 'Save the search here at intervals, and when it stops', 'path'),
  checkpointInterval: positive('SECONDS', 'How often to save (default 10)'),
  resume: text('FILE', 'Go on from a checkpoint of the same problem', 'path'),
  redis: text('URL', 'Share the search with workers through this Redis server'),
};

export const MACHINE_GROUP = 'Plugins and long runs';
export const OPTION_GROUPS: Record<string, Record<string, Option>> = {
  Data: data,
  Question: Object.assign({}, question, ...CONDITIONS.map(({ options }) => options)),
  Search: search,
  [MACHINE_GROUP]: machine,
};

/** The options that say how to search, and not what for. */
export type SearchOptions = ValuesOf<typeof search & typeof machine>;

export const searchOptionsOf = (options: ProblemOptions): SearchOptions =>
  Object.fromEntries(Object.entries(options).filter(([key]) => key in search || key in machine));

/** The criteria's own options. A plugin adds its own by augmenting this interface. */
export interface CriterionOptions {
  top?: number;
  targets?: NameList;
}

/** A problem, as in a .json file, a request, or a call to `solve`. */
export type ProblemOptions = { formatVersion?: 1; $schema?: string } & {
  [Key in keyof CriterionOptions]: CriterionOptions[Key];
} & ValuesOf<typeof data & typeof question> &
  ConditionOptions &
  SearchOptions;

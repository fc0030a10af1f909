import type { Message } from './message.js';

export type Status = 'optimal' | 'gap-limit' | 'time-limit' | 'node-limit' | 'interrupted' | 'infeasible';

export interface PluginStatistics {
  calls: number;
  seconds: number;
  prunes: number;
  fixings: number;
  improvements: number;
  declined: number;
  failures: number;
  /** A method's inner steps, which are no nodes of the tree. */
  steps?: number;
  /** The cause of the last refusal or failure. */
  reason?: string;
  /** The known subset that scored furthest above one of its bounds, in the engine's indices, and by how much. */
  refutation?: { subset: readonly number[]; excess: number };
}

/** Why a subproblem was closed. */
export type Fathoming = 'bound' | 'infeasible' | 'enumerated' | 'purged';

export interface SearchCounts {
  nodes: number;
  fathomed: Record<Fathoming, number>;
  plugins: Record<string, PluginStatistics>;
}

export interface HistoryPoint {
  seconds: number;
  objective: number | null;
  bound: number | null;
}

export interface Progress extends HistoryPoint {
  gap: number | null;
  selected: string[] | null;
  nodes: number;
  /** The methods' inner steps, where there are any. */
  steps?: number;
  /** The share of the tree that is closed, from 0 to 1. */
  explored: number;
}

export interface Alternative {
  objective: number;
  selected: string[];
  indices: number[];
  inputRows?: (number | null)[];
  /** Under --blocks: each run's block, from 1. */
  blocks?: number[];
}

export interface ConstraintReport {
  name: string;
  sense: string;
  rhs: number;
  activity: number;
  /** Negative where it is broken. */
  slack: number;
  satisfied: boolean;
}

export interface SiteReport {
  name: string;
  role: 'chosen' | 'included' | 'target' | 'excluded' | 'other';
  /** Longitude and latitude where the explanation is `geographic`. */
  x?: number;
  y?: number;
  /** The share of its variance that the chosen sites leave unexplained. */
  unexplained?: number;
  /** Of a chosen site: the share of its variance that the other chosen ones leave unexplained. */
  unique?: number;
  /** Of any other: the chosen site that is most correlated with it, where that alone explains a tenth of it. */
  closest?: string;
}

/** In plain words: what the answer gives over other choices. Each is missing where it gives nothing. */
export interface Benefits {
  greedy?: string;
  /** Over the median of the random choices. */
  random?: string;
  /** By member: over its substitute. */
  members: (string | null)[];
}

/** The area whose cells are the candidates. */
export interface Region {
  /** Every outline and hole, as points (x, y). */
  rings: number[][][];
  /** The sides of a cell, in the coordinates' units. */
  cell: [width: number, height: number];
}

/** Half the mean squared difference of two values, by their distance. The sample is of the residuals from the trend. */
export interface Variogram {
  sample: { distance: number; semivariance: number; pairs: number }[];
  fitted: { distance: number; semivariance: number }[];
}

/** What the pictures of a design need. */
export interface DesignExplanation {
  /** The model's terms but the intercept, then some interactions that it lacks; and their correlations over the runs. */
  terms: string[];
  modelTerms: number;
  correlations: number[][];
  /** The variance of a prediction at evenly spaced quantiles of the candidates, from the least to the greatest. */
  variances: number[];
}

/** What pictures need beyond the answer. */
export interface Explanation {
  sites: SiteReport[];
  geographic: boolean;
  /** The `crs` member of the GeoJSON file that gave the coordinates. */
  crs?: object;
  region?: Region;
  variogram?: Variogram;
  /** The finite scores of random subsets that meet the constraints. */
  randomScores: number[];
  benefits?: Benefits;
  design?: DesignExplanation;
  /** The runs to make, in a random order. */
  runSheet?: { columns: string[]; rows: (string | number)[][] };
  /** The user's own columns, and by index the cells of each candidate in the answer or its alternatives. */
  own?: { columns: string[]; rows: Record<number, string[]> };
}

/** How well a design estimates one term. The standard error is in units of a run's standard deviation. */
export interface TermReport {
  name: string;
  standardError: number;
  /** The variance inflation factor. The intercept has none. */
  inflation: number | null;
  /** Null where no degree of freedom is left for its test. */
  power: number | null;
}

export interface Details {
  /** The greedy choice's score, where it met the constraints. */
  greedy?: number;
  /** Where rounding blurs the scores beyond the gap: to how many decimals they, and the proof, hold. */
  decimals?: number;
  entropyNats?: number;
  informationNats?: number;
  /** `remote`: log-determinants of the targets' covariance, and the share removed from their typical variance. */
  targetsBefore?: number;
  targetsRemaining?: number;
  varianceRemoved?: number;
  /** `d-optimal`: det(XᵀX / runs)^(1/terms), and the proven least efficiency relative to the best design. */
  dEfficiency?: number;
  dEfficiencyFloor?: number;
  /** `variance`, `a-optimal` and `i-optimal`: e^−score. */
  meanVariance?: number;
  /** On a covariance: the share of the other sites' variance that is left, or of the targets'; and its median over random choices. */
  unexplained?: number;
  unexplainedAtRandom?: number;
  /** The share of all sites' variance that is left. Its base is the same for every subset. */
  varianceLeft?: number;
  /** The same share of the withheld readings; and its median over random choices. */
  testLeft?: number;
  testLeftAtRandom?: number;
  /** The same over five runs of consecutive times, each predicted from the other four. */
  crossValidatedLeft?: number;
  /** Of a design with information M and k terms: det(M)^(1/k), tr(M⁻¹)/k, and the mean variance of a prediction. */
  dValue?: number;
  aValue?: number;
  iValue?: number;
  /** In coded units, from 0 to 1, for N runs: det(M)^(1/k)/N, k/(N·tr M⁻¹), and k/N over the greatest variance of a prediction. */
  codedEfficiency?: number;
  aEfficiency?: number;
  gEfficiency?: number;
  terms?: TermReport[];
  /** Of all terms but the intercept. */
  leastPower?: number;
  /** The largest bias that a two-factor interaction outside the model puts on a main effect. */
  largestAlias?: number;
  /** Under --parameters: the guesses for which the answer holds. */
  guesses?: { family: string; parameters: Record<string, number> };
  /** By name: the settings of the runs that are substitutes, or that set the runners-up apart. */
  settings?: Record<string, string>;
  runs?: { columns: string[]; rows: (string | number)[][] };
  /** The names among `selected` that were included or already in place, and so are no new picks. */
  included?: string[];
  /** Those of them that came from --existing. */
  existing?: string[];
  /** What to call a candidate that is no site and no run. */
  noun?: string;
  /** Those among `selected` that a warning puts in doubt. */
  doubted?: string[];
  /** Under --region: the centres of the new picks. */
  cells?: { name: string; x: number; y: number }[];
  /** Under --group: the chosen groups. */
  groups?: string[];
  /** Under --min-distance: between the nearest two that are not both included, nor of one group. */
  leastDistance?: number;
  cost?: number;
  budget?: number | null;
  locations?: { name: string; alreadyOpen: boolean; cost: number; measurements: string[] }[];
  constraints?: ConstraintReport[];
  /** Under `best`: in how many of the alternatives each site appears. */
  frequency?: { name: string; count: number }[];
  /** Infeasible: constraints that cannot hold together. */
  conflict?: string[];
  [key: string]: unknown;
}

/** A note as programs need it. One that an earlier release stored has no fields of a `Message`. */
export interface Remark extends Partial<Message> {
  code: string;
  /** As it stands among the notes. */
  text: string;
  /** The option that settles it, in camelCase, where there is one. */
  option?: string;
  /** The names of the candidates that it puts in doubt. */
  candidates?: string[];
}

/** What to do if a chosen candidate cannot be had. Both are null where no swap is feasible. */
export interface Member {
  name: string;
  substitute: string | null;
  /** The score that the swap loses. */
  loss: number | null;
  /** The places in `selected` that this entry is about: a group's members, or a run's repeats in one block. */
  positions?: number[];
}

/** The criterion's own words on a result. */
export interface Wording {
  facts: [label: string, value: string][];
  /** What the gain over the greedy choice means, and what the gap rules out. */
  gain?: string;
  gap?: string;
}

/** A kernel's parameters, under --fit. */
export interface Fit {
  range: number;
  variance: number;
  nugget: number;
}

export interface Result {
  formatVersion: 1;
  status: Status;
  criterion: string;
  objective: number | null;
  bound: number | null;
  gap: number | null;
  selected: string[] | null;
  /** Among the candidates, from zero. Rows or sites that were left out are not counted. */
  indices: number[] | null;
  /** Each pick's place in the user's own table, from zero; null for one from another file. A result that an earlier release stored has none. */
  inputRows?: (number | null)[] | null;
  /** Under --blocks: each run's block, from 1. */
  blocks?: number[];
  nodes: number;
  seconds: number;
  notes: string[];
  /** The same notes, with their codes. A result that an earlier release stored has none. */
  remarks?: Remark[];
  details: Details;
  /** Where the criterion has words. A result that an earlier release stored has none. */
  wording?: Wording;
  statistics: Omit<SearchCounts, 'nodes'> & {
    candidates: number;
    providers: string[];
    threads: number;
    rootBound: number | null;
    explored: number;
    history: HistoryPoint[];
  };
  /** One for each candidate that the solver chose. A result of a search that is still running has none. */
  members?: Member[];
  fit?: Fit;
  alternatives?: Alternative[];
  explanation?: Explanation;
}

export interface SweepResult {
  formatVersion: 1;
  sizes: number[];
  results: Result[];
}

import type { Matrix, Workspace } from '@entropick/linalg';
import type { Part } from './message.js';
import type { CriterionOption, OptionValue, Words } from './presentation.js';
import type { Dense, Node } from './problem.js';
import type { Traits } from './traits.js';

/** The forms in which a criterion describes a node. A plugin adds its own by augmenting this interface. */
export interface NodeDataKinds {
  /** score = offset + ldet matrix[S,S]. */
  covariance: { readonly matrix: Matrix; readonly offset: number };
  /** score = offset + Σ ldet matrices[i][S,S]. */
  'covariance-sum': { readonly matrices: readonly Matrix[]; readonly offset: number };
  /** score = offset + Σ ln of the `top` largest eigenvalues of the matrix on S and its first `held` indices. */
  spectrum: { readonly matrix: Matrix; readonly held: number; readonly top: number; readonly offset: number };
  /** score = offset + ldet matrix[S,S] − ldet givenTargets[S,S]. */
  remote: { readonly matrix: Matrix; readonly givenTargets: Matrix; readonly offset: number };
  /** score = offset + ldet(prior + Σ over S of a_j a_jᵀ), where a_j is column j of `vectors`. */
  design: { readonly vectors: Matrix; readonly prior: Matrix; readonly offset: number };
  /** score = offset + Σ over S of bonus_j + ldet(vectors[·,S]ᵀ·vectors[·,S] + shift·I). */
  features: {
    readonly vectors: Matrix;
    readonly shift: number;
    readonly bonus: ArrayLike<number>;
    readonly offset: number;
  };
  /** score = offset − ln tr(rootᵀ·M⁻¹·root), with M = prior + Σ over S of a_j a_jᵀ as for `design`. */
  'weighted-design': {
    readonly vectors: Matrix;
    readonly prior: Matrix;
    readonly root: Matrix;
    readonly offset: number;
  };
  /** score ≤ offset − ln max(least, variance − tr(cross[·,S]·covariance[S,S]⁻¹·cross[·,S]ᵀ)). The matrices come on demand. */
  prediction: {
    readonly variance: number;
    readonly least: number;
    readonly offset: number;
    /** Lowered by its rounding, so that a block which is not positive definite says nothing. */
    covariance(): Matrix;
    /** A row for each target. */
    cross(): Matrix;
    /** The targets' own covariance, whose trace is `variance`. The caller may overwrite it. */
    targets(): Matrix;
    /** Frees those matrices, which are made again on demand. */
    release?(): void;
  };
  /**
   * score ≤ offset − ln max(least, variance − Σ over S of own_j − tr(rootᵀ·V·(VᵀV + noise·I)⁺·Vᵀ·root)), where V has the
   * vectors of S as its columns.
   */
  'feature-prediction': {
    readonly variance: number;
    readonly least: number;
    readonly offset: number;
    readonly noise: number;
    readonly root: Matrix;
    /** Writes the vectors at these positions in `free` to `out`. */
    vectors(out: Matrix, positions: readonly number[]): Matrix;
    own(position: number): number;
    /** The most that rounding has moved a vector, and the root in the Frobenius norm. */
    error(position: number): number;
    readonly rootError: number;
  };
}

export type NodeKind = keyof NodeDataKinds;
export type NodeData<K extends NodeKind> = { [Kind in K]: NodeDataKinds[Kind] & { readonly kind: Kind } }[K];

/** Each form on demand, or null where it does not exist at this node. Valid until the next `condition`. */
export type NodeViews<K extends NodeKind> = { readonly [Kind in K]: () => NodeDataKinds[Kind] | null };

/** Free candidates that would make the score −∞. */
export interface Worthless {
  readonly worthless: readonly number[];
}

/** A subset under local search. Ratios are e^(change in score), and may be estimates. */
export interface Moves {
  /** False where the subset is singular, which leaves the state undefined. */
  load(subset: readonly number[]): boolean;
  add(candidate: number): boolean;
  remove(member: number): void;
  swap(member: number, candidate: number): boolean;
  addRatios(ratios: Float64Array): void;
  removeRatio(member: number): number;
  swapRatios(member: number, ratios: Float64Array): void;
  /** Its ratios score each trial afresh, and may leave candidates out. */
  readonly scored?: boolean;
}

/** A criterion on one problem and one thread. */
export interface Objective<K extends NodeKind = NodeKind> {
  /** To be maximised; −∞ for a useless subset. A score that is surely below `least` may be given as −∞ too. */
  score(subset: readonly number[], least?: number): number;
  condition(node: Node): NodeViews<K> | Worthless;
  /** Fast updates for the heuristics, on subsets of up to `capacity`. Without them they call `score`. */
  moves?(capacity: number): Moves;
  /** A node with at most this many completions is scored outright. */
  readonly enumerationLimit?: number;
  /** The share of a long search that each heuristic may take, where proofs are often out of reach. */
  readonly heuristicShare?: number;
  /** What holds of `score` on the whole problem. */
  readonly traits?: Traits;
  /** What the result's `details` gain. */
  details?(subset: readonly number[], bound: number): Record<string, unknown>;
}

/** How coarsely a matrix was stored or estimated. Its numbers count as exact, except near its rank. */
export interface Noise {
  /** For each variable, the share of its variance within which the errors can fake an eigenvalue. */
  readonly shares: readonly number[];
  /** False where the numbers only look rounded, and may be exact. */
  readonly certain: boolean;
  /** Such as "single precision" or "5 decimals". */
  readonly precision: string;
}

/** A reason why scores may be off. */
export interface Blur {
  /** By how much; Infinity where that is unknown, and 0 for a remark that leaves the scores as they are. */
  readonly amount: number;
  /** Whole sentences: the cause and the cure. */
  readonly cause: string;
  /** The same as data, where it names options. */
  readonly parts?: readonly Part[];
}

/** The covariance Diag(weights)·(X·Xᵀ + nugget·I)·Diag(weights), by its factor X: a row for each candidate. */
export interface Features {
  readonly matrix: Dense;
  readonly nugget: number;
  readonly weights?: Float64Array;
}

/**
 * The design has a term for each block after the model's own, and may have rows for whole plots after the runs'.
 * The information that counts is what is left on the model's own terms: the Schur complement of the blocks' part.
 */
export interface RandomBlocks {
  /** The same runs and model without blocks. Rows for whole plots count as pseudo-variables there. */
  readonly plain: CriterionInput;
  /** By row of the design: its block. */
  readonly blocks: readonly number[];
  /** The log-determinant of the blocks' part, which is the same for every feasible subset. */
  readonly logDeterminant: number;
}

export interface CriterionInput {
  readonly names: readonly string[];
  readonly size: number;
  readonly include: readonly number[];
  /** The targets too. */
  readonly exclude: readonly number[];
  readonly covariance?: Dense;
  /** In place of a covariance that would be too large. Only a criterion's `onFeatures` gets them. */
  readonly features?: Features;
  /** Of the covariance, or of the design's prior. */
  readonly noise?: Noise;
  readonly design?: {
    /** It has one row per candidate. */
    readonly matrix: Dense;
    readonly terms: readonly string[];
    readonly prior?: Dense;
    /** Where the candidates are a sample of a grid: rows whose mean outer product is that of the whole grid. */
    readonly region?: Dense;
  };
  /** Only for a criterion that `takes` them. */
  readonly randomBlocks?: RandomBlocks;
  readonly top?: number;
  /** They cannot be chosen. */
  readonly targets?: readonly number[];
  /** Without targets: the sites that the answer is about, where those are not all. They can be chosen. */
  readonly domain?: readonly number[];
  /** The mean is an unknown combination of these columns. They are orthogonal over the candidates, with mean squares of 1. */
  readonly trend?: Dense;
  /** The criterion's own options, as given or by their defaults. */
  readonly options?: Readonly<Record<string, OptionValue | undefined>>;
  /** Pseudo-variables that follow the candidates. They leave the score unchanged, and `size` does not count them. */
  readonly neutral: number;
  /** Under groups of unequal size: subsets hold from `size` up to this many candidates, and pseudo-variables for the rest. */
  readonly mostSize?: number;
  /** For a `prepare` that may take a second or more to call now and then. It throws once the time limit has come. */
  readonly stopIfLate?: () => void;
}

export interface Criterion<K extends NodeKind = NodeKind, Data = unknown, Name extends string = string> {
  readonly kind: 'criterion';
  readonly name: Name;
  readonly description: string;
  readonly offers: readonly K[];
  /** The question that it answers, in a user's words. */
  readonly question?: string;
  /** The same as a few words of command, such as "Predict the other sites", for the page's form. */
  readonly goal?: string;
  /** What it needs of the input. */
  readonly source?: 'covariance' | 'design';
  /** By key, in camelCase. `top` and `targets` also come in the input's fields of those names. */
  readonly options?: Readonly<Record<string, CriterionOption>>;
  readonly words?: Words;
  /** Joins its name in checkpoints and on a cluster. Change it when the score changes. */
  readonly fingerprint?: string;
  /** Makes one of the conformance suite's inputs its own, as by drawing its options. */
  sample?(input: CriterionInput, random: () => number): CriterionInput;
  /** `neutral` is needed for fixed costs, and with `mostSize` for unequal groups. `top` and `targets` are short for declaring those options. */
  readonly takes?: readonly ('top' | 'targets' | 'neutral' | 'mostSize' | 'trend' | 'randomBlocks')[];
  /** Adding a candidate never lowers the score, as --max-size needs. */
  readonly monotone?: boolean;
  /** Scaling a candidate leaves the score as it is, so --quality would do nothing. */
  readonly scaleFree?: boolean;
  /** The same score, for a table of features that is too long for its covariance to be formed. */
  readonly onFeatures?: Criterion<'features'> | Criterion<'feature-prediction'>;
  /** Checks the input, throwing `InputError`, and returns plain data: numbers, text, arrays and `Dense`. */
  prepare(input: CriterionInput): Data;
  create(data: Data, workspace: Workspace): Objective<K>;
  /** What rounding does to the scores of a result's subsets, which come without pseudo-variables. Given none, why it may have hidden one. */
  blur?(subsets: readonly (readonly number[])[], input: CriterionInput, data: Data): Blur[];
}

/**
 * The least that a criterion can be: a score. It has no bound, so only enumeration proves an answer. Without a
 * `prepare`, `create` gets the input itself.
 */
export interface PlainCriterion<Data = CriterionInput> extends Partial<Omit<Criterion<never, Data>, 'create'>> {
  readonly kind: 'criterion';
  readonly name: string;
  readonly description: string;
  create(data: Data, workspace: Workspace): Omit<Objective<never>, 'condition'>;
}

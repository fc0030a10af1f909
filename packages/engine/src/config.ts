import type {
  AnyCriterion,
  AnyProvider,
  BranchingRule,
  Fathoming,
  Feasibility,
  Heuristic,
  Method,
  Minimizer,
  Problem,
  Propagator,
  SearchStrategy,
  Solution,
} from '@entropick/core';

/** Plain data, so that it reaches every thread. */
export interface Settings {
  readonly gap: number;
  /** Only subsets that reach this count. */
  readonly cutoff?: number;
  /** How many of the best subsets to prove. */
  readonly best: number;
  readonly seed: number;
  readonly feasibility: 'propagate' | 'lp';
  readonly rounding: 'auto' | 'ip' | 'lp' | 'off';
  /** Unset, it runs where no subset is known yet. */
  readonly rootRounding?: boolean;
  readonly purge: boolean;
  /** Unless false, a subset may be dropped for an image of it. */
  readonly symmetry?: boolean;
  readonly minimizer?: Minimizer;
  /** Go depth-first until there is an incumbent. */
  readonly diveFirst: boolean;
  /** Past this, the search dives instead of queueing. */
  readonly queueBytes: number;
  /** For tests: an optimal subset. The search throws the moment it is lost. */
  readonly watch?: readonly number[];
}

export const DEFAULT_SETTINGS: Settings = {
  gap: 1e-6,
  best: 1,
  seed: 0,
  feasibility: 'propagate',
  rounding: 'auto',
  purge: true,
  diveFirst: false,
  queueBytes: 48 * 2 ** 20,
};

export type SearchEvent =
  | { readonly type: 'incumbent'; readonly solution: Solution }
  | { readonly type: 'bound'; readonly provider: string; readonly bound: number; readonly free: number }
  | { readonly type: 'branched'; readonly node: number; readonly bound: number; readonly candidate: number }
  | { readonly type: 'fathomed'; readonly node: number; readonly reason: Fathoming };

export interface EngineConfig {
  readonly problem: Problem;
  readonly criterion: AnyCriterion;
  readonly providers: readonly AnyProvider[];
  /** Race the providers and keep one, instead of running all at every node. */
  readonly race?: boolean;
  /** A provider that `refines`. It tightens the root beside a tree that has no end in sight. */
  readonly refiner?: AnyProvider;
  readonly strategy: SearchStrategy;
  branchingFor(providers: readonly AnyProvider[]): BranchingRule;
  readonly heuristics: readonly Heuristic[];
  /** In the order in which they run. By default, and likewise for `methods`, the built-in ones. */
  readonly propagators?: readonly Propagator[];
  readonly methods?: readonly Method[];
  /** The methods take every node that they can, whatever it costs. Cuts then only bound the root, for the gap. */
  readonly forced?: boolean;
  /** It searches only what it is given: no method takes on the whole problem beside that. */
  readonly partial?: boolean;
  /** By method: what its `share` returned. */
  readonly shared?: Readonly<Record<string, unknown>>;
  /** By method: what its `save` returned. Likewise for the refiner. */
  readonly saved?: Readonly<Record<string, string>>;
  readonly feasibility?: Feasibility;
  readonly settings: Settings;
  /** Polled inside bound iterations and heuristics. */
  shouldStop?(): boolean;
  onEvent?(event: SearchEvent): void;
}

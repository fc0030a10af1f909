import type { Workspace } from '@entropick/linalg';
import type { Criterion, NodeData, NodeKind, Objective } from './criterion.js';
import type { BoundAnswer, BoundRequest } from './cut.js';
import type { Feasibility, Fixings } from './feasibility.js';
import type { CriterionOption } from './presentation.js';
import type { Branching, Node, Problem, Subproblem, Take } from './problem.js';
import type { Traits } from './traits.js';

export type Minimizer = 'lbfgsb' | 'newton' | 'optimization-js';

/** An option that a user sets as NAME:KEY=VALUE. */
export interface PluginOption extends Omit<CriterionOption, 'kind' | 'implies'> {
  readonly kind: 'number' | 'whole' | 'text' | 'choice' | 'switch';
}

/** By key: the value that was given, or else the default. */
export type PluginOptions = Readonly<Record<string, number | string | boolean | undefined>>;

/** What every plugin's `create` gets, once per problem and thread. */
export interface PluginContext {
  readonly problem: Problem;
  /** Matrices made here are freed when the search ends. */
  readonly workspace: Workspace;
  readonly minimizer?: Minimizer;
  readonly traits?: Traits;
  /** The plugin's own, where it declares any. */
  readonly options?: PluginOptions;
}

export interface BoundProvider<K extends NodeKind = NodeKind, Name extends string = string> {
  readonly kind: 'bound';
  readonly name: Name;
  readonly description: string;
  readonly options?: Readonly<Record<string, PluginOption>>;
  /** It serves a criterion that offers any of these, and gets the first that is offered. */
  readonly needs: readonly K[];
  /** `auto` tries it on up to this many free candidates. Without it, only when no provider has one. */
  readonly autoUpTo?: number;
  /** It can tighten the root in slices. Where the tree cannot end, `auto` gives it most of the time. */
  readonly refines?: boolean;
  /** The branching rule that suits it. */
  readonly branching?: string;
  create(context: PluginContext): { bound(data: NodeData<K>, request: BoundRequest): BoundAnswer };
}

export interface SearchStrategy<Name extends string = string> {
  readonly kind: 'search';
  readonly name: Name;
  readonly description: string;
  readonly options?: Readonly<Record<string, PluginOption>>;
  /** The greatest goes first, and the newest among equals. `sequence` counts the subproblems queued so far. */
  priority(subproblem: Subproblem, sequence: number, options?: PluginOptions): number;
}

export interface BranchRequest {
  readonly node: Node;
  /** Each follows the node's `free`. */
  readonly point: ArrayLike<number>;
  readonly curvature: ArrayLike<number>;
  readonly weights: ArrayLike<number>;
  /** The positions in `free` that may be branched on. */
  readonly open: readonly number[];
}

export interface Brancher {
  /** One of `open`. */
  choose(request: BranchRequest): number;
  /** Told each child's drop in bound. */
  observe?(branching: Branching, drop: number): void;
}

export interface BranchingRule<Name extends string = string> {
  readonly kind: 'branching';
  readonly name: Name;
  readonly description: string;
  readonly options?: Readonly<Record<string, PluginOption>>;
  create(context: PluginContext): Brancher;
}

export interface HeuristicContext extends PluginContext {
  readonly objective: Objective;
  /** Seeded, in [0, 1). */
  random(): number;
  /** Checks and scores a subset, keeps it if it is good, and returns its score; −∞ if it is infeasible. */
  offer(subset: readonly number[]): number;
  /** The best subset known, or an empty list. */
  incumbent(): readonly number[];
  shouldStop(): boolean;
}

export interface Heuristic<Name extends string = string> {
  readonly kind: 'heuristic';
  readonly name: Name;
  readonly description: string;
  readonly options?: Readonly<Record<string, PluginOption>>;
  /** `start` runs once. `atNode` runs as often as a small share of the search's work allows. */
  create(context: HeuristicContext): { start?(): void; atNode?(node: Node, point: ArrayLike<number>): void };
}

export interface PropagatorContext extends PluginContext {
  readonly feasibility?: Feasibility;
  /** Whether the user asked for costly propagators at every node. */
  readonly thorough: boolean;
  /** Given only where subsets may be dropped for their images. Returns the score that a subset must beat to matter. */
  readonly floor?: () => number;
}

/** Where in the search a node is met. */
export interface NodeSituation {
  readonly atRoot: boolean;
  /** No subset or cutoff is known yet, so no bound can close anything. */
  readonly unanchored: boolean;
}

export interface Propagation {
  /**
   * Free candidates that every feasible completion takes or leaves, or null where there is no such completion.
   * The engine takes either as proven.
   */
  propagate(node: Node, takes?: readonly Take[]): Fixings | null;
  /**
   * Marks it as breaking symmetry. It is then given the node's takes where they are known, and may drop a subset if
   * the tree keeps an image of it. This lists a subset's other images, for `--best`. Only the first such one runs.
   */
  images?(subset: readonly number[]): Iterable<readonly number[]>;
  /** Marks it as costly. It then runs once a node, after the others have settled, and only where this is true. */
  worthwhile?(situation: NodeSituation): boolean;
}

export interface Propagator<Name extends string = string> {
  readonly kind: 'propagator';
  readonly name: Name;
  readonly description: string;
  readonly options?: Readonly<Record<string, PluginOption>>;
  /** Undefined for a problem on which it has nothing to say. */
  create(context: PropagatorContext): Propagation | undefined;
}

export interface MethodContext extends PluginContext {
  readonly objective: Objective;
  /** The forms in which the criterion describes a node. */
  readonly offers: readonly NodeKind[];
  /** What `share` returned, where other threads or other sizes of the problem have it too. */
  readonly shared?: unknown;
  /** What `save` returned, when the search goes on from a checkpoint. It may come from another machine or release. */
  readonly saved?: string;
  /** Checks and scores a completion of the node, and keeps it if it is good. It may come without its pseudo-variables. */
  consider(subset: readonly number[]): void;
  /** The score of the last subset that is kept: a completion must beat it to be kept too. */
  floor(): number;
  /** The floor with the gap, or the cutoff: completions that score at most this may be discarded. */
  threshold(): number;
  /** Says that completions above the floor were passed over, and that none scores more than `bound`. */
  discard(bound: number): void;
  /** Adds to the method's `steps` in the statistics. */
  countSteps(steps: number): void;
  shouldStop(): boolean;
}

export interface NodeSearch {
  /**
   * The work that closing the node would take, in the units of `operationCount`. Undefined leaves it to the cuts.
   * Infinity means that only trying can tell: `auto` then gives the method the whole problem, and a share of the time.
   */
  forecast(node: Node): number | undefined;
  /**
   * Searches for a moment. Returns nodes that cover all that it has not searched: none once it is done, or the node
   * itself to be asked again. Smaller nodes are of use only with `divide`, where others may take them over.
   */
  search(node: Node, divide: boolean): readonly Node[];
  /** What it has learned that would spare a resumed search some work, for a checkpoint. A few megabytes at most. */
  save?(): string | undefined;
}

/** A way to close a node without cuts. Of those that offer to, the one with the least forecast is asked. */
export interface Method<Name extends string = string> {
  readonly kind: 'method';
  readonly name: Name;
  readonly description: string;
  readonly options?: Readonly<Record<string, PluginOption>>;
  /** Why it cannot search a problem, as a clause such as "it takes at most 99 candidates". It is then not created. */
  obstacle?(criterion: AnyCriterion, problem: Problem, options?: PluginOptions): string | undefined;
  /** A cache for all threads, in shared memory. In a sweep it is given the last size's, and may return that. */
  share?(problem: Problem, last?: unknown, options?: PluginOptions): unknown;
  /** Undefined for a problem on which it has nothing to say. */
  create(context: MethodContext): NodeSearch | undefined;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- a plugin of any node kind belongs here */
export type AnyCriterion = Criterion<any, any>;
export type AnyProvider = BoundProvider<any>;
/* eslint-enable @typescript-eslint/no-explicit-any */
export type Plugin = AnyCriterion | AnyProvider | SearchStrategy | BranchingRule | Heuristic | Propagator | Method;
export type PluginKind = Plugin['kind'];

import { sharedBuffer } from '@entropick/platform';

/** A row-major matrix in ordinary or shared memory. */
export interface Dense {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float64Array;
}

/** Σ values[i]·x[indices[i]] ≤ rhs. An equality is two rows of one name. */
export interface Row {
  readonly name: string;
  readonly indices: readonly number[];
  readonly values: readonly number[];
  readonly rhs: number;
}

/** A side constraint as a user states it. */
export interface Constraint extends Row {
  readonly sense: '<=' | '>=' | '=';
}

/** A feasible subset holds the `variable` of one of a block's settings, and `size` of that setting's `runs`. */
export interface Block {
  readonly size: number;
  readonly settings: readonly { readonly variable: number; readonly runs: readonly number[] }[];
}

/** Plain data: it crosses threads and machines as it is. */
export interface Problem<Data = unknown> {
  readonly criterion: string;
  readonly n: number;
  readonly size: number;
  readonly include: readonly number[];
  readonly exclude: readonly number[];
  readonly rows: readonly Row[];
  /** Each run of this many consecutive candidates is identical, and is chosen from its start. */
  readonly copies: number;
  /** The last this many candidates are pseudo-variables: subsets that differ only in them are one answer. */
  readonly neutral: number;
  /** How many pseudo-variables every subset holds. */
  readonly neutralSize?: number;
  /** Of a split plot, by block: the settings that it may take. The rows enforce this, so it is only a guide. */
  readonly plots?: readonly Block[];
  /** What the criterion's `prepare` returned. */
  readonly data: Data;
}

/** `count` more must be chosen from `free`, which ascends. Every other candidate is out. */
export interface Node {
  readonly chosen: readonly number[];
  readonly free: readonly number[];
  readonly count: number;
}

/** What a provider hands down to the node's children. */
export interface WarmStart {
  /** Each has one entry per free candidate. */
  readonly columns: readonly (readonly number[])[];
  /** By row id. */
  readonly multipliers: readonly number[];
}

/** The branching that made a subproblem. */
export interface Branching {
  readonly candidate: number;
  readonly chosen: boolean;
  readonly parentBound: number;
  /** The drop in the bound that the branching rule predicted. */
  readonly predicted: number;
}

/** A branching that took `candidate`, with the node as it was just before. */
export interface Take {
  readonly candidate: number;
  readonly chosen: readonly number[];
  readonly free: readonly number[];
}

/** An open part of the search, in the one form that threads, checkpoints and the cluster share. */
export interface Subproblem {
  readonly chosen: readonly number[];
  readonly free: readonly number[];
  /** No subset in it scores more. At most `UNBOUNDED`. */
  readonly bound: number;
  /** Its part of the tree: the root has 1, and a child half its parent's. */
  readonly share: number;
  /** It is the whole problem, and so worth more effort than any other node. */
  readonly root?: boolean;
  /** It is what a method left of a node, and is searched next, by a method. */
  readonly taken?: boolean;
  readonly warm?: { readonly candidates: readonly number[]; readonly starts: readonly (WarmStart | null)[] };
  readonly branching?: Branching;
  /** All the takes on its path, from the root on. Unset where no propagator asks for them, or they are not known. */
  readonly takes?: readonly Take[];
}

/** The bound of a subproblem that has none yet. Unlike Infinity, it survives JSON. */
export const UNBOUNDED: number = Number.MAX_VALUE;

/** A gap of at most this is "optimal". */
export const OPTIMALITY_GAP = 1e-6;

export interface Solution {
  /** Ascending. */
  readonly subset: readonly number[];
  readonly value: number;
  /** The heuristic or step that found it. */
  readonly source: string;
}

/** Zeros in shared memory, so that worker threads read the matrix without a message copying it. */
export function sharedDense(rows: number, columns: number): Dense {
  return { rows, columns, values: new Float64Array(sharedBuffer(rows * columns * 8)) };
}

export function rootNode({ n, size, include, exclude }: Problem): Node {
  const fixed = new Set([...include, ...exclude]);
  return { chosen: include, free: range(n).filter((j) => !fixed.has(j)), count: size - include.length };
}

/** How many candidates are still to be chosen, at most, beside the pseudo-variables. */
export function realPicks({ n, size, neutral, neutralSize = 0 }: Problem, chosen: readonly number[]): number {
  let picks = size - neutralSize;
  for (const j of chosen) if (j < n - neutral) picks--;
  return picks;
}

/** 0, 1, …, length − 1. */
export function range(length: number): number[] {
  const list: number[] = [];
  for (let i = 0; i < length; i++) list.push(i);
  return list;
}

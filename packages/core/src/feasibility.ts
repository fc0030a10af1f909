import type { Node } from './problem.js';

/** Candidates that a node must take or leave. */
export interface Fixings {
  readonly take: number[];
  readonly leave: number[];
}

/** Reasoning about the rows. Each test gives null only with a proof that the node has no feasible completion. */
export interface Feasibility {
  propagate(node: Node): Fixings | null;
  /** The LP test; it fixes every candidate where a single point is feasible. */
  interior?(node: Node): Fixings | null;
  /** A feasible subset near `point`; null only when it proves that there is none. */
  round?(node: Node, point: ArrayLike<number>, integer: boolean): number[] | null | undefined;
}

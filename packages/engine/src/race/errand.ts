import type { Subproblem } from '@entropick/core';

/** A racer's turn as plain data, for another thread. The racer keeps its subproblems until the answer is in. */
export interface Errand {
  readonly provider: string;
  readonly open: readonly Subproblem[];
  /** How many nodes to search. With none, `open` is the root, which is only tightened. */
  readonly nodes: number;
}

export interface Delivery {
  /** What is left of the errand's subproblems. */
  readonly open: readonly Subproblem[];
  /** The root was closed or taken by a method, so there is nothing to race for. */
  readonly decided?: boolean;
  readonly nodes: number;
  readonly work: number;
}

/** Once `over`, it has a delivery, unless the thread died. */
export interface Ticket {
  over: boolean;
  delivery?: Delivery;
}

/** Undefined where no thread is free. */
export type Delegate = (errand: Errand) => Ticket | undefined;

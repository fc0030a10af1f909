import type { SearchCounts, Subproblem } from '@entropick/core';
import type { Engine } from '@entropick/engine';
import type { Control } from './control.js';

/** Those who search beside the lead. Its frontier and their leases together always cover all that is open. */
export interface Crew {
  readonly size: number;
  readonly notes: readonly string[];
  /** No subproblem is out on lease. */
  readonly idle: boolean;
  /** Searches or waits for some milliseconds, and lets the event loop turn. */
  work(): Promise<void>;
  /** A cover of the leased work. It may include parts that are done by now. */
  leases(): Subproblem[];
  summary(): { bound: number; share: number };
  counts(): SearchCounts[];
  /** Brings the counts up to date, and with `withLeases` the leases too, as far as a short wait allows. */
  refresh(withLeases: boolean): Promise<void>;
  close(): Promise<void>;
}

/** The most subproblems in a lease, and in what a worker gives back. The lead copies them all, so many threads get few. */
export function handOver(threads: number): { leased: number; given: number } {
  const leased = Math.max(2, Math.min(24, Math.ceil(128 / threads)));
  return { leased, given: Math.max(8, leased) };
}

const SLICE_MS = 15;

/** Steps the engine for one slice. `between` runs after each node. */
export function searchSlice(engine: Engine, control: Control, between?: () => void): void {
  const end = performance.now() + SLICE_MS;
  while (!engine.idle && !control.stopped && performance.now() < end) {
    if (engine.contending) {
      engine.step();
      between?.();
      continue;
    }
    const { opened } = engine;
    const before = engine.counts.nodes;
    // The root is always bounded, whatever the node limit.
    if ((opened || before > 0) && !control.takeNodes(opened ? 1 : 0)) return;
    engine.step();
    if (!opened && engine.counts.nodes > before) control.takeNodes(engine.counts.nodes - before);
    between?.();
    if (!opened) return;
  }
}

export function summarise(subproblems: readonly { bound: number; share: number }[]): {
  bound: number;
  share: number;
} {
  return subproblems.reduce(
    (total, { bound, share }) => ({ bound: Math.max(total.bound, bound), share: total.share + share }),
    { bound: -Infinity, share: 0 },
  );
}

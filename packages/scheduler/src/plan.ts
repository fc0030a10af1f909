import type { RunLimits } from './control.js';
import type { Snapshot } from './task.js';

/** The part of a run that is plain data. */
export interface RunPlan {
  readonly threads: number;
  /** A module that calls `serveThread`. */
  readonly workerUrl: string;
  readonly limits: RunLimits;
  /** Known subsets. */
  readonly starts: readonly (readonly number[])[];
  /** By method: the cache that its threads share. */
  readonly shared?: Readonly<Record<string, unknown>>;
  readonly resume?: Snapshot;
  /** Without it, no snapshot is taken. */
  readonly snapshotSeconds?: number;
}

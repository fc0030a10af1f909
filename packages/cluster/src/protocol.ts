import type { SearchCounts, Solution, Subproblem } from '@entropick/core';
import type { Fault } from '@entropick/scheduler';

/** The number is the protocol's version: workers of another version never see these jobs. */
export const QUEUE = 'subtrees-1';
export const PREFIX = 'entropick';

/** A run's keys expire unless its coordinator keeps renewing them. */
export const keysOf = (run: string): { task: string; incumbents: string } => ({
  task: `${PREFIX}:run:${run}:task`,
  incumbents: `${PREFIX}:run:${run}:incumbents`,
});
export const doneChannel = (run: string): string => `${PREFIX}:run:${run}:done`;

/** Channels span all databases, so these name theirs. Workers are counted as the subscribers of the first. */
export const workerChannels = (database: number): { present: string; refused: string } => ({
  present: `${PREFIX}:${QUEUE}:${database}:present`,
  refused: `${PREFIX}:${QUEUE}:${database}:refused`,
});

/** What Redis told a worker. */
export interface Complaint {
  readonly worker: string;
  readonly words: string;
}

export interface Assignment {
  readonly run: string;
  readonly subproblems: readonly Subproblem[];
  readonly solutions: readonly Solution[];
  readonly providers: readonly string[];
  /** The work budget. */
  readonly milliseconds: number;
  readonly nodes?: number;
}

/** All that became of an assignment. It depends on no other message, so a job done twice is harmless. */
export interface Account {
  readonly open: readonly Subproblem[];
  readonly solutions: readonly Solution[];
  readonly discarded: number;
  readonly counts?: SearchCounts;
  readonly fault?: Fault;
}

/** JSON that keeps infinities and Float64Arrays. */
export function encode(value: unknown): string {
  return JSON.stringify(value, (_key, part) => {
    if (part instanceof Float64Array)
      return { $f64: Buffer.from(part.buffer, part.byteOffset, part.byteLength).toString('base64') };
    return typeof part === 'number' && !Number.isFinite(part) ? { $number: String(part) } : part;
  });
}

export function decode<T>(text: string): T {
  return JSON.parse(text, (_key, part) => {
    if (typeof part !== 'object' || part === null) return part;
    if (part.$f64 !== undefined) return new Float64Array(new Uint8Array(Buffer.from(part.$f64, 'base64')).buffer);
    return part.$number === undefined ? part : Number(part.$number);
  });
}

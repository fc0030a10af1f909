import { messageOf } from '@entropick/core';
import type { Timeline } from 'entropick/host';
import type { FastifyBaseLogger } from 'fastify';
import { isComplete, type Job, type Store } from './store.js';

const RETRY_MS = 500;

export class Unwritable extends Error {
  readonly statusCode = 503;
}

type Change = Partial<Pick<Job, 'state' | 'result' | 'error'>>;

/** The jobs as clients see them: the store, and over it the changes that it has not taken yet. Those are retried. */
export class Records {
  /** Why the last write failed, until all has been written. */
  fault?: string;
  private readonly changes = new Map<string, Change>();
  private readonly checkpoints = new Map<string, string>();
  private retry?: NodeJS.Timeout;

  constructor(
    private readonly store: Store,
    private readonly log: FastifyBaseLogger,
  ) {}

  get(id: string): Job | undefined {
    const job = this.store.get(id);
    return job && { ...job, ...this.changes.get(id) };
  }

  list(limit: number, offset: number): { jobs: Job[]; total: number } {
    const { jobs, total } = this.store.list(limit, offset);
    return { jobs: jobs.map((job) => ({ ...job, ...this.changes.get(job.id) })), total };
  }

  queued(): string[] {
    return this.store.queued();
  }

  saved(id: string): { body: string; checkpoint?: string } {
    return { body: this.store.text('problems', id)!, checkpoint: this.checkpointOf(id) };
  }

  /** All runs so far, and the seconds of those that were this job's own, before a restart. */
  timeOf(id: string): { earlier?: Timeline; spent: number } {
    const [before, result] = [this.store.earlier(id), this.get(id)?.result];
    if (!result) return { earlier: before, spent: 0 };
    const { seconds, statistics } = result;
    return { earlier: { seconds, history: statistics.history }, spent: seconds - (before?.seconds ?? 0) };
  }

  add(label: string, body: string, after?: string): string {
    const checkpoint = after === undefined ? undefined : this.checkpointOf(after);
    const earlier = checkpoint === undefined ? undefined : this.timeOf(after!).earlier;
    return this.writeNow('The job was not accepted', () => this.store.add(label, body, checkpoint, earlier));
  }

  remove(id: string): void {
    this.writeNow('The job was stopped, but not forgotten', () => this.store.remove(id));
    this.changes.delete(id);
    this.checkpoints.delete(id);
  }

  update(id: string, change: Change): void {
    this.changes.set(id, { ...this.changes.get(id), ...change });
    if (!this.retry) this.flush();
  }

  saveCheckpoint(id: string, body: string): void {
    this.checkpoints.set(id, body);
    if (!this.retry) this.flush();
  }

  close(): void {
    if (this.retry) this.flush();
    clearTimeout(this.retry);
    if (this.changes.size > 0)
      this.log.error({ jobs: [...this.changes.keys()] }, 'these jobs go back to their last stored state');
    this.store.close();
  }

  private checkpointOf(id: string): string | undefined {
    return this.checkpoints.get(id) ?? this.store.text('checkpoints', id);
  }

  /** For what a client must be told is on disk. */
  private writeNow<T>(consequence: string, write: () => T): T {
    try {
      return write();
    } catch (error) {
      this.failed(error);
      throw new Unwritable(`${consequence}: the database cannot be written (${this.fault}). Try again later.`);
    }
  }

  /** One write that fails, such as a large checkpoint, holds up no other. */
  private flush(): void {
    const { store, changes, checkpoints } = this;
    clearTimeout(this.retry);
    this.retry = undefined;
    const attempt = (write: () => unknown): void => {
      try {
        write();
      } catch (error) {
        this.failed(error);
      }
    };
    for (const [id, change] of changes)
      attempt(() => {
        store.update(id, change);
        changes.delete(id);
      });
    for (const [id, body] of checkpoints)
      attempt(() => {
        if (!isComplete(this.get(id) ?? {})) store.saveCheckpoint(id, body);
        checkpoints.delete(id);
      });
    if (this.fault === undefined) return;
    if (!this.retry) attempt(() => store.probe());
    if (this.retry) return;
    this.fault = undefined;
    this.log.info('the database can be written again');
  }

  private failed(error: unknown): void {
    if (this.fault !== messageOf(error)) this.log.error({ err: error }, 'the database cannot be written');
    this.fault = messageOf(error);
    this.retry ??= setTimeout(() => this.flush(), RETRY_MS);
  }
}

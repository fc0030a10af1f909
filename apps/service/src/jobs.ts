import { EventEmitter } from 'node:events';
import { InputError, messageOf } from '@entropick/core';
import type { Guess, Preview } from 'entropick/host';
import type { FastifyBaseLogger } from 'fastify';
import type { Notice } from './job-thread.js';
import { keepBetter } from './keep-better.js';
import { ThreadPool } from './pool.js';
import type { Records } from './records.js';
import { BODY_BYTES, type JobPolicy } from './settings.js';
import type { Job } from './store.js';

const READ_SECONDS = 120;
/** A slow upload holds only one of these threads. */
const READERS = 4;
/** Of request bodies that wait to be read. */
const MOST_WAITING_BYTES = 3 * BODY_BYTES;

export class QueueFull extends Error {
  readonly statusCode = 429;
}

/** Admits, runs and stops jobs. `events` emits (name, data) under each job's id. */
export class Jobs {
  readonly events: EventEmitter = new EventEmitter().setMaxListeners(0);
  private readonly pool = new ThreadPool();
  private readonly waiting: string[];
  private readonly running = new Map<string, { controller: AbortController; ended: Promise<void> }>();
  private reading = { requests: 0, bytes: 0, waiting: [] as (() => void)[] };
  private closing = false;

  constructor(
    private readonly records: Records,
    private readonly policy: JobPolicy,
    private readonly slots: number,
    private readonly queue: number,
    private readonly log: FastifyBaseLogger,
  ) {
    this.waiting = records.queued();
  }

  get load(): { running: number; queued: number } {
    return { running: this.running.size, queued: this.waiting.length };
  }

  preview(body: string): Promise<Preview> {
    return this.read('preview', body, this.reading.requests, ({ preview }) => preview!);
  }

  guess(body: string): Promise<Guess> {
    return this.read('guess', body, this.reading.requests, ({ guess }) => guess!);
  }

  /** The job is on disk when this resolves. It goes on from the checkpoint of the job `after`, if that has one. */
  submit(body: string, after?: string): Promise<string> {
    return this.read(
      'check',
      body,
      this.reading.requests + this.waiting.length + this.running.size,
      ({ label }) => {
        const id = this.records.add(label!, body, after);
        this.waiting.push(id);
        this.advance();
        return id;
      },
    );
  }

  /** Starts waiting jobs while there is room. */
  advance(): void {
    while (!this.closing && this.running.size < this.slots && this.waiting.length > 0) {
      const id = this.waiting.shift()!;
      const controller = new AbortController();
      const ended = this.run(id, controller.signal)
        .catch((error) => this.log.error({ job: id, err: error }, 'job could not be recorded'))
        .finally(() => {
          this.running.delete(id);
          this.advance();
        });
      this.running.set(id, { controller, ended });
    }
  }

  async cancel(id: string): Promise<void> {
    const active = this.running.get(id);
    if (!active && !this.waiting.includes(id)) return;
    // Recorded first, so that a crash now cannot bring the job back.
    this.records.update(id, { state: 'cancelled' });
    if (!active) {
      this.waiting.splice(this.waiting.indexOf(id), 1);
      return this.record(id, {});
    }
    active.controller.abort();
    await active.ended;
  }

  /** Running jobs save a checkpoint, and go on at the next start. */
  async stop(): Promise<void> {
    this.closing = true;
    for (const { controller } of this.running.values()) controller.abort();
    await Promise.all([...this.running.values()].map(({ ended }) => ended));
    this.events.emit('closing');
  }

  async close(): Promise<void> {
    await this.pool.close();
  }

  private async read<T>(
    action: 'guess' | 'preview' | 'check',
    body: string,
    ahead: number,
    then: (answer: NonNullable<Notice['answer']>) => T,
  ): Promise<T> {
    const { reading } = this;
    if (ahead >= this.slots + this.queue || reading.bytes > MOST_WAITING_BYTES)
      throw new QueueFull('The queue is full. Try again when some jobs have ended.');
    reading.bytes += body.length;
    if (++reading.requests > READERS) await new Promise<void>((start) => reading.waiting.push(start));
    const signal = AbortSignal.timeout(1000 * READ_SECONDS);
    try {
      return then(await this.pool.perform({ action, body, policy: this.policy }, signal));
    } catch (error) {
      if (!signal.aborted) throw error;
      throw new InputError(
        `Reading the problem took more than the limit of ${READ_SECONDS} seconds. Use the command line for it.`,
      );
    } finally {
      reading.requests--;
      reading.bytes -= body.length;
      reading.waiting.shift()?.();
    }
  }

  private record(id: string, change: Partial<Job>): void {
    this.records.update(id, change);
    const job = this.records.get(id);
    this.log.info({ job: id, state: job?.state }, 'job changed state');
    this.events.emit(id, 'state', job);
  }

  private async run(id: string, signal: AbortSignal): Promise<void> {
    const { records, policy } = this;
    this.record(id, { state: 'running' });
    const stoppedState = (): Job['state'] => (records.get(id)?.state === 'cancelled' ? 'cancelled' : 'queued');
    try {
      const order = {
        action: 'solve',
        ...records.saved(id),
        policy,
        ...records.timeOf(id),
      } as const;
      const { result } = await this.pool.perform(order, signal, ({ progress, interim, checkpoint }) => {
        if (progress) this.events.emit(id, 'progress', progress);
        if (interim) records.update(id, { result: keepBetter(records.get(id)?.result, interim) });
        if (checkpoint) records.saveCheckpoint(id, checkpoint);
      });
      this.record(id, {
        state: result!.status === 'interrupted' ? stoppedState() : 'done',
        result: result!.sweep ? result : keepBetter(records.get(id)?.result, result!),
      });
    } catch (error) {
      this.record(id, signal.aborted ? { state: stoppedState() } : { state: 'failed', error: messageOf(error) });
    }
  }
}

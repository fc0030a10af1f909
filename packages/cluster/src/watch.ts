import { InputError } from '@entropick/core';
import { isRefusal, refused, type Server, wordsOf } from './connection.js';
import type { Complaint } from './protocol.js';

/** How long to go without any worker, or without Redis, before saying so. */
const PATIENCE_MS = { firstWorker: 10_000, worker: 30_000, redis: 30_000 };
/** A failed command is tried again after this pause, so many times. */
const RETRY = { pauseMs: 1000, most: 3 };
/** A refused worker complains at least once per lock and stall check. */
const COMPLAINT_MS = 20_000;
/** Redis is starting, or running a script. */
const PASSING = /^(LOADING|BUSY) /;

/** Decides when a coordinator stops waiting, and what it says then. */
export class Watch {
  /** Milliseconds of watching. A long step or a suspended process adds little, as no answer could be heard then. */
  private clock = 0;
  private checked = performance.now();
  private answeredAt = 0;
  private workerDeadline = PATIENCE_MS.firstWorker;
  private failures?: { count: number; at: number; cause: unknown };
  private readonly complaints = new Map<string, { at: number; words: string }>();

  constructor(private readonly server: Server) {}

  /** Whether to send more now. */
  get calm(): boolean {
    return !this.failures || this.clock > this.failures.at + RETRY.pauseMs;
  }

  counted(workers: number): void {
    const { clock, complaints } = this;
    this.answeredAt = clock;
    for (const [worker, { at }] of complaints) if (clock > at + COMPLAINT_MS) complaints.delete(worker);
    if (workers > complaints.size) this.workerDeadline = clock + PATIENCE_MS.worker;
    else if (workers > 0) this.workerDeadline = Math.min(this.workerDeadline, clock + PATIENCE_MS.firstWorker);
  }

  heard({ worker, words }: Complaint): void {
    this.complaints.set(worker, { at: this.clock, words });
  }

  /** A job came back, so the whole way works. */
  progressed(): void {
    this.failures = undefined;
    this.complaints.clear();
  }

  /** Workers need time to come back too, and commands that the outage cut off are not held against Redis. */
  disconnected(): void {
    this.failures = undefined;
    this.workerDeadline = this.clock + PATIENCE_MS.worker;
  }

  failed(cause: unknown): void {
    if (this.calm && !PASSING.test(wordsOf(cause)))
      this.failures = { count: (this.failures?.count ?? 0) + 1, at: this.clock, cause };
  }

  check(): void {
    const now = performance.now();
    this.clock += Math.min(now - this.checked, 1000);
    this.checked = now;
    const { clock, failures, server } = this;
    if (failures && failures.count > RETRY.most) {
      if (isRefusal(failures.cause)) throw refused(server, wordsOf(failures.cause));
      throw new InputError(
        `Redis at ${server.name} answers, but keeps closing the connection that carries the problem. Raise its proto-max-bulk-len and client-query-buffer-limit.`,
        'redis',
      );
    }
    if (clock > this.answeredAt + PATIENCE_MS.redis)
      throw new InputError(
        `Lost Redis at ${server.name} for ${PATIENCE_MS.redis / 1000} seconds. Start it again, and use --checkpoint with --resume to keep a run's progress.`,
        'redis',
      );
    if (this.answeredAt <= this.workerDeadline) return;
    const [complaint] = this.complaints.values();
    if (complaint) throw refused(server, complaint.words, "a worker's command");
    throw new InputError(
      `No worker is connected to ${server.name}. Start one with: entropick worker --redis URL`,
      'redis',
    );
  }
}

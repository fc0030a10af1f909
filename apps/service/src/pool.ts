import { Worker } from 'node:worker_threads';
import { fromFault } from 'entropick/host';
import type { Notice, Order } from './job-thread.js';

const WORKER_URL = new URL('../dist/job-worker.js', import.meta.url);
/** A thread keeps the memory that a large job took, so it serves again only after a short one. */
const REUSE_WITHIN_MS = 1000;
/** A thread that has made a preview holds the reading for what follows, until it has been idle this long. */
const HOLD_MS = 300_000;
/** A thread that does not answer a stop is ended after this. */
const STOP_GRACE_MS = 6000;

type Answer = NonNullable<Notice['answer']>;

/** Threads that read and solve, so that the event loop does neither. */
export class ThreadPool {
  private readonly idle: Worker[] = [];
  private readonly all = new Set<Worker>();
  private readonly holds = new WeakMap<Worker, NodeJS.Timeout>();

  perform(order: Order, signal: AbortSignal, onNotice?: (notice: Notice) => void): Promise<Answer> {
    const worker = this.idle.pop() ?? this.spawn();
    const began = performance.now();
    clearTimeout(this.holds.get(worker));
    let timer: NodeJS.Timeout | undefined;
    let answered = false;
    let hasPreviewed = false;
    const stop = (): void => {
      worker.postMessage('stop');
      timer = setTimeout(() => void worker.terminate(), STOP_GRACE_MS);
    };
    return new Promise<Answer>((resolve, reject) => {
      worker.on('message', (notice: Notice) => {
        answered = Boolean(notice.answer ?? notice.fault);
        hasPreviewed = notice.answer?.preview !== undefined;
        try {
          if (notice.fault) throw fromFault(notice.fault);
          if (notice.answer) resolve(notice.answer);
          else onNotice?.(notice);
        } catch (error) {
          reject(error);
        }
      });
      worker.on('ended', reject).postMessage(order);
      signal.addEventListener('abort', stop, { once: true });
    }).finally(() => {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
      worker.removeAllListeners('message').removeAllListeners('ended');
      const holdsReading = hasPreviewed || this.holds.has(worker);
      const isShort = performance.now() - began < REUSE_WITHIN_MS;
      if (!answered || !(isShort || hasPreviewed)) return void worker.terminate();
      this.idle.push(worker);
      if (holdsReading) this.holds.set(worker, setTimeout(() => this.retire(worker), HOLD_MS).unref());
    });
  }

  private retire(worker: Worker): void {
    if (this.idle.includes(worker)) this.idle.splice(this.idle.indexOf(worker), 1);
    void worker.terminate();
  }

  async close(): Promise<void> {
    await Promise.all([...this.all].map((worker) => worker.terminate()));
  }

  private spawn(): Worker {
    const worker = new Worker(WORKER_URL, { execArgv: [], resourceLimits: { codeRangeSizeMb: 128 } });
    let cause = new Error("The job's thread ended without an answer.");
    worker.on('error', (error: Error) => (cause = error));
    worker.on('exit', () => {
      this.all.delete(worker);
      if (this.idle.includes(worker)) this.idle.splice(this.idle.indexOf(worker), 1);
      worker.emit('ended', cause);
    });
    this.all.add(worker);
    return worker;
  }
}

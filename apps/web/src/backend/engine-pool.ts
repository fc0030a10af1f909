import type { Fault, JobNotice, Timeline } from 'entropick/host';
import type { Problem } from '../problem.js';
import { Refusal } from '../refusal.js';

export interface Order {
  readonly action: 'plugins' | 'guess' | 'preview' | 'solve';
  readonly problem: Problem;
  readonly checkpoint?: string;
  readonly earlier?: Timeline;
}

/** Exactly one notice has an `answer` or a `fault`, and it is the last. */
export type Notice = JobNotice & { readonly answer?: unknown; readonly fault?: Fault };

/** A worker keeps the memory that a long search took, so it serves again only after a short one, or a reading. */
const REUSE_WITHIN_MS = 5000;
/** A worker hears a stop only between steps. One that takes longer is ended. */
const STOP_GRACE_MS = 3000;

/** Web Workers that read and solve, so that the page does neither. */
export class EnginePool {
  private readonly idle: Worker[] = [];

  constructor(private readonly url: URL) {}

  perform<T>(order: Order, signal?: AbortSignal, onNotice?: (notice: JobNotice) => void): Promise<T> {
    const worker = this.idle.pop() ?? new Worker(this.url, { type: 'module' });
    const began = performance.now();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let sound = false;
    return new Promise<T>((resolve, reject) => {
      worker.onmessage = ({ data: notice }: MessageEvent<Notice>) => {
        const { answer, fault } = notice;
        sound = answer !== undefined || fault?.input === true;
        if (fault) reject(fault.input ? new Refusal(fault.message, 400, fault) : new Error(fault.message));
        else if (answer !== undefined) resolve(answer as T);
        else onNotice?.(notice);
      };
      worker.onerror = ({ message }) =>
        reject(
          new Error(
            message || 'The solver could not be loaded. It needs a recent browser, and all files of its folder.',
          ),
        );
      if (signal)
        signal.onabort = () => {
          worker.postMessage('stop');
          timer = setTimeout(() => reject(signal.reason), STOP_GRACE_MS);
        };
      worker.postMessage(order);
    }).finally(() => {
      clearTimeout(timer);
      if (signal) signal.onabort = null;
      const isLight = order.action !== 'solve' || performance.now() - began < REUSE_WITHIN_MS;
      if (sound && isLight && this.idle.length === 0) this.idle.push(worker);
      else worker.terminate();
    });
  }
}

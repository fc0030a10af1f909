import { parentPort } from 'node:worker_threads';
import { InputError, type Progress, type Result } from '@entropick/core';
import type { ProblemOptions } from 'entropick';
import {
  type Fault,
  type Hooks,
  loadOptionTable,
  parseJson,
  type Preview,
  preview,
  solveWith,
  toFault,
  validateOptions,
} from 'entropick/host';
import { type JobPolicy, REQUEST_LIMITS } from './settings.js';

export interface Order {
  /** `preview` reads the data, and `check` raises all that a solve would before its search. */
  readonly action: 'preview' | 'check' | 'solve';
  readonly body: string;
  readonly policy: JobPolicy;
  readonly checkpoint?: string;
  /** Seconds that earlier runs of this job took. */
  readonly spent?: number;
}

export interface Notice {
  readonly progress?: Progress;
  readonly interim?: Result;
  readonly checkpoint?: string;
  /** Exactly one notice has either of these, and it is the last. */
  readonly answer?: { readonly label?: string; readonly preview?: Preview; readonly result?: Result };
  readonly fault?: Fault;
}

const INTERIM_MS = 1000;
const ACCESS = { disk: false, limits: REQUEST_LIMITS };

async function readRequest({ body, policy, spent = 0 }: Order): Promise<ProblemOptions> {
  const table = await loadOptionTable(policy.plugin);
  const options = validateOptions(
    parseJson(body.replace(/^\uFEFF/, ''), 'The request', REQUEST_LIMITS),
    true,
    table,
  );
  const { maxSeconds, threads, ...operators } = policy;
  return {
    ...options,
    ...operators,
    threads: Math.min(options.threads ?? threads, threads),
    timeLimit: Math.max(0, Math.min(options.timeLimit ?? maxSeconds, maxSeconds) - spent),
  };
}

function labelOf(options: ProblemOptions): string {
  const source =
    options.covariance ??
    options.observations ??
    options.candidates ??
    options.features ??
    options.distances ??
    options.sites;
  const name = (source as { name?: string } | undefined)?.name ?? 'inline data';
  const { add, size, maxSize, blocks } = options;
  const amount =
    add !== undefined
      ? `adding ${add}`
      : maxSize
        ? `size up to ${maxSize}`
        : size
          ? `size ${size}`
          : `blocks of ${String(blocks).slice(0, 50)}`;
  return `${name.replace(/\p{Cc}/gu, '').slice(0, 100)}, ${amount}`;
}

async function carryOut(
  order: Order,
  signal: AbortSignal,
  post: (notice: Notice) => void,
): Promise<Notice['answer']> {
  const options = await readRequest(order);
  if (order.action !== 'solve')
    return { label: labelOf(options), preview: await preview(options, ACCESS, order.action === 'check') };
  const spent = order.spent ?? 0;
  const inTotal = <T extends { seconds: number }>(timed: T): T => ({ ...timed, seconds: timed.seconds + spent });
  let due = 0;
  const hooks: Hooks = {
    signal,
    explain: true,
    onProgress: (progress) => post({ progress: inTotal(progress) }),
    onInterim(make) {
      if (performance.now() < due) return;
      const interim = inTotal(make());
      if (interim.selected) due = performance.now() + INTERIM_MS;
      // After a restart, the stored result is better than an empty one.
      if (interim.selected) post({ interim });
    },
  };
  const store = {
    place: "The job's checkpoint",
    saved: order.checkpoint,
    save: (checkpoint: string) => post({ checkpoint }),
  };
  return { result: inTotal(await solveWith(options, hooks, ACCESS, store)) };
}

/** The whole of a job thread's module: it takes one order at a time, or "stop". */
export function serveJobThread(): void {
  const port = parentPort;
  if (!port) throw new InputError('This module runs on a thread of the service.');
  let controller = new AbortController();
  port.on('message', (message: Order | 'stop') => {
    if (message === 'stop') return controller.abort();
    controller = new AbortController();
    carryOut(message, controller.signal, (notice) => port.postMessage(notice)).then(
      (answer) => port.postMessage({ answer }),
      (error) => port.postMessage({ fault: toFault(error) }),
    );
  });
}

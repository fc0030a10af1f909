import { parentPort } from 'node:worker_threads';
import { InputError } from '@entropick/core';
import { questionLabel } from '@entropick/core/internal';
import { listPlugins } from 'entropick';
import {
  checkJob,
  type Fault,
  type Guess,
  guessSource,
  type JobNotice,
  type JobOrder,
  type JobResult,
  listOptions,
  loadOptionTable,
  Memo,
  parseJson,
  parseSizes,
  type Preview,
  preview,
  runJob,
  type Sizes,
  type Timeline,
  toFault,
  validateOptions,
} from 'entropick/host';
import { type JobPolicy, REQUEST_LIMITS } from './settings.js';

export interface Order {
  /** `guess` tells what a file holds, `preview` reads the data, and `check` raises all that a solve would before its search. */
  readonly action: 'guess' | 'preview' | 'check' | 'solve';
  readonly body: string;
  readonly policy: JobPolicy;
  readonly checkpoint?: string;
  readonly earlier?: Timeline;
  /** Of those seconds, the ones that count against this job's time limit. */
  readonly spent?: number;
}

export interface Notice extends JobNotice {
  /** Exactly one notice has either of these, and it is the last. */
  readonly answer?: {
    readonly label?: string;
    readonly preview?: Preview;
    readonly guess?: Guess;
    readonly result?: JobResult;
  };
  readonly fault?: Fault;
}

const ACCESS = { disk: false, limits: REQUEST_LIMITS };
/** Only a thread that has made a preview keeps what it read, since more previews and a solve will follow. */
let memo: Memo | undefined;

async function readRequest({ body, policy, checkpoint, earlier, spent = 0 }: Order): Promise<JobOrder> {
  const given = parseJson(body.replace(/^\uFEFF/, ''), 'The request', REQUEST_LIMITS) as { sizes?: Sizes } | null;
  const sizes = given?.sizes ?? undefined;
  const options = validateOptions(
    sizes === undefined ? given : { ...given, sizes: undefined },
    true,
    await loadOptionTable(policy.plugin),
  );
  const { maxSeconds, threads, ...operators } = policy;
  // A sweep's limit holds for each size, and it starts afresh after a restart.
  const most = sizes === undefined ? maxSeconds : maxSeconds / parseSizes(sizes).length;
  const timeLimit = Math.max(0, Math.min(options.timeLimit ?? most, most) - (sizes === undefined ? spent : 0));
  return {
    options: { ...options, ...operators, threads: Math.min(options.threads ?? threads, threads), timeLimit },
    sizes,
    checkpoint,
    earlier: sizes === undefined ? earlier : undefined,
  };
}

async function carryOut(
  order: Order,
  signal: AbortSignal,
  post: (notice: Notice) => void,
): Promise<Notice['answer']> {
  const job = await readRequest(order);
  if (order.action === 'guess') return { guess: await guessSource(job.options, ACCESS) };
  if (order.action === 'preview') memo ??= new Memo(true);
  const access = { ...ACCESS, memo };
  if (order.action === 'preview') return { preview: await preview(job.options, access) };
  if (order.action === 'check') {
    await checkJob(job, access);
    const { plugin } = order.policy;
    return {
      label: questionLabel(
        { ...job.options, sizes: job.sizes },
        await listOptions(plugin),
        await listPlugins(plugin),
      ),
    };
  }
  return { result: await runJob(job, access, signal, post) };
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

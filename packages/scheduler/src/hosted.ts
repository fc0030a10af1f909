import { parentPort, Worker, workerData } from 'node:worker_threads';
import { UNBOUNDED } from '@entropick/core';
import { emptyCounts } from '@entropick/engine';
import { Control } from './control.js';
import { help, type HelperData } from './helper.js';
import { lead, type RunHooks } from './lead.js';
import type { RunPlan } from './plan.js';
import {
  type Configure,
  type Fault,
  fromFault,
  type Outcome,
  type Snapshot,
  type Standing,
  type Task,
  toFault,
} from './task.js';
import { THREAD_LIMITS } from './threads.js';

interface LeadData {
  readonly role: 'lead';
  readonly task: Task<never>;
  readonly plan: RunPlan;
  readonly buffer: SharedArrayBuffer;
}

type LeadMessage = { standing?: Standing; snapshot?: Snapshot; outcome?: Outcome; fault?: Fault };

/** How long a stopped lead may take to finish its step. With a snapshot to save, it gets longer. */
const GRACE_MS = { plain: 500, saving: 5000 };

/** Like `lead`, on a thread of its own: for problems whose single steps would stall the caller's event loop. */
export function leadInThread(
  task: Task<never>,
  plan: RunPlan,
  hooks: Pick<RunHooks, 'signal' | 'onStanding' | 'onSnapshot'>,
): Promise<Outcome> {
  const control = new Control(Control.allocate(plan.threads), plan.limits);
  const data: LeadData = { role: 'lead', task, plan, buffer: control.buffer };
  const worker = new Worker(new URL(plan.workerUrl), {
    workerData: data,
    execArgv: [],
    resourceLimits: THREAD_LIMITS,
  });
  let latest: Standing = {
    solutions: [],
    bound: UNBOUNDED,
    rootBound: UNBOUNDED,
    explored: 0,
    counts: emptyCounts(),
    providers: [],
    threads: 1,
    firstScores: {},
    notes: [],
  };
  let watchdog: NodeJS.Timeout;
  return new Promise<Outcome>((resolve, reject) => {
    let giveUpAt = Infinity;
    watchdog = setInterval(() => {
      if (hooks.signal?.aborted) control.stop('interrupted');
      const stop = control.stopped;
      if (stop && stop !== 'node-limit')
        giveUpAt = Math.min(
          giveUpAt,
          Date.now() + GRACE_MS[plan.snapshotSeconds === undefined ? 'plain' : 'saving'],
        );
      if (Date.now() > giveUpAt) resolve({ ...latest, stop });
    }, 20);
    worker.on('message', ({ standing, snapshot, outcome, fault }: LeadMessage) => {
      try {
        if (fault) throw fromFault(fault);
        if (standing) hooks.onStanding?.((latest = standing));
        if (snapshot) hooks.onSnapshot?.(snapshot);
        if (outcome) resolve(outcome);
      } catch (error) {
        reject(error);
      }
    });
    worker.on('error', reject);
    worker.on('exit', () => reject(new Error('The lead thread of the search died.')));
  }).finally(() => {
    clearInterval(watchdog);
    worker.removeAllListeners('message').unref();
    void worker.terminate();
  });
}

/** The whole of a worker module. */
export async function serveThread(configure: Configure): Promise<void> {
  const data = workerData as HelperData | LeadData;
  if (data.role === 'helper') return help(data, await configure(data.task));
  const post = (message: LeadMessage): void => parentPort!.postMessage(message);
  try {
    const hooks: RunHooks = {
      onStanding: (standing) => post({ standing }),
      onSnapshot: (snapshot) => post({ snapshot }),
    };
    post({ outcome: await lead(data.task, await configure(data.task), data.plan, hooks, data.buffer) });
  } catch (error) {
    post({ fault: toFault(error) });
  }
}

import { UNBOUNDED } from '@entropick/core';
import { emptyCounts } from '@entropick/engine';
import { findParent, startThread } from '#platform';
import { Control } from './control.js';
import { help, type HelperData, type HelperMessage, type Order } from './helper.js';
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

interface LeadData {
  readonly role: 'lead';
  readonly task: Task<never>;
  readonly plan: RunPlan;
  readonly buffer: SharedArrayBuffer;
}

type LeadMessage = { standing?: Standing; snapshot?: Snapshot; outcome?: Outcome; fault?: Fault };

/** How long a stopped lead may take to finish its step. With a snapshot to save, it gets longer. */
const GRACE_MS = { plain: 250, saving: 5000 };

/** Like `lead`, on a thread of its own: for problems whose single steps would stall the caller's event loop. */
export function leadInThread(
  task: Task<never>,
  plan: RunPlan,
  hooks: Pick<RunHooks, 'signal' | 'onStanding' | 'onSnapshot'>,
): Promise<Outcome> {
  const control = new Control(Control.allocate(plan.threads), plan.limits);
  const data: LeadData = { role: 'lead', task, plan, buffer: control.buffer };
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
  let watchdog: ReturnType<typeof setInterval>;
  let thread: { end(): void } | undefined;
  return new Promise<Outcome>((resolve, reject) => {
    let giveUpAt = Infinity;
    watchdog = setInterval(() => {
      if (hooks.signal?.aborted) control.stop('interrupted');
      const stop = control.stopped;
      if (stop && stop !== 'node-limit')
        giveUpAt = Math.min(
          giveUpAt,
          Date.now() + GRACE_MS[Number.isFinite(plan.snapshotSeconds) ? 'saving' : 'plain'],
        );
      if (Date.now() > giveUpAt) resolve({ ...latest, stop });
    }, 20);
    thread = startThread<LeadMessage, never>(plan.workerUrl, data, {
      onMessage({ standing, snapshot, outcome, fault }) {
        try {
          if (fault) throw fromFault(fault);
          if (standing) hooks.onStanding?.((latest = standing));
          if (snapshot) hooks.onSnapshot?.(snapshot);
          if (outcome) resolve(outcome);
        } catch (error) {
          reject(error);
        }
      },
      onDeath: (cause) => reject(new Error(`The lead thread of the search died (${cause}).`)),
    });
  }).finally(() => {
    clearInterval(watchdog);
    thread?.end();
  });
}

/** The whole of a worker module. */
export async function serveThread(configure: Configure): Promise<void> {
  const parent = await findParent<HelperData | LeadData, Order, HelperMessage | LeadMessage>();
  const { data, post } = parent;
  if (data.role === 'helper') return help({ ...parent, data }, await configure(data.task));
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

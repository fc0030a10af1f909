import { lead, leadInThread, type Outcome, type RunHooks, type RunPlan, type Task } from '@entropick/scheduler';
import { clusterCrew, threading } from '#platform';
import type { Formulation } from '../problem/formulation.js';
import { checkCuts } from '../result/false-bounds.js';
import type { Finding } from '../result/result.js';
import type { Hooks } from './hooks.js';
import { shareCaches } from './methods.js';
import { configure, makeTask } from './task.js';
import { threadCount } from './threads.js';

export interface SearchOrder extends Pick<RunPlan, 'limits' | 'starts' | 'resume' | 'snapshotSeconds'> {
  /** In place of the question's own. */
  readonly cutoff?: number;
  /** On the calling thread alone, for a search that will be short. */
  readonly alone?: boolean;
  /** The methods' caches, for several searches of one question. It is filled as they need. */
  readonly shared?: Record<string, unknown>;
  readonly onSnapshot?: RunHooks['onSnapshot'];
  onFinding(finding: Finding): void;
}

/** Past this many candidates, one step may take long enough to stall the caller. A plugin's steps may be slower. */
const MOST_INLINE = { builtIn: 160, withPlugins: 40 };

function isHeavy({ problem, items, question }: Formulation): boolean {
  return (
    Math.max(problem.n, items.length) > MOST_INLINE[question.plugins.modules.length > 0 ? 'withPlugins' : 'builtIn']
  );
}

/** Searches one formulation, to its end or to a limit. Throws as soon as a subset refutes a provider's cut. */
export async function search(formulation: Formulation, hooks: Hooks, order: SearchOrder): Promise<Finding> {
  const { question } = formulation;
  const { plugins } = question;
  const { limits, starts, resume, snapshotSeconds, shared, alone } = order;
  const threads = alone ? 1 : threadCount(question);
  const task = await makeTask(formulation, threads, order.cutoff);
  const plan: RunPlan = {
    threads,
    workerUrl: threading.workerUrl ?? '',
    limits,
    starts,
    shared: shared || threads > 1 ? shareCaches(formulation, shared ?? {}) : undefined,
    resume,
    snapshotSeconds,
  };
  const toFinding = (outcome: Outcome): Finding => {
    checkCuts(formulation, outcome.counts);
    return {
      ...outcome,
      formulation,
      solutions: outcome.solutions.map((solution) => ({ ...solution, formulation })),
    };
  };
  const redis = alone ? undefined : question.search.redis;
  const runHooks: RunHooks = {
    signal: hooks.signal,
    onEvent: hooks.onEvent,
    onSnapshot: order.onSnapshot,
    onStanding: (standing) => order.onFinding(toFinding(standing)),
    crew: redis === undefined ? undefined : clusterCrew(redis),
  };
  const hosted =
    isHeavy(formulation) && threading.hostsLead && plugins.portable && !hooks.onEvent && !runHooks.crew;
  hooks.onSearch?.();
  return toFinding(
    await (hosted
      ? leadInThread(task as Task<never>, plan, runHooks)
      : lead(task, await configure(task, plugins.registry), plan, runHooks)),
  );
}

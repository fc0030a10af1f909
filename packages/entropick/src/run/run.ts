import { type HistoryPoint, InputError, type Progress, type Result } from '@entropick/core';
import type { SearchEvent } from '@entropick/engine';
import { lead, leadInThread, type RunHooks, type RunPlan, type Snapshot, type Task } from '@entropick/scheduler';
import { clusterCrew, threading } from '#platform';
import { breaches, withObjective } from '../result/audit.js';
import type { Formulation } from '../problem/formulate.js';
import { countOf, readSubset } from '../problem/question.js';
import { shareCaches } from './methods.js';
import { explainInfeasible, toProgress, toResult } from '../result/result.js';
import { configure, makeTask } from './task.js';
import { threadCount } from './threads.js';

export interface Callbacks {
  /** Aborting ends the search, and the result has the status `interrupted`. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Adds `explanation` to the result: what a map and a report need. */
  readonly explain?: boolean;
}

/** What the CLI and the service need beyond the library's interface. */
export interface Hooks extends Callbacks {
  /** The input has been read, and from now on an abort gives a result. */
  readonly onSearch?: () => void;
  /** With each progress report: makes the result as if the search stopped now. */
  readonly onInterim?: (result: () => Result) => void;
  readonly onEvent?: (event: SearchEvent) => void;
}

export interface RunExtras {
  /** As `Date.now()` counts: the time limit runs from here. */
  readonly began: number;
  /** Subsets that may or may not be feasible, in the input's indices. */
  readonly hints?: readonly (readonly number[])[];
  /** The methods' caches, for several searches of one question. It is filled as they need. */
  readonly shared?: Record<string, unknown>;
  readonly resume?: Snapshot;
  readonly save?: (snapshot: Snapshot) => void;
}

/** Past this many candidates, one step may take long enough to stall the caller. A plugin's steps may be slower. */
const MOST_INLINE = { builtIn: 160, withPlugins: 40 };
const MOST_HISTORY = 400;

export async function readStart(formulation: Formulation): Promise<number[][]> {
  const { question } = formulation;
  const { options, reader, include } = question;
  if (options.start === undefined) return [];
  const listed = await readSubset(question, options.start, 'start');
  const indices =
    countOf(question, listed) + countOf(question, include) === formulation.size ? [...listed, ...include] : listed;
  const subset = formulation.toProblem(indices);
  const repeats =
    new Set(subset).size < subset.length ||
    (formulation.problem.copies === 1 && new Set(indices).size < indices.length);
  const [breach] = breaches(formulation, repeats ? listed : indices);
  const value = breach ? NaN : withObjective(formulation, (objective) => objective.score(subset));
  if (!Number.isFinite(value))
    throw new InputError(
      `--start was refused: ${breach ?? 'the subset is singular'}. Correct it, or leave it out.`,
      'start',
    );
  reader.note('start', `--start was accepted, with a score of ${value.toFixed(6)}.`, 'start');
  return [subset];
}

export async function run(
  formulation: Formulation,
  hooks: Hooks,
  { began, hints = [], shared, resume, save }: RunExtras,
): Promise<Result> {
  const { options, plugins } = formulation.question;
  const threads = threadCount(formulation.question);
  const task = await makeTask(formulation, threads);
  const plan: RunPlan = {
    threads,
    workerUrl: threading.workerUrl ?? '',
    limits: {
      deadline: options.timeLimit === undefined ? undefined : began + 1000 * options.timeLimit,
      nodes: options.nodeLimit,
    },
    starts: [...(await readStart(formulation)), ...hints.map(formulation.toProblem)],
    shared: shared || threads > 1 ? shareCaches(formulation, shared ?? {}) : undefined,
    resume,
    snapshotSeconds: save && (options.checkpointInterval ?? 10),
  };
  const seconds = (): number => (Date.now() - began) / 1000;
  let history: HistoryPoint[] = [];
  const runHooks: RunHooks = {
    signal: hooks.signal,
    onEvent: hooks.onEvent,
    onSnapshot: save,
    onStanding(standing) {
      const progress = toProgress(formulation, standing, seconds());
      const { objective, bound } = progress;
      const last = history.at(-1);
      if (objective !== last?.objective || (bound !== last.bound && progress.seconds > 1.03 * last.seconds))
        history.push({ seconds: progress.seconds, objective, bound });
      if (history.length > MOST_HISTORY) history = history.filter((_, i) => i % 2 === 0);
      hooks.onProgress?.(progress);
      hooks.onInterim?.(() =>
        toResult(formulation, { ...standing, stop: 'interrupted' }, progress.seconds, history, { interim: true }),
      );
    },
  };
  if (options.redis !== undefined) runHooks.crew = clusterCrew(options.redis);
  const heavy =
    Math.max(formulation.problem.n, formulation.input.names.length) >
    MOST_INLINE[plugins.modules.length > 0 ? 'withPlugins' : 'builtIn'];
  const hosted = heavy && threading.hostsLead && plugins.portable && !hooks.onEvent && !runHooks.crew;
  hooks.onSearch?.();
  const outcome = await (hosted
    ? leadInThread(task as Task<never>, plan, runHooks)
    : lead(task as Task<never>, await configure(task, plugins.registry), plan, runHooks));
  const result = toResult(formulation, outcome, seconds(), history, { explained: hooks.explain });
  if (result.status === 'infeasible') await explainInfeasible(formulation, result);
  return result;
}

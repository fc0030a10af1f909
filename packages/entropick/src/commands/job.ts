// A job of the service or of the page: a solve, or a sweep.
import type { HistoryPoint, Progress, Result, SweepResult } from '@entropick/core';
import type { Access } from '@entropick/io';
import { explainListing, readOnSample } from '../grid/sampling.js';
import type { ProblemOptions } from '../options/options.js';
import { refuseUnsuited } from '../options/validate.js';
import { readQuestion } from '../problem/question.js';
import type { CheckpointStore } from '../run/checkpoints.js';
import { startAtAnySize } from '../run/free-size.js';
import type { Hooks } from '../run/hooks.js';
import { startsOf } from '../run/start.js';
import { makeTask } from '../run/task.js';
import { formulateAsked } from '../problem/size-range.js';
import { solveWith } from './solve.js';
import { checkLeastSize, parseSizes, type Sizes, sweepWith } from './sweep.js';

/** Of a sweep, it is the last size's result, with all of them beside it. */
export type JobResult = Result & { sweep?: SweepResult };

/** What the runs before this one took, and how their proof went. */
export interface Timeline {
  readonly seconds: number;
  readonly history: readonly HistoryPoint[];
}

export interface JobOrder {
  readonly options: ProblemOptions;
  readonly sizes?: Sizes;
  /** To go on from. A sweep has none. */
  readonly checkpoint?: string;
  /** The job's figures then cover those runs too. */
  readonly earlier?: Timeline;
  readonly sameData?: CheckpointStore['sameData'];
}

export interface JobNotice {
  readonly progress?: Progress;
  /** The result if it stopped now. */
  readonly interim?: Result;
  readonly checkpoint?: string;
}

const INTERIM_MS = 1000;

const later = <T extends { seconds: number }>(timed: T, earlier?: Timeline): T => ({
  ...timed,
  seconds: timed.seconds + (earlier?.seconds ?? 0),
});

function continued(result: Result, earlier?: Timeline): Result {
  if (!earlier) return result;
  const history = [...earlier.history, ...result.statistics.history.map((point) => later(point, earlier))];
  return { ...later(result, earlier), statistics: { ...result.statistics, history } };
}

/** Raises every input error that the job would raise before its search. */
export async function checkJob({ options, sizes }: JobOrder, access: Access): Promise<void> {
  if (sizes !== undefined) refuseUnsuited(options, 'sweep');
  const largest = sizes === undefined ? options : { ...options, size: parseSizes(sizes).at(-1) };
  if (await readOnSample(largest, access)) return;
  const question = await readQuestion(largest, access).catch((error) =>
    Promise.reject(explainListing(error, options)),
  );
  if (sizes !== undefined) checkLeastSize(question, parseSizes(sizes));
  const formulation = await formulateAsked(question);
  await makeTask(formulation, 1);
  await (question.maxSize === undefined ? startsOf : startAtAnySize)(formulation);
}

export async function runJob(
  { options, sizes, checkpoint: saved, sameData, earlier }: JobOrder,
  access: Access,
  signal: AbortSignal,
  post: (notice: JobNotice) => void,
): Promise<JobResult> {
  const hooks: Hooks = {
    signal,
    explain: true,
    onProgress: (progress) => post({ progress: later(progress, earlier) }),
  };
  if (sizes !== undefined) {
    const sweep = await sweepWith(options, sizes, hooks, access);
    const last = sweep.results.at(-1)!;
    return { ...last, status: sweep.sizes.length < parseSizes(sizes).length ? 'interrupted' : last.status, sweep };
  }
  let due = 0;
  const onInterim = (make: () => Result): void => {
    if (performance.now() < due) return;
    const interim = make();
    // After a restart, the stored result is better than an empty one.
    if (!interim.selected) return;
    due = performance.now() + INTERIM_MS;
    post({ interim: continued(interim, earlier) });
  };
  const store = {
    place: "The job's checkpoint",
    saved,
    sameData,
    save: (checkpoint: string) => post({ checkpoint }),
  };
  return continued(await solveWith(options, { ...hooks, onInterim }, access, store), earlier);
}

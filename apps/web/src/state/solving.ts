// The actions that start, follow and stop a job.
import { type HistoryPoint, messageOf, type Progress } from '@entropick/core';
import { hasEnded } from '../backend/job.js';
import { changesFrom } from '../form/draft.js';
import { type Candidates, forced, type Forcing } from '../form/forcing.js';
import { differences, type Problem } from '../problem.js';
import { asRefusal } from '../refusal.js';
import { adopt, force } from './drafting.js';
import { closeJob, listJobs } from './job-list.js';
import type { Opened, Page } from './page.js';
import { settled } from './reading.js';

const MOST_POINTS = 600;
const RETRY_MS = 1000;

function withProgress(history: readonly HistoryPoint[], progress: Progress): Partial<Opened> {
  // A sweep's clock starts again at each size.
  const points = progress.seconds < (history.at(-1)?.seconds ?? 0) ? [progress] : [...history, progress];
  return { progress, history: points.length > MOST_POINTS ? points.filter((_, i) => i % 2 === 0) : points };
}

/** Shows a job and follows it to its end, across restarts of the service. The form follows only if it would lose nothing. */
export async function openJob(page: Page, id: string, known: Partial<Opened> = {}): Promise<void> {
  page.watching.abort();
  const { signal } = (page.watching = new AbortController());
  const change = (parts: Partial<Opened>): void => page.set({ opened: { ...page.state.opened!, ...parts } });
  page.set({ opened: id === '' ? undefined : { id, history: [], ...known } });
  while (id !== '' && !signal.aborted) {
    try {
      if (!page.state.opened!.problem) {
        const problem = await page.layout.catalogue.fromStored(await page.backend.problemOf(id));
        await settled(page);
        if (signal.aborted) return;
        if (!page.state.isUnsolved && changesFrom(problem, page.form).length > 0)
          adopt(page, problem, 'an answer’s question');
        change({ problem });
      }
      for await (const [name, data] of page.backend.events(id, signal)) {
        if (signal.aborted) return;
        const { history } = page.state.opened!;
        if (name === 'progress') change(withProgress(history, data));
        else {
          change({
            job: data,
            trouble: undefined,
            ...(history.length === 0 && { history: data.result?.statistics.history ?? [] }),
          });
          void listJobs(page);
          if (hasEnded(data)) return;
        }
      }
    } catch (thrown) {
      if (signal.aborted) return;
      const error = asRefusal(thrown);
      if (error.status === 400) {
        // The input turned out bad only once the job had begun.
        closeJob(page);
        page.set({ refusal: error, isUnsolved: true });
        return listJobs(page);
      }
      change({ trouble: error.status >= 500 ? `${error.message} Trying again…` : error.message });
      if (error.status < 500) return;
    }
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

/** True if the job began, or is running already. One start at a time, so that a double click makes one job. */
async function start(page: Page, problemOf: () => Promise<Problem>, after?: Opened): Promise<boolean> {
  if (page.state.isStarting) return false;
  page.set({ isStarting: true, refusal: undefined });
  try {
    const problem = await problemOf();
    const { opened } = page.state;
    const isRunning = opened?.problem && !opened.trouble && !(opened.job && hasEnded(opened.job));
    if (isRunning && differences(problem, opened.problem!).length === 0) return true;
    const id = await page.backend.submit(problem, after?.id);
    history.pushState(null, '', `#${id}`);
    void openJob(page, id, { problem, history: after?.job?.result?.statistics.history ?? [] });
    return true;
  } catch (error) {
    page.set({ refusal: asRefusal(error) });
    return false;
  } finally {
    page.set({ isStarting: false });
  }
}

export async function solveDraft(page: Page): Promise<void> {
  let asked: unknown;
  const hasBegun = await start(page, async () => {
    // From now on, no answer that is being opened may replace the draft.
    page.set({ isUnsolved: true });
    await settled(page);
    asked = page.state.draft;
    return page.form.problem();
  });
  if (hasBegun && asked === page.state.draft && !page.state.refusal) page.set({ isUnsolved: false });
}

/** Solves the open job's own problem again, with this much time. The draft is not touched. */
export async function solveAgain(page: Page, timeLimit: unknown, goesOn: boolean): Promise<void> {
  const opened = page.state.opened!;
  await start(page, async () => ({ ...opened.problem, timeLimit }), goesOn ? opened : undefined);
}

/** A click on the answer. It goes into the draft, with whatever else was typed, unless the draft is about other data. */
export async function forceAndSolve(page: Page, name: string, how: Forcing, candidates: Candidates): Promise<void> {
  if (page.state.isStarting) return;
  const { catalogue } = page.layout;
  const problem = page.state.opened!.problem!;
  const isOtherData = changesFrom(problem, page.form).some((key) => catalogue.find(key)?.group === 'Data');
  if (isOtherData)
    return void (await start(page, async () => ({ ...problem, ...forced(problem, name, how, candidates) })));
  force(page, name, how, candidates);
  await solveDraft(page);
}

export async function stopJob(page: Page): Promise<void> {
  const { id } = page.state.opened!;
  await page.backend.cancel(id).catch((error) => {
    if (page.state.opened?.id === id) page.set({ opened: { ...page.state.opened, trouble: messageOf(error) } });
  });
}

import { messageOf, type Progress } from '@entropick/core';
import type { JobResult, Timeline } from 'entropick/host';
import { Catalogue, type Listings } from '../catalogue.js';
import type { Problem } from '../problem.js';
import { Refusal } from '../refusal.js';
import type { Backend } from './backend.js';
import type { Device } from './device.js';
import { EnginePool } from './engine-pool.js';
import { hasEnded, type Job } from './job.js';

interface Run {
  job: Job;
  readonly problem: Problem;
  readonly controller?: AbortController;
  progress?: Progress;
  checkpoint?: string;
  /** The input was bad, so this never was a job. */
  refusal?: Refusal;
  wake?(): void;
}

function timelineOf({ job: { result }, checkpoint }: Run): Timeline | undefined {
  return result && checkpoint !== undefined
    ? { seconds: result.seconds, history: result.statistics.history }
    : undefined;
}

/** Solves in this tab, one job at a time, and keeps the jobs on the device. */
export function localBackend(engineUrl: URL, device: Device): Backend {
  const pool = new EnginePool(engineUrl);
  const runs = new Map<string, Run>();
  let catalogue: Catalogue;
  const runOf = (id: string): Run => {
    if (runs.has(id)) return runs.get(id)!;
    throw new Refusal('That answer is not on this device. It was forgotten, or found in another browser.', 404);
  };
  /** A job that is running when the tab closes is found stopped, with its best so far. */
  const keep = ({ job, problem, checkpoint }: Run): Promise<void> | false =>
    runs.has(job.id) &&
    device.keepAnswer({ job: hasEnded(job) ? job : { ...job, state: 'cancelled' }, problem, checkpoint });

  async function carryOut(run: Run, before: Run | undefined): Promise<void> {
    const { signal } = run.controller!;
    const order = {
      action: 'solve',
      problem: run.problem,
      checkpoint: before?.checkpoint,
      earlier: before && timelineOf(before),
    } as const;
    let ending: Partial<Job>;
    try {
      const result = await pool.perform<JobResult>(order, signal, ({ progress, checkpoint, interim }) => {
        run.progress = progress ?? run.progress;
        run.checkpoint = checkpoint ?? run.checkpoint;
        if (interim) run.job = { ...run.job, result: interim };
        if (interim) void keep(run);
        run.wake?.();
      });
      ending = { state: result.status === 'interrupted' ? 'cancelled' : 'done', result };
      if (result.status === 'optimal') run.checkpoint = undefined;
    } catch (error) {
      if (error instanceof Refusal) run.refusal = error;
      ending = signal.aborted ? { state: 'cancelled' } : { state: 'failed', error: messageOf(error) };
    }
    const job = { ...run.job, ...ending };
    // It is on the device before it is shown, so a reload right then finds it.
    await (run.refusal ? device.forget(job.id).catch(() => undefined) : keep({ ...run, job }));
    run.job = job;
    run.wake?.();
  }

  return {
    device,
    privacy: 'Your data never leaves this device: the solver runs here, in your browser.',
    async plugins() {
      const [listings, saved] = await Promise.all([
        pool.perform<Listings>({ action: 'plugins', problem: {} }),
        device.answers(),
      ]);
      for (const run of saved.sort((a, b) => a.job.createdAt.localeCompare(b.job.createdAt)))
        runs.set(run.job.id, run);
      catalogue = new Catalogue(listings);
      return listings;
    },
    guess: (problem) => pool.perform({ action: 'guess', problem }),
    preview: (problem) => pool.perform({ action: 'preview', problem }),
    async submit(problem, after) {
      const before = after === undefined ? undefined : runOf(after);
      for (const { controller } of runs.values()) controller?.abort();
      // Unlike any of another tab.
      const id = `answer-${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
      const createdAt = new Date().toISOString();
      const job: Job = {
        id,
        state: 'running',
        label: catalogue.labelOf(problem),
        createdAt,
        result: null,
        error: null,
      };
      const run: Run = { job, problem, controller: new AbortController() };
      runs.set(id, run);
      void keep(run);
      void carryOut(run, before);
      return id;
    },
    async *events(id, signal) {
      const run = runOf(id);
      if (!hasEnded(run.job)) yield ['state', run.job];
      while (!hasEnded(run.job) && !signal.aborted) {
        await new Promise<void>((resolve) => (run.wake = resolve));
        if (run.progress) yield ['progress', run.progress];
      }
      if (run.refusal) throw run.refusal;
      yield ['state', run.job];
    },
    problemOf: async (id) => runOf(id).problem,
    cancel: async (id) => runOf(id).controller?.abort(),
    async forget(id) {
      const run = runOf(id);
      run.controller?.abort();
      runs.delete(id);
      await device.forget(id);
    },
    async list(limit, offset) {
      const jobs = [...runs.values()].flatMap(({ job, refusal }) => (refusal ? [] : job)).reverse();
      return { jobs: jobs.slice(offset, offset + limit), total: jobs.length };
    },
  };
}

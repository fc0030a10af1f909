import { messageOf, type Progress } from '@entropick/core';
import type { JobResult } from 'entropick/host';
import { filesOf, type Problem, Refusal } from '../problem.js';
import { type Backend, hasEnded, type Job } from './backend.js';
import { EnginePool } from './engine-pool.js';

interface Run {
  job: Job;
  readonly problem: Problem;
  readonly controller: AbortController;
  progress?: Progress;
  checkpoint?: string;
  /** The input was bad, so this never was a job. */
  refusal?: Refusal;
  wake?(): void;
}

function labelOf(problem: Problem): string {
  // The form puts the main input first.
  const input = problem.factor === undefined ? filesOf(problem)[0]?.[1].name : undefined;
  const amount = problem.sizes ?? problem.size ?? problem.add ?? problem.maxSize ?? problem.blocks;
  return `${input ?? 'factors'}, choosing ${amount}`;
}

/** Solves in this tab, one job at a time. Jobs last until the page is closed. */
export function localBackend(engineUrl: URL): Backend {
  const pool = new EnginePool(engineUrl);
  const runs = new Map<string, Run>();
  let started = 0;
  const runOf = (id: string): Run => {
    if (runs.has(id)) return runs.get(id)!;
    throw new Refusal(
      'That answer is gone: this page keeps none once it is closed. Download those that you want to keep.',
      404,
    );
  };

  async function carryOut(run: Run, checkpoint: string | undefined): Promise<void> {
    const {
      problem,
      controller: { signal },
    } = run;
    const change = (parts: Partial<Job>): void => void (run.job = { ...run.job, ...parts });
    try {
      const result = await pool.perform<JobResult>({ action: 'solve', problem, checkpoint }, signal, (notice) => {
        run.progress = notice.progress ?? run.progress;
        run.checkpoint = notice.checkpoint ?? run.checkpoint;
        if (notice.interim) change({ result: notice.interim });
        run.wake?.();
      });
      change({ state: result.status === 'interrupted' ? 'cancelled' : 'done', result });
    } catch (error) {
      if (error instanceof Refusal) run.refusal = error;
      change(signal.aborted ? { state: 'cancelled' } : { state: 'failed', error: messageOf(error) });
    }
    run.wake?.();
  }

  return {
    privacy: 'Your data never leaves this device: the solver runs here, in your browser.',
    plugins: () => pool.perform({ action: 'plugins', problem: {} }),
    guess: (problem) => pool.perform({ action: 'guess', problem }),
    preview: (problem) => pool.perform({ action: 'preview', problem }),
    async submit(problem, after) {
      for (const { controller } of runs.values()) controller.abort();
      // Unlike any from before a reload, which the address may still name.
      const id = `answer-${Date.now().toString(36)}-${++started}`;
      const createdAt = new Date().toISOString();
      const job: Job = { id, state: 'running', label: labelOf(problem), createdAt, result: null, error: null };
      const run: Run = { job, problem, controller: new AbortController() };
      runs.set(id, run);
      void carryOut(run, after === undefined ? undefined : runOf(after).checkpoint);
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
    cancel: async (id) => runOf(id).controller.abort(),
    async forget(id) {
      runOf(id).controller.abort();
      runs.delete(id);
    },
    async list(limit, offset) {
      const jobs = [...runs.values()].flatMap(({ job, refusal }) => (refusal ? [] : job)).reverse();
      return { jobs: jobs.slice(offset, offset + limit), total: jobs.length };
    },
  };
}

import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Solution } from '@entropick/core';
import { emptyCounts, Engine } from '@entropick/engine';
import { type Configure, settled, type Task, toFault } from '@entropick/scheduler';
import { type Account, type Assignment, decode } from './protocol.js';

const SLICE_MS = 20;

export type Announce = (run: string, solution: Solution) => void;

/** The part of a worker that knows nothing of Redis. */
export interface Searcher {
  /** The task, as text, comes with a run's first assignment. A failure is the account's `fault`. */
  search(assignment: Assignment, task?: string): Promise<Account>;
  /** It prunes only by subsets that it holds, and returns those with every account. */
  hear(run: string, solution: Solution): void;
  forget(run: string): void;
  /** A search under way hands back what is open. */
  stop(): void;
}

/** The account of an assignment that was not searched. */
export const untouched = ({ subproblems }: Assignment): Account => ({
  open: subproblems,
  solutions: [],
  discarded: -Infinity,
  counts: emptyCounts(),
});

/** Searches on the calling thread. */
export class LocalSearcher implements Searcher {
  private closing = false;
  /** By run. An engine keeps its learned branching from job to job. */
  private readonly engines = new Map<string, Engine>();

  constructor(
    private readonly configure: Configure,
    private readonly announce: Announce,
  ) {}

  async search(assignment: Assignment, task?: string): Promise<Account> {
    const { run, subproblems, solutions, milliseconds, nodes = Infinity } = assignment;
    try {
      const engine = this.engines.get(run) ?? (await this.start(assignment, task!));
      const { incumbents, counts } = engine;
      Object.assign(counts, { nodes: 0, fathomed: emptyCounts().fathomed });
      for (const statistics of Object.values(counts.plugins))
        Object.assign(statistics, {
          calls: 0,
          seconds: 0,
          prunes: 0,
          fixings: 0,
          improvements: 0,
          declined: 0,
          failures: 0,
          steps: statistics.steps && 0,
        });
      for (const solution of solutions) incumbents.accept({ ...solution, source: 'shared' });
      for (const subproblem of subproblems) engine.frontier.push(subproblem);
      const end = performance.now() + milliseconds;
      const more = (): boolean => !engine.idle && counts.nodes < nodes && !this.closing;
      do {
        const pause = performance.now() + SLICE_MS;
        while (more() && performance.now() < pause) engine.step();
        await nextTurn();
      } while (more() && performance.now() < end);
      return {
        open: engine.frontier.remove(() => true),
        solutions: incumbents.solutions,
        discarded: incumbents.discarded,
        counts,
      };
    } catch (error) {
      return { ...untouched(assignment), fault: toFault(error) };
    }
  }

  hear(run: string, solution: Solution): void {
    this.engines.get(run)?.incumbents.accept({ ...solution, source: 'shared' });
  }

  forget(run: string): void {
    this.engines.get(run)?.release();
    this.engines.delete(run);
  }

  stop(): void {
    this.closing = true;
  }

  private async start({ run, providers }: Assignment, task: string): Promise<Engine> {
    const config = settled(await this.configure(decode<Task<never>>(task)), providers);
    const engine = new Engine({
      ...config,
      partial: true,
      // Always diving leaves few subproblems to send back.
      settings: { ...config.settings, queueBytes: -1 },
      onEvent: (event) => {
        if (event.type === 'incumbent' && event.solution.source !== 'shared') this.announce(run, event.solution);
      },
    });
    this.engines.set(run, engine);
    return engine;
  }
}

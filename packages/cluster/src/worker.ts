import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf, type Solution } from '@entropick/core';
import { emptyCounts, Engine } from '@entropick/engine';
import { type Configure, settled, type Task, toFault } from '@entropick/scheduler';
import { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { attempt, connect, describeServer } from './connection.js';
import { type Account, type Assignment, decode, doneChannel, encode, keysOf, PREFIX, QUEUE } from './protocol.js';

export interface ClusterWorker {
  /** Hands back what is open of the current job, and leaves. */
  close(): Promise<void>;
}

const SLICE_MS = 20;
const MOST_ENGINES = 3;

class Searcher {
  closing = false;
  /** By run. An engine keeps its learned branching from job to job. */
  private readonly engines = new Map<string, Engine>();

  constructor(
    private readonly redis: Redis,
    private readonly configure: Configure,
    private readonly log: (message: string) => void,
  ) {}

  /** Undefined where the run's task is gone: it has ended, or its coordinator will put the task back. */
  async search(assignment: Assignment): Promise<Account | undefined> {
    const { run, subproblems, solutions, milliseconds, nodes = Infinity } = assignment;
    const keys = keysOf(run);
    if (!(await this.redis.exists(keys.task))) return undefined;
    try {
      const engine = this.engines.get(run) ?? (await this.start(assignment));
      if (!engine) return undefined;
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
      this.forget(run);
      this.log(`Run ${run} failed here: ${messageOf(error)}`);
      return { open: subproblems, solutions: [], discarded: -Infinity, fault: toFault(error) };
    }
  }

  /** It prunes only by subsets that it holds, and returns those with every account. */
  hear(channel: string, message: string): void {
    for (const [run, { incumbents }] of this.engines)
      if (keysOf(run).incumbents === channel) incumbents.accept({ ...decode<Solution>(message), source: 'shared' });
  }

  private async start({ run, providers }: Assignment): Promise<Engine | undefined> {
    const keys = keysOf(run);
    const text = await this.redis.get(keys.task);
    if (text === null) return undefined;
    const config = settled(await this.configure(decode<Task<never>>(text)), providers);
    const engine = new Engine({
      ...config,
      partial: true,
      // Always diving leaves few subproblems to send back.
      settings: { ...config.settings, queueBytes: -1 },
      onEvent: (event) => {
        if (event.type === 'incumbent' && event.solution.source !== 'shared')
          this.redis.publish(keys.incumbents, encode(event.solution)).catch(() => undefined);
      },
    });
    if (this.engines.size >= MOST_ENGINES) this.forget(this.engines.keys().next().value!);
    this.engines.set(run, engine);
    this.log(`Joined run ${run}.`);
    return engine;
  }

  private forget(run: string): void {
    this.engines.get(run)?.release();
    this.engines.delete(run);
  }
}

/** Takes jobs on this thread until it is closed. BullMQ holds the leases, and retries the job of a worker that died. */
export async function serveCluster(
  url: string,
  configure: Configure,
  log: (message: string) => void,
): Promise<ClusterWorker> {
  const redis = await connect(url, true);
  const listener = await connect(url, true);
  const searcher = new Searcher(redis, configure, log);
  await listener.psubscribe(keysOf('*').incumbents);
  listener.on('pmessage', (_pattern, channel, message) => searcher.hear(channel, message));
  const worker = new Worker<string, string | null>(
    QUEUE,
    async (job) => {
      const account = await searcher.search(decode<Assignment>(job.data));
      return account ? encode(account) : null;
    },
    {
      connection: redis,
      prefix: PREFIX,
      lockDuration: 6000,
      stalledInterval: 2000,
      maxStalledCount: 10,
      drainDelay: 2,
      runRetryDelay: 500,
    },
  );
  worker.on('completed', (job) => void redis.publish(doneChannel(job.name), job.id!).catch(() => undefined));
  worker.on('error', () => undefined);
  let online = true;
  redis.on('reconnecting', () => {
    if (online) log(`Lost Redis at ${describeServer(url)}; trying again.`);
    online = false;
  });
  redis.on('ready', () => (online = true));
  await worker.waitUntilReady();
  log(`Waiting for work from ${describeServer(url)}.`);
  return {
    async close() {
      searcher.closing = true;
      await attempt(worker.close(), 2000);
      await attempt(worker.disconnect(), 200);
      for (const connection of [redis, listener]) connection.disconnect();
    },
  };
}

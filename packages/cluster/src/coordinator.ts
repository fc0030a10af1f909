import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { InputError, type SearchCounts, type Solution, type Subproblem } from '@entropick/core';
import { emptyCounts, type Engine, mergeCounts } from '@entropick/engine';
import { type Control, type Crew, fromFault, searchSlice, summarise, type Task } from '@entropick/scheduler';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { attempt, connect, describeServer } from './connection.js';
import { type Account, type Assignment, decode, doneChannel, encode, keysOf, PREFIX, QUEUE } from './protocol.js';

/** How long to go without any worker, or without Redis, before saying so. */
const PATIENCE_MS = { firstWorker: 10_000, worker: 30_000, redis: 30_000 };
const AUDIT_MS = 1000;
const KEY_SECONDS = 120;
const JOB_MS = { short: 40, long: 400 };

/** Keeps the ledger of subtrees in its own memory. Redis only carries copies, so losing its data costs a redo. */
class Coordinator implements Crew {
  readonly notes: string[] = [];
  size = 1;
  private readonly run = randomUUID();
  private readonly keys = keysOf(this.run);
  private readonly queue: Queue<string, string | null>;
  private readonly ledger = new Map<string, readonly Subproblem[]>();
  private readonly finished: string[] = [];
  private total = emptyCounts();
  private jobs = 0;
  private workers = 0;
  private audited = -Infinity;
  private redisSeen = performance.now();
  private workerDeadline = performance.now() + PATIENCE_MS.firstWorker;

  constructor(
    private readonly server: string,
    private readonly redis: Redis,
    private readonly listener: Redis,
    private readonly engine: Engine,
    private readonly task: string,
    private readonly control: Control,
  ) {
    this.queue = new Queue(QUEUE, { connection: redis, prefix: PREFIX, streams: { events: { maxLen: 100 } } });
    this.queue.on('error', () => undefined);
    listener.on('message', (channel, message) => {
      if (channel === this.keys.incumbents) this.adopt(decode<Solution>(message));
      else this.finished.push(message);
    });
  }

  get idle(): boolean {
    return this.ledger.size === 0;
  }

  async start(): Promise<this> {
    await this.listener.subscribe(this.keys.incumbents, doneChannel(this.run));
    return this;
  }

  async work(): Promise<void> {
    const { engine } = this;
    if (!engine.opened) {
      searchSlice(engine, this.control);
      this.workerDeadline = performance.now() + PATIENCE_MS.firstWorker;
      return nextTurn();
    }
    if (performance.now() > this.audited + (this.workers > 0 ? AUDIT_MS : 100)) await this.audit();
    await Promise.all(this.finished.splice(0).map((id) => this.collect(id)));
    await this.dispatch();
    // The contender's memo is of no use to other machines, so it stays here, where the tree needs little time.
    if (engine.odds === 0) return sleep(5);
    engine.contend();
    await (engine.odds < 1 ? sleep(20) : nextTurn());
  }

  leases(): Subproblem[] {
    return [...this.ledger.values()].flat();
  }

  summary(): { bound: number; share: number } {
    return summarise(this.leases());
  }

  counts(): SearchCounts[] {
    return [this.total];
  }

  /** The ledger is always a cover, and at most one job's budget behind. */
  async refresh(): Promise<void> {}

  async close(): Promise<void> {
    const { queue, redis, keys } = this;
    const tidy = async (): Promise<void> => {
      await redis.del(keys.task);
      for (let left = [...this.ledger.keys()]; left.length > 0; await sleep(20)) {
        const removed = await Promise.all(left.map((id) => queue.remove(id)));
        left = left.filter((_, i) => removed[i] === 0);
      }
      if ((await redis.keys(keysOf('*').task)).length === 0) await queue.obliterate();
    };
    await attempt(tidy(), 800);
    await attempt(queue.close(), 100);
    for (const connection of [redis, this.listener]) connection.disconnect();
  }

  /** Scored again here, so that no machine's word is taken for a subset. */
  private adopt({ subset, source }: Solution): void {
    this.engine.incumbents.offer(subset, source);
  }

  /** Renews the task, counts the workers, and settles jobs whose notice was missed or that Redis lost. */
  private async audit(): Promise<void> {
    const { redis, keys, server } = this;
    const renew = async (): Promise<number> => {
      if (!(await redis.expire(keys.task, KEY_SECONDS))) await redis.set(keys.task, this.task, 'EX', KEY_SECONDS);
      return this.queue.getWorkersCount();
    };
    const workers = await attempt(renew(), 700);
    const now = (this.audited = performance.now());
    if (workers === undefined) {
      if (now > this.redisSeen + PATIENCE_MS.redis)
        throw new InputError(
          `Lost Redis at ${server} for ${PATIENCE_MS.redis / 1000} seconds. Start it again, and use --checkpoint with --resume to keep a run's progress.`,
          'redis',
        );
      this.workerDeadline = now + PATIENCE_MS.worker;
      return;
    }
    [this.workers, this.redisSeen, this.size] = [workers, now, Math.max(this.size, workers)];
    if (workers > 0) this.workerDeadline = now + PATIENCE_MS.worker;
    if (now > this.workerDeadline)
      throw new InputError(
        `No worker is connected to ${server}. Start one with: entropick worker --redis URL`,
        'redis',
      );
    await Promise.all([...this.ledger.keys()].map((id) => this.collect(id)));
  }

  private async collect(id: string): Promise<void> {
    const found = await attempt(
      this.queue.getJob(id).then((job) => ({ job })),
      700,
    );
    const subproblems = this.ledger.get(id);
    if (!found || !subproblems || (found.job && !found.job.finishedOn)) return;
    const text = found.job?.returnvalue;
    const account: Account = text ? decode(text) : { open: subproblems, solutions: [], discarded: -Infinity };
    if (account.fault) throw fromFault({ ...account.fault, message: `A worker failed: ${account.fault.message}` });
    const { incumbents, frontier } = this.engine;
    this.ledger.delete(id);
    for (const solution of account.solutions) this.adopt(solution);
    incumbents.discard(account.discarded);
    for (const subproblem of account.open) frontier.push(subproblem);
    if (account.counts) {
      this.total = mergeCounts([this.total, account.counts]);
      this.control.takeNodes(account.counts.nodes);
    } else if (this.notes.length === 0)
      this.notes.push('Redis lost some jobs, and their subtrees were searched again.');
    await attempt(this.queue.remove(id), 700);
  }

  /** Two jobs per worker, so that none waits for the next. Short ones split the tree while there is little to share. */
  private async dispatch(): Promise<void> {
    const { engine, control, ledger } = this;
    const { frontier, incumbents } = engine;
    while (
      ledger.size < 2 * this.workers &&
      frontier.size > 0 &&
      this.redis.status === 'ready' &&
      control.takeNodes(0)
    ) {
      const plenty = frontier.size >= 4 * this.workers;
      const subproblems = Array.from({ length: Math.min(64, Math.ceil(frontier.size / (4 * this.workers))) }, () =>
        frontier.pop()!,
      ).reverse();
      const id = `${this.run}-${this.jobs++}`;
      const left =
        control.limits.nodes &&
        Math.ceil((control.limits.nodes - engine.counts.nodes - this.total.nodes) / (2 * this.workers));
      const assignment: Assignment = {
        run: this.run,
        subproblems,
        solutions: incumbents.solutions,
        providers: engine.providers,
        milliseconds: plenty ? JOB_MS.long : JOB_MS.short,
        nodes: left && Math.max(1, left),
      };
      ledger.set(id, subproblems);
      const keep = { age: KEY_SECONDS };
      await attempt(
        this.queue.add(this.run, encode(assignment), {
          jobId: id,
          attempts: 3,
          removeOnComplete: keep,
          removeOnFail: keep,
        }),
        700,
      );
    }
  }
}

/** A crew of the workers on a Redis server, for the scheduler's `lead`. */
export async function joinCluster(url: string, engine: Engine, task: Task<never>, control: Control): Promise<Crew> {
  const redis = await connect(url, false);
  return new Coordinator(
    describeServer(url),
    redis,
    await connect(url, true),
    engine,
    encode(task),
    control,
  ).start();
}

import { randomUUID } from 'node:crypto';
import type { Solution } from '@entropick/core';
import type { Configure } from '@entropick/scheduler';
import { type Job, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { attempt, isRefusal, readServer, refused, type Server, startOn, wordsOf } from './connection.js';
import {
  type Assignment,
  type Complaint,
  decode,
  doneChannel,
  encode,
  keysOf,
  PREFIX,
  QUEUE,
  workerChannels,
} from './protocol.js';
import { expireKeys, sweepKeys } from './queue-keys.js';
import { type Announce, LocalSearcher, type Searcher } from './searcher.js';
import { type SearchThread, ThreadSearcher } from './thread.js';

export interface ClusterWorker {
  /** Hands back what is open of the current job, and leaves. */
  close(): Promise<void>;
}

const MOST_RUNS = 3;
const LOCK_MS = 6000;
const REST_MS = 2000;

type Subtrees = Job<string, string | null>;

/** A worker's traffic with Redis. BullMQ holds the leases, and retries the job of a worker that died. */
class Member implements ClusterWorker {
  private readonly id = randomUUID();
  private readonly searcher: Searcher;
  private readonly queue: Worker<string, string | null>;
  /** The runs whose task the searcher holds, each with the longest that one of its jobs took. */
  private readonly runs = new Map<string, number>();
  private rest?: NodeJS.Timeout;
  private lastRefusal?: string;

  constructor(
    private readonly server: Server,
    private readonly connections: { control: Redis; bulk: Redis; listener: Redis },
    private readonly search: Configure | SearchThread,
    private readonly log: (message: string) => void,
  ) {
    const { control, listener } = connections;
    const announce: Announce = (run, solution) =>
      this.behind(control.publish(keysOf(run).incumbents, encode(solution)));
    this.searcher =
      typeof search === 'function'
        ? new LocalSearcher(search, announce)
        : new ThreadSearcher(search, announce, () => this.runs.clear());
    listener.on('pmessage', (_pattern, channel, message) => {
      const run = [...this.runs.keys()].find((known) => keysOf(known).incumbents === channel);
      if (run) this.searcher.hear(run, decode<Solution>(message));
    });
    this.queue = new Worker(QUEUE, (job: Subtrees, token) => this.take(job, token!), {
      connection: control,
      prefix: PREFIX,
      lockDuration: LOCK_MS,
      stalledInterval: 2000,
      maxStalledCount: 10,
      drainDelay: 2,
      runRetryDelay: 500,
      skipVersionCheck: true,
    });
    this.queue.on('completed', (job) => this.behind(this.finish(job)));
    this.queue.on('failed', (job) => job && this.behind(expireKeys(control, [job.id!], 'new')));
    this.queue.on('stalled', (id) => this.behind(expireKeys(control, [id], 'new')));
    this.queue.on('error', (error) => this.suffer(error));
    let online = true;
    control.on('reconnecting', () => {
      if (online) log(`Lost Redis at ${server.name}; trying again.`);
      online = false;
    });
    control.on('ready', () => (online = true));
  }

  async ready(): Promise<this> {
    await this.queue.waitUntilReady();
    this.log(`Waiting for work from ${this.server.name}.`);
    return this;
  }

  async close(): Promise<void> {
    const { queue, connections } = this;
    clearTimeout(this.rest);
    this.searcher.stop();
    await attempt(queue.close(), 2000);
    await attempt(queue.disconnect(), 200);
    await attempt(sweepKeys(connections.control), 200);
    for (const connection of Object.values(connections)) connection.disconnect();
  }

  /** Null where the run's task is gone: it has ended, or its coordinator will put the task back. */
  private async take(job: Subtrees, token: string): Promise<string | null> {
    const { runs, searcher } = this;
    const { control, bulk } = this.connections;
    const run = job.name;
    const key = keysOf(run).task;
    const [live] = await Promise.all([control.exists(key), expireKeys(control, [job.id!], 'new')]);
    // A job's id can outlive its data in the queue.
    if (!live || typeof job.data !== 'string') return null;
    // Not on the connection that renews the lock, since the download may be long.
    const task = runs.has(run) ? undefined : await bulk.get(key);
    if (task === null) return null;
    const longest = runs.get(run) ?? 0;
    // A search on this thread blocks the renewal, so a step that was too long gets a longer lock the next time.
    if (typeof this.search === 'function' && 2 * longest > LOCK_MS)
      await job.extendLock(token, Math.ceil(2 * longest));
    if (task !== undefined) {
      if (runs.size >= MOST_RUNS) this.forget(runs.keys().next().value!);
      runs.set(run, 0);
      this.log(`Joined run ${run}.`);
    }
    const began = performance.now();
    const account = await searcher.search(decode<Assignment>(job.data), task);
    if (runs.has(run)) runs.set(run, Math.max(longest, performance.now() - began));
    if (account.fault) {
      this.forget(run);
      this.log(`Run ${run} failed here: ${account.fault.message}`);
    }
    return encode(account);
  }

  private async finish(job: Subtrees): Promise<void> {
    const { control } = this.connections;
    this.lastRefusal = undefined;
    const [live] = await Promise.all([
      control.exists(keysOf(job.name).task),
      control.publish(doneChannel(job.name), job.id!),
      expireKeys(control, [job.id!], 'new'),
    ]);
    if (live) return;
    await job.remove();
    await sweepKeys(control);
  }

  private forget(run: string): void {
    this.searcher.forget(run);
    this.runs.delete(run);
  }

  private behind(work: Promise<unknown>): void {
    work.catch((error) => this.suffer(error));
  }

  /** BullMQ waits after a lost connection, but tries a refused command again at once. */
  private suffer(error: unknown): void {
    if (!isRefusal(error) || this.rest || this.queue.closing) return;
    const complaint: Complaint = { worker: this.id, words: wordsOf(error) };
    if (complaint.words !== this.lastRefusal) this.log(refused(this.server, complaint.words).message);
    this.lastRefusal = complaint.words;
    this.connections.control
      .publish(workerChannels(this.server.database).refused, encode(complaint))
      .catch(() => undefined);
    void this.queue.pause(true);
    this.rest = setTimeout(() => {
      this.rest = undefined;
      this.queue.resume();
    }, REST_MS);
  }
}

/** Takes jobs until it is closed. It searches on a `SearchThread`, or, given a function, on the calling thread. */
export async function serveCluster(
  url: string,
  search: Configure | SearchThread,
  log: (message: string) => void,
): Promise<ClusterWorker> {
  const server = readServer(url);
  return startOn(server, async (open) => {
    const connections = { control: await open(true), bulk: await open(true), listener: await open(true) };
    await expireKeys(connections.control, [], 'new');
    await connections.listener.psubscribe(keysOf('*').incumbents);
    await connections.listener.subscribe(workerChannels(server.database).present);
    return new Member(server, connections, search, log).ready();
  });
}

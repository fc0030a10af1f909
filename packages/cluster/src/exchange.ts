import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Solution } from '@entropick/core';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { attempt, isRefusal, type Server } from './connection.js';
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
import { expireKeys, KEY_SECONDS, queueKey, sweepKeys } from './queue-keys.js';
import { Watch } from './watch.js';

const AUDIT_MS = { usual: 1000, withoutWorkers: 100 };

/** Large values have a connection of their own, so that a slow transfer does not look like a lost server. */
export interface Connections {
  readonly control: Redis;
  readonly bulk: Redis;
  readonly listener: Redis;
}

/** A run's traffic with Redis. It all goes on in the background, and no transfer is given up for being slow. */
export class Exchange {
  workers = 0;
  /** Jobs that have ended, with their accounts as text. One that Redis lost has none. */
  readonly ended: { id: string; text?: string }[] = [];
  readonly solutions: Solution[] = [];
  private readonly run = randomUUID();
  private readonly keys = keysOf(this.run);
  private readonly queue: Queue<string, string | null>;
  private readonly watch: Watch;
  /** A job is `busy` while it is sent or looked at, and `announced` once a worker says that it is done. */
  private readonly jobs = new Map<string, { busy: boolean; announced: boolean }>();
  private taskState: 'absent' | 'sending' | 'stored' = 'absent';
  private auditDue = 0;
  private sent = 0;

  constructor(
    private readonly server: Server,
    private readonly connections: Connections,
    private readonly task: string,
  ) {
    this.watch = new Watch(server);
    this.queue = new Queue(QUEUE, {
      connection: connections.bulk,
      prefix: PREFIX,
      streams: { events: { maxLen: 100 } },
      skipVersionCheck: true,
    });
    this.queue.on('error', () => undefined);
    connections.control.on('close', () => this.watch.disconnected());
    connections.listener.on('message', (channel, message) => this.hear(channel, message));
  }

  get ready(): boolean {
    return this.taskState === 'stored' && this.connections.bulk.status === 'ready' && this.watch.calm;
  }

  async start(): Promise<this> {
    const { listener, bulk } = this.connections;
    await listener.subscribe(
      this.keys.incumbents,
      doneChannel(this.run),
      workerChannels(this.server.database).refused,
    );
    await this.queue.waitUntilReady();
    await expireKeys(bulk, [], 'all');
    return this;
  }

  /** To be called often. It throws where waiting has no point. */
  tend(): void {
    this.watch.check();
    if (performance.now() < this.auditDue || !this.watch.calm) return;
    this.auditDue = Infinity;
    void this.behind(this.audit()).then(() => {
      this.auditDue = performance.now() + (this.workers > 0 ? AUDIT_MS.usual : AUDIT_MS.withoutWorkers);
    });
  }

  /** The job's id. */
  send(assignment: Omit<Assignment, 'run'>): string {
    const id = `${this.run}-${this.sent++}`;
    const keep = { age: KEY_SECONDS };
    const options = { jobId: id, attempts: 3, removeOnComplete: keep, removeOnFail: keep };
    this.jobs.set(id, { busy: false, announced: false });
    this.handle(id, () =>
      Promise.all([
        this.queue.add(this.run, encode({ ...assignment, run: this.run }), options),
        // Right behind the job, without waiting for its answer, in case this process is killed.
        nextTurn().then(() => expireKeys(this.connections.bulk, [id], 'new')),
      ]),
    );
    return id;
  }

  /** A job that stays locked is removed by its worker, or expires. */
  async close(): Promise<void> {
    const { queue, connections } = this;
    let left = [...this.jobs.keys()];
    this.jobs.clear();
    const deadline = performance.now() + 700;
    const tidy = async (): Promise<void> => {
      // On both connections: one may be held up by a transfer, and that may be the task's.
      await Promise.all([connections.control.del(this.keys.task), connections.bulk.del(this.keys.task)]);
      while (left.length > 0 && performance.now() < deadline) {
        const removed = await Promise.all(left.map((id) => queue.remove(id)));
        left = left.filter((_, i) => removed[i] === 0);
        if (left.length > 0) await sleep(20);
      }
      await sweepKeys(connections.bulk);
    };
    await attempt(tidy(), 800);
    await attempt(queue.close(), 100);
    for (const connection of Object.values(connections)) connection.disconnect();
  }

  private hear(channel: string, message: string): void {
    if (channel === this.keys.incumbents) this.solutions.push(decode<Solution>(message));
    else if (channel !== doneChannel(this.run)) this.watch.heard(decode<Complaint>(message));
    else if (this.jobs.has(message)) {
      this.jobs.get(message)!.announced = true;
      this.collect(message);
    }
  }

  /** Renews the keys, counts the workers, and settles jobs whose notice was missed or that Redis lost. */
  private async audit(): Promise<void> {
    const { control } = this.connections;
    const wasSending = this.taskState === 'sending';
    const [renewed, paused, [, workers]] = await Promise.all([
      control.expire(this.keys.task, KEY_SECONDS),
      control.hexists(queueKey('meta'), 'paused'),
      control.pubsub('NUMSUB', workerChannels(this.server.database).present),
      expireKeys(control, [...this.jobs.keys()], 'all'),
    ]);
    this.watch.counted((this.workers = Number(workers)));
    if (!renewed && !wasSending) void this.behind(this.storeTask());
    // An earlier release's clean-up may have left it so.
    if (paused) void this.behind(this.queue.resume());
    for (const id of this.jobs.keys()) this.collect(id);
  }

  private async storeTask(): Promise<void> {
    this.taskState = 'sending';
    try {
      await this.connections.bulk.set(this.keys.task, this.task, 'EX', KEY_SECONDS);
      this.taskState = 'stored';
    } catch (error) {
      this.taskState = 'absent';
      throw error;
    }
  }

  private collect(id: string): void {
    this.handle(id, async (job) => {
      const { announced } = job;
      job.announced = false;
      if (!announced && !['completed', 'failed', 'unknown'].includes(await this.queue.getJobState(id))) return;
      // The account alone: getJob would bring the assignment too.
      const text: string | null = JSON.parse(
        (await this.connections.bulk.hget(queueKey(id), 'returnvalue')) ?? 'null',
      );
      if (!this.jobs.delete(id)) return;
      this.ended.push({ id, text: text ?? undefined });
      if (text) this.watch.progressed();
      await this.queue.remove(id);
    });
  }

  /** One thing at a time for each job, so that no download is started twice. */
  private handle(id: string, action: (job: { announced: boolean }) => Promise<unknown>): void {
    const job = this.jobs.get(id);
    if (!job || job.busy) return;
    job.busy = true;
    void this.behind(action(job)).then(() => {
      job.busy = false;
      if (job.announced) this.collect(id);
    });
  }

  /** What an outage cuts off is found again by an audit. */
  private async behind(work: Promise<unknown>): Promise<void> {
    try {
      await work;
    } catch (error) {
      if (isRefusal(error) || this.connections.control.status === 'ready') this.watch.failed(error);
    }
  }
}

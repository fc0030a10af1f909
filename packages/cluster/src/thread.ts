import { parentPort, Worker } from 'node:worker_threads';
import { messageOf, type Solution } from '@entropick/core';
import type { Configure } from '@entropick/scheduler';
import type { Account, Assignment } from './protocol.js';
import { type Announce, LocalSearcher, type Searcher, untouched } from './searcher.js';

/** A module that calls `serveClusterThread`, and its `workerData`. */
export interface SearchThread {
  readonly url: URL;
  readonly data?: unknown;
}

type Order =
  | { type: 'search'; assignment: Assignment; task?: string }
  | { type: 'hear'; run: string; solution: Solution }
  | { type: 'forget'; run: string }
  | { type: 'stop' };
type Reply = { type: 'account'; account: Account } | { type: 'solution'; run: string; solution: Solution };

/** A step that outlasts this after a stop is abandoned. */
const GRACE_MS = 1000;

/** Searches on a thread of its own. BullMQ renews a job's lock by a timer, which a long step would block. */
export class ThreadSearcher implements Searcher {
  private thread?: Worker;
  private pending?: { assignment: Assignment; resolve(account: Account): void };
  private stopping = false;

  constructor(
    private readonly module: SearchThread,
    private readonly announce: Announce,
    /** The thread has ended, and its runs with it. */
    private readonly onLoss: () => void,
  ) {
    this.spawn();
  }

  search(assignment: Assignment, task?: string): Promise<Account> {
    if (this.stopping || (!this.thread && task === undefined)) return Promise.resolve(untouched(assignment));
    if (!this.thread) this.spawn();
    this.post({ type: 'search', assignment, task });
    return new Promise((resolve) => (this.pending = { assignment, resolve }));
  }

  hear(run: string, solution: Solution): void {
    this.post({ type: 'hear', run, solution });
  }

  forget(run: string): void {
    this.post({ type: 'forget', run });
  }

  stop(): void {
    this.stopping = true;
    this.post({ type: 'stop' });
    const abandon = (): void => {
      if (this.pending) this.settle(untouched(this.pending.assignment));
      void this.thread?.terminate();
    };
    this.thread?.unref();
    setTimeout(abandon, GRACE_MS).unref();
  }

  private post(order: Order): void {
    this.thread?.postMessage(order);
  }

  private settle(account: Account): void {
    this.pending?.resolve(account);
    this.pending = undefined;
  }

  private spawn(): void {
    let cause = 'it exited';
    this.thread = new Worker(this.module.url, { workerData: this.module.data, execArgv: [] })
      .on('message', (reply: Reply) =>
        reply.type === 'account' ? this.settle(reply.account) : this.announce(reply.run, reply.solution),
      )
      .on('error', (error) => (cause = messageOf(error)))
      .on('exit', () => {
        this.thread = undefined;
        this.onLoss();
        const fault = { message: `its search thread died (${cause}).`, input: false };
        if (this.pending) this.settle({ ...untouched(this.pending.assignment), fault });
      });
  }
}

/** The whole of a `SearchThread`'s module. */
export function serveClusterThread(configure: Configure): void {
  const reply = (message: Reply): void => parentPort!.postMessage(message);
  const searcher = new LocalSearcher(configure, (run, solution) => reply({ type: 'solution', run, solution }));
  parentPort!.on('message', async (order: Order) => {
    if (order.type === 'search')
      reply({ type: 'account', account: await searcher.search(order.assignment, order.task) });
    else if (order.type === 'hear') searcher.hear(order.run, order.solution);
    else if (order.type === 'forget') searcher.forget(order.run);
    else searcher.stop();
  });
}

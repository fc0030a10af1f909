import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { SearchCounts, Solution, Subproblem } from '@entropick/core';
import { emptyCounts, type Engine, mergeCounts } from '@entropick/engine';
import { type Control, type Crew, fromFault, searchSlice, summarise, type Task } from '@entropick/scheduler';
import { readServer, startOn } from './connection.js';
import { Exchange } from './exchange.js';
import { type Account, decode, encode } from './protocol.js';

const JOB_MS = { short: 40, long: 400 };

/** Keeps the ledger of subtrees in its own memory. Redis only carries copies, so losing its data costs a redo. */
class Coordinator implements Crew {
  readonly notes: string[] = [];
  size = 1;
  private readonly ledger = new Map<string, readonly Subproblem[]>();
  private total = emptyCounts();

  constructor(
    private readonly exchange: Exchange,
    private readonly engine: Engine,
    private readonly control: Control,
  ) {}

  get idle(): boolean {
    return this.ledger.size === 0;
  }

  async work(): Promise<void> {
    const { engine, exchange } = this;
    if (!engine.opened) {
      searchSlice(engine, this.control);
      return nextTurn();
    }
    exchange.tend();
    this.size = Math.max(this.size, exchange.workers);
    for (const solution of exchange.solutions.splice(0)) this.adopt(solution);
    for (const { id, text } of exchange.ended.splice(0)) this.settle(id, text);
    this.dispatch();
    // The contender's memo is of no use to other machines, so it stays here, where the tree needs little time.
    if (engine.odds === 0) return sleep(5);
    // What was just dispatched leaves before the slice.
    await nextTurn();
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

  close(): Promise<void> {
    return this.exchange.close();
  }

  /** Scored again here, so that no machine's word is taken for a subset. */
  private adopt({ subset, source }: Solution): void {
    this.engine.incumbents.offer(subset, source);
  }

  private settle(id: string, text: string | undefined): void {
    const subproblems = this.ledger.get(id)!;
    const account: Account = text ? decode(text) : { open: subproblems, solutions: [], discarded: -Infinity };
    if (account.fault)
      throw fromFault({ ...account.fault, message: `A worker failed: ${account.fault.message}`, parts: undefined });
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
  }

  /** Two jobs per worker, so that none waits for the next. Short ones split the tree while there is little to share. */
  private dispatch(): void {
    const { engine, control, ledger, exchange } = this;
    const { frontier, incumbents } = engine;
    const { workers } = exchange;
    while (ledger.size < 2 * workers && frontier.size > 0 && exchange.ready && control.takeNodes(0)) {
      const plenty = frontier.size >= 4 * workers;
      const subproblems = Array.from({ length: Math.min(64, Math.ceil(frontier.size / (4 * workers))) }, () =>
        frontier.pop()!,
      ).reverse();
      const left =
        control.limits.nodes &&
        Math.ceil((control.limits.nodes - engine.counts.nodes - this.total.nodes) / (2 * workers));
      const id = exchange.send({
        subproblems,
        solutions: incumbents.solutions,
        providers: engine.providers,
        milliseconds: plenty ? JOB_MS.long : JOB_MS.short,
        nodes: left && Math.max(1, left),
      });
      ledger.set(id, subproblems);
    }
  }
}

/** A crew of the workers on a Redis server, for the scheduler's `lead`. */
export async function joinCluster(url: string, engine: Engine, task: Task<never>, control: Control): Promise<Crew> {
  const server = readServer(url);
  return startOn(server, async (open) => {
    const connections = { control: await open(false), bulk: await open(false), listener: await open(true) };
    return new Coordinator(await new Exchange(server, connections, encode(task)).start(), engine, control);
  });
}

import type { SearchCounts, Subproblem } from '@entropick/core';
import { emptyCounts, type Engine, type Errand, type Ticket } from '@entropick/engine';
import { nextTurn, usableCores } from '@entropick/platform';
import { startThread } from '#platform';
import { type Control, GIVE, SYNC } from './control.js';
import { type Crew, handOver, searchSlice, summarise } from './crew.js';
import type { HelperData, HelperMessage, Order } from './helper.js';
import type { Thread } from './link.js';
import type { RunPlan } from './plan.js';
import { fromFault, type Task } from './task.js';

interface Member {
  readonly id: number;
  readonly thread: Thread<HelperMessage, Order>;
  state: 'starting' | 'idle' | 'busy' | 'dead';
  lease: Subproblem[];
  summary: { bound: number; share: number };
  counts: SearchCounts;
  /** The errand that it is on. It holds no lease meanwhile. */
  ticket?: Ticket;
  askedToGive: boolean;
  stopped: boolean;
  /** Whether it has reported since the last `refresh`. */
  fresh: boolean;
}

/** A shorter search never starts a thread. With few cores, V8's compiler needs the spare one at first, though less for a method. */
const START_AFTER_MS = usableCores() > 3 ? { tree: 25, method: 25 } : { tree: 400, method: 100 };

/** Worker threads. The lead searches too, and hands out work between its own nodes. */
export class ThreadCrew implements Crew {
  readonly notes: string[] = [];
  private readonly members: Member[] = [];
  private readonly began = performance.now();
  /** The one that runs the heuristics while the lead refines the root. */
  private polisher?: Member;
  private fault?: Error;
  private wake?: () => void;

  constructor(
    private readonly engine: Engine,
    private readonly task: Task<never>,
    private readonly control: Control,
    private readonly plan: RunPlan,
  ) {
    // An errand's nodes are not counted against a limit.
    if (plan.threads > 1 && plan.limits.nodes === undefined) engine.delegateTo((errand) => this.commission(errand));
  }

  get size(): number {
    return (
      1 +
      this.members.filter(
        ({ counts }) =>
          counts.nodes > 0 || Object.values(counts.plugins).some(({ steps, calls }) => steps || calls),
      ).length
    );
  }

  get idle(): boolean {
    return this.members.every(({ state }) => state !== 'busy');
  }

  async work(): Promise<void> {
    const { engine, control } = this;
    const byMethod = engine.contending && engine.outlook!.promising;
    if (performance.now() - this.began > START_AFTER_MS[byMethod ? 'method' : 'tree'])
      while (this.members.length < this.plan.threads - 1) this.spawn();
    searchSlice(engine, control, () => this.coordinate());
    this.coordinate();
    await (engine.idle && !engine.proven && !this.idle ? this.nextMessage(50) : nextTurn());
    if (this.fault) throw this.fault;
  }

  leases(): Subproblem[] {
    return this.members.flatMap(({ lease }) => lease);
  }

  summary(): { bound: number; share: number } {
    return summarise(this.members.filter(({ state }) => state === 'busy').map(({ summary }) => summary));
  }

  counts(): SearchCounts[] {
    return this.members.map(({ counts }) => counts);
  }

  async refresh(withLeases: boolean): Promise<void> {
    for (const member of this.members) {
      member.fresh = member.stopped;
      if (withLeases) this.control.request(member.id, SYNC);
    }
    const end = performance.now() + 400;
    while (this.members.some(({ state, fresh }) => state === 'busy' && !fresh) && performance.now() < end)
      await this.nextMessage(20);
    if (this.fault) throw this.fault;
  }

  async close(): Promise<void> {
    for (const { thread } of this.members) thread.end();
  }

  private nextMessage(mostMs: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, mostMs);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  private spawn(): void {
    const { buffer, limits } = this.control;
    const id = this.members.length;
    const data: HelperData = {
      role: 'helper',
      threads: this.plan.threads,
      id,
      task: this.task,
      buffer,
      limits,
      shared: this.plan.shared,
      saving: this.plan.snapshotSeconds !== undefined,
    };
    const member: Member = {
      id,
      thread: startThread(this.plan.workerUrl, data, {
        onMessage: (message) => this.receive(member, message),
        onDeath: (cause) => this.bury(member, cause),
      }),
      state: 'starting',
      lease: [],
      summary: summarise([]),
      counts: emptyCounts(),
      askedToGive: false,
      stopped: false,
      fresh: false,
    };
    this.members.push(member);
  }

  private commission(errand: Errand): Ticket | undefined {
    const member = this.members.find(({ state, ticket }) => state === 'idle' && !ticket);
    if (!member) return undefined;
    member.thread.post({ errand, solutions: this.engine.incumbents.solutions });
    return (member.ticket = { over: false });
  }

  /** Its whole lease is searched again, which repeats work but loses none. */
  private bury(member: Member, cause: string): void {
    if (this.engine.proven) return;
    for (const subproblem of member.lease.splice(0)) this.engine.frontier.push(subproblem);
    member.state = 'dead';
    if (member.ticket) member.ticket.over = true;
    this.notes.push(`A worker thread died (${cause}), and its work was queued again.`);
    this.wake?.();
  }

  private drain(member: Member): void {
    for (let mail; (mail = member.thread.poll?.());) this.receive(member, mail);
  }

  private receive(member: Member, message: HelperMessage): void {
    const { incumbents, frontier } = this.engine;
    if (member.state === 'dead') return;
    if (message.type === 'ready') member.state = 'idle';
    else if (message.type === 'solution') incumbents.accept(message.solution);
    else if (message.type === 'fault') this.fault = fromFault(message.fault);
    else if (message.type === 'counts') member.counts = message.counts;
    else if (message.type === 'delivery') {
      member.counts = message.counts;
      incumbents.discard(message.discarded);
      Object.assign(member.ticket!, { over: true, delivery: message.delivery });
      member.ticket = undefined;
    } else if (message.type === 'proven') {
      member.counts = message.counts;
      incumbents.discard(message.discarded);
      this.engine.conclude();
    } else if (!this.engine.proven) {
      for (const subproblem of message.given) frontier.push(subproblem);
      incumbents.discard(message.discarded);
      member.lease = message.kept ?? member.lease;
      member.summary = message.summary;
      member.counts = message.counts;
      member.stopped = message.last;
      member.fresh ||= message.kept !== undefined || message.last;
      if (member.lease.length === 0) member.state = 'idle';
      if (message.given.length > 0 || member.state === 'idle') member.askedToGive = false;
    }
    this.wake?.();
  }

  private assignPolisher(): void {
    const { engine } = this;
    if (!engine.refining) this.polisher = undefined;
    else if (!this.polisher) {
      this.polisher = this.members.find(({ state, ticket }) => state === 'idle' && !ticket);
      this.polisher?.thread.post({ polish: true, solutions: engine.incumbents.solutions });
    }
  }

  /** Gives idle workers part of the frontier, and asks the busiest for more when that runs short. */
  private coordinate(): void {
    const { engine, control, members } = this;
    if (members.length === 0) return;
    if (control.takeRing()) for (const member of members) this.drain(member);
    control.floor = engine.incumbents.floor;
    this.assignPolisher();
    if (!engine.opened || engine.proven || control.stopped) return;
    // Asking while it still has a node to work on hides the hand-over's delay.
    let wanted = engine.frontier.size <= 1 ? 1 : 0;
    for (const member of members) {
      if (member.askedToGive) wanted--;
      if (member.state !== 'idle' || member.ticket || member === this.polisher) continue;
      const subproblems = engine.frontier.split(handOver(this.plan.threads).leased);
      if (subproblems.length === 0) wanted++;
      else {
        member.thread.post({
          subproblems,
          solutions: engine.incumbents.solutions,
          providers: engine.providers,
          outlook: engine.outlook,
        });
        Object.assign(member, {
          state: 'busy',
          lease: subproblems,
          summary: summarise(subproblems),
          stopped: false,
        });
      }
    }
    if (wanted <= 0) return;
    const donors = members
      .filter(({ state, askedToGive }) => state === 'busy' && !askedToGive)
      .sort((a, b) => b.summary.bound - a.summary.bound);
    for (const donor of donors.slice(0, wanted)) {
      donor.askedToGive = true;
      control.request(donor.id, GIVE);
    }
  }
}

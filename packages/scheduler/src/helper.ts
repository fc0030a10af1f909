import type { SearchCounts, Solution, Subproblem } from '@entropick/core';
import { type Delivery, Engine, type EngineConfig, type Errand, type Outlook } from '@entropick/engine';
import { nextTurn } from '@entropick/platform';
import { Control, GIVE, type RunLimits, SYNC } from './control.js';
import { handOver } from './crew.js';
import type { Parent } from './link.js';
import { essentials, type Fault, type Task, toFault } from './task.js';

export interface HelperData {
  readonly role: 'helper';
  readonly id: number;
  readonly threads: number;
  readonly task: Task<never>;
  readonly buffer: SharedArrayBuffer;
  readonly limits: RunLimits;
  readonly shared: EngineConfig['shared'];
  /** Whether a snapshot will want what it holds when it stops. */
  readonly saving: boolean;
}

export interface Lease {
  readonly subproblems: Subproblem[];
  readonly solutions: readonly Solution[];
  readonly providers: readonly string[];
  readonly outlook?: Outlook;
}

/** A turn of the lead's race. */
export interface Commission {
  readonly errand: Errand;
  readonly solutions: readonly Solution[];
}

/** To run the heuristics until the next mail. */
export interface Polishing {
  readonly polish: true;
  readonly solutions: readonly Solution[];
}

export type Order = Lease | Commission | Polishing;

export interface Report {
  readonly type: 'report';
  /** Handed back to the lead. */
  readonly given: Subproblem[];
  /** All that the worker still holds, when it is asked or has nothing. */
  readonly kept?: Subproblem[];
  /** It has stopped, and will not report again. */
  readonly last: boolean;
  readonly summary: { bound: number; share: number };
  readonly discarded: number;
  readonly counts: SearchCounts;
}

export type HelperMessage =
  | Report
  | { type: 'ready' }
  | { type: 'counts'; counts: SearchCounts }
  | { type: 'delivery'; delivery: Delivery; discarded: number; counts: SearchCounts }
  | { type: 'proven'; discarded: number; counts: SearchCounts }
  | { type: 'solution'; solution: Solution }
  | { type: 'fault'; fault: Fault };

const REPORT_MS = 200;

/** A worker thread's life: it searches each lease to the end, and gives part of it back when asked. */
export function help(parent: Parent<HelperData, Order, HelperMessage>, config: EngineConfig): void {
  const { id, buffer, limits, saving, threads, shared } = parent.data;
  const control = new Control(buffer, limits);
  const post = (message: HelperMessage): void => {
    parent.post(message);
    control.ring();
  };
  const engine = new Engine({
    ...config,
    shared,
    // With the lead's seed, its heuristics would repeat the lead's.
    settings: { ...config.settings, seed: config.settings.seed + id + 1 },
    shouldStop: () => control.stopped !== undefined,
    onEvent: (event) => event.type === 'incumbent' && post({ type: 'solution', solution: event.solution }),
  });
  const { incumbents, counts } = engine;
  const report = (given: Subproblem[], withKept: boolean, last = false): void => {
    const { frontier } = engine;
    const kept = withKept ? frontier.list().map(essentials) : undefined;
    post({
      type: 'report',
      given,
      kept,
      last,
      summary: frontier.summary(),
      discarded: incumbents.discarded,
      counts,
    });
  };
  const search = ({ subproblems, providers, outlook }: Lease): void => {
    engine.adopt(providers, outlook);
    for (const subproblem of subproblems) engine.frontier.push(subproblem);
    let [requests, due] = [0, performance.now() + REPORT_MS];
    while (!engine.idle && !control.stopped && (engine.contending || control.takeNodes(1))) {
      incumbents.raiseFloor(control.floor);
      engine.step();
      requests |= control.takeRequests(id);
      const giving = (requests & GIVE) !== 0 && engine.frontier.size > 1;
      if (engine.idle || !(giving || requests & SYNC || performance.now() > due)) continue;
      report(giving ? engine.frontier.split(handOver(threads).given) : [], (requests & SYNC) !== 0);
      [requests, due] = [giving ? 0 : requests & GIVE, performance.now() + REPORT_MS];
    }
    if (!engine.proven) report([], engine.idle || saving, true);
  };
  let [countsDue, leastOdds, yielding, polishing] = [0, 0, false, false];
  /** Where mail cannot be polled, it comes between the contender's slices. */
  const yieldToMail = async (): Promise<void> => {
    if (yielding) return;
    yielding = true;
    await nextTurn();
    yielding = false;
    if (!engine.proven) work();
  };
  /** Until a lease comes, it joins the contender: always at first, and later only where that has the better odds. */
  const work = (first?: Order): void => {
    try {
      if (first) leastOdds = 0;
      for (let mail = first; !engine.proven; mail = parent.poll?.()) {
        for (const solution of mail?.solutions ?? []) incumbents.accept({ ...solution, source: 'shared' });
        if (mail) polishing = 'polish' in mail;
        if (mail && 'errand' in mail) {
          const delivery = engine.runErrand(mail.errand);
          post({ type: 'delivery', delivery, discarded: incumbents.discarded, counts });
        } else if (mail && 'subproblems' in mail) {
          search(mail);
          leastOdds = 1;
        } else if ((polishing || engine.odds > leastOdds) && !control.stopped) {
          incumbents.raiseFloor(control.floor);
          if (polishing) engine.polish();
          else engine.contend();
          if (performance.now() >= countsDue) {
            post({ type: 'counts', counts });
            countsDue = performance.now() + REPORT_MS;
          }
          if (!parent.poll && !engine.proven) return void yieldToMail();
        } else return;
      }
      post({ type: 'proven', discarded: incumbents.discarded, counts });
    } catch (error) {
      post({ type: 'fault', fault: toFault(error) });
    }
  };
  parent.listen(work);
  post({ type: 'ready' });
  work();
}

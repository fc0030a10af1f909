import type { MessagePort } from 'node:worker_threads';
import type { SearchCounts, Solution, Subproblem } from '@entropick/core';
import { Engine, type EngineConfig } from '@entropick/engine';
import { Control, GIVE, type RunLimits, SYNC } from './control.js';
import { handOver } from './crew.js';
import { type Fault, settled, type Task, toFault } from './task.js';

export interface HelperData {
  readonly role: 'helper';
  readonly id: number;
  readonly threads: number;
  readonly task: Task<never>;
  readonly port: MessagePort;
  readonly buffer: SharedArrayBuffer;
  readonly limits: RunLimits;
  /** Whether a snapshot will want what it holds when it stops. */
  readonly saving: boolean;
}

export interface Lease {
  readonly subproblems: Subproblem[];
  readonly solutions: readonly Solution[];
  readonly providers: readonly string[];
}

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
  Report | { type: 'ready' } | { type: 'solution'; solution: Solution } | { type: 'fault'; fault: Fault };

const REPORT_MS = 200;

/** A worker thread's life: it searches each lease to the end, and gives part of it back when asked. */
export function help({ id, port, buffer, limits, saving, threads }: HelperData, config: EngineConfig): void {
  const control = new Control(buffer, limits);
  const post = (message: HelperMessage): void => {
    port.postMessage(message);
    control.ring();
  };
  let engine: Engine | undefined;
  const report = (
    { frontier, incumbents, counts }: Engine,
    given: Subproblem[],
    withKept: boolean,
    last = false,
  ): void => {
    const kept = withKept
      ? frontier.list().map(({ chosen, free, bound, share }) => ({ chosen, free, bound, share }))
      : undefined;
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
  const search = ({ subproblems, solutions, providers }: Lease): void => {
    engine ??= new Engine({
      ...settled(config, providers),
      shouldStop: () => control.stopped !== undefined,
      onEvent: (event) => event.type === 'incumbent' && post({ type: 'solution', solution: event.solution }),
    });
    for (const solution of solutions) engine.incumbents.accept({ ...solution, source: 'shared' });
    for (const subproblem of subproblems) engine.frontier.push(subproblem);
    let [requests, due] = [0, performance.now() + REPORT_MS];
    while (!engine.idle && !control.stopped && control.takeNodes(1)) {
      engine.incumbents.raiseFloor(control.floor);
      engine.step();
      requests |= control.takeRequests(id);
      const giving = (requests & GIVE) !== 0 && engine.frontier.size > 1;
      if (engine.idle || !(giving || requests & SYNC || performance.now() > due)) continue;
      report(engine, giving ? engine.frontier.split(handOver(threads).given) : [], (requests & SYNC) !== 0);
      [requests, due] = [giving ? 0 : requests & GIVE, performance.now() + REPORT_MS];
    }
    report(engine, [], engine.idle || saving, true);
  };
  port.on('message', (lease: Lease) => {
    try {
      search(lease);
    } catch (error) {
      post({ type: 'fault', fault: toFault(error) });
    }
  });
  post({ type: 'ready' });
}

import { type AnyProvider, type SearchStrategy, type Subproblem, UNBOUNDED } from '@entropick/core';
import { operationCount } from '@entropick/linalg';
import type { Context } from './context.js';
import { Search } from './search.js';

const T = (globalThis as any).T ?? {};
const BEST_FIRST: SearchStrategy = {
  kind: 'search',
  name: 'race',
  description: '',
  priority: ({ bound }) => bound,
};
/** All trials together may cost this share of the leader's predicted work, and at most about two seconds. */
const TRIAL_SHARE = T.share ?? 0.1;
const MOST_TRIAL_WORK = 4e10;

interface Racer {
  readonly search: Search;
  readonly root: Subproblem;
  nodes: number;
  work: number;
  /** ln of the predicted work to finish. */
  forecast: number;
}

/** What the race shows after each step: a search that covers the whole problem, and a bound on it. */
export interface Standing {
  readonly search: Search;
  readonly bound: number;
}

/** Best-first search closes the gap about linearly in ln(nodes), so the part closed so far predicts the rest. */
function forecast({ search, root, nodes, work }: Racer, threshold: number): number {
  const gap = root.bound - threshold;
  const closed = root.bound - search.frontier.summary().bound;
  return Math.log(work / nodes) + (Math.log(nodes + 1) * gap) / Math.max(closed, 1e-3 * gap);
}

/** Each provider in turn tightens the root, and all keep what any of them fixed. Returns no racer if one closes it. */
function* shareRoot(
  context: Context,
  providers: readonly AnyProvider[],
  start: Subproblem,
): Generator<Standing, Racer[]> {
  const racers: Racer[] = [];
  let shared = start;
  let bound = start.bound;
  for (const provider of providers.toSorted((a, b) => (b.autoUpTo ?? 0) - (a.autoUpTo ?? 0) || 0)) {
    if (racers.length > 0 && shared.free.length > (provider.autoUpTo ?? Infinity)) continue;
    const search = new Search(context, [provider], BEST_FIRST);
    const root = search.processor.tighten({
      chosen: shared.chosen,
      free: shared.free,
      bound: UNBOUNDED,
      share: 1,
    })?.subproblem;
    search.watch(shared, root ? [root] : []);
    if (root) search.frontier.push((shared = root));
    yield { search, bound: (bound = Math.min(bound, root?.bound ?? bound)) };
    if (!root) return [];
    racers.push({ search, root, nodes: 0, work: 0, forecast: 0 });
  }
  for (const { search } of racers)
    search.frontier.push({ ...search.frontier.pop()!, chosen: shared.chosen, free: shared.free });
  return racers.sort((a, b) => a.root.bound - b.root.bound);
}

/** Trial searches under doubling budgets of counted work. The last standing names the winner. */
export function* race(context: Context, providers: readonly AnyProvider[], start: Subproblem): Generator<Standing> {
  const { incumbents } = context;
  let racers = yield* shareRoot(context, providers, start);
  if (racers.length === 0) return void context.counts.nodes++;
  const { bound } = racers[0].root;
  const gapOf = (racer: Racer): number => racer.root.bound - incumbents.threshold;
  racers = racers.filter(
    (racer, place) =>
      place === 0 || (incumbents.threshold > -Infinity && gapOf(racer) < (T.far ?? 2.2) * gapOf(racers[0])),
  );
  let spent = 0;
  for (let nodes = T.first ?? 8; racers.length > 1; nodes *= 2) {
    for (const racer of racers) {
      while (racer.nodes < nodes) {
        const before = operationCount();
        racer.search.step();
        // The first node repeats the root, whose cost says nothing of the others'.
        racer.work += racer.nodes++ > 0 ? operationCount() - before : 1;
        spent += operationCount() - before;
        if (racer.search.frontier.size === 0) return yield { search: racer.search, bound };
        yield { search: racers[0].search, bound };
      }
    }
    for (const racer of racers) racer.forecast = forecast(racer, incumbents.threshold);
    racers.sort((a, b) => a.forecast - b.forecast);
    if (T.log)
      console.error(
        nodes,
        racers
          .map(
            (r) =>
              `${r.search.providers[0].name} gap ${gapOf(r).toFixed(2)} per ${(r.work / r.nodes / 2e4).toFixed(0)}us f ${(r.forecast - Math.log(2e10)).toFixed(1)}`,
          )
          .join(' | '),
      );
    const [leader] = racers;
    const doubt = ((T.doubt ?? 1.2) * (leader.forecast - Math.log(leader.work))) / Math.log(nodes);
    const affordable = 2 * spent < Math.min(MOST_TRIAL_WORK, TRIAL_SHARE * Math.exp(leader.forecast));
    racers = racers.filter((racer) => racer === leader || (affordable && racer.forecast < leader.forecast + doubt));
  }
  yield { search: racers[0].search, bound };
}

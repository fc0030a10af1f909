import { type AnyProvider, type SearchStrategy, type Subproblem, UNBOUNDED } from '@entropick/core';
import { operationCount } from '@entropick/linalg';
import type { Context } from '../context.js';
import type { NodeHelpers } from '../node/helpers.js';
import { Search } from '../tree/search.js';
import { RACE } from '../tuning.js';
import { forecast, type Racer } from './forecast.js';

const BEST_FIRST: SearchStrategy = {
  kind: 'search',
  name: 'race',
  description: '',
  priority: ({ bound }) => bound,
};

/** What the race shows after each step: a search that covers the whole problem, and a bound on it. */
export interface Standing {
  readonly search: Search;
  readonly bound: number;
}

/** Each provider in turn tightens the root, and all keep what any of them fixed. Returns no racer if one closes it, or a method takes it. */
function* shareRoot(
  context: Context,
  helpers: NodeHelpers,
  providers: readonly AnyProvider[],
  start: Subproblem,
): Generator<Standing, Racer[]> {
  const racers: Racer[] = [];
  let shared = start;
  let bound = start.bound;
  for (const provider of providers.toSorted((a, b) => (b.autoUpTo ?? 0) - (a.autoUpTo ?? 0) || 0)) {
    if (racers.length > 0 && shared.free.length > (provider.autoUpTo ?? Infinity)) continue;
    const search = new Search(context, helpers, [provider], BEST_FIRST);
    const verdict = search.processor.tighten({
      ...start,
      chosen: shared.chosen,
      free: shared.free,
      bound: UNBOUNDED,
    });
    const open = Array.isArray(verdict) ? verdict : [verdict.subproblem];
    search.watch(shared, open);
    for (const part of open) search.frontier.push(part);
    if (Array.isArray(verdict)) {
      yield { search, bound };
      return [];
    }
    const root = (shared = verdict.subproblem);
    yield { search, bound: (bound = Math.min(bound, root.bound)) };
    racers.push({ search, root, work: 0, forecast: 0 });
  }
  for (const { search } of racers)
    search.frontier.push({ ...search.frontier.pop()!, chosen: shared.chosen, free: shared.free });
  return racers.sort((a, b) => a.root.bound - b.root.bound);
}

/** Trial searches under doubling budgets of counted work. The last standing names the winner. */
export function* race(
  context: Context,
  helpers: NodeHelpers,
  providers: readonly AnyProvider[],
  start: Subproblem,
): Generator<Standing> {
  const { incumbents } = context;
  let racers = yield* shareRoot(context, helpers, providers, start);
  if (racers.length === 0) return void context.counts.nodes++;
  const { bound } = racers[0].root;
  const gapOf = (racer: Racer): number => racer.root.bound - incumbents.threshold;
  racers = racers.filter(
    (racer, place) =>
      place === 0 || (incumbents.threshold > -Infinity && gapOf(racer) < RACE.hopelessGap * gapOf(racers[0])),
  );
  let spent = 0;
  for (let nodes = RACE.firstTrialNodes; racers.length > 1; nodes *= 2) {
    for (const racer of racers) {
      while (racer.search.nodes < nodes) {
        const before = operationCount();
        racer.search.step();
        // The first node repeats the root, whose cost says nothing of the others'.
        racer.work += racer.search.nodes > 1 ? operationCount() - before : 1;
        spent += operationCount() - before;
        if (racer.search.frontier.size === 0) return yield { search: racer.search, bound };
        yield { search: racers[0].search, bound };
      }
    }
    for (const racer of racers) racer.forecast = forecast(racer, incumbents.threshold);
    racers.sort((a, b) => a.forecast - b.forecast);
    const [leader] = racers;
    // The further a forecast reaches beyond its trial, the less it is trusted.
    const doubt = (RACE.doubt * (leader.forecast - Math.log(leader.work))) / Math.log(nodes);
    const affordable = 2 * spent < Math.min(RACE.mostTrialWork, RACE.trialShare * Math.exp(leader.forecast));
    racers = racers.filter((racer) => racer === leader || (affordable && racer.forecast < leader.forecast + doubt));
  }
  yield { search: racers[0].search, bound };
}

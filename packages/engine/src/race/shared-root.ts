import { type AnyProvider, type Subproblem, UNBOUNDED } from '@entropick/core';
import type { Context } from '../context.js';
import { intersect } from '../node/fixing.js';
import type { NodeHelpers } from '../node/helpers.js';
import type { Ticket } from './errand.js';
import { tightenRoot } from './run-errand.js';
import { Racer, type Standing, trialSearch } from './racer.js';

/**
 * Each provider tightens the root, and all keep what any of them fixed. After the first, free threads take the last.
 * Returns no racer if one closes it, or a method takes it.
 */
export function* shareRoot(
  context: Context,
  helpers: NodeHelpers,
  providers: readonly AnyProvider[],
  start: Subproblem,
): Generator<Standing, Racer[]> {
  const racers: Racer[] = [];
  const tickets = new Map<AnyProvider, Ticket | undefined>();
  let shared: Subproblem = { ...start, bound: UNBOUNDED };
  let bound = start.bound;
  const suits = (provider: AnyProvider): boolean => shared.free.length <= (provider.autoUpTo ?? Infinity);
  const waiting = providers.toSorted((a, b) => (b.autoUpTo ?? 0) - (a.autoUpTo ?? 0) || 0);
  for (let provider; (provider = waiting.shift());) {
    if (racers.length > 0 && !suits(provider)) continue;
    for (const later of racers.length > 0 ? waiting.filter(suits).reverse() : [])
      tickets.set(
        later,
        tickets.get(later) ?? context.delegate?.({ provider: later.name, open: [shared], nodes: 0 }),
      );
    const ticket = tickets.get(provider);
    while (ticket && !ticket.over) {
      const going = racers[0].advance();
      yield { search: racers[0].search, bound };
      if (!going) return [];
    }
    const search = trialSearch(context, helpers, provider);
    const { open, decided } = ticket?.delivery ?? tightenRoot(search, shared);
    const kept = decided ? null : intersect(open[0], shared);
    for (const part of kept ? [kept] : decided ? open : []) search.frontier.push(part);
    if (!kept) {
      context.counts.nodes++;
      yield { search, bound };
      return [];
    }
    shared = { ...shared, chosen: kept.chosen, free: kept.free };
    yield { search, bound: (bound = Math.min(bound, kept.bound)) };
    racers.push(new Racer(search, kept));
    racers.sort((a, b) => a.root.bound - b.root.bound);
  }
  for (const racer of racers)
    racer.replace(racer.search.frontier.list().flatMap((part) => intersect(part, shared) ?? []));
  return racers;
}

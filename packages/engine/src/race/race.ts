import type { AnyProvider, Subproblem } from '@entropick/core';
import type { Context } from '../context.js';
import type { NodeHelpers } from '../node/helpers.js';
import { RACE } from '../tuning.js';
import type { Ticket } from './errand.js';
import { forecast } from './forecast.js';
import type { Racer, Standing } from './racer.js';
import { shareRoot } from './shared-root.js';

/**
 * Takes every trial to `nodes`, and returns a racer that finishes. Free threads take the rivals', and the leader goes
 * on meanwhile: its nodes are the likeliest to be kept.
 */
function* round(
  context: Context,
  racers: readonly Racer[],
  nodes: number,
  bound: number,
): Generator<Standing, Racer | undefined> {
  const [leader] = racers;
  const tickets = new Map<Racer, Ticket | undefined>();
  const behind = (racer: Racer): boolean => racer.search.nodes < nodes;
  for (;;) {
    for (const [racer, ticket] of tickets) {
      if (ticket?.delivery) racer.receive(ticket.delivery);
      if (!ticket || ticket.over) tickets.delete(racer);
    }
    const finished = racers.find((racer) => racer.finished);
    if (finished || !racers.some(behind)) return finished;
    const [own = leader, ...others] = racers.filter((racer) => behind(racer) && !tickets.has(racer));
    for (const racer of others.reverse()) tickets.set(racer, context.delegate?.(racer.errand(nodes)));
    if (own.advance()) yield { search: leader.search, bound };
  }
}

/** Trial searches under doubling budgets of counted work. The last standing names the winner. */
export function* race(
  context: Context,
  helpers: NodeHelpers,
  providers: readonly AnyProvider[],
  start: Subproblem,
): Generator<Standing> {
  const { incumbents } = context;
  const entrants = yield* shareRoot(context, helpers, providers, start);
  if (entrants.length === 0) return;
  const { bound } = entrants[0].root;
  const gapOf = (racer: Racer): number => racer.root.bound - incumbents.threshold;
  let racers = entrants.filter(
    (racer, place) =>
      place === 0 || (incumbents.threshold > -Infinity && gapOf(racer) < RACE.hopelessGap * gapOf(entrants[0])),
  );
  for (let nodes = RACE.firstTrialNodes; racers.length > 1; nodes *= 2) {
    const finished = yield* round(context, racers, nodes, bound);
    if (finished) return yield { search: finished.search, bound };
    racers = racers.filter((racer, _, all) => !all.some((rival) => rival.outclasses(racer, incumbents.threshold)));
    for (const racer of racers) racer.forecast = forecast(racer, incumbents.threshold);
    racers.sort((a, b) => a.forecast - b.forecast);
    const [leader] = racers;
    // The further a forecast reaches beyond its trial, the less it is trusted.
    const doubt = (RACE.doubt * (leader.forecast - Math.log(leader.work))) / Math.log(nodes);
    const spent = entrants.reduce((sum, { work }) => sum + work, 0);
    const affordable = 2 * spent < Math.min(RACE.mostTrialWork, RACE.trialShare * Math.exp(leader.forecast));
    racers = racers.filter((racer) => racer === leader || (affordable && racer.forecast < leader.forecast + doubt));
  }
  yield { search: racers[0].search, bound };
}

import { type Subproblem, UNBOUNDED } from '@entropick/core';
import { operationCount } from '@entropick/linalg';
import type { Context } from '../context.js';
import type { NodeHelpers } from '../node/helpers.js';
import { Methods } from '../node/methods.js';
import { Processor } from '../node/processor.js';
import type { Search } from '../tree/search.js';
import { CONTEST } from '../tuning.js';
import type { Contender } from './contender.js';
import { Lookout } from './lookout.js';
import { race } from './race.js';
import type { Standing } from './racer.js';

type Steps = Generator<Standing, Standing>;

/** The method starts at once. Only if it takes a while is the root bounded, for a gap to show. */
function* forcedRoot(context: Context, helpers: NodeHelpers, search: Search, root: Subproblem): Steps {
  for (const end = operationCount() + CONTEST.forcedWork; search.frontier.size > 0 && operationCount() < end;) {
    search.step();
    yield { search, bound: UNBOUNDED };
  }
  if (search.frontier.size === 0) return { search, bound: -Infinity };
  const verdict = new Processor(
    context,
    { ...helpers, methods: new Methods(context, [], helpers.propagators) },
    search.providers,
  ).tighten(root);
  if (!Array.isArray(verdict)) return { search, bound: verdict.subproblem.bound };
  search.frontier.remove(() => true);
  return { search, bound: -Infinity };
}

function* boundedRoot(context: Context, helpers: NodeHelpers, search: Search, root: Subproblem): Steps {
  const { config } = context;
  let standing: Standing = { search, bound: UNBOUNDED };
  if (config.race && config.providers.length > 1) {
    for (standing of race(context, helpers, config.providers, root)) yield standing;
    standing.search.reorder(config.strategy);
    return standing;
  }
  search.step();
  return { search, bound: search.frontier.summary().bound };
}

/** With a contender or a refiner, the tree goes on until it has been forecast. */
function* watched(steps: Steps, lookout: Lookout): Steps {
  let next = steps.next();
  for (; !next.done; next = steps.next()) yield lookout.observe(next.value);
  const { search } = lookout.observe(next.value);
  while (search.frontier.size > 0 && search.nodes < CONTEST.forecastNodes.enough) {
    yield next.value;
    search.step();
    lookout.observe(next.value);
  }
  return next.value;
}

/** A search's start: the heuristics, the root, and the race. Each standing covers the whole problem. */
export function* opening(
  context: Context,
  helpers: NodeHelpers,
  first: Search,
  root: Subproblem,
  contender?: Contender,
): Steps {
  const { config, counts, incumbents } = context;
  for (const steps = helpers.finders.start(); !steps.next().done;) yield { search: first, bound: UNBOUNDED };
  const steps = (config.forced ? forcedRoot : boundedRoot)(context, helpers, first, root);
  const { search, bound } = yield* contender || config.refiner
    ? watched(steps, new Lookout(context, root, contender))
    : steps;
  const open = search.frontier.size > 0 || counts.nodes > 1 ? bound : -Infinity;
  return { search, bound: Math.max(open, incumbents.discarded, incumbents.solutions[0]?.value ?? -Infinity) };
}

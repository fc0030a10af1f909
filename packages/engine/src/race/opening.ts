import { type Subproblem, UNBOUNDED } from '@entropick/core';
import { operationCount } from '@entropick/linalg';
import type { Context } from '../context.js';
import type { NodeHelpers } from '../node/helpers.js';
import { Methods } from '../node/methods.js';
import { Processor } from '../node/processor.js';
import type { Search } from '../tree/search.js';
import { CONTEST } from '../tuning.js';
import type { Contender } from './contender.js';
import { forecast } from './forecast.js';
import { race, type Standing } from './race.js';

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

/** Follows the tree's first steps, and tells the contender what they show. */
function* watched(steps: Steps, { config, incumbents }: Context, root: Subproblem, contender: Contender): Steps {
  let [firstBound, headStart] = [NaN, config.problem.rows.length === 0 ? CONTEST.headStart : 0];
  let [nodesDue, lastForecast] = [CONTEST.forecastNodes.least, Infinity];
  const observe = (standing: Standing): Standing => {
    const { search, bound } = standing;
    const { nodes, frontier, processor } = search;
    const { threshold } = incumbents;
    if (frontier.size === 0 || threshold === -Infinity) return standing;
    if (Number.isNaN(firstBound)) {
      firstBound = bound;
      contender.outlook = { promising: bound - threshold < CONTEST.promisingGap, treeWork: 0 };
    }
    if (nodes === 0 && contender.outlook.promising) {
      const fixing = frontier.list().every(({ free }) => free.length < (1 - CONTEST.fixedShare) * root.free.length);
      if (fixing || bound < firstBound) headStart = 0;
      contender.grant(headStart);
      headStart *= 2;
    }
    if (nodes >= nodesDue) {
      nodesDue = 2 * nodes;
      const logWork = forecast(
        { search, root: { bound }, nodes, work: nodes * processor.bounding.nodeWork },
        threshold,
      );
      // A short trial now and then forecasts far too much, but seldom twice in a row.
      const treeWork = Math.min(lastForecast, (lastForecast = Math.exp(logWork) || 0));
      if (nodes > CONTEST.forecastNodes.least || contender.outlook.promising)
        contender.outlook = { ...contender.outlook, treeWork };
    }
    return standing;
  };
  let next = steps.next();
  for (; !next.done; next = steps.next()) yield observe(next.value);
  const { search } = observe(next.value);
  while (search.frontier.size > 0 && search.nodes < CONTEST.forecastNodes.enough) {
    yield next.value;
    search.step();
    observe(next.value);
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
  const { search, bound } = yield* contender ? watched(steps, context, root, contender) : steps;
  const open = search.frontier.size > 0 || counts.nodes > 1 ? bound : -Infinity;
  return { search, bound: Math.max(open, incumbents.discarded, incumbents.solutions[0]?.value ?? -Infinity) };
}

import { type Heuristic, largestPositions, rootNode, sample } from '@entropick/core';
import { operationCount } from '@entropick/linalg';
import { LocalSearch } from './local-search.js';

export { plotExchange } from './plot-exchange.js';

const MOST_DUAL_ORDER = 300;
const FIRST_RESTARTS = 12;
const FIRST_RESTARTS_WORK = 1e8;

/** Candidates times picks. Past this, the greedy choice takes seconds. */
const LONG_GREEDY = 2e7;

export const randomStart: Heuristic<'random-start'> = {
  kind: 'heuristic',
  name: 'random-start',
  description: 'Where the greedy choice takes long: a random subset, so that even an early stop has an answer',
  create: ({ problem, offer, random }) => ({
    start() {
      if (problem.n * problem.size < LONG_GREEDY) return;
      const { chosen, free, count } = rootNode(problem);
      offer([...chosen, ...sample(free, count, random)]);
    },
  }),
};

export const greedy: Heuristic<'greedy'> = {
  kind: 'heuristic',
  name: 'greedy',
  description: 'Adds the best candidate, one at a time',
  create: (context) => ({ start: () => void context.offer(LocalSearch.of(context).build([])) }),
};

export const dualGreedy: Heuristic<'dual-greedy'> = {
  kind: 'heuristic',
  name: 'dual-greedy',
  description: 'Starts from all candidates, and drops the least useful one at a time',
  create: (context) => ({
    start() {
      const search = LocalSearch.of(context);
      const { chosen, free, count } = search.root;
      if (free.length > MOST_DUAL_ORDER) return;
      const moves = context.objective.moves?.(chosen.length + free.length);
      const kept = [...free];
      const deadline = operationCount() + 5 * FIRST_RESTARTS_WORK;
      if (!moves?.load([...chosen, ...free])) return;
      while (kept.length > count) {
        let [weakest, most] = [0, -Infinity];
        for (let i = 0; i < kept.length; i++) {
          if (operationCount() > deadline || context.shouldStop()) return;
          const ratio = moves.removeRatio(kept[i]);
          if (ratio > most) [weakest, most] = [i, ratio];
        }
        moves.remove(kept.splice(weakest, 1)[0]);
      }
      search.build(kept);
      search.improve();
    },
  }),
};

export const exchange: Heuristic<'exchange'> = {
  kind: 'heuristic',
  name: 'exchange',
  description: 'Swaps candidates while that helps, from seeded restarts',
  create(context) {
    const { random } = context;
    const search = LocalSearch.of(context);
    const { free, count } = search.root;
    /** Half of the restarts keep most of the best subset, and half keep nothing. */
    const restart = (): void => {
      const known = context.incumbent().filter((j) => !search.root.chosen.includes(j));
      const kept = random() < 0.5 ? sample(known, Math.floor(count * (0.5 + 0.45 * random())), random) : [];
      const fresh = sample(free, count, random).filter((j) => !kept.includes(j));
      search.build([...kept, ...fresh].slice(0, count));
      search.improve();
    };
    let unfinished = false;
    const polish = (): void => {
      search.build(context.incumbent());
      search.improve();
      unfinished = search.cutShort;
    };
    return {
      start() {
        polish();
        const deadline = operationCount() + FIRST_RESTARTS_WORK;
        for (let i = 0; i < Math.min(FIRST_RESTARTS, free.length) && operationCount() < deadline; i++) restart();
      },
      atNode: () => (unfinished ? polish() : restart()),
    };
  },
};

export const rounding: Heuristic<'rounding'> = {
  kind: 'heuristic',
  name: 'rounding',
  description: "Takes the largest entries of a node's relaxation, then swaps",
  create: (context) => ({
    atNode({ chosen, free, count }, point) {
      const search = LocalSearch.of(context);
      context.offer(search.build([...chosen, ...largestPositions(point, count).map((position) => free[position])]));
      search.improve();
    },
  }),
};

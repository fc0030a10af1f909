// A small problem for the engine and the scheduler, which lie below the real providers.
import { allScores, random, table } from './index.js';

/** Each candidate has a worth, and each chosen pair costs something. Dropping the costs gives a cut. */
export function quadraticProblem(n, size, seed) {
  const next = random(seed);
  const [worth] = table(1, n, () => 1 + next());
  const clash = table(n, n, () => 0.4 * next());
  const score = (subset) =>
    subset.reduce((sum, i) => sum + worth[i] - subset.reduce((cost, j) => cost + (j < i ? clash[i][j] : 0), 0), 0);
  const config = {
    problem: { criterion: 'quadratic', n, size, include: [], exclude: [], neutral: 0, rows: [], copies: 1 },
    criterion: {
      kind: 'criterion',
      name: 'quadratic',
      offers: ['worth'],
      create: () => ({ score, condition: ({ chosen }) => ({ worth: () => ({ offset: score(chosen) }) }) }),
    },
    providers: [
      {
        kind: 'bound',
        name: 'no-clashes',
        needs: ['worth'],
        create: () => ({
          bound: ({ offset }, { node }) => ({
            status: 'cut',
            constant: offset,
            weights: node.free.map((j) => worth[j]),
          }),
        }),
      },
    ],
    strategy: { kind: 'search', name: 'best', priority: ({ bound }) => bound },
    branchingFor: () => ({ kind: 'branching', name: 'first', create: () => ({ choose: ({ open }) => open[0] }) }),
    heuristics: [],
  };
  const best = (allowed = () => true) => allScores(n, size, (subset) => (allowed(subset) ? score(subset) : NaN))[0];
  return { config, best };
}

import { expect, test } from 'vitest';
import { block, factorial, logDet, subsets, table } from '../../../tooling/testing/index.js';
import { squareGrid } from '../../../tooling/testing/methods.js';
import { defaultRegistry, solve } from '../dist/index.js';

const grid = (factors, levels) => factorial(table(1, factors, () => levels)[0]);

test.each([
  // Wojtas's bound, 8⁵·14·16.
  [{ candidates: grid(6, [-1, 1]), size: 10 }, 5 * Math.log(8) + Math.log(14 * 16)],
  // Barba's, 16¹⁰·27; each factor's half-range is 25, and each product's 625.
  [
    { candidates: grid(4, [150, 200]), model: 'interactions', size: 17, replicates: 2 },
    Math.log(16 ** 10 * 27 * 25 ** 8 * 625 ** 12),
  ],
])('the parity bound closes a two-level model at the root %#', async (problem, value) => {
  expect(await solve(problem)).toMatchObject({ status: 'optimal', nodes: 1, objective: expect.closeTo(value, 6) });
});

test.each([
  ['a coded design', { candidates: grid(3, [-1, 0, 1]), model: 'quadratic', size: 10 }],
  ['one in natural units', { candidates: grid(3, [150, 175, 200]), model: 'quadratic', size: 12, replicates: 3 }],
  ['entropy', { covariance: squareGrid(5), size: 12, bound: 'linx' }],
  ['mutual information', { covariance: squareGrid(5), size: 8, criterion: 'mutual-information', bound: 'linx' }],
])('symmetry halves the tree of %s, and keeps its answer', async (_what, problem) => {
  const [on, off] = await Promise.all(
    ['auto', 'off'].map((symmetry) => solve({ ...problem, symmetry, method: 'cuts', threads: 1 })),
  );
  expect([on.status, on.objective]).toEqual(['optimal', expect.closeTo(off.objective, 6)]);
  expect(on.nodes).toBeLessThan(off.nodes / 2);
  expect(off.statistics.plugins.symmetry).toBeUndefined();
});

test('a criterion that wraps another and changes its score inherits no symmetry', async () => {
  const entropy = defaultRegistry.find('criterion', 'entropy');
  const lessFor = (subset) => 0.01 * subset.reduce((sum, j) => sum + 15 - j, 0);
  const tilted = {
    ...entropy,
    name: 'tilted',
    create(...parts) {
      const inner = entropy.create(...parts);
      return { ...inner, score: (subset) => inner.score(subset) - lessFor(subset) };
    },
  };
  const covariance = squareGrid(4);
  const result = await solve({
    covariance,
    size: 3,
    plugin: [tilted],
    criterion: 'tilted',
    method: 'cuts',
    heuristics: 'off',
  });
  const scores = subsets([...covariance.keys()], 3).map(
    (subset) => logDet(block(covariance, subset)) - lessFor(subset),
  );
  expect([result.objective, result.statistics.plugins.symmetry]).toEqual([
    expect.closeTo(Math.max(...scores), 6),
    undefined,
  ]);
});

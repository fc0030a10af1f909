import { forEachCompletion, range } from '@entropick/core';
import { expect, test } from 'vitest';
import { quadraticProblem } from '../../../tooling/testing/quadratic.js';
import { BUILT_IN_METHODS, DEFAULT_SETTINGS, Engine } from '../src/index.js';

const SEEDS = [1, 2, 3, 4, 5];
const NONE = { take: [], leave: [] };
const propagator = (name, propagation) => ({ kind: 'propagator', name, create: () => propagation });
const method = (name, create) => ({ kind: 'method', name, create });

function run(config, plugins) {
  const engine = new Engine({ ...config, settings: DEFAULT_SETTINGS, ...plugins }).begin().run();
  engine.release();
  return { value: engine.incumbents.solutions[0]?.value, ...engine.counts };
}

test.each(SEEDS)('a propagator that reasons from the rows keeps the optimum (seed %i)', (seed) => {
  const { config, best } = quadraticProblem(12, 4, seed);
  const beside = (subset, j) => subset.includes(j - 1) || subset.includes(j + 1);
  const apart = propagator('apart', {
    propagate: ({ chosen, free }) =>
      chosen.some((j) => beside(chosen, j)) ? null : { take: [], leave: free.filter((j) => beside(chosen, j)) },
  });
  const rows = range(11).map((j) => ({ name: '', indices: [j, j + 1], values: [1, 1], rhs: 1 }));
  const { value, plugins } = run(config, { problem: { ...config.problem, rows }, propagators: [apart] });
  expect(value).toBeCloseTo(
    best((subset) => !subset.some((j) => beside(subset, j))),
    10,
  );
  expect(plugins.apart.fixings).toBeGreaterThan(0);
});

test.each([
  [
    'throws',
    () => {
      throw new Error('broken');
    },
    /broken/,
  ],
  ['fixes what is not free', ({ free }) => ({ take: [], leave: [free[0], 99] }), /99, which is not free/],
])('a propagator that %s is counted, and fixes nothing', (_, propagate, reason) => {
  const { config, best } = quadraticProblem(10, 4, 1);
  const { value, plugins } = run(config, { propagators: [propagator('bad', { propagate })] });
  expect(value).toBeCloseTo(best(), 10);
  expect(plugins.bad).toMatchObject({
    failures: plugins.bad.calls,
    fixings: 0,
    reason: expect.stringMatching(reason),
  });
});

test('a costly propagator runs only where it says so', () => {
  const costly = propagator('costly', { propagate: () => NONE, worthwhile: ({ atRoot }) => atRoot });
  const { nodes, plugins } = run(quadraticProblem(12, 4, 1).config, { propagators: [costly] });
  expect(nodes).toBeGreaterThan(10);
  expect(plugins.costly.calls).toBe(1);
});

test.each(SEEDS)('a method may search a node in slices, and the cheapest is asked (seed %i)', (seed) => {
  const { config, best } = quadraticProblem(11, 4, seed);
  const slices = method('slices', ({ consider }) => ({
    forecast: () => 1,
    search({ chosen, free: [first, ...free], count }) {
      forEachCompletion({ chosen: [...chosen, first], free, count: count - 1 }, consider);
      return [{ chosen, free, count }];
    },
  }));
  const dear = method('dear', () => ({ forecast: () => 2, search: () => [] }));
  const { value, plugins } = run(config, { methods: [dear, slices] });
  expect(value).toBeCloseTo(best(), 10);
  expect([plugins.slices.calls, plugins.dear.calls]).toEqual([7, 0]);
});

test('a method that fails leaves its node to the cuts', () => {
  const { config, best } = quadraticProblem(10, 4, 2);
  const broken = method('broken', () => ({
    forecast: () => 0,
    search() {
      throw new Error('broken');
    },
  }));
  const { value, plugins } = run(config, { methods: [broken, ...BUILT_IN_METHODS] });
  expect(value).toBeCloseTo(best(), 10);
  expect(plugins.broken.failures).toBeGreaterThan(0);
});

import { fileURLToPath } from 'node:url';
import { defaultRegistry, solve } from 'entropick';
import { checkProvider } from 'entropick/testing';
import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { allScores, block, logDet, random, table, wishart } from '../../tooling/testing/index.js';
import aOptimal from '../a-optimal.js';
import hadamard from '../hadamard.js';
import rewarded from '../rewarded-entropy.js';

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

test('each example passes the shared suite', () => {
  expect(checkProvider(hadamard, rewarded).cuts).toBeGreaterThan(100);
  expect(checkProvider(hadamard, defaultRegistry.find('criterion', 'entropy')).refusals).toBe(0);
  expect(checkProvider(aOptimal[1], aOptimal[0]).cuts).toBeGreaterThan(100);
});

test.each([2, 3, 4])("Hadamard's bound proves the best subset (seed %i)", async (seed) => {
  const c = wishart(14, seed);
  const result = await solve({
    covariance: c,
    size: 5,
    plugin: path('hadamard.js'),
    bound: 'hadamard',
    heuristics: 'off',
  });
  expect(result.objective).toBeCloseTo(allScores(14, 5, (subset) => logDet(block(c, subset)))[0], 8);
  expect(result.nodes).toBeLessThan(100);
});

test('the A-optimal design is the best by enumeration, under a constraint', async () => {
  const runs = table(16, 3, random(2));
  const variance = (subset) => inverse(new Matrix(block(runs, subset, [0, 1, 2])).gram()).trace();
  const result = await solve({
    candidates: runs,
    model: 'matrix',
    size: 6,
    plugin: path('a-optimal.js'),
    criterion: 'a-optimal',
    constraint: '"1" + "2" = 1',
  });
  expect(result.objective).toBeCloseTo(
    allScores(16, 6, (subset) => (subset.includes(0) === subset.includes(1) ? NaN : -variance(subset)))[0],
    8,
  );
  expect(result.statistics.plugins['a-tangent'].fixings).toBeGreaterThan(0);
});

// The hunt, with subtrees that change hands: a provider then meets deep nodes first, and without warm starts.
import { expect, test } from 'vitest';
import { oneOf } from '../../../../tooling/testing/awkward-rows.js';
import bounded from '../../../../tooling/testing/bounded.js';
import { PACING } from '../../../../tooling/testing/index.js';
import { solveWith } from '../../dist/host.js';
import { solve } from '../../dist/index.js';
import { hunt, SEEDS, TIMEOUT } from './judge.js';
import { drawProblem } from './problems.js';

const PAIRS = [
  ['generalized', 'factorization-clipped'],
  ['remote', 'remote-sparse'],
];

test.each(PAIRS)('no claim on %s by %s is false across checkpoints', { timeout: TIMEOUT }, async (name, bound) => {
  let resumed = 0;
  async function inStages(options) {
    for (let saved; ; resumed++) {
      const store = { place: 'memory', saved, save: (text) => (saved = text) };
      const result = await solveWith({ ...options, nodeLimit: 3 }, {}, {}, store);
      if (result.status !== 'node-limit') return result;
    }
  }
  const seeds = SEEDS.slice(0, SEEDS.length / 4);
  const { tally, faults } = await hunt(`${bound} in stages`, seeds, {
    draw: (next) => drawProblem(name, next),
    searchOptions: (next) => ({
      plugin: bounded,
      criterion: `bounded-${name}`,
      bound,
      heuristics: 'off',
      best: oneOf(next, [1, 3]),
      threads: 1,
    }),
    run: inStages,
  });
  expect(faults).toEqual([]);
  expect(tally.proven).toBeGreaterThan(0.3 * seeds.length);
  expect(resumed).toBeGreaterThan(seeds.length);
});

test.each(PAIRS)('no claim on %s by %s is false on threads', { timeout: TIMEOUT }, async (name, bound) => {
  let shared = 0;
  const { faults } = await hunt(`${bound} on threads`, SEEDS.slice(0, SEEDS.length / 50), {
    draw: (next) => drawProblem(name, next),
    searchOptions: () => ({
      plugin: [PACING, PACING.replace('pacing', 'bounded')],
      criterion: `bounded-${name}`,
      bound,
      heuristics: 'off',
      best: 8,
      threads: 1,
    }),
    async run(options) {
      const result = await solve({ ...options, branch: 'waiting-lead', threads: 3 });
      shared += Number(result.statistics.threads > 1);
      return result;
    },
  });
  expect(faults).toEqual([]);
  expect(shared).toBeGreaterThan(0);
});

import { expect, test } from 'vitest';
import { oneOf } from '../../../../tooling/testing/awkward-rows.js';
import { solve } from '../../dist/index.js';
import { inStages, MODULES, onThreads } from './hand-overs.js';
import { hunt, SEEDS, TIMEOUT } from './judge.js';
import { drawSymmetric, SYMMETRIC_CRITERIA } from './symmetric-problems.js';

const HUNTS = [
  ...SYMMETRIC_CRITERIA.flatMap((name) => [
    [name, 'on one thread', solve, 1 / 4],
    [name, 'across checkpoints', inStages, 1 / 16],
  ]),
  ['d-optimal', 'on threads', onThreads, 1 / 50],
];

test.each(HUNTS)('no symmetry of %s is false %s', { timeout: TIMEOUT }, async (name, how, run, share) => {
  const seeds = SEEDS.slice(0, share * SEEDS.length);
  const { tally, results, faults } = await hunt(`symmetric ${name} ${how}`, seeds, {
    draw: (next) => drawSymmetric(name, next),
    searchOptions: (next) => ({
      plugin: MODULES,
      criterion: `bounded-${name}`,
      method: oneOf(next, run === solve ? ['cuts', 'cuts', 'cuts', 'auto'] : ['cuts']),
      search: oneOf(next, ['max', 'dfs', 'bfs']),
      branch: oneOf(next, [undefined, 'learned', 'order']),
      heuristics: 'off',
      best: oneOf(next, run === onThreads ? [20] : [1, 1, 3, 20]),
      threads: 1,
    }),
    run,
  });
  expect(faults).toEqual([]);
  expect(tally.proven).toBeGreaterThan(0.4 * seeds.length);
  const used = results.filter(({ plugins }) => plugins.symmetry?.fixings > 0);
  if (process.env.HUNT) console.log(`Symmetry fixed something in ${used.length}.`);
  expect(used.length).toBeGreaterThan(0.1 * seeds.length);
});

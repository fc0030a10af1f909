import { expect, test } from 'vitest';
import { oneOf } from '../../../../tooling/testing/awkward-rows.js';
import { inStages, MODULES, onThreads } from './hand-overs.js';
import { hunt, SEEDS, TIMEOUT } from './judge.js';
import { drawProblem } from './problems.js';

const HUNTS = [
  ['generalized', 'factorization-clipped'],
  ['remote', 'remote-sparse'],
  ['d-optimal', 'rank-aware'],
  ['variance', 'perspective'],
].flatMap((pair) => [
  [...pair, 'across checkpoints', inStages, 1 / 4],
  [...pair, 'on threads', onThreads, 1 / 50],
]);

test.each(HUNTS)('no claim on %s by %s is false %s', { timeout: TIMEOUT }, async (name, bound, how, run, share) => {
  const { results, faults } = await hunt(`${bound} ${how}`, SEEDS.slice(0, share * SEEDS.length), {
    draw: (next) => drawProblem(name, next),
    searchOptions: (next) => ({
      plugin: MODULES,
      criterion: `bounded-${name}`,
      bound,
      heuristics: 'off',
      best: run === onThreads ? 8 : oneOf(next, [1, 3]),
      threads: 1,
    }),
    run,
  });
  expect(faults).toEqual([]);
  expect(results.some(({ handedOver }) => handedOver)).toBe(true);
});

import { expect, test } from 'vitest';
import { oneOf } from '../../../../tooling/testing/awkward-rows.js';
import { cellBound } from '../../../bound-perspective/src/cells/provider.js';
import { REFINED } from './dear-variance.js';
import { hunt, SEEDS, TIMEOUT } from './judge.js';
import { drawProblem } from './problems.js';

test.each([
  ['a refined root', {}],
  ['the sketched form of cells', { bound: 'sketched' }],
])('no claim by %s is false', { timeout: TIMEOUT }, async (name, options) => {
  const { results, faults } = await hunt(name, SEEDS.slice(0, SEEDS.length / 4), {
    draw: (next) => drawProblem('variance', next),
    searchOptions: (next) => ({
      ...options,
      plugin: [...REFINED.plugin, { ...cellBound(0), name: 'sketched' }],
      criterion: REFINED.criterion,
      heuristics: oneOf(next, ['off', undefined]),
      best: oneOf(next, [1, 1, 3]),
      threads: 1,
    }),
  });
  expect(faults).toEqual([]);
  const used = results.filter(({ plugins }) => plugins[options.bound ?? 'cells']?.calls > 0);
  expect(used.length).toBeGreaterThan(results.length / 10);
});

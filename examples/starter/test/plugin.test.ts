import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defaultRegistry, solve } from 'entropick';
import { checkProvider } from 'entropick/testing';
import plugins, { diagonal } from '../src/index.js';

const covariance = [
  [4, 2.5, 2.5],
  [2.5, 3.8, 0],
  [2.5, 0, 3.8],
];

for (const cut of ['log', 'tangent'])
  test(`no feasible subset scores above a ${cut} cut`, () => {
    // This throws on the first subset that does.
    const { cuts } = checkProvider(diagonal, defaultRegistry.find('criterion', 'entropy'), { options: { cut } });
    assert.ok(cuts > 100);
  });

for (const choice of [{ bound: 'diagonal:cut=tangent' }, { criterion: 'least-alike' }])
  test(`the independent pair is proven best under ${Object.values(choice)}`, async () => {
    const { status, indices } = await solve({ covariance, size: 2, plugin: plugins, ...choice });
    assert.deepEqual([status, indices], ['optimal', [1, 2]]);
  });

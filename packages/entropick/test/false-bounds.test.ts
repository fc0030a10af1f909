import { expect, test } from 'vitest';
import { table, TRAP, wishart } from '../../../tooling/testing/index.js';
import { compare, solve } from '../dist/index.js';

/** Hadamard's bound, lowered by `drop` wherever at most `upTo` candidates are free. */
const lowered = (drop, upTo = Infinity) => ({
  kind: 'bound',
  name: 'lowered',
  description: 'Too low',
  needs: ['covariance'],
  create: () => ({
    bound: ({ matrix, offset }, { node }) => ({
      status: 'cut',
      constant: offset - (node.free.length <= upTo ? drop : 0),
      weights: node.free.map((_, j) => Math.log(matrix.get(j, j))),
    }),
  }),
});
const problem = { covariance: wishart(12, 5), size: 4, bound: 'lowered' };
const INVALID = /"lowered" gave an invalid bound: the subset .* scores .* above it. Nothing is proven/;

test('a valid plugin cut proves what the built-in ones do', async () => {
  const { status, objective } = await solve({ ...problem, plugin: [lowered(0)] });
  expect([status, objective]).toEqual(['optimal', (await solve({ ...problem, bound: 'auto' })).objective]);
});

test.each([
  ['at the root', lowered(3), {}],
  ['only below the root', lowered(3, 11), {}],
  ['with no heuristics', lowered(3), { heuristics: 'off' }],
])('a cut that is too low %s is named, and nothing is proven', async (_where, plugin, more) => {
  await expect(solve({ ...problem, ...more, plugin: [plugin] })).rejects.toThrow(INVALID);
});

test('a bound that the start meets and a swap beats is caught by the substitutes', async () => {
  const covariance = table(12, 12, (i, j) => (i === j ? 2 + i : 0));
  const create = () => ({
    bound: (_data, { node }) => ({ status: 'cut', constant: Math.log(120), weights: node.free.map(() => 0) }),
  });
  const stuck = { covariance, size: 4, start: '1..4', heuristics: 'off', bound: 'lowered' };
  await expect(solve({ ...stuck, plugin: [{ ...lowered(0), create }] })).rejects.toThrow(INVALID);
});

test('compare names the provider too', async () => {
  const both = { covariance: TRAP, size: 2, bound: 'linx,lowered', plugin: [lowered(1)] };
  await expect(compare(both)).rejects.toThrow(INVALID);
});

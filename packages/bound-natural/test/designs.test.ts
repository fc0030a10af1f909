import { cutBound, rank } from '@entropick/core';
import { withWorkspace } from '@entropick/linalg';
import { expect, test } from 'vitest';
import { gramOf, logDet, random, subsets, table } from '../../../tooling/testing/index.js';
import { natural, rankAware } from '../src/index.js';
import { parityBound } from '../src/parity.js';

const transposed = (rows) => table(rows[0].length, rows.length, (i, j) => rows[j][i]);

/** Over all multisets of rows that start with 1, which lose nothing. */
function greatestDeterminant(runs, terms) {
  const rows = table(2 ** (terms - 1), terms, (i, j) => (((2 * i) >> j) & 1 ? -1 : 1));
  const spread = subsets([...Array(rows.length + runs - 1).keys()], runs);
  return spread.reduce(
    (most, picks) => Math.max(most, logDet(gramOf(transposed(picks.map((j, i) => rows[j - i])))) || 0),
    0,
  );
}

test.each([1, 2, 3, 4])('the parity bound for %i terms is what enumeration reaches', (terms) => {
  for (let runs = terms; runs <= 9; runs++)
    expect(parityBound(runs, terms)).toBeCloseTo(greatestDeterminant(runs, terms), 9);
});

// Hadamard's maximal determinants. Ehlich's bound is not reached at 7 and 11, nor Barba's at 9.
test.each([
  [5, 48, true],
  [6, 160, true],
  [7, 576, false],
  [9, 14336, false],
  [10, 73728, true],
  [11, 327680, false],
  [13, 14929920, true],
])('the parity bound covers the greatest determinant of order %i', (order, determinant, reached) => {
  const slack = parityBound(order, order) - 2 * Math.log(determinant);
  expect([slack > -1e-9, slack < 1e-9]).toEqual([true, reached]);
});

function rootBound(provider, runs, held, count) {
  return withWorkspace((workspace) => {
    const [vectors, prior] = [transposed(runs), gramOf(transposed(held))].map((rows) => workspace.from(rows));
    const node = { chosen: [], free: [...runs.keys()], count };
    const problem = { n: runs.length, size: count, neutral: 0, rows: [] };
    const request = {
      node,
      rows: [],
      target: -Infinity,
      effort: 'converge',
      incumbent: [],
      shouldStop: () => false,
    };
    const cut = provider.create({ workspace, problem }).bound({ vectors, prior, offset: 0 }, request);
    return cutBound(cut.constant, rank(cut.weights, count), runs.length);
  });
}

test.each([
  [4, 2],
  [4, 3],
  [6, 2],
  [9, 1],
])(
  'with %i runs held and %i left of 6 terms, the rank-aware cut holds and beats the natural one',
  (rank, count) => {
    const next = random(rank + count);
    const [runs, held] = [14, rank].map((rows) => table(rows, 6, () => 2 * next() - 1));
    const score = (subset) => logDet(gramOf(transposed([...held, ...subset])));
    const best = Math.max(...subsets(runs, count).map(score));
    const [aware, plain] = [rankAware, natural].map((provider) => rootBound(provider, runs, held, count) - best);
    expect(aware).toBeGreaterThan(0);
    expect(aware).toBeLessThan(count === 1 ? 1e-6 : 0.8 * plain);
  },
);

import { cutBound, rank } from '@entropick/core';
import { withWorkspace } from '@entropick/linalg';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { allScores, block, table, wishart } from '../../../tooling/testing/index.js';
import { factorization, factorizationClipped } from '../src/index.js';

const eigenvalues = (c) => new EigenvalueDecomposition(new Matrix(c)).realEigenvalues.sort((a, b) => b - a);
const logTop = (c, top) =>
  eigenvalues(c)
    .slice(0, top)
    .reduce((sum, value) => sum + Math.log(value), 0);

function ask(provider, c, count, top, more = {}) {
  return withWorkspace((workspace) => {
    const data = { kind: 'spectrum', matrix: workspace.from(c), held: 0, top, offset: 0 };
    const node = { chosen: [], free: [...c.keys()], count };
    const request = {
      node,
      rows: [],
      target: -Infinity,
      effort: 'converge',
      incumbent: [],
      shouldStop: () => false,
    };
    const cut = provider.create({ workspace, problem: { rows: [] } }).bound(data, { ...request, ...more });
    return cutBound(cut.constant, rank(cut.weights, count), c.length);
  });
}

test('on a diagonal matrix it finds the largest variances, which the plain bound overstates', () => {
  const c = table(9, 9, (i, j) => (i === j ? 9 - i : 0));
  expect(ask(factorizationClipped, c, 5, 2)).toBeCloseTo(Math.log(9 * 8), 2);
  expect(ask(factorization, c, 5, 2)).toBeGreaterThan(Math.log(9 * 8) + 1);
});

test.each([1, 2, 3])('it holds for any inherited shift, and closes most of the plain gap (seed %i)', (seed) => {
  const c = wishart(11, seed);
  const [best] = allScores(11, 5, (subset) => logTop(block(c, subset), 2));
  for (const shift of [1e-6, 0.1, 1, 10, 1e6]) {
    const warm = { columns: [c.map(() => 5 / 11), c.map(() => shift)], multipliers: [] };
    expect(ask(factorizationClipped, c, 5, 2, { warm, shouldStop: () => true })).toBeGreaterThan(best);
  }
  expect(ask(factorizationClipped, c, 5, 2) - best).toBeLessThan((ask(factorization, c, 5, 2) - best) / 2);
});

test('above 500 candidates the plain bound stands in', () => {
  const c = table(501, 501, (i, j) => 0.5 ** Math.abs(i - j) * Math.sqrt((1 + i) * (1 + j)));
  const root = { effort: 'root' };
  expect(ask(factorizationClipped, c, 5, 2, root)).toBe(ask(factorization, c, 5, 2, root));
});

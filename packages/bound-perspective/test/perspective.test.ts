import { withWorkspace } from '@entropick/linalg';
import { expect, test } from 'vitest';
import { random, subsets, table } from '../../../tooling/testing/index.js';
import { leadingSum } from '../src/leading-sum.js';
import { secant } from '../src/secant.js';

test.each([Infinity, 8.5, 1])(
  'a secant holds for each subset whose variance may be at most %d, and is tight at the best',
  (most) => {
    const [gains] = table(1, 8, random(1));
    const cut = secant(-10, gains, 3, 1e-12, most);
    const sum = (values, subset) => subset.reduce((total, j) => total + values[j], 0);
    const all = subsets([...gains.keys()], 3).map((subset) => ({
      variance: 10 - sum(gains, subset),
      allowed: cut.constant + sum(cut.weights, subset),
    }));
    const slacks = all
      .filter(({ variance }) => variance <= most)
      .map(({ variance, allowed }) => allowed + Math.log(variance));
    expect(slacks.filter((slack) => slack < -1e-12)).toEqual([]);
    expect(Math.max(...all.map(({ allowed }) => allowed))).toBeCloseTo(
      -Math.log(Math.min(...all.map(({ variance }) => variance))),
      10,
    );
  },
);

test('a cut that allows no variance at all gives no secant', () => {
  expect(secant(-1, [0.6, 0.5, 0.1], 2, 1e-12, Infinity)).toBeUndefined();
});

// A circulant matrix's eigenvalues are the Fourier transform of its row.
test.each([60, 800])('the leading eigenvalues of a ring of %i sites are bounded closely', (n) => {
  const [row] = table(1, n, (_, j) => Math.exp((-30 * Math.min(j, n - j)) / n));
  const values = row.map((_, l) =>
    row.reduce((sum, value, j) => sum + value * Math.cos((2 * Math.PI * l * j) / n), 0),
  );
  const expected = values
    .sort((a, b) => b - a)
    .slice(0, 9)
    .reduce((a, b) => a + b);
  const bound = withWorkspace((workspace) =>
    leadingSum(workspace.from(table(n, n, (i, j) => row[Math.abs(i - j)])), 9, () => false),
  );
  expect(bound).toBeGreaterThan(expected);
  expect(bound).toBeLessThan(1.01 * expected);
});

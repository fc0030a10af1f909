import { expect, test } from 'vitest';
import { unexplainedShare, unexplainedShares } from '../src/index.js';

test('one reading leaves the share 1 − ρ² of each variable, and variances weigh the shares of several', () => {
  const covariance = { rows: 3, columns: 3, values: Float64Array.of(4, 3, 0.2, 3, 9, 0, 0.2, 0, 1) };
  expect(unexplainedShares(covariance, [0])).toEqual([0, expect.closeTo(0.75, 12), expect.closeTo(0.99, 12)]);
  expect(unexplainedShare(covariance, [0], [1, 2])).toBeCloseTo((9 * 0.75 + 0.99) / 10, 12);
});

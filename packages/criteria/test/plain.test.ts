import { expect, test } from 'vitest';
import hadamard from '../../../examples/hadamard.js';
import { block, logDet, TRAP } from '../../../tooling/testing/index.js';
import { dOptimal, entropy, problemOf, rootBound } from '../src/index.js';

test("Hadamard's bound on a plain matrix is the product of the largest variances that are left", () => {
  expect(rootBound(hadamard, TRAP, 2)).toBeCloseTo(Math.log(4 * 3.8), 9);
  expect(rootBound(hadamard, TRAP, { size: 2, include: [0] })).toBeCloseTo(logDet(block(TRAP, [0, 1])), 9);
  expect(rootBound(hadamard, TRAP, { size: 2, exclude: [0] })).toBeCloseTo(Math.log(3.8 * 3.8), 9);
  expect(
    rootBound(
      hadamard,
      [
        [2, 0, 0],
        [0, 0, 0],
        [0, 0, 3],
      ],
      1,
    ),
  ).toBeCloseTo(Math.log(3), 9);
  expect(() => rootBound(hadamard, TRAP, { size: 2, criterion: dOptimal })).toThrow(/does not serve d-optimal/);
});

test.each([
  [[], 1, /a list of rows/],
  [[[1, 0], [0]], 1, /Row 1 has 1 entries/],
  [
    [
      [1, NaN],
      [0, 1],
    ],
    1,
    /\(0, 1\) is no finite number/,
  ],
  [
    [
      [1, 0, 0],
      [0, 1, 0],
    ],
    1,
    /2 rows and 3 columns/,
  ],
  [
    [
      [1, 0.5],
      [0, 1],
    ],
    1,
    /\(0, 1\) differs from its mirror/,
  ],
  [
    [
      [1, 2],
      [2, 1],
    ],
    1,
    /negative eigenvalue/,
  ],
  [TRAP, 4, /from 1 to 3, not 4/],
  [TRAP, { size: 1, include: [3] }, /index 3/],
  [TRAP, { size: 1, include: [1], exclude: [1] }, /listed once/],
])('%j with %j is refused', (matrix, question, message) => {
  expect(() => problemOf(entropy, matrix, question)).toThrow(message);
});

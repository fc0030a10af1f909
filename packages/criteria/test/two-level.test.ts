import { expect, test } from 'vitest';
import { gramOf, logDet, table } from '../../../tooling/testing/index.js';
import { twoLevelOffset } from '../src/d-optimal/two-level.js';

const signs = table(8, 3, (i, j) => ((i >> j) & 1 ? 1 : -1));
const dense = (rows) => ({ rows: rows.length, columns: rows[0].length, values: Float64Array.from(rows.flat()) });
const offsetOf = (rows, allowed = [...rows.keys()]) => twoLevelOffset(dense(rows), allowed);
const information = (rows) => logDet(gramOf(table(rows[0].length, rows.length, (j, i) => rows[i][j])));

test.each([
  ['coded', ([a, b, c]) => [1, a, b, c, a * b, a * b * c]],
  ['in natural units', ([a, b, c]) => [1, 17 + 2 * a, 3 - b, c / 10, (17 + 2 * a) * (3 - b)]],
  ['as 0 and 1', ([a, b]) => [1, (a + 1) / 2, (b + 1) / 2, ((a + 1) * (b + 1)) / 4]],
  ['with a late intercept', ([a, b]) => [a + 5, b, 3]],
  ['balanced, without an intercept', ([a, b]) => [2 * a, b, a * b]],
])('a full factorial %s has orthogonal signs', (_how, model) => {
  const rows = signs.map(model);
  expect(offsetOf(rows) + rows[0].length * Math.log(8)).toBeCloseTo(information(rows), 6);
});

test('three levels have no recoding, unless one is excluded; nor has a shift without an intercept', () => {
  const rows = [0, 1, 2].map((level) => [1, level]);
  expect(offsetOf(rows)).toBeUndefined();
  expect(offsetOf(rows, [0, 2])).toBeCloseTo(0, 9);
  expect(offsetOf(signs.map(([a, b]) => [a + 2, b]))).toBeUndefined();
});

import { Workspace } from '@entropick/linalg';
import { afterEach, expect, test } from 'vitest';
import { exactInformation, ExactMinors, toWhole } from '../../../tooling/testing/exact.js';
import { gramOf, random, subsets, table } from '../../../tooling/testing/index.js';
import { dOptimal, entropy, generalized, remote } from '../src/index.js';

const workspace = new Workspace();
afterEach(() => workspace.release());

const dense = (rows) => ({ rows: rows.length, columns: rows[0].length, values: Float64Array.from(rows.flat()) });
const noise = (rows, columns, seed) =>
  table(
    rows,
    columns,
    (
      (next) => () =>
        2 * next() - 1
    )(random(seed)),
  );
const nearly = (row, other, share) => row.map((value, j) => value + share * other[j]);

function prepared(criterion, n, parts) {
  const names = table(1, n, (_, j) => `v${j}`)[0];
  const input = { names, include: [], exclude: parts.targets ?? [], neutral: 0, ...parts };
  const data = criterion.prepare(input);
  return {
    score: criterion.create(data, workspace).score,
    worstBlur: (subset) => criterion.blur([subset], input, data).sort((a, b) => b.amount - a.amount)[0],
  };
}

test('near twins are scored as exact arithmetic scores them, and blur only the subsets with both', () => {
  const rows = noise(5, 8, 1);
  const c = gramOf([...rows.slice(0, 4), nearly(rows[0], rows[4], 1e-5)]);
  const { score, worstBlur } = prepared(entropy, 5, { size: 3, covariance: dense(c) });
  const exact = new ExactMinors(toWhole(c));
  for (const subset of subsets([0, 1, 2, 3, 4], 3)) expect(score(subset)).toBeCloseTo(exact.logDet(subset), 8);
  expect(worstBlur([0, 1, 2]).amount).toBeLessThan(1e-12);
  expect(worstBlur([0, 1, 4]).amount).toBeGreaterThan(1e-6);
  expect(worstBlur([0, 1, 4]).cause).toMatch(/"v0", "v4" nearly determine/);
});

test('eigenvalues twenty orders apart all count', () => {
  const c = gramOf(noise(5, 8, 2).map((row, i) => row.map((value) => value * [1e5, 1, 1e-5, 1e-5, 1e-6][i])));
  const { score } = prepared(generalized, 5, { size: 4, top: 3, covariance: dense(c) });
  const exact = new ExactMinors(toWhole(c));
  for (const subset of subsets([0, 1, 2, 3, 4], 4)) expect(score(subset)).toBeCloseTo(exact.logTop(subset, 3), 7);
});

test('what tells two targets apart counts, and a plain repeat counts once', () => {
  const rows = noise(5, 9, 3);
  const withTwin = (share) => gramOf([...rows, nearly(rows[4], rows[2], share).with(0, rows[4][0] + share)]);
  const parts = (c) => ({ size: 2, targets: [4, 5], covariance: dense(c) });
  const c = withTwin(1e-5);
  const { score } = prepared(remote, 6, parts(c));
  const exact = new ExactMinors(toWhole(c));
  for (const pair of subsets([0, 1, 2, 3], 2))
    expect(score(pair)).toBeCloseTo(exact.logDet(pair) + exact.logDet([4, 5]) - exact.logDet([...pair, 4, 5]), 7);

  const repeated = prepared(remote, 6, parts(withTwin(0)));
  expect(repeated.score([0, 1])).toBeCloseTo(exact.logDet([0, 1]) + exact.logDet([4]) - exact.logDet([0, 1, 4]), 9);
});

test('a prior in years and their squares keeps its weakest direction', () => {
  const model = (years) => years.map((year) => [1, year, year * year]);
  const runs = model([2015, 2017, 2020, 2022, 2025]);
  const prior = gramOf(table(3, 3, (i, j) => model([2000, 2005, 2010])[j][i]));
  const design = { matrix: dense(runs), terms: ['1', 'year', 'year^2'], prior: dense(prior) };
  const { score } = prepared(dOptimal, 5, { size: 2, design });
  for (const pair of subsets([0, 1, 2, 3, 4], 2))
    expect(score(pair)).toBeCloseTo(exactInformation(runs, prior)(pair).logDet([0, 1, 2]), 7);
});

test('noise that is known to be there adds nothing to the rank', () => {
  const covariance = dense(gramOf(noise(6, 3, 4)).map((row, i) => row.with(i, row[i] * (1 + 1e-7))));
  const single = { shares: Array(6).fill(1e-6), certain: true, precision: 'single precision' };
  expect(() => prepared(entropy, 6, { size: 4, covariance, noise: single })).toThrow(
    /which is 3 .*single precision/,
  );
  const doubtful = prepared(entropy, 6, { size: 4, covariance, noise: { ...single, certain: false } });
  expect(doubtful.worstBlur([0, 1, 2, 3]).amount).toBe(Infinity);
});

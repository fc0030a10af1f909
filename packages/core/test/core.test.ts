import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subsets } from '../../../tooling/testing/index.js';
import {
  forEachCompletion,
  hasFewCompletions,
  largestPositions,
  normalisedRow,
  range,
  rank,
  Registry,
  satisfies,
  toRows,
} from '../src/index.js';

const search = { kind: 'search', name: 'mine', description: '', priority: () => 0 };

test('selection agrees with sorting, ties included', () => {
  const property = fc.property(
    fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 1, maxLength: 40 }),
    fc.nat(),
    (values, pick) => {
      const count = pick % (values.length + 1);
      const sorted = values.toSorted((a, b) => b - a);
      const sum = sorted.slice(0, count).reduce((a, b) => a + b, 0);
      expect(rank(values, count)).toMatchObject({
        sum,
        lastIn: sorted[count - 1] ?? Infinity,
        firstOut: sorted[count] ?? -Infinity,
      });
      expect(
        largestPositions(values, count)
          .map((j) => values[j])
          .sort((a, b) => b - a),
      ).toEqual(sorted.slice(0, count));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('completions are visited once each, and counted', () => {
  const node = { chosen: [9], free: [1, 3, 4, 6, 7], count: 3 };
  const seen = [];
  forEachCompletion(node, (subset) => seen.push([...subset]));
  expect(seen).toEqual(subsets(node.free, 3).map((rest) => [9, ...rest]));
  expect([9, 10].map((limit) => hasFewCompletions(node, limit))).toEqual([false, true]);
});

test.each([1e-200, 1, 1e200])('rows allow for rounding and no more, at scale %d', (scale) => {
  const rows = (rhs) =>
    toRows({ name: 'r', indices: [0, 1], values: [0.1 * scale, 0.2 * scale], sense: '=', rhs: rhs * scale });
  expect([0.3, 0.3 + 1e-10].map((rhs) => satisfies(rows(rhs), [0, 1]))).toEqual([true, false]);
});

test('a normalised row admits the same subsets', () => {
  const [row] = toRows({
    name: 'r',
    indices: range(6),
    values: [101, 102, 103, 104, 105, 106],
    sense: '<=',
    rhs: 310,
  });
  for (const subset of subsets(range(6), 3))
    expect(satisfies([normalisedRow(row, 6, 3)], subset)).toBe(satisfies([row], subset));
});

test('the registry refuses duplicates and wrong shapes, and suggests names', () => {
  const registry = new Registry().with(search);
  expect(() => registry.with(search)).toThrow(/already registered/);
  expect(() => registry.with({ ...search, name: 'other', priority: 3 })).toThrow(/"priority" must be a function/);
  expect(() => registry.find('search', 'mane')).toThrow(/Did you mean "mine"\? Known: mine/);
});

test.each([
  [[9e12 + 1, 9e12 + 2, 9e12 + 4], 18e12 + 3],
  [[90_000_000_000.01, 90_000_000_000.02, 90_000_000_000.04], 180_000_000_000.03],
  [[0.1, 0.2, 0.4], 0.3],
])('the last digit of %j counts, and rounding does not', (values, rhs) => {
  const rows = toRows({ name: 'total', indices: [0, 1, 2], values, sense: '=', rhs });
  expect(subsets([0, 1, 2], 2).filter((subset) => satisfies(rows, subset))).toEqual([[0, 1]]);
});

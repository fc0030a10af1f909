import { expect, test } from 'vitest';
import { keepBetter } from '../src/keep-better.js';

const stored = { status: 'interrupted', objective: 5, bound: 9, gap: 4, selected: ['a'], nodes: 80, seconds: 3 };
const resumed = { status: 'time-limit', objective: 4, bound: 7, gap: 3, selected: ['b'], nodes: 20, seconds: 6 };

test('a resumed search that knows less leaves the stored subset, and adds its bound and its time', () => {
  const interim = keepBetter(stored, { ...resumed, status: 'interrupted', bound: 10 });
  expect(keepBetter(interim, resumed)).toEqual({ ...resumed, objective: 5, gap: 2, selected: ['a'] });
  expect(keepBetter(stored, { ...resumed, objective: null, bound: null })).toMatchObject({
    objective: 5,
    bound: 9,
  });
});

test('a better subset, or a proof, replaces the stored one', () => {
  for (const latest of [
    { ...resumed, objective: 6 },
    { ...resumed, objective: 5, status: 'optimal' },
  ])
    expect(keepBetter(stored, latest)).toBe(latest);
});

test('runners-up count too', () => {
  const listing = (...scores) => ({ ...stored, alternatives: scores.map((objective) => ({ objective })) });
  expect(keepBetter(listing(5, 4, 3), listing(5, 2)).alternatives).toHaveLength(3);
  expect(keepBetter(listing(5, 2, 1), listing(5, 4)).alternatives).toHaveLength(2);
});

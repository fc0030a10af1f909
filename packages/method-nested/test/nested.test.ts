import { range, scoredMoves } from '@entropick/core';
import { inverse, Matrix } from 'ml-matrix';
import { afterEach, describe, expect, test } from 'vitest';
import { gramOf, random, table, wishart } from '../../../tooling/testing/index.js';
import { bestScores, drawQuestion, field, problemOf, scoreOf, searchBy } from '../../../tooling/testing/methods.js';
import { nested, nestedSearch } from '../src/index.js';
import { createStore } from '../src/store.js';
import { WORK } from '../src/tuning.js';

const PROBLEMS = Number(process.env.PROBLEMS ?? 60);
const usual = { ...WORK };
afterEach(() => void Object.assign(WORK, usual));

const close = (scores) => scores.map((score) => expect.closeTo(score, 7));
const withInverse = (c) => [c, inverse(new Matrix(c)).to2DArray()];
const small = nestedSearch({ memoBytes: 2 ** 16 });

function question(seed) {
  const n = 12 + (seed % 5);
  const c = seed % 4 === 0 ? wishart(n, seed) : field(n, seed, [0.3, 1, 3][seed % 3]);
  return drawQuestion(seed, seed % 5 === 1 ? withInverse(c) : [c], 2 + ((7 * seed) % (n - 3)));
}
const cases = range(PROBLEMS)
  .map((i) => question(i + 1))
  .map((asked) => [asked, close(bestScores(asked))]);

describe.each([
  ['an ample memo', small],
  ['a memo of eight entries', nestedSearch({ memoBytes: 256 })],
])('with %s it agrees with enumeration', (_, method) => {
  test('in one go, and with prices on the rows', () => {
    for (const [seed, [asked, expected]] of cases.entries()) {
      const moves = () => scoredMoves(asked.added[0].length, (subset) => scoreOf(asked, subset));
      expect(searchBy(method, asked, { moves: seed % 2 ? moves : undefined }).scores, `case ${seed}`).toEqual(
        expected,
      );
    }
  });

  test.each([true, false])('when it pauses at every step (dividing: %s)', (divide) => {
    Object.assign(WORK, { slice: 1, undivided: 20_000 });
    let calls = 0;
    for (const [seed, [asked, expected]] of cases.entries()) {
      const result = searchBy(method, asked, { divide });
      expect(result.scores, `case ${seed}`).toEqual(expected);
      calls += result.calls;
    }
    expect(calls).toBeGreaterThan(20 * cases.length);
  });
});

test('runs longer than the longest suffix agree with the closed form for a chain', () => {
  // On a line, the exponential kernel is Markov: each pick depends on the one before alone.
  const next = random(3);
  const places = range(300).map((i) => i + next());
  const c = table(300, 300, (i, j) => Math.exp(-Math.abs(places[i] - places[j]) / 15));
  let best = places.map(() => 0);
  for (let picks = 2; picks <= 25; picks++)
    best = places.map((_, j) => Math.max(...range(j).map((i) => best[i] + Math.log(1 - c[i][j] ** 2))));
  expect(searchBy(nested, { added: [c], size: 25 }).scores).toEqual(close([Math.max(...best)]));
});

test("the root's memo serves any node", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const asked = { added: [field(13, seed)], size: 3 + (seed % 8), best: 5 };
    const others = range(13).filter((j) => j !== 4 && j !== 9);
    const nodes = [[], [4], [9], [4, 9]].map((chosen) => ({
      chosen,
      free: others,
      count: asked.size - chosen.length,
    }));
    expect(searchBy(small, asked, { nodes }).scores).toEqual(close(bestScores(asked)));
  }
});

test('one memo serves every size, and is not believed about another matrix', () => {
  const added = [field(60, 1)];
  const shared = nested.share(problemOf({ added, size: 12 }));
  searchBy(nested, { added, size: 11 }, { shared, divide: false });
  const [warm, cold] = [shared, undefined].map((store) =>
    searchBy(nested, { added, size: 12 }, { shared: store, divide: false }),
  );
  expect(warm.scores).toEqual(close(cold.scores));
  expect(warm.steps).toBeLessThan(0.8 * cold.steps);
  const other = { added: [field(60, 1, 0.5)], size: 12 };
  expect(searchBy(nested, other, { shared }).scores).toEqual(close(searchBy(nested, other).scores));
});

test('a sweep keeps its memo until the prices or the matrix change', () => {
  const added = [field(40, 1)];
  const pair = { name: '', indices: [0, 1], values: [1, 1], rhs: 1 };
  const quota = { name: '', indices: [0, 1, 2], values: [-1, -1, -1], rhs: -2 };
  const keeps = (first, second, rows = []) => {
    const store = nested.share(problemOf({ added, size: first, rows }));
    return nested.share(problemOf({ added, size: second, rows }), store) === store;
  };
  expect([keeps(10, 11), keeps(25, 26), keeps(10, 11, [pair]), keeps(20, 21), keeps(10, 11, [quota])]).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('the memo keeps its entries as it grows', () => {
  const asked = { added: [field(110, 2, 3)], size: 22 };
  const shared = createStore(2 ** 24);
  const [first, again] = [0, 1].map(() => searchBy(nested, asked, { shared, divide: false }));
  expect(new Int32Array(shared.memory.buffer)[0]).toBeGreaterThan(2 ** 14);
  expect(again.scores).toEqual(first.scores);
  expect(again.steps).toBeLessThan(0.2 * first.steps);
});

test('a saved memo spares a later search most of its steps, and is not believed about another matrix', () => {
  const asked = { added: [field(110, 2, 3)], size: 22 };
  const first = searchBy(nested, asked, { saved: '', divide: false });
  const again = searchBy(nested, asked, { saved: first.saved, divide: false });
  expect(again.scores).toEqual(first.scores);
  expect(again.steps).toBeLessThan(0.2 * first.steps);
  const other = { added: [field(110, 2, 2.9)], size: 22 };
  const [told, untold] = [first.saved, ''].map((saved) => searchBy(nested, other, { saved }));
  expect([told.scores, told.steps]).toEqual([untold.scores, untold.steps]);
});

test('singular subsets, and variances far apart, lose nothing', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const next = random(seed);
    const loadings = table(12, 7, () => Math.floor(5 * next()) - 2);
    loadings[3] = loadings[8];
    const units = range(12).map(() => 2 ** Math.floor(60 * next()));
    const asked = {
      added: [gramOf(loadings.map((row, i) => row.map((value) => value * units[i])))],
      size: 3 + (seed % 6),
      best: 2,
    };
    expect(searchBy(small, asked).scores, `seed ${seed}`).toEqual(close(bestScores(asked)));
  }
});

test('under a gap, what it passes over is covered by the bound that it states', () => {
  for (let seed = 1; seed <= 10; seed++) {
    const asked = { added: [field(15, seed)], size: 6 };
    const { scores, discarded } = searchBy(small, { ...asked, gap: 0.3 });
    expect(discarded).toBeGreaterThanOrEqual(bestScores(asked)[0]);
    expect(discarded).toBeCloseTo(scores[0] + 0.3, 12);
  }
});

import { range } from '@entropick/core';
import { inverse, Matrix } from 'ml-matrix';
import { afterEach, expect, test } from 'vitest';
import { block, gramOf, random, table, wishart } from '../../../tooling/testing/index.js';
import { bestScores, drawQuestion, field, searchBy } from '../../../tooling/testing/methods.js';
import { enumerate } from '../src/index.js';
import { WORK } from '../src/tuning.js';

const PROBLEMS = Number(process.env.PROBLEMS ?? 60);
const usual = { ...WORK };
afterEach(() => void Object.assign(WORK, usual));

const close = (scores) => scores.map((score) => expect.closeTo(score, 7));

/** The first `n` variables, before and after the last two are known. */
function remoteTerms(n, seed) {
  const c = wishart(n + 2, seed);
  const givenTargets = inverse(new Matrix(block(inverse(new Matrix(c)).to2DArray(), range(n)))).to2DArray();
  return { added: [block(c, range(n))], subtracted: givenTargets };
}

const SHAPES = {
  'one term': (n, seed) => ({ added: [field(n, seed)] }),
  'two terms': (n, seed) => ({ added: [field(n, seed), wishart(n, seed)] }),
  'three terms, by their scores': (n, seed) => ({
    added: [field(n, seed), wishart(n, seed), wishart(n, seed + 1)],
  }),
  'a difference': remoteTerms,
  'a singular term': (n, seed) => {
    const next = random(seed);
    return { added: [gramOf(table(n, 5, () => Math.floor(5 * next()) - 2))] };
  },
};

test.each(
  Object.keys(SHAPES).flatMap((shape) => [
    [shape, 2e8],
    [shape, 1],
  ]),
)('%s, in slices of %d, agrees with plain enumeration', (shape, slice) => {
  WORK.slice = slice;
  for (let seed = 1; seed <= PROBLEMS; seed++) {
    const n = 9 + (seed % 4);
    const terms = SHAPES[shape](n, seed);
    const asked = { ...drawQuestion(seed, terms.added, 1 + (seed % 7)), ...terms };
    expect(searchBy(enumerate, asked).scores, `seed ${seed}`).toEqual(close(bestScores(asked)));
  }
});

test('a difference meets every subset once, and scores few of them', () => {
  const asked = { ...remoteTerms(24, 1), size: 4 };
  const { steps, considered, scores } = searchBy(enumerate, asked);
  expect(steps).toBe((24 * 23 * 22 * 21) / 24);
  expect(considered).toBeLessThan(100);
  expect(scores).toEqual(close(bestScores(asked)));
});

test('a submodular score skips picks that cannot reach the best', () => {
  const graded = wishart(24, 1).map((row, i) => row.map((value, j) => value / 1.1 ** (i + j)));
  expect(searchBy(enumerate, { added: [graded], size: 5 }).steps).toBeLessThan(2000);
});

test('copies are taken from the first', () => {
  const c = wishart(4, 1);
  const added = [
    range(12).map((i) => range(12).map((j) => c[Math.floor(i / 3)][Math.floor(j / 3)] + Number(i === j))),
  ];
  // Three of four runs, with repeats.
  expect(searchBy(enumerate, { added, size: 3, copies: 3, best: 999 }).considered).toBe(20);
});

import { Flaw, verify } from '@entropick/verify';
import { expect, test } from 'vitest';
import { block, logDet, random, subsets, table, wishart } from '../../../tooling/testing/index.js';
import { BetterSubset, certify } from '../src/index.js';

const upTo = (n) => [...Array(n).keys()];

/** The allowed subsets with their scores, the best first. */
function ranked({ covariance, size, rows = [], include = [], exclude = [] }) {
  const isAllowed = (subset) =>
    include.every((j) => subset.includes(j)) &&
    !exclude.some((j) => subset.includes(j)) &&
    rows.every(({ coefficients, limit }) => subset.reduce((sum, j) => sum + coefficients[j], 0) <= limit);
  return subsets(upTo(covariance.length), size)
    .filter(isAllowed)
    .map((subset) => ({ subset, score: logDet(block(covariance, subset)) }))
    .sort((a, b) => b.score - a.score);
}

function problemOf(seed) {
  const next = random(seed);
  const points = upTo(9).map(() => [next(), next()]);
  const kernel = table(9, 9, (i, j) =>
    Math.exp(-2 * Math.hypot(points[i][0] - points[j][0], points[i][1] - points[j][1])),
  );
  const rows = upTo(seed % 3).map(() => ({
    coefficients: upTo(9).map(() => Math.floor(6 * next()) - 1),
    limit: 6,
  }));
  return {
    covariance: seed % 4 < 2 ? wishart(9, seed) : kernel,
    size: 4,
    rows,
    include: seed % 5 ? [] : [3],
    exclude: seed % 7 ? [] : [0],
  };
}

test.each(['cuts', 'nested'])('by %s, the best subset is certified and the second is refuted', async (method) => {
  for (let seed = 1; seed <= 30; seed++) {
    const problem = problemOf(seed);
    const [first, second] = ranked(problem);
    const { verdict } = await certify({ ...problem, subset: first.subset }, { method, gzip: seed % 2 === 0 });
    expect(verdict).toMatchObject({ status: 'optimal', objective: expect.closeTo(first.score, 9) });
    await expect(certify({ ...problem, subset: second.subset }, { method })).rejects.toThrow(BetterSubset);
  }
});

function mutated(lines, next) {
  const pick = (items) => items[Math.floor(next() * items.length)];
  const at = 1 + Math.floor(next() * (lines.length - 1));
  const line = structuredClone(lines[at]);
  const lists = Array.isArray(line)
    ? [line]
    : Object.values(line).filter((value) => Array.isArray(value) && value.length > 0);
  const list = pick(lists) ?? [0];
  const place = Math.floor(next() * list.length);
  const candidate = () => Math.floor(9 * next());
  return pick([
    () => lines,
    () => lines.toSpliced(at, 1),
    () => lines.toSpliced(at, 0, pick(lines.slice(1))),
    () => lines.with(at, pick(lines.slice(1))),
    () => lines.with(at, { ...line, in: undefined, out: undefined }),
    () => lines.with(at, { ...line, [pick(['in', 'out'])]: [candidate()] }),
    () => lines.with(at, { ...line, rule: pick(['singular', 'rows', 'split']), on: candidate() }),
    () => lines.with(at, { ...line, prices: lines[0].rows.map(() => pick([0, 1, 1e300, 5e-324, -1])) }),
    () => (
      (list[place] = pick([0, -1, 1e308, 1e-308, candidate(), list[place] * next(), null])),
      lines.with(at, line)
    ),
    () => (list.splice(place, 1), lines.with(at, line)),
  ])();
}

test('no mutation of a sound certificate passes with a false claim', async () => {
  const tally = { passed: 0, falseClaims: 0 };
  for (let seed = 1; seed <= 24; seed++) {
    const [problem, next] = [problemOf(seed), random(100 + seed)];
    const [first, second] = ranked(problem);
    const { bytes } = await certify(
      { ...problem, subset: first.subset },
      { method: ['cuts', 'nested'][(seed >> 2) % 2] },
    );
    const [sound, ...steps] = new TextDecoder()
      .decode(bytes)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const j = second.subset.find((member) => !first.subset.includes(member));
    const claims = [
      sound,
      { ...sound, bound: first.score - 1e-7 },
      { ...sound, subset: second.subset, bound: second.score + 5e-7 },
      { ...sound, covariance: table(9, 9, (p, q) => sound.covariance[p][q] * (p === j && q === j ? 1.3 : 1)) },
      { ...sound, rows: sound.rows.map((row) => ({ ...row, limit: row.limit + 2 })), include: [], exclude: [] },
    ];
    for (const claim of claims) {
      const isFalse = ranked(claim)[0].score > claim.bound;
      for (let trial = 0; trial < 40; trial++) {
        const lines = mutated([claim, ...steps], next);
        const holds = await verify(new Blob([lines.map((line) => JSON.stringify(line)).join('\n')])).catch(
          (error) => (error instanceof Flaw ? undefined : Promise.reject(error)),
        );
        expect(isFalse && holds, `seed ${seed}`).toBeFalsy();
        tally.passed += Number(holds !== undefined);
        tally.falseClaims += Number(isFalse);
      }
    }
  }
  expect([tally.passed > 100, tally.falseClaims > 2000]).toEqual([true, true]);
});

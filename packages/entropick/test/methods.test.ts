import { range } from '@entropick/core';
import { describe, expect, test } from 'vitest';
import {
  allScores,
  block,
  logDet,
  random,
  scratch,
  subsets,
  table,
  wishart,
} from '../../../tooling/testing/index.js';
import { field, squareGrid } from '../../../tooling/testing/methods.js';
import { defaultRegistry, solve, sweep } from '../dist/index.js';

const file = scratch();
const close = (scores) => scores.map((score) => expect.closeTo(score, 5));
const scores = ({ alternatives }) => alternatives.map(({ objective }) => objective);
const used = ({ statistics }) => ['nested', 'enumerate'].filter((name) => statistics.plugins[name]?.steps > 0);
const c = field(14, 1);
const entropy = (subset) => logDet(block(c, subset));

describe.each(['nested', 'enumerate'])('--method %s', (method) => {
  const ask = (options) => solve({ covariance: c, method, heuristics: 'off', threads: 1, ...options });

  test.each([4, 10])('proves the best five of size %i, with sites held and barred', async (size) => {
    const result = await ask({ size, best: 5, include: '2', exclude: '7' });
    const expected = allScores(14, size, (subset) =>
      subset.includes(1) && !subset.includes(6) ? entropy(subset) : NaN,
    );
    expect([result.status, used(result), scores(result)]).toEqual([
      'optimal',
      [method],
      close(expected.slice(0, 5)),
    ]);
  });

  test('meets a cutoff, or proves that nothing does', async () => {
    const [best] = allScores(14, 5, entropy);
    expect((await ask({ size: 5, cutoff: best })).objective).toBeCloseTo(best, 9);
    expect((await ask({ size: 5, cutoff: best + 1e-5 })).status).toBe('infeasible');
  });

  test.each([{}, { maxLocations: 2 }, { locations: 4 }])('keeps to fixed costs under %o', async (limit) => {
    for (let seed = 1; seed <= 8; seed++) {
      const next = random(seed);
      const [fees, prices] = [5, 14].map((count) => range(count).map(() => 1 + Math.floor(9 * next())));
      const costs = range(14).map((j) => ({
        name: j + 1,
        location: `L${j % 5}`,
        cost: prices[j],
        location_cost: 3 * fees[j % 5],
      }));
      const budget = 45 + 6 * seed;
      const affordable = (subset) => {
        const open = new Set(subset.map((j) => j % 5));
        const spare = range(5)
          .filter((l) => !open.has(l))
          .sort((a, b) => fees[a] - fees[b]);
        const paid = [...open, ...spare.slice(0, Math.max(0, (limit.locations ?? 0) - open.size))];
        const spent = paid.reduce((sum, l) => sum + 3 * fees[l], 0) + subset.reduce((sum, j) => sum + prices[j], 0);
        return spent <= budget && open.size <= (limit.locations ?? limit.maxLocations ?? 5);
      };
      const expected = allScores(14, 4, (subset) => (affordable(subset) ? entropy(subset) : NaN));
      expect(scores(await ask({ size: 4, best: 3, costs, budget, ...limit })), `seed ${seed}`).toEqual(
        close(expected.slice(0, 3)),
      );
    }
  });

  test('serves a plugin that offers the same node data', async () => {
    const mine = { ...defaultRegistry.find('criterion', 'entropy'), name: 'mine' };
    const result = await ask({ size: 5, plugin: [mine], criterion: 'mine' });
    expect([used(result), result.objective]).toEqual([[method], expect.closeTo(allScores(14, 5, entropy)[0], 6)]);
  });
});

test('enumeration finds designs whose first runs are singular, with replicates', async () => {
  const runs = table(7, 3, random(2));
  const information = (rows) => table(3, 3, (a, b) => rows.reduce((sum, i) => sum + runs[i][a] * runs[i][b], 0));
  const designs = subsets(range(11), 5).map((subset) => subset.map((j, i) => j - i));
  const expected = designs
    .map((rows) => logDet(information(rows)))
    .filter(Number.isFinite)
    .sort((a, b) => b - a);
  const result = await solve({
    candidates: runs,
    model: 'matrix',
    size: 5,
    replicates: 5,
    best: 4,
    method: 'enumerate',
    heuristics: 'off',
  });
  expect(scores(result)).toEqual(close(expected.slice(0, 4)));
});

test('a method that cannot search the problem is refused, with the cause', async () => {
  await expect(solve({ covariance: c, size: 3, targets: '1', method: 'nested' })).rejects.toThrow(
    /"remote" is no sum of log-determinants/,
  );
  await expect(solve({ covariance: c, size: 3, method: 'nestd' })).rejects.toThrow(/Did you mean "nested"/);
});

describe('auto', () => {
  const sites = { covariance: field(90, 3, 2), size: 12, threads: 1 };

  test('proves sites of like variance by the nested search, the same way each time', async () => {
    const [first, second] = [await solve(sites), await solve(sites)];
    expect([first.status, used(first)]).toEqual(['optimal', ['nested']]);
    expect(second.statistics.plugins.nested.steps).toBe(first.statistics.plugins.nested.steps);
  });

  test('enumerates where the bounds are weak', async () => {
    const result = await solve({ covariance: wishart(60, 1), size: 5, targets: '1..3', threads: 1 });
    expect([result.status, used(result)]).toEqual(['optimal', ['enumerate']]);
  });

  test.each([
    { method: 'cuts', nodeLimit: 5 },
    { nodeLimit: 5 },
    { bound: 'linx', size: 2 },
    { search: 'dfs', size: 2 },
  ])('%o means cuts', async (options) => {
    expect(used(await solve({ ...sites, ...options }))).toEqual([]);
  });

  test('a sweep shares its memo', async () => {
    const { results } = await sweep({ ...sites, size: undefined, sizes: '11..12' });
    const alone = await solve(sites);
    expect(results[1].objective).toBeCloseTo(alone.objective, 6);
    expect(results[1].statistics.plugins.nested.steps).toBeLessThan(alone.statistics.plugins.nested.steps);
  });
});

describe.each([
  ['auto', { covariance: squareGrid(10), size: 17, best: 3 }],
  ['nested', { covariance: squareGrid(10), size: 17, best: 3 }],
  ['enumerate', { covariance: wishart(72, 1), size: 6, targets: '1..3', best: 3 }],
])('a long search by %s', (method, problem) => {
  let known;
  const expected = async () => close((known ??= scores(await solve({ ...problem, method, threads: 1 }))));

  test('gives the same answer on three threads', async () => {
    expect(scores(await solve({ ...problem, method, threads: 3, heuristics: 'off' }))).toEqual(await expected());
  });

  test('has a valid bound when it is stopped, and goes on from its checkpoint', async () => {
    const [stop, checkpoint] = [new AbortController(), file(`${method}.checkpoint`)];
    const onProgress = ({ steps, gap }) => steps > 0 && gap !== null && stop.abort();
    const stopped = await solve({ ...problem, method, threads: 2, checkpoint, signal: stop.signal, onProgress });
    const resumed = await solve({ ...problem, method, threads: 1, resume: checkpoint });
    expect([stopped.status, resumed.status]).toEqual(['interrupted', 'optimal']);
    expect(stopped.bound).toBeGreaterThan(resumed.objective);
    expect(scores(resumed)).toEqual(await expected());
  });
});

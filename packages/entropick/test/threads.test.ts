import { expect, test } from 'vitest';
import {
  allScores,
  block,
  logDet,
  PACING as plugin,
  random,
  table,
  wishart,
} from '../../../tooling/testing/index.js';
import { defaultRegistry, solve } from '../dist/index.js';

const c = wishart(15, 4);
const PROBLEMS = {
  entropy: { covariance: c },
  generalized: { covariance: wishart(17, 4, 9), top: 4 },
  remote: { covariance: wishart(17, 5), targets: '16..17' },
  'mutual-information': { covariance: c },
  variance: { covariance: c },
  ...Object.fromEntries(
    ['d', 'a', 'i'].map((kind) => [`${kind}-optimal`, { candidates: table(15, 3, random(1)) }]),
  ),
};
const cases = defaultRegistry
  .list('criterion')
  .flatMap((criterion) => defaultRegistry.providersFor(criterion).map(({ name }) => [criterion.name, name]));
const scores = ({ alternatives }) => alternatives.map(({ objective }) => objective.toFixed(6));

// Proving hundreds of subsets keeps the tree large under every provider, and shows any subtree that is lost.
test.each(cases.map((pair, i) => [...pair, ['dfs', 'bfs', 'max'][i % 3], i]))(
  '%s by %s under %s on three threads agrees with enumeration',
  async (criterion, bound, search, i) => {
    const problem = {
      ...PROBLEMS[criterion],
      criterion,
      size: 6,
      best: 600,
      constraint: i % 2 === 0 ? undefined : '"1" + "2" + "3" - "4" <= 1',
    };
    const enumerating = {
      kind: 'bound',
      name: 'none',
      description: '',
      needs: defaultRegistry.find('criterion', criterion).offers,
      create: () => ({ bound: () => ({ status: 'declined', reason: '' }) }),
    };
    const expected = await solve({ ...problem, plugin: [enumerating], bound: 'none', heuristics: 'off' });
    const result = await solve({
      ...problem,
      plugin,
      bound,
      search,
      branch: 'slow-lead',
      threads: 3,
      heuristics: i % 4 < 2 ? 'off' : undefined,
    });
    expect(result.statistics.threads).toBeGreaterThan(1);
    expect(scores(result)).toEqual(scores(expected));
  },
);

const expected = allScores(15, 6, (subset) => logDet(block(c, subset))).map((value) => value.toFixed(6));

test("a provider's options reach the other threads", async () => {
  const problem = { covariance: c, size: 6, best: 100, plugin, branch: 'slow-lead', threads: 2 };
  const { statistics } = await solve({ ...problem, bound: 'telling:word=hello' });
  expect(statistics.plugins['telling:word=hello'].reason).toBe('a helper heard hello');
});

test('a method that ends on another thread ends the search, with its subsets', async () => {
  const problem = { ...PROBLEMS.generalized, size: 7, best: 100, heuristics: 'off' };
  const result = await solve({ ...problem, plugin, method: 'auto', branch: 'ever-slower', threads: 2 });
  expect([result.status, result.statistics.plugins['on-a-helper'].prunes]).toEqual(['optimal', 1]);
  expect(scores(result)).toEqual(scores(await solve({ ...problem, method: 'cuts', threads: 1 })));
});

test('a free thread takes turns of the root', async () => {
  const racing = plugin.replace('pacing', 'racing');
  const result = await solve({ covariance: c, size: 6, best: 100, plugin: racing, method: 'cuts', threads: 2 });
  expect(result.statistics.plugins.last).toMatchObject({ calls: 1, failures: 0 });
  expect(scores(result)).toEqual(expected.slice(0, 100));
});

test('the work of a thread that dies is done again', async () => {
  const result = await solve({
    covariance: c,
    size: 6,
    best: 100,
    plugin,
    branch: 'dying',
    threads: 3,
    heuristics: 'off',
  });
  expect(result.notes.join()).toMatch(/A worker thread died/);
  expect(scores(result)).toEqual(expected.slice(0, 100));
});

test.each(['throwing', 'not-a-number'])(
  'the provider %s is counted and reported, and never prunes',
  async (bound) => {
    const result = await solve({
      covariance: c,
      size: 6,
      plugin,
      bound,
      search: 'shallow',
      heuristics: 'careless',
      threads: 2,
    });
    expect(result.objective.toFixed(6)).toBe(expected[0]);
    expect(result.statistics.plugins[bound]).toMatchObject({
      prunes: 0,
      fixings: 0,
      failures: result.statistics.plugins[bound].calls,
    });
    expect(result.notes.join()).toContain(`"${bound}" failed`);
  },
);

test.each([60, 200])('an abort at order %i is heard while the search runs, and leaves a valid bound', async (n) => {
  const controller = new AbortController();
  const problem = { covariance: wishart(n, 2), size: n / 2, threads: 2 };
  const result = await solve({
    ...problem,
    signal: controller.signal,
    onProgress: ({ nodes }) => nodes > 20 && setTimeout(() => controller.abort()),
  });
  expect(result.status).toBe('interrupted');
  expect(result.bound).toBeGreaterThan(result.objective);
  expect(result.objective).toBeCloseTo(logDet(block(problem.covariance, result.indices)), 6);
});

test('one thread and one seed repeat exactly, and limits have their own statuses', async () => {
  const problem = { covariance: wishart(40, 3), size: 20, threads: 1, seed: 5 };
  const [first, second] = [await solve(problem), await solve(problem)];
  expect([second.nodes, second.indices]).toEqual([first.nodes, first.indices]);
  for (const [limit, status] of [
    [{ nodeLimit: 3 }, 'node-limit'],
    [{ gap: 0.5 }, 'gap-limit'],
  ]) {
    const stopped = await solve({ ...problem, ...limit });
    expect(stopped.status).toBe(status);
    expect(stopped.bound).toBeGreaterThanOrEqual(first.objective);
  }
  expect((await solve({ ...problem, cutoff: first.objective, heuristics: 'off' })).indices).toEqual(first.indices);
  expect((await solve({ ...problem, cutoff: first.objective + 1e-5 })).status).toBe('infeasible');
});

test('the working set of a large problem finds what the dense form does', async () => {
  const spread = table(220, 1, random(8)).map(([value]) => Math.exp(value));
  const covariance = wishart(220, 6, 30).map((row, i) => row.map((value, j) => value * spread[i] * spread[j]));
  const [sparse, dense] = [
    await solve({ covariance, size: 6, bound: 'factorization', heuristics: 'off' }),
    await solve({ covariance, size: 6, bound: 'linx' }),
  ];
  expect([sparse.status, sparse.indices]).toEqual(['optimal', dense.indices]);
});

import { describe, expect, test } from 'vitest';
import { allScores, block, logDet, scratch, wishart } from '../../../tooling/testing/index.js';
import { bound, listPlugins, solve } from '../dist/index.js';
import { solveWith } from '../dist/host.js';

const file = scratch();
const covariance = wishart(12, 1);
const names = covariance.map((_, j) => `s${j}`);
const overlap = (subset) =>
  -block(covariance, subset)
    .flat()
    .reduce((sum, value) => sum + Math.abs(value), 0);
const create = ({ covariance: { rows, values } }) => ({
  score: (subset) =>
    -subset.flatMap((i) => subset.map((j) => Math.abs(values[i * rows + j]))).reduce((a, b) => a + b, 0),
});
const plain = { kind: 'criterion', name: 'apart', description: '', create };

describe.each([
  ['only a score', plain],
  ['offers, but no condition', { ...plain, offers: ['covariance'], prepare: (input) => input }],
])('a criterion with %s', (_what, plugin) => {
  const problem = { covariance, names, plugin: [plugin], criterion: 'apart', size: 4 };

  test.each([{}, { method: 'cuts' }, { method: 'enumerate' }, { heuristics: 'off' }])(
    'is proven under %j',
    async (how) => {
      const { status, alternatives, notes } = await solve({
        ...problem,
        ...how,
        best: 3,
        constraint: 's0 + s1 = 1',
      });
      const expected = allScores(12, 4, (subset) =>
        subset.includes(0) === subset.includes(1) ? NaN : overlap(subset),
      );
      expect(status).toBe('optimal');
      alternatives.forEach(({ objective }, rank) => expect(objective).toBeCloseTo(expected[rank], 9));
      expect(notes.join()).not.toMatch(/failed|declined|no bound/);
    },
  );

  test('is proven over groups', async () => {
    const sites = names.map((name, j) => ({ name, pair: `p${j >> 1}` }));
    const { objective } = await solve({ ...problem, size: 2, sites, group: 'pair' });
    expect(objective).toBeCloseTo(
      allScores(6, 2, (pairs) => overlap(pairs.flatMap((g) => [2 * g, 2 * g + 1])))[0],
      9,
    );
  });

  test('says at once that a proof is out of reach, and again with the best that it found', async () => {
    const stop = new AbortController();
    const notices = [];
    const result = await solveWith(
      { ...problem, names: undefined, covariance: wishart(60, 1), size: 20 },
      {
        signal: stop.signal,
        onNotice: (text) => notices.push(text),
        onProgress: ({ selected }) => selected && stop.abort(),
      },
    );
    expect(result).toMatchObject({ status: 'interrupted', bound: null, selected: { length: 20 } });
    expect(notices).toEqual([expect.stringMatching(/"apart" has no bound.*about 10\^16.*out of reach/)]);
    expect(result.notes).toContain(notices[0]);
  });

  test('has no provider', async () => {
    expect(await bound(problem)).toMatchObject({
      bounds: {},
      notes: ['No provider bounds the criterion "apart".'],
    });
    await expect(solve({ ...problem, bound: 'linx' })).rejects.toThrow(/does not serve/);
  });
});

test('a criterion without a score is refused by name', async () => {
  const plugin = [{ ...plain, create: () => ({}) }];
  await expect(solve({ covariance, size: 2, plugin, criterion: 'apart' })).rejects.toThrow(/"apart" has no score/);
});

describe("a criterion's option that is a file", () => {
  const worthy = {
    kind: 'criterion',
    name: 'worthy',
    description: '',
    options: { worth: { kind: 'table', description: '' } },
    create: ({ names: own, options: { worth } }) => ({
      score: (subset) =>
        subset.reduce(
          (sum, j) => sum + (worth.numbers[worth.cells.findIndex(([name]) => name === own[j])]?.[1] ?? 0),
          0,
        ),
    }),
  };
  const text = 'site;worth\ns7;1,5\ns2;2,25\ns9;0,5\n';
  const problem = { covariance, names, size: 2, plugin: [worthy], criterion: 'worthy' };

  test.each([{ worth: file('a.csv', text) }, { worth: { text } }, { criterion: `worthy:worth=${file('a.csv')}` }])(
    'is read from %j',
    async (given) => {
      expect(await solve({ ...problem, ...given })).toMatchObject({ selected: ['s2', 's7'], objective: 3.75 });
    },
  );

  test('comes without its row of totals', async () => {
    const { notes } = await solve({ ...problem, worth: { text: `${text}Total;4,25\n` } });
    expect(notes.join()).toMatch(/line 5/);
  });

  test("is part of a checkpoint's fingerprint by its content", async () => {
    const resume = file('worthy.checkpoint');
    await solve({ ...problem, worth: file('a.csv', text), checkpoint: resume });
    expect((await solve({ ...problem, worth: file('b.csv', text), resume })).objective).toBe(3.75);
    await expect(solve({ ...problem, worth: { text: text.replace('0,5', '9,5') }, resume })).rejects.toThrow(
      /another problem/,
    );
  });

  test('is no way to the disk for a request', async () => {
    const options = { ...problem, criterion: `worthy:worth=${file('a.csv', text)}` };
    await expect(solveWith(options, {}, { disk: false })).rejects.toThrow(/a path on the server/);
  });
});

test.each([
  [{ criterion: 'generalized:tpo=2' }, /no option "tpo".*Its options: top/],
  [{ criterion: 'generalized:top=x' }, /--top must be a whole number/],
  [{ criterion: 'generalized:top=2', top: 3 }, /Give it once/],
  [{ search: 'dfs:depth=2' }, /"dfs" has no option "depth". It takes none/],
  [{ propagators: 'symetry:x=1' }, /Unknown propagator/],
  [{ bound: 'linx:scaling=single:probes=on' }, /only under double scaling/],
])('%j is refused', async (given, message) => {
  await expect(solve({ covariance, size: 4, heuristics: 'off', ...given })).rejects.toThrow(message);
});

test('every kind of plugin gets its options, and is listed with them', async () => {
  const seen = {};
  const make = (kind, instance, extra) => ({
    kind,
    name: 'spy',
    description: '',
    options: { word: { kind: 'text', default: 'none', description: '' } },
    create: ({ options }) => ((seen[kind] = options.word), instance),
    ...extra,
  });
  const plugin = [
    make('bound', { bound: () => ({ status: 'declined', reason: '' }) }, { needs: ['covariance'] }),
    make('branching', { choose: ({ open }) => open[0] }),
    make('heuristic', {}),
    make('propagator'),
    make('method', { forecast: () => undefined }),
    make('search', {}, { priority: (_subproblem, sequence, { word }) => ((seen.search = word), sequence) }),
  ];
  const { objective, statistics } = await solve({
    covariance,
    size: 4,
    plugin,
    bound: 'spy:word=1e+3+linx:probes=off',
    ...Object.fromEntries(
      ['branch', 'heuristics', 'propagators', 'method', 'search'].map((key) => [key, `spy:word=${key}`]),
    ),
  });
  expect(objective).toBeCloseTo(allScores(12, 4, (subset) => logDet(block(covariance, subset)))[0], 8);
  expect(statistics.providers).toEqual(['spy:word=1e+3', 'linx:probes=off']);
  expect(seen).toEqual({
    bound: '1e+3',
    branching: 'branch',
    heuristic: 'heuristics',
    propagator: 'propagators',
    method: 'method',
    search: 'search',
  });
  expect((await listPlugins(plugin)).filter(({ options }) => options?.word)).toHaveLength(6);
});

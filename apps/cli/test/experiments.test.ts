import { readFileSync } from 'node:fs';
import { bound, compare } from 'entropick';
import { expect, test } from 'vitest';
import {
  allScores,
  block,
  cli,
  csv,
  launcher,
  logDet,
  PACING,
  scratch,
  wishart,
} from '../../../tooling/testing/index.js';
import { performanceProfile } from '../src/experiments.js';

const file = scratch();
const launch = launcher();
const matrices = [wishart(12, 1), wishart(11, 2)];
const [first, second] = matrices.map((matrix, i) => file(`m${i}.csv`, csv(matrix)));
const optimum = (i, size) => allScores(matrices[i].length, size, (subset) => logDet(block(matrices[i], subset)))[0];
const rowsOf = (path) => {
  const [head, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(row.map((cell, j) => [head[j], cell])));
};

test('bound --sizes has a row for each size and provider, with its gap to the optimum', async () => {
  const providers = ['linx:scaling=single', 'factorization'];
  const flags = ['--sizes', '2..8/3', '--optimum', '--bound', providers.join(), '--output', file('gaps.csv')];
  expect(cli(['bound', first, ...flags, '--report', file('gaps.html')]).status).toBe(0);
  const rows = rowsOf(file('gaps.csv'));
  expect(rows.map(({ size, provider }) => `${size} ${provider}`)).toEqual(
    [2, 5, 8].flatMap((size) => providers.map((name) => `${size} ${name}`)),
  );
  for (const { size, provider, gap, proven } of rows) {
    const { bounds } = await bound({ covariance: first, size: Number(size), bound: provider });
    expect([Number(gap), proven]).toEqual([expect.closeTo(bounds[provider] - optimum(0, Number(size)), 7), 'true']);
  }
  const [, saved] = /href="data:image\/svg\+xml[^,]*,([^"]*)"/.exec(readFileSync(file('gaps.html'), 'utf8'));
  cli(['bound', first, ...flags.slice(0, -1), file('gaps.svg')]);
  expect(decodeURIComponent(saved)).toBe(readFileSync(file('gaps.svg'), 'utf8'));
  expect(decodeURIComponent(saved)).toMatch(/xmlns="http:\/\/www.w3.org\/2000\/svg"[^]*>linx:scaling=single</);
});

test('a size that the constraints rule out has no gap', async () => {
  const { results } = await bound({ covariance: first, sizes: [1, 3], constraint: '"1" + "2" = 2', bound: 'linx' });
  expect(results.map(({ gaps }) => gaps.linx === null)).toEqual([true, false]);
});

test('compare runs every combination on every file and size, and a method without cuts once', () => {
  const lists = ['--bound', 'linx,linx+factorization', '--search', 'dfs,max', '--branch', 'learned,largest'];
  const { status } = cli([
    'compare',
    first,
    second,
    '--sizes',
    '3,5',
    ...lists,
    '--method',
    'cuts,nested',
    '--output',
    file('grid.csv'),
  ]);
  const rows = rowsOf(file('grid.csv'));
  expect([status, rows.length]).toEqual([0, 2 * 2 * (8 + 1)]);
  expect(Object.keys(rows[0]).slice(0, 8).join()).toBe(
    'provider,search,root gap,nodes,seconds,status,score,gap left',
  );
  for (const row of rows) {
    expect(Number(row.score)).toBeCloseTo(optimum(Number(row.problem === second), Number(row.size)), 8);
    expect(Number(row['bound calls']) > 0).toBe(row.method === 'cuts');
  }
  expect(Number(rows[4]['root gap'])).toBeLessThanOrEqual(Number(rows[0]['root gap']));
});

test.each([
  [['compare', first, second, '--sizes', '3,12'], /m1.csv: The size 12 is above the 11/],
  [['compare', first, '--size', 3, '--branch', 'learned,lerned'], /Unknown branching rule "lerned"/],
  [['compare', first, '--size', 3, '--output', first], /already an input/],
  [['bound', first, '--sizes', '2..4', '--bound', 'linx:scalng=single'], /"scalng".*"scaling"/],
  [['bound', first, '--sizes', '2..4/0'], /--sizes must be like/],
  [['solve', first, '--size', 3, '--output', file('no.svg')], /draw a figure/],
])('%j is refused', (args, message) => {
  expect(cli(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('runs that disagree on an optimum are an error', async () => {
  const hasty = {
    kind: 'method',
    name: 'hasty',
    description: '',
    create: ({ consider }) => ({
      forecast: () => 1,
      search: ({ chosen, free, count }) => (consider([...chosen, ...free.slice(0, count)]), []),
    }),
  };
  // The first two are the best among their neighbours by one swap, so the run's own check passes them.
  const covariance = [0, 1, 2, 3].map((i) =>
    [0, 1, 2, 3].map((j) => (i === j ? 1 + 0.1 * (i >> 1) : i >> 1 === j >> 1 ? 0 : 0.45)),
  );
  await expect(
    compare({ covariance, size: 2, plugin: [hasty], method: 'cuts,hasty', heuristics: 'off' }),
  ).rejects.toThrow(/The runs \(hasty\) and \(auto, max\) disagree at size 2/);
});

test('a grid shows its progress, and keeps its runs when it is stopped', async () => {
  const slow = ['--plugin', PACING, '--branch', 'learned,ever-slower', '--best', 400, '--time-limit', 600];
  const run = launch([
    'compare',
    first,
    '--sizes',
    '5,6',
    '--bound',
    'linx',
    ...slow,
    '--verbose',
    '--output',
    file('part.csv'),
  ]);
  await run.says(/run 2 of 4 \(.*m0.csv, size 5, linx, max, ever-slower\): best/);
  const { status, stderr } = await run.kill('SIGINT');
  expect([status, rowsOf(file('part.csv')).map((row) => row.status)]).toEqual([130, ['optimal', 'interrupted']]);
  expect(stderr).toContain('Stopped after 2 of 4 runs.');
});

test('the profile counts, for each choice, the problems that it solved within a factor of the fastest', () => {
  const run = (size, provider, seconds, status = 'optimal') => ({ problem: 'p', size, provider, seconds, status });
  const { lines } = performanceProfile([
    run(1, 'a', 1),
    run(1, 'b', 4),
    run(2, 'a', 0.5, 'time-limit'),
    run(2, 'b', 3),
  ]);
  expect(lines.map(({ name, points }) => [name, ...points.map(({ x, y }) => `${x}: ${y}`)])).toEqual([
    ['a', '1: 0.5', '5: 0.5'],
    ['b', '1: 0.5', '4: 1', '5: 1'],
  ]);
});

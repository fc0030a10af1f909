import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import {
  cli,
  csv,
  launcher,
  PACING,
  random,
  root,
  scratch,
  table,
  wishart,
} from '../../../tooling/testing/index.js';

const file = scratch();
const launch = launcher();
const scores = ({ alternatives }) => alternatives.map(({ objective }) => objective.toFixed(6));

test('after kill -9 at seeded moments, --resume ends where an undisturbed run does', async () => {
  const problem = ['solve', file('m.csv', csv(wishart(20, 1))), '--size', 8, '--best', 2000, '--json'];
  const expected = cli(problem, { maxBuffer: 1e8 }).json();
  const path = file('killed.checkpoint');
  const next = random(1);
  const saved = () =>
    existsSync(path) ? JSON.parse(readFileSync(path, 'utf8').split('\n')[1]) : { counts: { nodes: 0 } };
  for (let round = 0; round < 4; round++) {
    const before = saved().counts.nodes;
    const run = launch([
      ...problem,
      '--threads',
      1 + (round % 3),
      '--checkpoint',
      path,
      '--plugin',
      PACING,
      '--branch',
      'slow',
      '--checkpoint-interval',
      0.01,
      ...(round > 0 ? ['--resume', path] : []),
    ]);
    await expect
      .poll(() => saved().counts.nodes, { timeout: 60_000, interval: 10 })
      .toBeGreaterThan(before + expected.nodes / 20);
    await sleep(100 * next());
    expect((await run.kill()).stdout).toBe('');
  }
  const resumed = cli([...problem, '--resume', path], { maxBuffer: 1e8 }).json();
  expect([resumed.status, scores(resumed)]).toEqual(['optimal', scores(expected)]);
});

test('SIGTERM saves', async () => {
  const problem = ['solve', file('hard.csv', csv(wishart(70, 1))), '--size', 35, '--json'];
  const run = launch([...problem, '--checkpoint', file('term.checkpoint'), '--verbose']);
  await run.says(/gap \d/);
  const stopped = (await run.kill('SIGTERM')).json();
  const resumed = cli([...problem, '--resume', file('term.checkpoint'), '--node-limit', 1, '--threads', 1]).json();
  expect(resumed.nodes).toBe(stopped.nodes + 1);
});

const matrix = file('small.csv', csv(wishart(22, 2)));
test.each([
  ['entropy', [matrix, '--constraint', '"1" + "2" = 1']],
  ['generalized', [matrix, '--top', 5]],
  ['remote', [matrix, '--targets', '21,22']],
  ['mutual-information', [matrix, '--criterion', 'mutual-information']],
  ['d-optimal', [`--candidates=${file('runs.csv', csv(table(22, 3, random(1))))}`, '--replicates', 2]],
])('%s goes on from a limit', (name, source) => {
  const problem = ['solve', ...source, '--size', 6, '--best', 20, '--json'];
  expect(cli([...problem, '--node-limit', 6, '--checkpoint', file(name)]).json().status).toBe('node-limit');
  expect(scores(cli([...problem, '--resume', file(name), '--threads', 2]).json())).toEqual(
    scores(cli(problem).json()),
  );
});

const fixture = (name) => join(root, 'test-data/version-1', name);

test('a version 1 problem file and checkpoint open', () => {
  const resumed = cli([
    'solve',
    fixture('problem.json'),
    '--resume',
    fixture('search.checkpoint'),
    '--json',
  ]).json();
  expect([resumed.status, resumed.selected]).toEqual([
    'optimal',
    cli(['solve', fixture('problem.json'), '--json']).json().selected,
  ]);
});

test('a version 2 checkpoint goes on with its takes, and not with symmetry turned off', () => {
  const [problem, path] = ['problem.json', 'search.checkpoint'].map((name) =>
    join(root, 'test-data/version-2', name),
  );
  const resumed = cli(['solve', problem, '--resume', path, '--checkpoint', file('second'), '--json']).json();
  const plain = cli(['solve', problem, '--symmetry', 'off', '--checkpoint', file('first'), '--json']).json();
  expect([resumed.status, scores(resumed)]).toEqual(['optimal', scores(plain)]);
  expect(resumed.nodes).toBeLessThan(plain.nodes / 2);
  const versions = ['first', 'second'].map(
    (name) => JSON.parse(readFileSync(file(name), 'utf8').split('\n')[0]).formatVersion,
  );
  expect(versions).toEqual([1, 2]);
  expect(cli(['solve', problem, '--resume', path, '--symmetry', 'off'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/relied on symmetry/),
  });
});

test('a version 3 checkpoint goes on with each size, and is for a free size alone', () => {
  const [problem, path] = ['problem.json', 'search.checkpoint'].map((name) =>
    join(root, 'test-data/version-3', name),
  );
  const resumed = cli(['solve', problem, '--resume', path, '--json']).json();
  expect([resumed.status, scores(resumed)]).toEqual(['optimal', scores(cli(['solve', problem, '--json']).json())]);
  expect(cli(['solve', problem, '--resume', path, '--size', 7]).stderr).toMatch(/another problem/);
});

test('a version 1 checkpoint of a symmetric problem has no takes, and goes on without symmetry', () => {
  const problem = ['solve', join(root, 'test-data/version-2/problem.json'), '--json'];
  cli([...problem, '--symmetry', 'off', '--bound', 'natural', '--node-limit', 40, '--checkpoint', file('plain')]);
  const resumed = cli([...problem, '--resume', file('plain')]).json();
  expect([resumed.status, resumed.statistics.plugins.symmetry.fixings, scores(resumed)]).toEqual([
    'optimal',
    0,
    scores(cli(problem).json()),
  ]);
});

const good = () => readFileSync(fixture('search.checkpoint'), 'utf8');
test.each([
  [() => good().slice(0, -40), [], /damaged or cut short/],
  [() => good().replace('"nodes":', '"nodes":1'), [], /checksum/],
  [() => good().replace('"formatVersion":1', '"formatVersion":4'), [], /version 4.*Upgrade/],
  [() => 'a,b\n1,2', [], /not a checkpoint/],
  [good, ['--size', 3], /another problem/],
  [good, ['--exclude', 'ATL'], /another problem/],
  [good, ['--standardize'], /another problem/],
])('a wrong checkpoint is refused %#', (content, flags, message) => {
  expect(cli(['solve', fixture('problem.json'), '--resume', file('wrong', content()), ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('a checkpoint that is not being resumed is kept aside, and another file is never replaced', () => {
  const { stderr } = cli(['solve', matrix, '--size', 2, '--checkpoint', file('earlier', good())]);
  expect([readFileSync(file('earlier.old'), 'utf8'), stderr]).toEqual([
    good(),
    expect.stringMatching(/earlier\.old/),
  ]);
  expect(cli(['solve', matrix, '--size', 2, '--checkpoint', matrix]).stderr).toMatch(/is not a checkpoint/);
});

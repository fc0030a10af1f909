import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, csv, root, scratch, table, wishart } from '../../../tooling/testing/index.js';

const file = scratch();
const matrix = file('matrix.csv', csv(wishart(12, 1)));
const sites = file(
  'sites.csv',
  csv([
    ['x', 'y', 'price', 'team'],
    ...table(12, 1, (i) => `${i % 4},${i >> 2},0.${1 + (i % 3)},T${Math.floor(i / 1.7)}`),
  ]),
);
const costs = file(
  'costs.csv',
  csv([
    ['name', 'location', 'cost', 'location_cost'],
    ...table(12, 1, (i) => `${i + 1},L${i % 4},${1 + (i % 3)},5`),
  ]),
);
const pilot = ['--sites', join(root, 'examples/pilot.csv'), '--kernel', 'exponential', '--range', 120];

test.each([
  ['a kernel, with inclusions', [...pilot, '--size', 6, '--include', 'P1', '--exclude', 'P4']],
  [
    'decimals that add up to the limit',
    [matrix, '--sites', sites, '--size', 3, '--constraint', 'sum(price) = 0.6'],
  ],
  ['spacing', [matrix, '--sites', sites, '--size', 4, '--min-distance', 1.2]],
  ['uneven groups', [matrix, '--sites', sites, '--size', 3, '--group', 'team', '--exclude', 1]],
  ['fixed costs', [matrix, '--size', 5, '--costs', costs, '--budget', 20, '--include', 2]],
  [
    'all of them',
    [
      matrix,
      '--sites',
      sites,
      '--size',
      2,
      '--group',
      'team',
      '--costs',
      costs,
      '--budget',
      22,
      '--min-distance',
      1.2,
    ],
  ],
])('a certificate for %s holds, and is about that problem', (_, problem) => {
  const proof = file('proof.jsonl.gz');
  const { objective, selected } = cli(['solve', ...problem, '--certificate', proof, '--json']).json();
  expect(cli(['verify', proof, ...problem, '--json']).json()).toMatchObject({
    status: 'optimal',
    objective: expect.closeTo(objective, 8),
    selected,
  });
});

test('a flaw, or another problem, exits with 5, and what is no certificate with 2', () => {
  const proof = file('plain.jsonl');
  cli(['solve', matrix, '--size', 4, '--certificate', proof]);
  const outcome = (...words) => (({ status, stderr }) => `${status} ${stderr}`)(cli(['verify', ...words]));
  expect(outcome(proof, matrix)).toBe('0 ');
  expect(outcome(proof, file('other.csv', csv(wishart(12, 2))))).toMatch(
    /^5 .*line 1: it is about another problem: its covariance of "1" and "1"/,
  );
  expect(outcome(proof, matrix, '--size', 5)).toMatch(/^5 .*its size is 4/);
  expect(outcome(proof, matrix, '--constraint', '"1" + "2" <= 1')).toMatch(/^5 .*other constraints/);
  expect(outcome(file('short.jsonl', readFileSync(proof, 'utf8').split('\n')[0]))).toMatch(
    /^5 .*line 1: the file ends/,
  );
  expect([outcome(matrix), outcome(file('none'))]).toEqual([
    expect.stringMatching(/^2 .*no certificate/),
    expect.stringMatching(/^2 .*cannot be read/),
  ]);
});

test('nothing is written without rules, without a proof, or over an input', () => {
  const proof = file('never.jsonl');
  const solve = (...words) => cli(['solve', ...words, '--certificate', proof]);
  expect(solve(matrix, '--size', 4, '--criterion', 'variance')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/none for "variance"/),
  });
  expect(solve(file('hard.csv', csv(wishart(90, 1))), '--size', 45, '--node-limit', 1)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/no certificate was written/),
  });
  expect(existsSync(proof)).toBe(false);
  expect(cli(['solve', matrix, '--size', 4, '--certificate', matrix]).stderr).toMatch(/already an input/);
});

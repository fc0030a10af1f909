import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, csv, random, root, scratch, table } from '../../../tooling/testing/index.js';

const file = scratch();
const example = (name) => join(root, 'examples', name);
const next = random(2);
const readings = file(
  'readings.csv',
  csv([['a', 'b', 'c', 'd'], ...table(30, 4, (t, j) => Math.sin(t + j) + next())]),
);

function reportOf(...words) {
  const { status, stdout } = cli([...words, '--threads', 1, '--report', file('report.html')]);
  expect(status).toBe(0);
  return { stdout, page: readFileSync(file('report.html'), 'utf8') };
}

test('a survey says where to go, and its report has a cell for each candidate and the variogram', () => {
  const { stdout, page } = reportOf(
    ...[
      'solve',
      '--region',
      example('field.geojson'),
      '--spacing',
      100,
      '--existing',
      example('pilot.csv'),
      '--add',
      2,
    ],
    ...[
      '--kernel',
      'spherical',
      '--fit',
      'nitrate',
      '--transform',
      'log',
      '--trend',
      'constant',
      '--criterion',
      'variance',
    ],
  );
  expect(stdout).toMatch(/Where to go:\n +cell +x +y\n( +\d+ +\d*50 +\d*50\n){2}/);
  const cells = Number(/The best 2 of (\d+) sites/.exec(stdout)[1]);
  expect(new Set(page.match(/data-site="\d+"/g)).size).toBe(cells);
  expect(page).toContain('The sample variogram beside the fitted one');
});

test('a sweep up to all the sites draws the variance left', () => {
  const { page } = reportOf('sweep', '--observations', readings, '--criterion', 'variance', '--sizes', '1..4');
  expect(page).toMatch(/From 1 to 4, the variance left falls from [\d.]+% to 0%/);
});

test('sizes that a limit rules out are said to be so', () => {
  const { stdout, page } = reportOf(
    'sweep',
    '--observations',
    readings,
    '--sizes',
    '1..4',
    '--constraint',
    'a + b + c + d <= 2',
  );
  expect(stdout.match(/ruled out by the limits/g)).toHaveLength(2);
  expect(page).toContain('Proven best at every size that the limits allow.');
  expect(page).toContain('rule out the sizes 3, 4.');
});

test('predict saves every site, and never over its own input', () => {
  const words = [
    'predict',
    '--observations',
    readings,
    '--subset',
    'a',
    '--new',
    file('new.csv', 'time,a\n2024-05-01,0.5\n'),
  ];
  cli([...words, '--output', file('all.csv')]);
  const lines = readFileSync(file('all.csv'), 'utf8').trim().split('\n');
  expect([lines.length, ...lines.slice(0, 2)]).toEqual([5, 'time,site,value,deviation', '2024-05-01,a,0.5,0']);
  expect(cli([...words, '--output', file('new.csv')]).stderr).toMatch(/already an input/);
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, scratch } from '../../../tooling/testing/index.js';

const file = scratch();
const sheetOf = (...args) => {
  const run = cli([...args, '--run-sheet', file('runs.csv'), '--json']);
  const [head, ...rows] = readFileSync(file('runs.csv'), 'utf8').trimEnd().split('\n');
  return { head, rows: rows.map((row) => row.split(',')), result: run.json() };
};
const bakery = ['--factor', 'oven=150°C,200°C', '--factor', 'salt=0.50,1.00,1.50', '--factor', 'flour==rye,wheat'];

test('the sheet has the runs as they were typed, block by block, in an order that the seed decides', () => {
  const problem = ['solve', ...bakery, '--blocks', '3,3,3,3', '--hard-to-change', 'oven', '--code'];
  const { head, rows, result } = sheetOf(...problem);
  expect(head).toBe('order,block,oven,salt,flour,response');
  expect(rows.map(([order]) => Number(order))).toEqual([...Array(12).keys()].map((i) => i + 1));
  expect(rows.every(([, block, oven], i) => `${block}${oven}` === rows[i - (i % 3)].slice(1, 3).join(''))).toBe(
    true,
  );
  const typed = result.details.runs.rows.map(([block, oven, salt, flour]) =>
    [block, oven, salt.toFixed(2), flour.replace('=', "'="), ''].join(),
  );
  expect(rows.map((row) => row.slice(1).join().replaceAll('"', '')).sort()).toEqual(typed.sort());
  expect(sheetOf(...problem).rows).toEqual(rows);
});

test('a seed shuffles the runs, and those that were made are left out', () => {
  const made = file('made.csv', 'oven,salt,flour\n150°C,0.50,wheat\n');
  const [first, second] = [1, 2].map((seed) =>
    sheetOf('score', ...bakery, '--subset', '1..8', '--existing', made, '--seed', seed),
  );
  const settings = ({ rows }) => rows.map((row) => row.slice(1).join());
  expect([first.head, first.rows.length]).toEqual(['order,oven,salt,flour,response', 8]);
  expect(settings(first)).not.toEqual(settings(second));
  expect(settings(first).sort()).toEqual(settings(second).sort());
});

test.each([
  [[...bakery, '--run-sheet', file('runs.txt')], /must end in .csv/],
  [[file('m.csv', '2,1\n1,3\n'), '--run-sheet', file('runs.csv')], /needs a design/],
  [['--candidates', file('own.csv', 'x\n1\n2\n'), '--run-sheet', file('own.csv')], /already an input/],
])('%j is refused', (flags, message) => {
  expect(cli(['solve', '--size', 1, ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test("substitutes and runners-up show their settings, and the report draws the design's worth", () => {
  const { stdout } = cli([
    'solve',
    '--factor',
    'dose=1,2,4,8',
    '--size',
    2,
    '--best',
    2,
    '--report',
    file('r.html'),
  ]);
  expect(stdout).toMatch(/^ +1 +2 \(dose=2\) /m);
  expect(stdout).toMatch(/\+2 \(dose=2\) −1 \(dose=1\)/);
  cli(['score', ...bakery, '--subset', '1..7', '--report', file('s.html')]);
  expect(readFileSync(file('r.html'), 'utf8')).toMatch(/Fraction of design space[^]*2 \(dose=2\)/);
  expect(readFileSync(file('s.html'), 'utf8')).toMatch(/told apart[^]*oven:salt[^]*Fraction of design space/);
});

import { satisfies, toRows } from '@entropick/core';
import { expect, test } from 'vitest';
import { factorial, random, subsets } from '../../../tooling/testing/index.js';
import { readDataset, Reader, readSideConditions } from '../src/index.js';

const namesWhere = async (candidates, where) => (await readDataset(new Reader(), { candidates, where })).names.list;
const HOLDS = {
  '==': (lead) => lead === 0,
  '!=': (lead) => lead !== 0,
  '<=': (lead) => lead <= 0,
  '<': (lead) => lead < 0,
  '>=': (lead) => lead >= 0,
  '>': (lead) => lead > 0,
};

// Whole numbers of tenths are the independent judge.
test.each(Object.keys(HOLDS))('--where with %s decides as exact decimals do, at any scale', async (op) => {
  const tenths = factorial(Array(3).fill([1, 2, 3, 4, 6, 7]));
  for (const exponent of [-21, -1, 9]) {
    const rows = [['a', 'b', 'c'], ...tenths.map((run) => run.map((level) => `${level}e${exponent}`))];
    const expected = (lead) => tenths.flatMap((run, i) => (HOLDS[op](lead(...run)) ? [String(i + 1)] : []));
    expect(await namesWhere(rows, `a + b + c ${op} 10e${exponent}`)).toEqual(expected((a, b, c) => a + b + c - 10));
    expect(await namesWhere(rows, `a + b - c ${op} 0`)).toEqual(expected((a, b, c) => a + b - c));
    expect(await namesWhere(rows, `a / b ${op} 3`)).toEqual(expected((a, b) => a - 3 * b));
  }
});

test('numbers that differ stay apart, and 15 digits of a third are a third', async () => {
  const rows = [
    ['name', 'a', 'b'],
    ['p', '1700000000000001', '0.333333333333333'],
    ['q', '1700000000000002', '0.3333333333333'],
  ];
  expect(await namesWhere(rows, 'a - 1 == 1700000000000000')).toEqual(['p']);
  expect(await namesWhere(rows, '3 * b == 1')).toEqual(['p']);
});

test('a constraint admits the subsets that exact decimals admit, though its terms cancel', async () => {
  const next = random(5);
  const tenths = Array.from({ length: 9 }, () => [0, 0].map(() => 1e7 + Math.floor(6 * next())));
  const dataset = await readDataset(new Reader(), {
    covariance: tenths.map((_, i) => tenths.map((__, j) => Number(i === j))),
    sites: [['gain', 'loss'], ...tenths.map((row) => row.map((value) => value / 10))],
  });
  const net = (subset) => subset.reduce((sum, j) => sum + tenths[j][0] - tenths[j][1], 0);
  for (const [constraint, holds] of [
    ['sum(gain - loss) = 0.1', (subset) => net(subset) === 1],
    ['sum(gain) <= sum(loss) + 0.3 - 0.1 - 0.2', (subset) => net(subset) <= 0],
    ['count(gain - loss == 0.1) >= 1', (subset) => subset.some((j) => net([j]) === 1)],
  ]) {
    const rows = (await readSideConditions(new Reader(), dataset, { constraint }, new Set())).constraints.flatMap(
      toRows,
    );
    const all = subsets([...tenths.keys()], 3);
    expect(all.filter(holds).length).toBeGreaterThan(0);
    expect(all.filter((subset) => satisfies(rows, subset))).toEqual(all.filter(holds));
  }
});

const ovens = [
  ['Temp °C', 'kind of flour', 'time'],
  ...factorial([
    [150, 200],
    ['rye', 'oat'],
    ['10 min', '20 min'],
  ]),
];

test.each([
  ['"Temp °C" == 200', '5678'],
  ['175 > "Temp °C"', '1234'],
  ['"kind of flour" == "oat" and time == 20', '48'],
  ['time * 2 < 30', '1357'],
])('%s reads the column that it names', async (where, names) => {
  expect((await namesWhere(ovens, where)).join('')).toBe(names);
});

test.each(['"Temp °F" != 200', '"rye" != "oat"'])('%s compares no column, and is refused', async (where) => {
  await expect(namesWhere(ovens, where)).rejects.toThrow(/is text.*backticks/);
});

test('a column of words that is compared with a number gets a warning', async () => {
  const reader = new Reader();
  await readDataset(reader, { candidates: ovens, where: '`kind of flour` != 1' });
  expect(reader.notes.join()).toMatch(/Warning: .*holds no number/);
});

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { table } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';

const folder = mkdtempSync(join(tmpdir(), 'distances-'));
afterAll(() => rmSync(folder, { recursive: true }));

const TOWNS = ['Ayr', 'Bude', 'Cork', 'Deal'];
const AT = [0, 3, 7, 12];
const km = (i, j) => Math.abs(AT[i] - AT[j]);
const square = (cell, names = TOWNS, corner = ['']) => [
  [...corner, ...names],
  ...names.map((name, i) => [name, ...names.map((_, j) => cell(i, j))]),
];
const pairs = TOWNS.flatMap((from, i) => TOWNS.slice(i + 1).map((to, k) => [from, to, km(i, i + 1 + k)]));

async function read(rows) {
  const distances = join(folder, 'towns.csv');
  writeFileSync(distances, rows.map((row) => row.join()).join('\n'));
  const { distance } = await readDataset(new Reader(), { distances, kernel: 'exponential', range: 5 });
  return table(4, 4, distance);
}

test.each([
  ['empty', square((i, j) => (i === j ? '' : km(i, j)))],
  ['dashes', square((i, j) => (i === j ? '-' : km(i, j)))],
  ['NA, with no corner', square((i, j) => (i === j ? 'NA' : km(i, j)), TOWNS, [])],
  ['empty, under numbers', square((i, j) => (i === j ? '' : km(i, j)), [1, 2, 3, 4])],
  ['empty, beside a lower triangle', square((i, j) => (j < i ? km(i, j) : ''))],
  ['empty, beside an upper triangle', square((i, j) => (j > i ? km(i, j) : ''), TOWNS, ['town'])],
  ['left out of a list of pairs', [['from', 'to', 'km'], ...pairs]],
])('a diagonal that is %s is zero', async (_, rows) => {
  expect(await read(rows)).toEqual(table(4, 4, km));
});

test.each([
  [square((i, j) => (i === j || i + j === 3 ? '' : km(i, j))), /line 2, column 5|ragged/],
  [[['from', 'to', 'km'], ...pairs.toSpliced(1, 1)], /no row for "Ayr" and "Cork"/],
])('no other distance is taken for zero %#', async (rows, message) => {
  await expect(read(rows)).rejects.toThrow(message);
});

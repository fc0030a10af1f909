import { expect, test } from 'vitest';
import { csv, random, table } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';

const read = async (options) => {
  const reader = new Reader();
  return { ...(await readDataset(reader, options)), notes: reader.notes.join('\n') };
};

test('a run named like a summary is never dropped on a chance match', async () => {
  const candidates = { text: 'name,a,b\nsa,-1,-1\nsb,1,-1\nsc,-1,1\nsd,1,1\n' };
  await expect(read({ candidates })).rejects.toThrow(/line 5: the last row has "sd" for its name.*--keep "sd"/);
  expect((await read({ candidates, keep: 'sd' })).names.list).toEqual(['sa', 'sb', 'sc', 'sd']);
  expect((await read({ candidates, skipLines: '5' })).names.list).toEqual(['sa', 'sb', 'sc']);
});

const KEPT_ROWS = [1, 2, 7, 8, 12, 30, 31, 44, 45, 90];
const next = random(1);
const values = table(10, 2, () => (10 * next()).toFixed(2));

test.each([
  ['filtered', ['', 'X'], (i) => [i + 1, KEPT_ROWS[i]]],
  ['sorted', ['', 'X'], (i) => [i + 1, KEPT_ROWS[(3 * i) % 10]]],
  ['saved three times', ['', 'X.1', 'X'], (i) => [i + 1, i + 2, KEPT_ROWS[i]]],
])("R's earlier row names are no site, factor or feature, where the rows were %s", async (_, headings, lead) => {
  const file = { text: csv([[...headings, 'Ash', 'Elm'], ...values.map((row, i) => [...lead(i), ...row])]) };
  expect((await read({ observations: file })).names.list).toEqual(['Ash', 'Elm']);
  expect((await read({ candidates: file })).design.terms).toEqual(['intercept', 'Ash', 'Elm']);
  expect((await read({ features: file })).notes).toMatch(/skipped.*"X"/);
  expect((await read({ observations: file, keep: 'X' })).names.list).toEqual(['X', 'Ash', 'Elm']);
});

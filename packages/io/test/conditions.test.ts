import { expect, test } from 'vitest';
import { table } from '../../../tooling/testing/index.js';
import { readDataset, Reader, readSideConditions } from '../src/index.js';

const names = ['e', 'site-1', '2E1', 'st.12'];
const sites = [
  ['Name', 'Region', 'unit cost'],
  ['st.12', 'west', 4],
  ['e', 'west', 1],
  ['site-1', 'east', 2],
  ['2E1', 'e', 3],
];
const dataset = await readDataset(new Reader(), {
  covariance: table(4, 4, (i, j) => Number(i === j)),
  names,
  sites,
});
const read = (options) => readSideConditions(new Reader(), dataset, options, new Set());
const dense = ({ indices, values, sense, rhs }) =>
  [...names.map((_, j) => values[indices.indexOf(j)] ?? 0), sense, rhs].join(' ');

test.each([
  ['e + "site-1" = 1', '1 1 0 0 = 1'],
  ['2*("2E1" - st.12/4) + 1 >= e - 3', '-1 0 2 -0.5 >= -4'],
  ['3 e <= 2e1', '3 0 0 0 <= 20'],
  ['sum(`unit cost`) <= 5', '1 2 3 4 <= 5'],
  ['count(region == "west" and not (unit_cost > 3)) >= 1', '1 0 0 0 >= 1'],
  ['sum(unit_cost * (region != "e")) <= 2 * count(region = "east")', '1 0 0 4 <= 0'],
  ['1 <= e + st.12 <= 2', '-1 0 0 -1 <= -1; 1 0 0 1 <= 2'],
])('%s', async (constraint, expected) => {
  expect((await read({ constraint })).constraints.map(dense).join('; ')).toBe(expected);
});

test.each([
  ['e * st.12 <= 1', /nonlinear/],
  ['e^2 <= 1', /nonlinear/],
  ['st.13 <= 1', /Did you mean "st.12"/],
  ['site-1 <= 1', /If you mean "site-1", put it in quotes/],
  ['1 + 2 <= 3', /names no candidate/],
  ['e < 1', /<=, >= or =/],
  ['e / 0 <= 1', /not finite/],
  ['e <=', /cannot be read/],
  ['evaluate("1") <= 1', /unknown function/],
  ['sum(regio) <= 1', /Did you mean "Region"/],
  ['sum(region) <= 1', /line 3, column "Region": "west" is not a number/],
  [`${'('.repeat(40)}e${')'.repeat(40)} <= 1`, /nesting is past the limit/],
  [`${'-'.repeat(3000)}e <= 1`, /past the limit/],
  [`${'e + '.repeat(9000)}e <= 1`, /past the limit/],
])('the bad expression %#', async (constraint, message) => {
  await expect(read({ constraint })).rejects.toThrow(message);
});

test('the longest expression allowed is read', async () => {
  expect((await read({ constraint: `${'e+'.repeat(1990)}e <= 1` })).constraints[0].values).toEqual([1991]);
});

test('rows come with a header in any order and case, or with none', async () => {
  const named = await read({ constraints: { text: 'NAME;st.12;e;Sense;RHS\nquota;1,5;;>=;1' } });
  expect(named.constraints.map((row) => `${row.name}: ${dense(row)}`)).toEqual(['quota: 0 0 0 1.5 >= 1']);
  expect((await read({ constraints: { text: '1 2 3 4 5' } })).constraints.map(dense)).toEqual(['1 2 3 4 <= 5']);
  await expect(read({ constraints: { text: '1,2,3,4' } })).rejects.toThrow(
    /line 1: the row has 4 numbers, and 5 were expected/,
  );
});

const costs = [
  ['name', 'location', 'cost', 'location_cost'],
  ...names.map((name, j) => [name, `L${j >> 1}`, 1, 10]),
];
test.each([
  [costs.with(2, ['site-1', 'L0', -1, 10]), /line 3: the cost -1 is negative/],
  [costs.with(2, ['site-1', 'L0', '', 10]), /line 3, column "cost": the value is missing/],
  [costs.with(2, ['site-1', 'L0', 1, 11]), /line 3: the location "L0" has two costs/],
  [costs.slice(0, 4), /the cost of "st.12" is missing/],
])('the bad costs %#', async (rows, message) => {
  await expect(read({ costs: rows })).rejects.toThrow(message);
});

test.each([
  ['count(flour == "oat") = 1', [0, 0, 1, 1, 1]],
  ['sum(time) <= 50', [10, 20, 10, 20, 15]],
  ['sum(cost) <= 7', [1, 2, 3, 4, 0]],
  ['sum(cost * time) <= 90', [10, 40, 30, 80, 0]],
])("%s reads a design's own columns and its --sites, beside a run in place", async (constraint, expected) => {
  const design = await readDataset(new Reader(), {
    factor: ['time=10,20', 'flour=rye,oat'],
    existing: [{ time: 15, flour: 'oat' }],
    sites: [1, 2, 3, 4].map((cost) => ({ name: cost, cost })),
  });
  const [{ indices, values }] = (await readSideConditions(new Reader(), design, { constraint }, new Set()))
    .constraints;
  expect(expected.map((_, j) => values[indices.indexOf(j)] ?? 0)).toEqual(expected);
});

// A checkpoint must never be resumed for another problem, so each option that changes the problem changes its fingerprint.
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { csv, random, table, wishart } from '../../../tooling/testing/index.js';
import { OPTIONS, solveWith } from '../dist/host.js';

const next = random(4);
const numbers = (rows, columns) => table(rows, columns, () => Math.round(100 + 900 * next()) / 10);
const text = (rows) => ({ text: csv(rows) });
const zip = (files) => ({ base64: Buffer.from(zipSync(files)).toString('base64') });
const npy = (rows) =>
  Buffer.concat([
    Buffer.from(
      `\x93NUMPY\x01\x00v\x00${"{'descr': '<f8', 'fortran_order': False, 'shape': (6, 6), }".padEnd(117)}\n`,
      'latin1',
    ),
    Buffer.from(Float64Array.from(rows.flat()).buffer),
  ]);

const matrix = { covariance: wishart(6, 1), size: 2 };
const values = numbers(12, 4);
const day = (i) => `2020-01-${String(i + 1).padStart(2, '0')}`;
const dated = (date, rows = values) => text([['date', ...'abcd'], ...rows.map((row, i) => [date(i), ...row])]);
const readings = { observations: dated(day), size: 2 };
const gappy = { ...readings, observations: dated(day, values.with(3, ['NA', 50, 50, 50])) };
const sites = numbers(8, 6).map(([x, y, u, v, w], j) => ({
  name: `s${j}`,
  x,
  y,
  u: u / 2,
  v: v / 2,
  w,
  team: `t${j % 3}`,
}));
const field = { sites, kernel: 'exponential', range: 30, size: 2 };
const design = { factor: ['a=1,2,3', 'b=1,2'], size: 4 };
const costs = (price) =>
  table(1, 6, (_, j) => ({ name: j + 1, location: `L${j % 3}`, cost: price, location_cost: 2 }))[0];
const priced = { ...matrix, costs: costs(1), budget: 9 };
const long = [
  ['s', 't', 'u', 'v'],
  ...values.flatMap((row, i) => [...'ab'].map((site, j) => [site, day(i), row[j], row[j + 2]])),
];
const square = (side) => ({
  text: JSON.stringify({
    type: 'Polygon',
    coordinates: [
      [
        [400, 0],
        [400 + side, 0],
        [400 + side, side],
        [400, side],
      ],
    ],
  }),
});
const survey = { region: square(30), kernel: 'exponential', range: 30, size: 2 };
const towns = (far) => table(3, 3, (i, j) => (i === j ? 0 : far + i + j));

/** By option: a problem, and two values of the option for it. */
const PAIRS = {
  covariance: [matrix, wishart(6, 1), wishart(6, 2)],
  observations: [readings, dated(day), gappy.observations],
  candidates: [{ size: 3 }, numbers(5, 2), numbers(5, 2)],
  factor: [design, 'a=1,2,3,4', 'a=1,2,3,5'],
  features: [{ size: 2 }, numbers(5, 3), numbers(5, 3)],
  distances: [{ kernel: 'exponential', range: 9, size: 2 }, towns(4), towns(5)],
  region: [{ ...survey, spacing: 10 }, square(30), square(40)],
  spacing: [survey, 10, 11],
  trend: [{ ...field, criterion: 'variance' }, '~ u', '~ v'],
  anisotropy: [field, '30,0.5', '40,0.5'],
  holdout: [readings, 0.25, 0.5],
  sites: [field, sites, sites.toReversed()],
  names: [{ ...matrix, include: 'a' }, [...'abcdef'], [...'bacdef']],
  variable: [{ size: 2, covariance: zip({ 'p.npy': npy(wishart(6, 1)), 'q.npy': npy(wishart(6, 2)) }) }, 'p', 'q'],
  sheet: [
    {
      size: 2,
      covariance: zip({ 'p.csv': Buffer.from(csv(wishart(6, 1))), 'q.csv': Buffer.from(csv(wishart(6, 2))) }),
    },
    'p.csv',
    'q.csv',
  ],
  widths: [{ size: 1, observations: { text: '1234\n2958\n7136\n' }, header: 'no' }, '2,2', '1,3'],
  unit: [{ size: 1, observations: { text: 'a (m),b (m)\n1,2\n3,1\n2,7\n' } }, 'm', 'cm'],
  delimiter: [{ size: 1, observations: { text: '1,5\n2,25\n7,5\n3,1\n' }, header: 'no' }, 'comma', 'semicolon'],
  decimal: [
    { size: 1, observations: { text: 'a\tb\n1,234\t2,345\n3,456\t1,111\n2,500\t7,250\n' } },
    'comma',
    'point',
  ],
  header: [{ size: 2, observations: text(values) }, 'yes', 'no'],
  skipLines: [readings, 2, 3],
  keep: [
    { size: 2, observations: text([['day', ...'abcd'], ...values.map((row, i) => [i + 1, ...row])]) },
    undefined,
    'day',
  ],
  where: [field, undefined, 'team != "t0"'],
  ignore: [readings, 'a', 'b'],
  dateOrder: [
    { size: 1, period: 'month', observations: dated((i) => `0${1 + (i % 4)}/0${1 + (i >> 2)}/2020`) },
    'dmy',
    'mdy',
  ],
  xy: [field, 'x,y', 'u,v'],
  lonlat: [field, 'u,v', 'v,u'],
  long: [{ size: 1, observations: text(long) }, 's,t,u', 's,t,v'],
  transpose: [{ size: 2, observations: text(values) }, false, true],
  transform: [readings, undefined, 'log'],
  period: [{ ...readings, size: 1 }, undefined, 'week'],
  na: [readings, undefined, values[0][0]],
  missing: [gappy, 'em', 'complete'],
  shrink: [readings, 0.1, 0.2],
  standardize: [readings, false, true],
  kernel: [field, 'exponential', 'matern32'],
  range: [field, 30, 31],
  variance: [field, 1, 2],
  nugget: [field, 0, 0.1],
  fit: [{ ...field, range: undefined }, 'u', 'w'],
  quality: [field, 'u', 'w'],
  existing: [field, [{ x: 1, y: 1 }], [{ x: 2, y: 1 }]],
  targetSites: [field, [{ x: 1, y: 1 }], [{ x: 2, y: 1 }]],
  model: [design, 'linear', 'interactions'],
  prior: [design, wishart(3, 1), wishart(3, 2)],
  size: [matrix, 2, 3],
  add: [{ ...matrix, size: undefined }, 2, 3],
  maxSize: [{ ...design, size: undefined }, 4, 5],
  include: [matrix, 1, 2],
  exclude: [matrix, 1, 2],
  criterion: [matrix, 'entropy', 'variance'],
  top: [matrix, 1, 2],
  targets: [matrix, 1, 2],
  constraints: [matrix, [{ 1: 1, sense: '<=', rhs: 0 }], [{ 2: 1, sense: '<=', rhs: 0 }]],
  constraint: [matrix, '"1" <= 0', '"2" <= 0'],
  group: [field, undefined, 'team'],
  blocks: [{ ...design, size: undefined }, '2,3', '3,2'],
  replicates: [design, 1, 2],
  hardToChange: [{ ...design, size: undefined, blocks: '2,2,2' }, 'a', 'b'],
  varianceRatio: [{ ...design, size: undefined, blocks: '2,3' }, 1, 2],
  code: [design, false, true],
  parameters: [{ ...design, model: 'u*a^v' }, 'u=1,v=2', 'u=1,v=3'],
  family: [{ ...design, model: 'u + v*a', parameters: 'u=1,v=2' }, 'binomial', 'poisson'],
  minDistance: [field, 20, 60],
  costs: [priced, costs(1), costs(2)],
  budget: [priced, 8, 9],
  locations: [priced, 1, 2],
  maxLocations: [priced, 1, 2],
  cutoff: [matrix, -9, -8],
  best: [matrix, 1, 2],
};

async function fingerprint(problem) {
  let saved;
  await solveWith(
    { ...problem, nodeLimit: 1 },
    {},
    {},
    { place: 'memory', save: (checkpoint) => (saved = checkpoint) },
  );
  return JSON.parse(saved.split('\n')[1]).fingerprint;
}

test.each(OPTIONS.filter(({ changesProblem }) => changesProblem).map(({ key }) => key))(
  '%s is part of the fingerprint',
  async (key) => {
    const [problem, first, second] = PAIRS[key];
    expect(await fingerprint({ ...problem, [key]: first })).not.toBe(
      await fingerprint({ ...problem, [key]: second }),
    );
  },
);

test('the way of searching is not', async () => {
  expect(await fingerprint({ ...matrix, bound: 'spectral', seed: 3, gap: 1, threads: 2 })).toBe(
    await fingerprint(matrix),
  );
});

import { fileURLToPath } from 'node:url';
import { Matrix, CholeskyDecomposition } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { random, table } from '../../../tooling/testing/index.js';
import { read, sum, text } from './awkward.js';

const normalFrom = (next) => () => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next());
const round = (value, digits = 2) => Number(value.toFixed(digits));
const namesFor = (count) => Array.from({ length: count }, (_, j) => `S${j + 1}`);

/** Readings of a field with a season, at random places. */
function network(seed, sites, times, { reach = 0.5, noise = 0.1, spread = 0.2 } = {}) {
  const next = random(seed);
  const normal = normalFrom(next);
  const places = table(sites, 2, next);
  const covariance = places.map((a, i) =>
    places.map((b, j) => Math.exp(-Math.hypot(a[0] - b[0], a[1] - b[1]) / reach) + noise * (i === j)),
  );
  const root = new CholeskyDecomposition(new Matrix(covariance)).lowerTriangularMatrix;
  const scales = places.map(() => Math.exp(spread * normal()));
  const fields = root
    .mmul(new Matrix(table(sites, times, normal)))
    .transpose()
    .to2DArray();
  return fields.map((row, t) => row.map((value, j) => round(20 + scales[j] * (value + Math.sin(t / 5)))));
}

const wide = (rows, options = {}) => ({ observations: text([namesFor(rows[0].length), ...rows]), ...options });
const withColumn = (rows, make) => rows.map((row, t) => [...row, round(make(row, t))]);
const doubtsOf = async (options) =>
  (await read(options)).remarks.filter(({ code, severity }) => /^doubtful/.test(code) && severity === 'warning');
const ROWS = network(1, 6, 60);
const KERNEL = { kernel: 'exponential', range: 100 };
const STATIONS = table(12, 2, random(5)).map(([a, b], j) => [`S${j + 1}`, round(44 + 2 * a), round(21 + 3 * b)]);
const sites = (rows, header = ['name', 'lat', 'lon']) => ({ sites: text([header, ...rows]), ...KERNEL });
const long = (cellsOf, header = []) => ({
  observations: text([
    ['well', 'day', 'result', ...header],
    ...ROWS.flatMap((row, t) => row.map((value, j) => [`S${j + 1}`, t + 1, ...cellsOf(value, j, t)])),
  ]),
  long: 'well,day,result',
});
const SPECTRA = table(12, 3, random(2)).map(([a, b, c]) =>
  Array.from({ length: 30 }, (_, k) => round(a + b * Math.sin(k / 15) + (c * k) / 60, 4)),
);
const features = (rows, options = {}) => ({ features: text([namesFor(rows[0].length), ...rows]), ...options });
const PLAIN = table(24, 9, normalFrom(random(3))).map((row) => row.map((value) => round(value)));

describe('each doubt names its subject, and is settled by each of its fixes', () => {
  test.each([
    ['0, 0', sites([...STATIONS, ['Van', 0, 0]]), /"Van" is at 0, 0/, ['Van']],
    ['swapped coordinates', sites([...STATIONS, ['Van', 22, 45]]), /"Van" is far from all the rest/, ['Van']],
    [
      'a place in km among metres',
      sites([...STATIONS.map(([name, a, b]) => [name, 1e4 * a, 1e5 * b]), ['Van', 450, 2200]], ['name', 'x', 'y']),
      /"Van" is far/,
      ['Van'],
    ],
    [
      'a weighted mean',
      wide(withColumn(ROWS, (row) => sum(row.map((value, j) => (value * (j + 1)) / 21)))),
      /"S7" is almost exactly a combination/,
      ['S7'],
    ],
    [
      'a total of some, in the middle',
      wide(ROWS.map((row) => row.toSpliced(2, 0, round(row[0] + row[3] + row[4])))),
      /"S3" is almost exactly/,
      ['S3'],
    ],
    [
      'two regional means',
      wide(
        withColumn(
          withColumn(ROWS, (row) => sum(row.slice(0, 3)) / 3),
          (row) => sum(row.slice(3, 6)) / 3,
        ),
      ),
      /"S[78]", "S[78]" are almost/,
    ],
    [
      'a mean, with fewer times than sites',
      wide(withColumn(network(2, 30, 12), (row) => sum(row) / 30)),
      /"S31" is almost exactly/,
      ['S31'],
    ],
    ['a copy in Fahrenheit', wide(withColumn(ROWS, (row) => 32 + 1.8 * row[1])), /"S[27]" is almost exactly/],
    [
      'a larger unit',
      wide(ROWS.map((row) => row.with(1, round(25.4 * row[1])))),
      /"S2" is on another scale.* times more/,
      ['S2'],
    ],
    [
      'a smaller unit',
      wide(ROWS.map((row) => row.with(1, row[1] / 1000))),
      /"S2" is on another scale.* times less/,
      ['S2'],
    ],
    ['a constant', wide(withColumn(ROWS, () => 2)), /"S7" is constant/, ['S7']],
    ['a running total', wide(withColumn(ROWS, (_, t) => t ** 1.3 / 40)), /"S7" is in order/, ['S7']],
    [
      'a unit that varies by site',
      long((value, j) => (j === 2 ? [1000 * value, 'µg/L'] : [value, 'mg/L']), ['u']),
      /"S3" is in "µg\/L".*--unit/,
      ['S3'],
    ],
    [
      'a limit that varies by site',
      long((value, j, t) => [j === 2 && value < 21 ? '<21' : j === 0 && t === 3 ? '<2' : value]),
      /"S3" is read with a high detection limit/,
      ['S3'],
    ],
    [
      'a response before a spectrum',
      features(SPECTRA.map((row, i) => [PLAIN[i][0] / 4, ...row])),
      /"S1" is unlike the other features/,
    ],
    [
      'a yield after genotypes',
      features(PLAIN.map((row) => [...row.map((value) => Math.abs(Math.round(value))), row[0] + row[1] + 0.001])),
      /"S10" is unlike/,
    ],
    ['a class among features', features(PLAIN.map((row, i) => row.with(4, i % 3))), /"S5" is a few whole numbers/],
    [
      'a feature that outweighs the rest',
      features(PLAIN.map((row) => row.with(4, 100 * row[4]))),
      /"S5" is on another scale/,
    ],
    [
      'numbered levels',
      {
        candidates: text([
          ['kind of oil', 'heat'],
          ...table(9, 2, (i, j) => (j ? 150 + 10 * Math.floor(i / 3) : 1 + (i % 3))),
        ]),
        model: 'interactions',
      },
      /factor\(`kind of oil`\)/,
    ],
  ])('%s', async (_, options, cause, candidates?) => {
    const doubts = await doubtsOf(options);
    expect(doubts.map((doubt) => doubt.text)).toEqual([expect.stringMatching(cause)]);
    if (candidates) expect(doubts[0].candidates).toEqual(candidates);
    expect(doubts[0].fixes.length).toBeGreaterThan(1);
    for (const { option, value } of doubts[0].fixes)
      expect(await doubtsOf({ ...options, [option]: option === 'standardize' || value }), option).toEqual([]);
  });
});

test('a matrix and a table of distances are doubted too, and settled by --exclude', async () => {
  const { values } = await read(wide(withColumn(ROWS, (row) => sum(row) / 6)));
  const covariance = table(7, 7, (i, j) => values[7 * i + j]);
  const line = [0, 1, 2, 4, 5, 6, 90];
  for (const options of [
    { covariance },
    { distances: table(7, 7, (i, j) => Math.abs(line[i] - line[j])), ...KERNEL },
  ]) {
    expect((await doubtsOf(options)).map(({ fixes }) => fixes[0])).toEqual([{ option: 'exclude', value: ['7'] }]);
    expect(await doubtsOf({ ...options, exclude: '7' })).toEqual([]);
  }
});

test('a mean that is a target is as it should be', async () =>
  expect(
    await doubtsOf(
      wide(
        withColumn(ROWS, (row) => sum(row) / 6),
        { targets: 'S7' },
      ),
    ),
  ).toEqual([]));

test.each([
  ['a grid through 0, 0', sites(table(9, 3, (i, j) => [`S${i}`, 5 * (i % 3), 5 * Math.floor(i / 3)][j]))],
  ['twin instruments', wide(withColumn(ROWS, (row, t) => row[0] + 0.1 * Math.sin(t * t)))],
  [
    'totals to date at every site',
    wide(
      ROWS.map((_, t) =>
        ROWS[0].map((__, j) => round(sum(ROWS.slice(0, t + 1).map((row) => Math.abs(row[j] - 20))))),
      ),
    ),
  ],
  [
    'a quadratic in levels 1, 2, 3',
    {
      candidates: text([['a', 'b'], ...table(9, 2, (i, j) => 1 + (j ? i % 3 : Math.floor(i / 3)))]),
      model: 'quadratic',
    },
  ],
  ['a spectrum alone', features(SPECTRA)],
])('no doubt of %s', async (_, options) => expect(await doubtsOf(options)).toEqual([]));

test("none of the project's own files is doubted", async () => {
  const own = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
  for (const options of [
    { covariance: own('test-data/airport-covariance.csv') },
    { observations: own('test-data/airport-delays.csv'), missing: 'complete' },
    { features: own('test-data/airports.csv'), standardize: true },
    ...['test-data/airports.csv', 'examples/pilot.csv', 'examples/stations.csv'].map((path) => ({
      sites: own(path),
      ...KERNEL,
    })),
    { distances: own('examples/towns.csv'), kernel: 'exponential', range: 5 },
    { candidates: own('examples/baking.csv') },
  ])
    expect(await doubtsOf(options)).toEqual([]);
});

test('fewer than one in fifty clean files is doubted', async () => {
  const next = random(7);
  const pick = (list) => list[Math.floor(next() * list.length)];
  const normal = normalFrom(next);
  const kinds = [
    (seed) =>
      wide(
        network(seed, pick([4, 6, 12, 30]), pick([12, 30, 120]), {
          reach: pick([0.2, 1, 20]),
          noise: pick([0.002, 0.02, 0.3]),
          spread: pick([0.05, 0.3, 0.6]),
        }),
      ),
    () => sites(table(pick([5, 8, 30]), 3, (i, j) => (j ? round(40 + normal(), 3) : `S${i}`))),
    () => features(table(pick([8, 40]), pick([3, 6, 20]), () => round(Math.exp(normal() / 2)))),
  ];
  for (const make of kinds) {
    let alarms = 0;
    for (let seed = 0; seed < 200; seed++) alarms += Number((await doubtsOf(make(seed))).length > 0);
    expect(alarms).toBeLessThan(200 / 50);
  }
});

// Sites, runs and features as they are published. Each must read as its clean twin does.
import { describe, expect, test } from 'vitest';
import { csv, random, table } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';
import { DATES, expectClose, expectTwin, joined, read, text } from './awkward.js';

const KERNEL = { kernel: 'exponential', range: 100 };
const sites = (content, options = {}) => ({ sites: text(content), ...KERNEL, ...options });
const PLACES = [
  ['UPPER OAK FARM', 33.5031, 11.4557],
  ['PINE', 33.2831, 9.0415],
  ['REEDS HILL', 32.4221, 10.9922],
  ['SAGE', 33.0944, 10.662],
];
const HEADER = ['name', 'lat', 'lon'];
const twin = sites([HEADER, ...PLACES]);
const padded = (cells, widths) =>
  cells
    .map((cell, j) => (widths[j] < 0 ? String(cell).padEnd(-widths[j]) : String(cell).padStart(widths[j])))
    .join('');

describe('sites', () => {
  test.each([
    ['fixed widths, with the name first', [HEADER, ...PLACES].map((row) => padded(row, [-18, 9, 9])).join('\n')],
    [
      'fixed widths, under a header that is not aligned',
      [
        'lat lon name state',
        '--- --- ---- -----',
        ...PLACES.map(([name, lat, lon], j) =>
          padded([lat, lon, '', name, j % 2 ? 'New Vale' : 'Moor'], [8, 9, 1, -22, -9]),
        ),
      ].join('\n'),
    ],
    [
      'a row for each day',
      [
        ['Date', 'sample', 'AQS_SITE', 'pm', 'lat', 'lon'],
        ...DATES.flatMap((date, t) =>
          PLACES.map(([name, lat, lon], j) => [date, `s${t}-${j}`, name, t + j, lat, lon]),
        ),
      ],
    ],
    ['a row of units that holds only dashes', [HEADER, ['', '-', '-'], ...PLACES]],
    [
      'a row for each day, with one name in lower case',
      [
        ['date', ...HEADER],
        ...DATES.flatMap((date, t) =>
          PLACES.map(([name, ...place]) => [date, t === 3 ? name.toLowerCase() : name, ...place]),
        ),
      ],
    ],
    ['units in words', [HEADER, ['-', 'decimal degrees', 'decimal degrees'], ...PLACES]],
    [
      'footnotes under a drawn line',
      `${csv([HEADER, ...PLACES])}\n==========\nFootnotes\n"1 - Moved to the other bank in May."`,
    ],
  ])('%s', (_, content) => expectTwin(sites(content), twin));

  test('--widths cuts columns that touch', () =>
    expectTwin(
      sites([HEADER, ...PLACES].map((row) => padded(row, [-14, 7, 7])).join('\n'), { widths: '14,7,7' }),
      twin,
    ));

  test('a short line among single spaces is still refused', () =>
    expect(read(sites('x y z\n1.5 2.5 3.5\n2.5 4.5\n3.5 1.5 2.5\n4.5 3.5 1.5'))).rejects.toThrow(
      /line 3: the row has 2 cells/,
    ));

  test("NumPy's header of commas, over cells with spaces", async () =>
    expectClose(
      (
        await read(
          sites(
            `# lat, lon\n${joined(
              PLACES.map((row) => row.slice(1)),
              ' ',
            )}`,
          ),
        )
      ).values,
      (await read(twin)).values,
    ));

  test('a value that varies within a site is never taken for its value', () =>
    expect(
      read(
        sites(
          [['date', 'cost', ...HEADER], ...DATES.flatMap((date, t) => PLACES.map((row) => [date, t, ...row]))],
          { constraint: 'sum(cost) <= 3' },
        ),
      ),
    ).rejects.toThrow(/varies/));

  test('many sites without coordinates are left out by one condition', async () => {
    const options = sites([HEADER, ['Van', '', ''], ...PLACES, ['Boat', '', 3]]);
    const { fixes } = await read(options).catch((error) => error);
    await expectTwin({ ...options, where: fixes[0].value }, twin);
  });

  test.each([
    ['xllcorner 1000\nyllcorner 2000\ncellsize 50\nNODATA_value -1', '-1 5 6\n7 8 -1'],
    ['XLLCENTER 1025\nYLLCENTER 2025\nDX 50\nDY 50', '-9999 5\n6 7\n8 -9999'],
  ])('an ASCII grid has a site at the centre of each cell with a value %#', async (head, cells) => {
    const { coordinates, sites: table } = await read(sites(`ncols 3\nnrows 2\n${head}\n${cells}\n`));
    expect(coordinates.points).toEqual([
      [1075, 2075],
      [1125, 2075],
      [1025, 2025],
      [1075, 2025],
    ]);
    expect(table.rows.map((row) => row.cells[2])).toEqual(['5', '6', '7', '8']);
    await expect(read(sites(`ncols 3\nnrows 3\n${head}\n${cells}\n`))).rejects.toThrow(
      /has 6 cells, and its header says 3 rows of 3/,
    );
  });

  test('a polygon across the date line has its centre there', async () => {
    const box = (west, east) => ({
      geometry: {
        type: 'Polygon',
        coordinates: [
          [
            [west, 0],
            [east, 0],
            [east, 2],
            [west, 2],
          ],
        ],
      },
    });
    const { coordinates } = await read(sites(JSON.stringify({ features: [box(178, -179), box(10, 12)] })));
    expect(coordinates.points).toEqual([
      [179.5, 1],
      [11, 1],
    ]);
  });
});

describe('names', () => {
  const rows = [
    ['Quay', 'low', 30, 9],
    ['Quay', 'low', 31, 8],
    ...PLACES.map(([name, ...place]) => [name, 'up', ...place]),
  ];
  const all = ['Quay (1)', 'Quay (2)', ...PLACES.map(([name]) => name)];

  test.each([
    ['sites', 'STATION NAME', KERNEL],
    ['sites', 'name', KERNEL],
    ['sites', 'Ort', KERNEL],
    ['features', 'taxon', {}],
    ['candidates', 'name', { model: '~ lat' }],
  ])('%s under %s keep theirs where one repeats', async (role, heading, more) => {
    const options = { [role]: text([[heading, 'part', 'lat', 'lon'], ...rows]), ...more };
    const [whole, part] = [await read(options), await read({ ...options, where: 'part == "up"' })];
    expect([whole.names, part.names]).toEqual([all, all.slice(2)]);
    expect(whole.notes).toMatch(/Warning.*"Quay \(1\)"/);
    expect(part.notes).not.toMatch(/Warning/);
  });

  test.each([
    ['sites', KERNEL],
    ['features', {}],
  ])('%s are still found by the row numbers that earlier releases showed', async (role, more) => {
    const { names } = await readDataset(new Reader(), {
      [role]: text([['Ort', 'part', 'lat', 'lon'], ...rows]),
      where: 'part == "up"',
      ...more,
    });
    expect(names.list[names.find('4')]).toBe('PINE');
  });

  test("words go before R's row numbers", async () =>
    expect(
      (await read({ features: text('taxa\tm1\tm2\n1\tAsh\t0\t1\n2\tElm\t1\t3\n3\tFir\t2\t0') })).names,
    ).toEqual(['Ash', 'Elm', 'Fir']));
});

test.each([
  ['°C', 'wt%', '-'],
  ['K', 'mol/L', 'type'],
])('runs under the units %s, %s', (...units) => {
  const rows = table(6, 3, (i, j) => [10 + 10 * (i % 2), 1.5 + (i % 3), i < 3 ? 'a' : 'b'][j]);
  return expectTwin(
    { candidates: text([['heat', 'salt', 'oil'], units, ...rows]) },
    { candidates: text([['heat', 'salt', 'oil'], ...rows]) },
  );
});

describe('features', () => {
  const features = (rows, options = {}) => ({
    features: text([['name', 'a', 'b'], ...rows.map((row, i) => [`P${i}`, ...row])]),
    ...options,
  });

  test.each([[''], ['NA'], ['?'], ['-999', '-999'], ['lost', 'lost']])(
    'the gap %j is the mean of its column, or is left out',
    async (gap, na?) => {
      const options = features(
        [
          [1, 2],
          [5, 3],
          [2, 7],
          [3, gap],
        ],
        { na },
      );
      const { remarks } = await expectTwin(
        options,
        features([
          [1, 2],
          [5, 3],
          [2, 7],
          [3, 4],
        ]),
      );
      expect(remarks.find(({ code }) => code === 'gaps')).toMatchObject({
        severity: 'warning',
        candidates: ['P3'],
      });
      await expectTwin(
        { ...options, missing: 'complete' },
        features([
          [1, 2],
          [5, 3],
          [2, 7],
        ]),
      );
    },
  );

  test.each([['MFFMM'], ['xyzxy']])('under --keep, the categories %s are 1 apart', async (levels) => {
    const { values } = await read(
      features(
        [...levels].map((level, i) => [i / 2, level]),
        { keep: 'b', kernel: 'exponential', range: 1 },
      ),
    );
    expectClose(
      values,
      table(5, 5, (i, j) => Math.exp(-Math.hypot((i - j) / 2, Number(levels[i] !== levels[j])))).flat(),
    );
  });

  test('a long table keeps its cells, for conditions and constraints', async () => {
    const rows = table(4000, 40, random(1)).map((row, i) => [
      `P${i}`,
      i % 400 ? 'no' : '"yes, this"',
      ...row.map((value) => value.toFixed(3)),
    ]);
    const header = ['name', 'wanted', ...Array.from({ length: 40 }, (_, j) => `f${j}`)];
    const constraint = 'sum(f39) <= 2';
    const few = await read({ features: text([header, ...rows.filter((_, i) => i % 400 === 0)]), constraint });
    const found = await read({ features: text([header, ...rows]), where: 'wanted == "yes, this"', constraint });
    expect([found.names, found.values, found.constraints]).toEqual([few.names, few.values, few.constraints]);
  });
});

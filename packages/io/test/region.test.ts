import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { root } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';

const shape = (name) => join(root, 'test-data/shapes', name);
const inline = (bytes) => ({ base64: Buffer.from(bytes).toString('base64') });
const zipped = (stem) =>
  inline(
    zipSync(
      Object.fromEntries(
        ['shp', 'shx', 'dbf', 'prj'].map((ending) => [
          `gis/${stem}.${ending}`,
          readFileSync(shape(`${stem}.${ending}`)),
        ]),
      ),
    ),
  );
const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
  [left, bottom],
];
const projected = (...sides) => box(...sides).map(([x, y]) => [500000 + x, 5400000 + y]);
const json = (value) => ({ text: JSON.stringify(value) });
const read = (options, reader = new Reader()) =>
  readDataset(reader, { kernel: 'exponential', range: 30, ...options });

const fields = json({
  features: [
    {
      properties: { soil: 'clay', name: 'Home' },
      geometry: {
        type: 'MultiPolygon',
        coordinates: [[projected(0, 0, 50, 50), projected(10, 10, 40, 40)], [projected(20, 20, 30, 30)]],
      },
    },
    {
      properties: { soil: 'löss', name: 'Far' },
      geometry: { type: 'Polygon', coordinates: [projected(70, 0, 90, 20)] },
    },
  ],
});
/** From the top row down. */
const PLAN = ['ccccc    ', 'c   c    ', 'c c c    ', 'c   c  ll', 'ccccc  ll'];

test.each([
  ['GeoJSON', fields],
  ['a shapefile', shape('fields.shp')],
  ['a zipped one', zipped('fields')],
])('the cells of %s avoid its holes, cover its parts, and keep their attributes', async (_name, region) => {
  const { coordinates, sites, domain } = await read({ region, spacing: 10 });
  const expected = PLAN.toReversed().flatMap((line, row) =>
    [...line].flatMap((letter, column) =>
      letter === ' ' ? [] : [[500005 + 10 * column, 5400005 + 10 * row, letter === 'c' ? 'clay' : 'löss']],
    ),
  );
  const soil = sites.columns.indexOf('soil');
  expect(coordinates.points.map((point, j) => [...point, sites.rows[j].cells[soil]])).toEqual(expected);
  expect([coordinates.geographic, domain.length]).toEqual([false, 21]);
});

test('sites in place are no part of the domain', async () => {
  const { domain, existing } = await read({ region: fields, spacing: 10, existing: [{ x: 500060, y: 5400060 }] });
  expect([domain.at(-1), existing]).toEqual([20, [21]]);
});

test('in degrees, cells are square on the ground, and about a thousand by default', async () => {
  const region = json({ type: 'Polygon', coordinates: [box(10, 60, 10.2, 60.1)] });
  const { distance, names } = await read({ region, spacing: 1 });
  expect([names.list.length, distance(0, 1), distance(0, 11)]).toEqual([
    121,
    expect.closeTo(1, 2),
    expect.closeTo(1, 2),
  ]);
  expect((await read({ region })).names.list.length / 1000).toBeCloseTo(1, 0.7);
});

test.each([shape('wells.shp'), zipped('wells')])(
  'a shapefile of points is a table of sites, in its own system',
  async (sites) => {
    const dataset = await read({ sites });
    expect(dataset.names.list).toEqual(['Süd', 'Nord', 'Ost']);
    expect([dataset.coordinates.geographic, dataset.coordinates.points[2], dataset.sites.rows[0].cells[1]]).toEqual(
      [false, [60, 30], '2020-03-01'],
    );
  },
);

test('a shapefile without its system says what was assumed', async () => {
  const reader = new Reader();
  await read({ sites: inline(readFileSync(shape('wells.shp'))) }, reader);
  expect(reader.notes.join()).toMatch(/no .prj file.*degrees/);
});

test.each([
  [{ region: fields, spacing: 1e-9 }, /more than the limit of 6,000 cells/],
  [{ region: fields, spacing: 0.1 }, /more than the limit of 6,000 cells/],
  [{ region: fields, spacing: 500 }, /no cell inside/],
  [{ region: shape('wells.shp') }, /Give points to --sites/],
  [{ sites: json({ type: 'Polygon', coordinates: [box(0, 0, 2, 2)] }) }, /Give a boundary to --region/],
  [
    {
      region: [
        ['x', 'y'],
        [1, 2],
      ],
    },
    /holds no area/,
  ],
  [{ region: inline(readFileSync(shape('fields.shp')).subarray(0, 300)) }, /damaged or cut short/],
  [{ region: json({ type: 'Polygon', coordinates: [box(0, 0, 200, 200)] }) }, /latitude is beyond 90/],
])('a boundary that will not do is refused with its cause %#', async (options, cause) => {
  await expect(read(options)).rejects.toThrow(cause);
});

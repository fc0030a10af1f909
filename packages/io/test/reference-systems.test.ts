import { expect, test } from 'vitest';
import { readDataset, Reader } from '../src/index.js';

async function placed(properties) {
  const features = [9, 10].map((x) => ({ type: 'Feature', geometry: { type: 'Point', coordinates: [x, 45] } }));
  const text = JSON.stringify({ type: 'FeatureCollection', crs: { type: 'name', properties }, features });
  return readDataset(new Reader(), { sites: { text }, kernel: 'exponential', range: 1 });
}

test.each([
  'urn:ogc:def:crs:EPSG::6706',
  'urn:ogc:def:crs:EPSG:6.6:4326',
  'EPSG:3824',
  'epsg:9057',
  'EPSG:5498',
  'EPSG:4326+5773',
  'urn:ogc:def:crs,crs:EPSG::4269,crs:EPSG::5703',
  'http://www.opengis.net/def/crs/EPSG/0/7843',
  'urn:ogc:def:crs:OGC:1.3:CRS84',
  'ESRI:104129',
  'GEOGCS["WGS 84",DATUM["WGS_1984"]]',
])('%s is in degrees', async (name) => {
  // A degree of longitude at 45° north is 111.2 km · cos 45°.
  expect((await placed({ name })).distance(0, 1)).toBeCloseTo(78.6, 1);
});

test.each([
  'EPSG:3857',
  'EPSG:4647',
  'EPSG:7415',
  'urn:ogc:def:crs,crs:EPSG::28992,crs:EPSG::5709',
  'PROJCS["x",GEOGCS["y",AUTHORITY["EPSG","4326"]]]',
])('%s is planar, and is kept', async (name) => {
  const { distance, coordinates } = await placed({ name });
  expect([distance(0, 1), coordinates.crs.properties]).toEqual([1, { name }]);
});

test('a bare code counts, and grads are refused', async () => {
  expect([
    (await placed({ code: 4326 })).coordinates.geographic,
    (await placed({ code: 27700 })).coordinates.geographic,
  ]).toEqual([true, false]);
  await expect(placed({ name: 'EPSG:4807' })).rejects.toThrow(/in grads/);
});

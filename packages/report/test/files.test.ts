import { expect, test } from 'vitest';
import { resultCsv, resultGeoJson, toCsv } from '../src/index.js';

test('a file says which sites were there already, and each alternative has its blocks', () => {
  expect(resultCsv({ selected: ['a', 'old'], details: { existing: ['old'] } })).toBe(
    'name,existing\na,false\nold,true\n',
  );
  const alternatives = [{ objective: 2, selected: ['1', '1'], blocks: [1, 2] }];
  expect(resultCsv({ selected: ['1', '1'], details: {}, alternatives })).toBe(
    'rank,objective,name,block\n1,2,1,1\n1,2,1,2\n',
  );
});

test('GeoJSON says what its coordinates are in', () => {
  const crsOf = (more) =>
    JSON.parse(resultGeoJson({ selected: ['a'], explanation: { sites: [{ name: 'a', x: 1, y: 2 }], ...more } }))
      .crs;
  const crs = { type: 'name', properties: { name: 'EPSG:28992' } };
  expect([crsOf({ geographic: false, crs }), crsOf({ geographic: true })]).toEqual([crs, undefined]);
  expect(crsOf({ geographic: false }).properties.name).toMatch(/^LOCAL_CS/);
});

test('only what a spreadsheet would run gets an apostrophe', () => {
  expect(
    toCsv(['a'], [['-'], ['+'], ['-5%'], ['007'], ['-A1'], ['+-+'], ['=1']])
      .split('\n')
      .slice(1, -1),
  ).toEqual(['-', '+', '-5%', '007', `"'-A1"`, `"'+-+"`, `"'=1"`]);
});

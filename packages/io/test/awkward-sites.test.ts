import { describe, expect, test } from 'vitest';
import { csv, table } from '../../../tooling/testing/index.js';
import { expectSettled, expectTwin, joined, mapCells, read, SITES, sum, text } from './awkward.js';

const GLOBE = [
  [-33.9125, 18.4175],
  [-34.05, 18.875],
  [-33.575, 19.1],
  [-34.3625, 19.45],
];
const PLANE = [
  [261250, 6244100],
  [303900, 6230450],
  [323600, 6283700],
  [357400, 6196550],
];
const COSTS = [1250, 800, 2100, 950];
const kernel = (content, options = {}) => ({ sites: text(content), kernel: 'exponential', range: 6e4, ...options });
const onGlobe = (content, options = {}) => kernel(content, { range: 60, ...options });
const listing = (headings, cells) => [headings, ...SITES.map((site, j) => cells(site, j))];
const globe = (headings) => listing(['name', ...headings], (site, j) => [site, ...GLOBE[j]]);
const plane = (headings) => listing(['name', ...headings], (site, j) => [site, ...PLANE[j]]);
const [SPHERE, FLAT] = [globe(['lat', 'lon']), plane(['x', 'y'])];
const dms = (angle) =>
  ((seconds) => [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60])(
    Math.round(3600 * Math.abs(angle)),
  );
const spelled = (spell) =>
  joined(
    listing(['name', 'lat', 'lon'], (site, j) => [
      site,
      spell(dms(GLOBE[j][0]), 'S'),
      spell(dms(GLOBE[j][1]), 'E'),
    ]),
    '\t',
  );
const geoJson = (geometry, extra = {}) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: SITES.map((name, j) => ({ properties: { name }, geometry: geometry(j) })),
    ...extra,
  });

describe('a table of sites reads as its clean twin', () => {
  test.each([
    ...[
      ['decimalLatitude', 'decimalLongitude'],
      ['LatitudeMeasure', 'LongitudeMeasure'],
      ['LAT_DD83', 'LONG_DD83'],
      ['geoBreite', 'geoLaenge'],
      ['Latitude (°N)', 'Longitude (°E)'],
      ['ylat', 'xlong'],
      ['GPS Lat', 'GPS Lng'],
    ].map((headings) => [headings.join(), globe(headings)]),
    ['primes', spelled(([d, m, s], side) => `${d}° ${m}′ ${s}″ ${side}`)],
    ['the hemisphere first', spelled(([d, m, s], side) => `${side}${d} ${m} ${s}`)],
    ['colons and a sign', spelled(([d, m, s], side) => `${side === 'S' ? '-' : ''}${d}:${m}:${s}`)],
    ['decimal minutes', spelled(([d, m, s], side) => `${d}°${m + s / 60}'${side}`)],
    ['degrees and a hemisphere', spelled(([d, m, s], side) => `${d + m / 60 + s / 3600} ${side}`)],
    [
      'minutes and seconds in columns',
      listing(['name', 'lat_deg', 'lat_min', 'lat_sec', 'lat_dir', 'lon_deg', 'lon_min', 'lon_sec'], (site, j) => [
        site,
        ...dms(GLOBE[j][0]),
        'S',
        ...dms(GLOBE[j][1]),
      ]),
    ],
    [
      'packed degrees beside decimal ones',
      listing(['name', 'lat_va', 'long_va', 'dec_lat_va', 'dec_long_va'], (site, j) => [
        site,
        335445 + j,
        182503 + j,
        ...GLOBE[j],
      ]),
    ],
    [
      'a long name and an accuracy',
      listing(['name', 'long_name', 'lat_accuracy', 'Site Lat', 'Site Long'], (site, j) => [
        site,
        `${site} farm`,
        5,
        ...GLOBE[j],
      ]),
    ],
    ['a title and a footer', `Stations of 2023\n\n${csv(SPHERE)}\nDatum: WGS 84\n`],
    ['a padded footer', [...SPHERE, ['Source: the survey office', '', '']]],
    [
      'a mean below',
      [...SPHERE, ['Mean', ...[0, 1].map((axis) => (sum(GLOBE.map((point) => point[axis])) / 4).toFixed(2))]],
    ],
    ['the extremes below', [...SPHERE, ['Min', -34.3625, 18.4175], ['Max', -33.575, 19.45]]],
    ['a repeated header', [...SPHERE.slice(0, 3), ...SPHERE.toSpliced(1, 2)]],
    ['a site that is commented out', [...SPHERE, ['# Teal', -33, 18]]],
    [
      'a MultiPoint with a height',
      geoJson((j) => ({ type: 'MultiPoint', coordinates: [[GLOBE[j][1], GLOBE[j][0], 12]] })),
    ],
  ])('on the globe: %s', async (_, content) => {
    expect((await expectTwin(onGlobe(content), onGlobe(SPHERE))).notes).not.toMatch(/Warning/);
  });

  test.each([
    ...[
      ['POINT_X', 'POINT_Y'],
      ['UTM_E', 'UTM_N'],
      ['xcoord', 'ycoord'],
      ['Easting (m)', 'Northing (m)'],
      ['coords.x1', 'coords.x2'],
      ['Rechtswert', 'Hochwert'],
      ['X_UTM34', 'Y_UTM34'],
      ['E', 'N'],
    ].map((headings) => [headings.join(), plane(headings)]),
    ['row numbers under X, beside x', listing(['X', 'name', 'x', 'y'], (site, j) => [j + 1, site, ...PLANE[j]])],
    ['points as text', listing(['name', 'geometry'], (site, j) => [site, `POINT (${PLANE[j].join(' ')})`])],
    ['thousands apart', mapCells(FLAT, (cell, i, j) => (i > 0 && j > 0 ? `"${cell.toLocaleString('en')}"` : cell))],
    ['no header', FLAT.slice(1)],
    [
      'a total with no label',
      [
        ...listing(['name', 'x', 'y', 'cost'], (site, j) => [site, ...PLANE[j], COSTS[j]]),
        ['', '', '', sum(COSTS)],
      ],
    ],
    ['projected GeoJSON that does not say so', geoJson((j) => ({ type: 'Point', coordinates: PLANE[j] }))],
  ])('in a plane: %s', (_, content) => expectTwin(kernel(content), kernel(FLAT)));

  test('small projected coordinates in GeoJSON stay planar', async () => {
    const crs = { properties: { name: 'urn:ogc:def:crs:EPSG::27700' } };
    expect(
      (await read(kernel(geoJson((j) => ({ type: 'Point', coordinates: [j, j * j] }), { crs })))).coordinates
        .geographic,
    ).toBe(false);
  });
});

test.each([
  ['Max', [...FLAT, ['Max', 300000, 6200000]]],
  ['Total', [...FLAT, ['Total', 300000, 6200000]]],
  ['#7 pump', [...FLAT, ['#7 pump', 300000, 6200000]]],
  ['OAK', [...FLAT, ['OAK', 300000, 6200000]]],
  ['Centre', [...FLAT, ['Centre', ...[0, 1].map((axis) => sum(PLANE.map((point) => point[axis])) / 4)]]],
  ['Note Creek: lower reach', [...FLAT, [], ['Note Creek: lower reach', 300000, 6200000]]],
  [
    '5',
    [
      ['x', 'y'],
      [0, 0],
      [1, 0],
      [0, 1],
      [0, 0.5],
      [1, 1.5],
    ],
  ],
])('the last site, %s, stays', async (name, content) => {
  expect((await read(kernel(content))).names.slice(4)).toEqual([name]);
});

test('x and y that look like degrees get a warning, which either option ends', async () => {
  const options = onGlobe(globe(['y', 'x']));
  expect((await read(options)).remarks).toMatchObject([{ code: 'degrees', option: 'lonlat' }]);
  expect((await expectTwin({ ...options, lonlat: 'x,y' }, onGlobe(SPHERE))).notes).toBe('');
  expect((await read({ ...options, xy: 'x,y' })).notes).toBe('');
  expect((await read(kernel(listing(['x', 'y'], (_, j) => [0.13 * j, 0.91 - 0.17 * j])))).notes).toBe('');
});

test.each([
  [
    listing(['name', 'start lat', 'start lon', 'end lat', 'end lon'], (site, j) => [
      site,
      ...GLOBE[j],
      ...GLOBE[3 - j],
    ]),
    /could be a coordinate/,
    { lonlat: 'start lon,start lat' },
  ],
  [globe(['leveys', 'pituus']), /needs coordinates/, { lonlat: 'pituus,leveys' }],
  [[...SPHERE, ['Teal', '', '']], /line 6, column "lon": the value is missing/, { skipLines: 6 }],
  [[SPHERE[0], ['Teal', 'unknown', 'unknown'], ...SPHERE.slice(1)], /line 2.*"unknown"/, { skipLines: 2 }],
])('a table that leaves its coordinates open is refused %#', async (content, message, cure) => {
  expect((await expectSettled(onGlobe(content), message, cure)).values).toEqual(
    (await read(onGlobe(SPHERE))).values,
  );
});

test('a row that starts like a comment is warned of, and can be kept', async () => {
  const content = [...FLAT, ['#Teal', 300000, 6200000]];
  await expectTwin(kernel(content), kernel(FLAT), /Warning:.*--keep "#Teal"/);
  expect((await read(kernel(content, { keep: '#Teal' }))).names).toHaveLength(5);
});

test('--where keeps the numbers that the rows had', async () => {
  expect((await read(kernel([['x', 'y'], ...PLANE], { where: 'y < 6250000' }))).names).toEqual(['1', '2', '4']);
});

describe('beside a covariance', () => {
  const identity = table(4, 4, (i, j) => Number(i === j));
  const beside = (names, options) => read({ covariance: identity, names, ...options });
  const weights = ({ constraints: [{ indices, values }] }) => SITES.map((_, j) => values[indices.indexOf(j)] ?? 0);
  const priced = (heading, given) => [[heading, 'cost'], ...given.map((name, j) => [name, COSTS[j]]).reverse()];
  const budget = { constraint: 'sum(cost) <= 3000' };

  test.each([
    [
      ['Río Alto', 'Mill Pond', 'St. Ann', 'MW-1'],
      'name',
      ['RÍO ALTO'.normalize('NFD'), 'mill  pond', 'St. Ann.', 'MW-01'],
    ],
    [['X101', 'Well.7', 'a.b', 'c'], 'id', [101, 'Well 7', 'a-b', 'c']],
    [['0101', '0102', '0203', '0204'], 'gauge_ref', ['101.0', '102.0', '203.0', '204.0']],
    [['AA', 'Aa', 'aa', 'b'], 'name', ['AA', 'Aa', 'aa', 'B']],
    [['Oak', 'Mean', 'Total', '#x'], 'name', ['Oak', 'Mean', 'Total', '#x']],
    [undefined, 'id', [1, 2, 3, 4]],
  ])('%j are joined', async (names, heading, given) => {
    expect(weights(await beside(names, { sites: text(priced(heading, given)), ...budget }))).toEqual(COSTS);
  });

  test.each([
    ['dollars', (cost) => `"$${cost.toLocaleString('en')}"`, ','],
    ['euros', (cost) => `${cost.toLocaleString('de')},00 €`, ';'],
    ['francs', (cost) => `CHF ${cost.toLocaleString('de-CH')}.-`, ';'],
    ['pounds', (cost) => `£${cost}`, '\t'],
  ])('costs in %s', async (_, spell, separator) => {
    const rows = listing(['name', 'Cost (each)'], (site, j) => [site, spell(COSTS[j])]);
    expect(
      weights(
        await beside(SITES, { sites: text(joined([...rows, ['Total', spell(sum(COSTS))]], separator)), ...budget }),
      ),
    ).toEqual(COSTS);
  });

  test.each([
    [undefined, priced('', [0, 1, 2, 3]), /index from zero/],
    [['Mill', 'MILL', 'a', 'b'], priced('name', ['mill', 'c', 'a', 'b']), /no row for "Mill"/],
    [SITES, priced('name', SITES).with(1, ['Sage', -9999]), /code of a gap/],
    [SITES, [...priced('name', SITES), ['Oak', 1]], /"Oak" is repeated/],
  ])('a doubtful join is refused %#', (names, rows, message) =>
    expect(beside(names, { sites: text(rows), ...budget })).rejects.toThrow(message),
  );

  const counted = async (cells, condition, options = {}) =>
    weights(
      await beside(SITES, {
        sites: text(listing(['name', 'kind'], (site, j) => [site, cells[j]])),
        constraint: `count(${condition}) <= 1`,
        ...options,
      }),
    ).join('');
  test.each([
    [['North East', 'north east ', 'NorthEast', 'south'], 'kind == "north east"', '1110'],
    [['Y', 'N', 'Y', 'N'], 'kind == "yes"', '1010'],
    [['True', 'FALSE', 'true', 'false'], 'kind == true', '1010'],
    [['yes', 'no', 'No', 'Yes'], 'kind == 1', '1001'],
    [['AA', 'Aa', 'aa', 'Aa'], 'kind == "Aa"', '0101'],
    [['AA', 'AA', 'AA', 'AA'], 'kind == "aa"', '0000'],
    [['01', '1', '10', '1.0'], 'kind == "1"', '1101'],
  ])('among %j, %s', async (cells, condition, expected) => expect(await counted(cells, condition)).toBe(expected));

  test('a short code in two cases may be one or two', async () => {
    await expect(counted(['CO', 'CO', 'Co', 'N'], 'kind == "CO"')).rejects.toThrow(/letter case.*--keep "Co"/);
    expect(await counted(['CO', 'CO', 'Co', 'N'], 'kind == "CO"', { keep: 'Co' })).toBe('1100');
  });

  test('coordinates that cannot be read cost only the map', async () => {
    const found = await beside(SITES, { sites: text(plane(['lat', 'lon'])) });
    expect([found.coordinates, found.notes]).toEqual([undefined, expect.stringMatching(/no map/)]);
  });

  const COST_ROWS = listing(['name', 'location', 'cost', 'location_cost'], (site, j) => [
    site,
    j < 2 ? 'Upper dam' : 'Weir',
    COSTS[j],
    j < 2 ? 500 : 70,
  ]);
  test.each([
    [
      'a title, units and a total',
      [
        ['Budget 2024'],
        COST_ROWS[0],
        ['', '', 'EUR', 'EUR'],
        ...COST_ROWS.slice(1),
        ['TOTAL', '', sum(COSTS), 570],
      ],
    ],
    [
      'other spellings',
      mapCells(COST_ROWS, (cell, i, j) =>
        i === 2 && j < 2 ? cell.toUpperCase() : i === 4 && j === 3 ? '-' : cell,
      ),
    ],
    ['headings with units', COST_ROWS.with(0, ['Name', 'Location', 'Cost ($)', 'Location cost ($)'])],
  ])('costs with %s', async (_, rows) => {
    expect((await beside(SITES, { costs: text(rows) })).costs).toEqual(
      (await beside(SITES, { costs: COST_ROWS })).costs,
    );
  });

  const ROWS = [
    [1, 0, 2, 0, '<=', 2],
    [0, 1, 0, 1, '>=', 1],
  ];
  test.each([
    [
      'names and senses, and no header',
      [
        ['first', ...ROWS[0]],
        ['#2 second', ...ROWS[1]],
      ],
    ],
    [
      'a title, a comment and a footer',
      [
        ['Rules'],
        [...SITES, 'sense', 'rhs'],
        ROWS[0],
        ['# old', 1, 1, 1, '<=', 0],
        ROWS[1],
        [],
        ['Agreed on 3 May by the board'],
      ],
    ],
    [
      'an index and loose names',
      [
        ['', 'oak', 'PINE', 'Reed.', 'Sage', 'dir', 'RHS'],
        [0, ...ROWS[0]],
        [1, ...ROWS[1]],
      ],
    ],
    [
      'a row called total, with dashes',
      [
        ['name', ...SITES, 'sense', 'rhs'],
        ['a', ...ROWS[0]],
        ['total', '-', 'TRUE', '', 1, '≥', 1],
      ],
    ],
    ["R's own header", [['V1', 'V2', 'V3', 'V4', 'V5', 'V6'], ...ROWS]],
    ['the sense last', ROWS.map((row) => [...row.slice(0, 4), row[5], row[4]])],
  ])('constraints with %s', async (_, rows) => {
    const { constraints } = await beside(SITES, { constraints: text(rows) });
    expect(constraints).toMatchObject([
      { indices: [0, 2], values: [1, 2], sense: '<=', rhs: 2 },
      { indices: [1, 3], values: [1, 1], sense: '>=', rhs: 1 },
    ]);
  });
});

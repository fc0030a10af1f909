// Readings as agencies and loggers lay them out. Each must read as its clean twin does.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { csv, random, table } from '../../../tooling/testing/index.js';
import { columnOf, DATES, expectTwin, joined, read, READINGS, SITES, text, WIDE } from './awkward.js';
import { xlsx, zip } from './binary-files.js';

const twin = { observations: text(WIDE) };
const binary = (bytes, name) => ({ observations: { name, base64: Buffer.from(bytes).toString('base64') } });
const zipped = (files) =>
  binary(
    zip(Object.fromEntries(Object.entries(files).map(([name, rows]) => [name, Buffer.from(csv(rows))]))),
    'all.zip',
  );
const perSite = (rowsOf, ending = '.csv') =>
  Object.fromEntries(SITES.map((site, j) => [site + ending, rowsOf(j, site)]));
const series = (j, heading = 'level') => [['date', heading], ...columnOf(j).map((value, t) => [DATES[t], value])];

describe('several files', () => {
  test.each([
    ['one for each site', zipped(perSite(series))],
    ['each named in its own heading', zipped(perSite((j, site) => series(j, site)))],
    [
      'with titles and flags',
      zipped(
        perSite((j, site) => [
          [`Station ${site}`],
          [],
          ...series(j).map((row, t) => [...row, t ? 'ok' : 'status']),
        ]),
      ),
    ],
    ['in folders of their own', zipped(perSite(series, '/data.csv')), SITES.map((site) => `${site}/data`)],
    [
      'one for each week',
      zipped({
        'week 9.csv': WIDE.slice(0, 8),
        'week 10.csv': [WIDE[0], ...WIDE.slice(8)].map(([date, ...row]) => [date, ...row.reverse()]),
      }),
    ],
    ['a sheet for each site', binary(xlsx(perSite(series, '')), 'all.xlsx')],
  ])('%s', async (_, options, names = SITES) => {
    const found = await expectTwin(options, { observations: text([['date', ...names], ...WIDE.slice(1)]) });
    expect(found.notes).not.toMatch(/Warning/);
  });

  test('a folder, with a list of stations and a README', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'sites-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, rows] of Object.entries(perSite(series, '.csv.gz')))
      writeFileSync(join(folder, name), gzipSync(csv(rows)));
    writeFileSync(join(folder, 'README.txt'), 'Levels in metres.');
    writeFileSync(join(folder, 'stations.csv'), 'name,x,y\nOak,1,2\nPine,3,5\n');
    await expectTwin({ observations: folder }, twin, /Warning.*left out "stations"/);
    expect((await read({ features: folder, sheet: 'stations.csv' })).names).toEqual(['Oak', 'Pine']);
  });

  test('with several quantities in each, the advice names one', async () => {
    const options = zipped(perSite((j) => series(j).map((row, t) => [...row, t ? t % 5 : 'wind'])));
    const { fixes } = await read(options).catch((error) => error);
    expect(fixes[0]).toEqual({ option: 'long', value: 'file,date,level' });
    await expectTwin({ ...options, long: fixes[0].value }, twin);
  });

  test('an error names its own file and line', () =>
    expect(
      read(zipped(perSite((j) => series(j).map((row, t) => (j === 2 && t === 5 ? [row[0], 'dry'] : row))))),
    ).rejects.toThrow('all.zip#Reed.csv, line 6, column "level": "dry"'));

  test('the units in their headings are compared, and converted', async () => {
    const options = zipped(
      perSite((j) =>
        j === 1
          ? series(j).map(([date, value], t) => [date, t ? 100 * value : 'Pine (cm)'])
          : series(j, `${SITES[j]} (m)`),
      ),
    );
    expect((await read(options)).notes).toMatch(/"Pine" is in "cm"/);
    await expectTwin({ ...options, unit: 'm' }, twin);
  });
});

describe('a column for each', () => {
  const values = table(24 * 6, 4, random(4)).map((row) => row.map((value) => Number((9 * value).toFixed(1))));
  const twinOf = (timeAt, count) => ({
    observations: text([['time', ...SITES], ...values.slice(0, count).map((row, t) => [timeAt(t), ...row])]),
  });
  const numbered = (count, heading) => Array.from({ length: count }, (_, k) => heading(k));
  const dayAt = (t) => new Date(Date.UTC(2023, 0, 1 + t)).toISOString().slice(0, 10);
  const hourAt = (t) => new Date(Date.UTC(2023, 0, 1, t)).toISOString().slice(0, 16);

  test.each([['NA'], [-9999], [0]])('day, with %s for the days that a month lacks', (absent) => {
    const cell = (j, month, k) => (k < [31, 28, 31, 30][month] ? values[[0, 31, 59, 90][month] + k][j] : absent);
    const rows = SITES.flatMap((site, j) =>
      numbered(4, (month) => [
        site,
        2023,
        month + 1,
        'PRCP',
        ...numbered(31, (k) => [cell(j, month, k), 'H']).flat(),
      ]),
    );
    const header = [
      'id',
      'year',
      'month',
      'element',
      ...numbered(31, (k) => [`VALUE${k + 1}`, `FLAG${k + 1}`]).flat(),
    ];
    return expectTwin(
      { observations: text([header, ...rows]), period: 'week' },
      { ...twinOf(dayAt, 120), period: 'week' },
      /each day/,
    );
  });

  test.each([
    ['H01', (k) => `H${String(k + 1).padStart(2, '0')}`],
    ['0', (k) => `hour ${k}`],
    ['01:00', (k) => `${k + 1}:00`],
  ])('hour, from %s', (_, heading) => {
    const rows = numbered(6, (day) =>
      SITES.map((site, j) => [dayAt(day), site, ...numbered(24, (k) => values[24 * day + k][j])]),
    ).flat();
    return expectTwin(
      { observations: text([['date', 'where', ...numbered(24, heading)], ...rows]), period: 'day' },
      { ...twinOf(hourAt, 144), period: 'day' },
    );
  });

  const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
  const monthly = [
    ['SUBDIVISION', 'YEAR', ...MONTHS, 'ANNUAL'],
    ...SITES.flatMap((site, j) =>
      numbered(12, (year) => [
        site,
        2000 + year,
        ...numbered(12, (k) => values[12 * year + k][j]),
        50 + year + j / 10,
      ]),
    ),
  ];

  test('month, beside a total, in any order', async () => {
    for (const rows of [monthly, monthly.map((row) => row.toReversed())])
      await expectTwin({ observations: text(rows) }, twinOf(dayAt, 144));
  });

  test.each([[{ keep: 'JAN' }], [{ where: 'SUBDIVISION == "Oak"' }]])(
    'month, where the months are the candidates: %o',
    async (options) =>
      expect((await read({ observations: text(monthly), ignore: 'SUBDIVISION,ANNUAL', ...options })).names).toEqual(
        MONTHS,
      ),
  );

  test.each([
    ['a time of day', ['date', 'time'], (t) => [dayAt(Math.floor(t / 24)), `${1 + (t % 24)}:00`]],
    ['one column', ['time'], (t) => [`${dayAt(Math.floor(t / 24))} ${1 + (t % 24)}:00`]],
    ['a number', ['date', 'hour'], (t) => [dayAt(Math.floor(t / 24)), 1 + (t % 24)]],
    ['four digits', ['year', 'doy', 'hhmm'], (t) => [2023, 1 + Math.floor(t / 24), 100 * (1 + (t % 24))]],
  ])('hours 1 to 24, as %s, stay in their day', async (_, headings, timeAt) => {
    const observations = text([[...headings, ...SITES], ...values.map((row, t) => [...timeAt(t), ...row])]);
    for (const period of ['day', 'hour'])
      await expectTwin({ observations, period }, { ...twinOf(hourAt, 144), period }, /24:00/);
  });
});

const long = (header, cellsOf, options = {}) => ({
  observations: text([
    ['site', 'date', ...header],
    ...READINGS.flatMap((row, t) => row.map((value, j) => [SITES[j], DATES[t], ...cellsOf(value, j, t)])),
  ]),
  long: 'site,date,value',
  ...options,
});

describe('non-detects', () => {
  const halved = long(['value'], (value) => [value < 16 ? 8 : value]);

  test.each([
    [
      'a condition and a limit',
      ['condition', 'value', 'detection_limit'],
      ['Not Detected', '', 16],
      (value) => ['', value, ''],
    ],
    ['a limit beside an empty reading', ['value', 'limit'], ['', 16], (value) => [value, '']],
    ['ND and a limit', ['value', 'MDL'], ['ND', 16], (value) => [value, 16]],
    ['U beside the limit', ['value', 'qualifier', 'RL'], [16, 'U', 16], (value) => [value, '', 16]],
    ['a remark further off', ['remark', 'lab', 'value'], ['<', 'A', 16], (value) => ['', 'A', value]],
  ])('%s', (_, header, below, above) =>
    expectTwin(
      long(header, (value) => (value < 16 ? below : above(value))),
      halved,
      /half their limit/,
    ),
  );

  test('North Dakota is none', () =>
    expectTwin(
      long(['state', 'value'], (value) => ['ND', value]),
      twin,
    ));

  test('without a limit they are gaps, with a warning', async () => {
    const options = long(['condition', 'value'], (value) => (value < 14 ? ['Not Detected', ''] : ['', value]));
    expect((await read(options)).notes).toMatch(/Warning.*non-detects, marked "Not Detected", have no limit/);
    expect((await read({ ...options, na: 'Not Detected' })).notes).not.toMatch(/non-detects/);
  });

  test.each([['ND<9000'], ['4500']])('a high limit is no code, and --na %s makes it a gap', async (na) => {
    const withCell = (cell) => long(['value'], (value, j, t) => [t === 3 && j < 2 ? cell : value]);
    expect((await read(withCell('ND<9000'))).notes).toMatch(/"Oak", "Pine" are read with a high detection limit/);
    await expectTwin({ ...withCell('ND<9000'), na }, withCell(''));
  });
});

test.each([
  ['mg/l', 'µg/L', (value) => 1000 * value],
  ['°C', 'deg F', (value) => 32 + 1.8 * value],
  ['m3/s', 'cfs', (value) => value / 0.3048 ** 3],
])('--unit %s converts %s, by site or by reading', async (unit, other, convert) => {
  for (const isOther of [(j) => j === 1, (j, t) => j === 1 && t > 7])
    await expectTwin(
      long(['value', 'units'], (value, j, t) => (isOther(j, t) ? [convert(value), other] : [value, unit]), {
        unit,
      }),
      twin,
    );
});

test('--unit refuses what it cannot convert', () =>
  expect(
    read(long(['value', 'units'], (value, j) => [value, j === 1 ? 'ppm' : 'mg/l'], { unit: 'mg/l' })),
  ).rejects.toThrow(/line 3: the reading of "Pine" is in "ppm"/));

test("a long table's coordinates and steady columns describe its sites", async () => {
  const options = long(['value', 'lat', 'lon', 'cost'], (value, j) => [value, 40 + j, 7 - j / 2, 10 * j]);
  for (const sites of [undefined, options.observations]) {
    const found = await expectTwin({ ...options, sites, constraint: 'sum(cost) <= 30' }, twin);
    expect(found.coordinates.points).toEqual(SITES.map((_, j) => [7 - j / 2, 40 + j]));
    expect([...found.constraints[0].values].filter(Boolean)).toEqual([10, 20, 30]);
  }
});

test.each([0, 5312])(
  "a logger's counter from %i, before the time and without a header, is no site",
  async (first) => {
    const found = await read({
      observations: text(
        joined(
          READINGS.map((row, t) => [first + t, DATES[t], ...row]),
          ';',
        ),
      ),
    });
    expect(found.values).toEqual((await read(twin)).values);
  },
);

test('blank cells in fixed widths are gaps in their own column', () => {
  const rows = WIDE.map((row, t) => row.map((cell, j) => (t > 0 && j > 0 && (t + j) % 7 === 0 ? '' : cell)));
  return expectTwin(
    { observations: text(rows.map((row) => row.map((cell) => String(cell).padStart(11)).join('')).join('\n')) },
    { observations: text(rows) },
  );
});

import { covariance, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { csv, random, table } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';
import {
  DATES,
  dayOf,
  expectClose,
  expectSettled,
  expectTwin,
  read,
  READINGS,
  SITES,
  sum,
  text,
  WIDE,
} from './awkward.js';

const twin = { observations: WIDE };
const rowsOf = (row) =>
  READINGS.flatMap((values, t) => values.map((value, j) => row({ site: SITES[j], date: DATES[t], value, t, j })));
const long = (header, row, options = {}) => ({
  observations: text([header.split(','), ...rowsOf(row)]),
  long: 'site,date,value',
  ...options,
});
const plain = (change, options?) =>
  long('site,date,value', (entry) => Object.values({ ...entry, ...change(entry) }).slice(0, 3), options);
const withRows = (rows, options = {}) => ({
  ...plain(() => ({}), options),
  observations: text(plain(() => ({})).observations.text + csv(rows)),
});
const sample = (rows) => covariance(new Matrix(rows)).to1DArray();
const ymd = (t) => [2023, dayOf(t).getUTCMonth() + 1, dayOf(t).getUTCDate()];
const SPELLINGS = {
  ISO: (t) => DATES[t],
  slashes: (t) => ymd(t).join('/'),
  'day first': (t) => ymd(t).reverse().join('.'),
  'month first': (t) => `${ymd(t)[1]}/${ymd(t)[2]}/23 12:00:00 AM`,
  'a named month': (t) => dayOf(t).toUTCString().slice(5, 16).replaceAll(' ', '-'),
  'in words': (t) => `"${dayOf(t).toLocaleDateString('en-US', { dateStyle: 'full', timeZone: 'UTC' })}"`,
  digits: (t) => DATES[t].replaceAll('-', ''),
};
const NUMBERED = { serial: (t) => 45009 + t, 'Unix seconds': (t) => dayOf(t) / 1000, MATLAB: (t) => 738969 + t };

describe('a long table reads as the wide one', () => {
  test.each([
    [
      'a spelling of the date for each site',
      plain(({ t, j }) => ({ date: Object.values(SPELLINGS)[[0, 1, 4, 5][j]](t) })),
    ],
    ['time zones', plain(({ date, j }) => ({ date: `${date}T1${j}:00:00+0${j}:00` }))],
    [
      'clocks that drift',
      plain(({ date, t, j }) => ({ date: `${date} ${(t + j) % 2 ? '11:59:5' : '12:00:0'}${(3 * t + j) % 10}` })),
    ],
    ['whole numbers with and without a point', plain(({ t, j }) => ({ date: j % 2 ? `${t}.0` : t }))],
    ['names in capitals', plain(({ site, t }) => ({ site: t % 5 === 4 ? site.toUpperCase() : site }))],
    [
      'names with stops and wide letters',
      plain(({ site, t }) => ({ site: t === 3 ? `${site}.` : t === 7 ? site.replace('a', 'ａ') : site })),
    ],
    [
      'a time of day beside the date',
      long('site,date,clock,value', ({ site, t, value }) => [site, DATES[t >> 2], `0${t % 4}:30`, value]),
    ],
    [
      'a date in parts, all named',
      long('site,y,m,d,value', ({ site, t, value }) => [site, ...ymd(t), value], { long: 'site,y,m,d,value' }),
    ],
    [
      'a date in parts, one named',
      long('site,year,month,day,value', ({ site, t, value }) => [site, ...ymd(t), value], {
        long: 'site,year,value',
      }),
    ],
    [
      'subtotals',
      withRows([
        ['Oak Total', '', 200],
        ['Grand Total', '', 900],
      ]),
    ],
    ['a total as one more site', withRows(READINGS.map((row, t) => ['Total', DATES[t], sum(row).toFixed(2)]))],
    ['a site with only gaps', withRows([['Teal', DATES[0], 'NA']])],
    ['a code for a gap', withRows([['Oak', '2023-05-01', -9999]])],
    [
      'a unit spelled in two ways',
      long('site,date,value,unit', ({ site, date, value, t }) => [site, date, value, t % 2 ? 'ug/L' : 'µg/l']),
    ],
  ])('with %s', (_, options) => expectTwin(options, twin));

  test('with leading zeros lost', async () => {
    const found = await read(plain(({ t, j }) => ({ site: t < 12 ? `00${j + 1}` : j + 1 })));
    expect([found.names, found.values]).toEqual([['001', '002', '003', '004'], (await read(twin)).values]);
  });

  test.each([[['Co', 'CO', 'no', 'NO']], [['7', '07', 'Mill', 'MILL']], [['Total', 'Mean', 'Max', 'NA']]])(
    '%j, read side by side, are four sites',
    async (names) => {
      const found = await read(plain(({ j }) => ({ site: names[j] })));
      expect([found.names, found.values]).toEqual([names, (await read(twin)).values]);
    },
  );

  test('a sign for a non-detect may have its own column', () =>
    expectTwin(
      long('site,date,sign,value', ({ site, date, value, t }) => [
        site,
        date,
        t === 2 ? '<' : '',
        t === 2 ? 2 * value : value,
      ]),
      twin,
      /4 non-detects/,
    ));
});

describe('a long table is not taken for', () => {
  test.each([
    [
      'a wide one',
      long('site,date,value', ({ site, date, value }) => [site, date, value], { long: undefined }),
      /--long site,date,value/,
      { long: 'site,date,value' },
    ],
    [
      'a wide one, where sites are numbers',
      long('Station ID,date,flow,stage', ({ j, date, value }) => [100 + j, date, value, value / 3], {
        long: undefined,
      }),
      /long table/,
      { long: 'Station ID,date,flow' },
    ],
    [
      'a wide one, under unknown headings',
      long('paikka,pvm,arvo', ({ site, date, value }) => [site, date, value], { long: undefined }),
      /--long paikka,pvm,arvo/,
      { long: 'paikka,pvm,arvo' },
    ],
  ])('%s', async (_, options, message, cure) => {
    expect((await expectSettled(options, message, cure)).values).toEqual((await read(twin)).values);
  });

  test.each([undefined, 'day'])('one of a single quantity (period: %s)', async (period) => {
    const rows = [
      ...rowsOf(({ site, date, value }) => [site, date, value, 'Zinc']),
      ...rowsOf(({ site, date, t }) => [site, date, t, 'pH']),
    ];
    const options = {
      observations: text([['site', 'date', 'value', 'Analyte'], ...rows]),
      long: 'site,date,value',
      period,
    };
    const found = await expectSettled(options, /more than one "Analyte": "Zinc" and "pH"/, {
      where: 'analyte == "zinc"',
    });
    expectClose(found.values, sample(READINGS));
  });
});

describe('--period', () => {
  // 24 March 2023 was a Friday.
  const weeks = [
    [0, 3],
    [3, 10],
    [10, 16],
  ];
  const meansOf = (spans, rows = READINGS) =>
    spans.map(([from, to]) => SITES.map((_, j) => sum(rows.slice(from, to).map((row) => row[j])) / (to - from)));

  test.each(Object.entries({ ...SPELLINGS, ...NUMBERED }))(
    'weeks start on Monday, with dates as %s',
    async (_, spell) => {
      const wide = text([WIDE[0], ...READINGS.map((row, t) => [spell(t), ...row])]);
      for (const options of [plain(({ t }) => ({ date: spell(t) })), { observations: wide }])
        expectClose((await read({ ...options, period: 'week' })).values, sample(meansOf(weeks)));
    },
  );

  test.each(['month', 'quarter'])('a %s ends with March, by the local clock', async (period) => {
    const inParts = text([['Year', 'Month', 'Day', ...SITES], ...READINGS.map((row, t) => [...ymd(t), ...row])]);
    for (const options of [plain(({ date }) => ({ date: `${date}T23:30:00-08:00` })), { observations: inParts }])
      expectClose(
        (await read({ ...options, period })).values,
        sample(
          meansOf([
            [0, 8],
            [8, 16],
          ]),
        ),
      );
  });

  test('the mean is of the logarithms, without the gaps', async () => {
    const logs = READINGS.map((row) => row.map(Math.log));
    const found = await read(withRows([['Oak', DATES[1], -999]], { period: 'week', transform: 'log' }));
    expectClose(found.values, sample(meansOf(weeks, logs)));
  });

  test('dates that read either way need their order', async () => {
    const options = plain(({ t }) => ({ date: `0${1 + (t % 4)}/0${1 + (t >> 2)}/2023` }), { period: 'month' });
    const found = await expectSettled(options, /more than one order/, { dateOrder: 'dmy' });
    expectClose(
      found.values,
      sample(
        meansOf([
          [0, 4],
          [4, 8],
          [8, 12],
          [12, 16],
        ]),
      ),
    );
    expect((await read({ ...options, dateOrder: 'mdy' })).values).not.toEqual(found.values);
    const short = await expectSettled(
      plain(({ date }) => ({ date: date.slice(2) }), { period: 'week' }),
      /order/,
      { dateOrder: 'ymd' },
    );
    expectClose(short.values, sample(meansOf(weeks)));
  });

  test.each([
    [plain(({ t }) => ({ date: `visit ${t}` }), { period: 'day' }), /"visit 0".*is no date/],
    [{ observations: READINGS, period: 'day' }, /no column holds dates/],
    [plain(() => ({}), { period: 'year' }), /one year/],
    [
      withRows([['Oak', '2023-05-01', 0]], { transform: 'log' }),
      /line 66: the reading 0 of "Oak" has no logarithm/,
    ],
    [withRows([['Oak', DATES[0], 1]]), /line 66: a second reading.*line 2.*--period/],
  ])('refusal %#', (options, message) => expect(read(options)).rejects.toThrow(message));
});

describe('sites that are seldom read together', () => {
  const staggered = ({ t, j }) => ({
    date: dayOf(7 * t + 3 + (j >> 1))
      .toISOString()
      .slice(0, 10),
  });
  test('are refused where nothing links them', async () => {
    const found = await expectSettled(plain(staggered), /"Reed", "Sage" share no time with "Oak", "Pine"/, {
      period: 'week',
    });
    expectClose(found.values, sample(READINGS));
  });
  test('are warned of where little does', async () => {
    const { remarks } = await read(plain((entry) => staggered(entry.t < 2 ? { ...entry, j: 0 } : entry)));
    expect(remarks.find(({ code }) => code === 'few-shared-times')).toMatchObject({
      option: 'period',
      text: expect.stringMatching(/^Warning:.* 4 pairs.* share 2\./),
    });
  });
  test('are not those with a few gaps', async () => {
    expect((await read(plain(({ t, j, value }) => ({ value: t === j ? '' : value })))).notes).not.toMatch(
      /Warning/,
    );
  });
});

describe('--where', () => {
  const rows = [
    [...WIDE[0], 'Weather', 'depth'],
    ...WIDE.slice(1).map((row, t) => [...row, ['dry', 'Dry', 'rain', ''][t % 4], t === 1 ? '' : t]),
  ];
  test.each([
    ['weather == "DRY"', (t) => t % 4 < 2],
    ['weather != "rain" and depth > 2', (t) => t % 4 !== 2 && t > 2],
    ['0 <= depth < 9', (t) => t < 9 && t !== 1],
    ['date < "2023-03-28" or date >= "5 April 2023"', (t) => t < 4 || t >= 12],
    ['not (Oak > 15)', (t) => READINGS[t][0] <= 15],
  ])('%s', async (where, kept) => {
    expectClose(
      (await read({ observations: text(rows), ignore: 'depth', where })).values,
      sample(READINGS.filter((_, t) => kept(t))),
    );
  });
  test.each([
    ['weather == "drie"', /no row of input meets it.*Did you mean "dry"/],
    ['wether == "dry"', /Did you mean "Weather"/],
    ['weather > 1', /line 2, column "Weather"/],
    ['sum(depth) > 1', /use columns/],
    ['depth >', /cannot be read/],
  ])('%s is refused', (where, message) =>
    expect(read({ observations: text(rows), ignore: 'depth', where })).rejects.toThrow(message),
  );
});

describe('a long read stops at a signal', () => {
  const next = random(2);
  const stopped = { signal: AbortSignal.abort() };
  const many = (rows, columns, gaps) => text(table(rows, columns, () => (next() < gaps ? '' : next().toFixed(2))));
  test.each([
    ['readings', () => ({ observations: many(30_000, 40, 0) })],
    ['a matrix', () => ({ covariance: many(1100, 1100, 0) })],
    ['EM', () => ({ observations: many(1500, 150, 0.3) })],
  ])('in %s', (_, options) =>
    expect(readDataset(new Reader(), { ...options(), ...stopped })).rejects.toMatchObject({ name: 'AbortError' }),
  );
  test('and a short one does not', async () => expect((await read({ ...twin, ...stopped })).names).toEqual(SITES));
});

import { describe, expect, test } from 'vitest';
import { csv, random, table } from '../../../tooling/testing/index.js';
import {
  columnOf,
  DATES,
  dayOf,
  expectSettled,
  expectTwin,
  joined,
  mapCells,
  read,
  READINGS,
  SITES,
  sum,
  text,
  WIDE,
} from './awkward.js';

const [HEADER, ...BODY] = WIDE;
const BARE = [SITES, ...READINGS];
const twin = { observations: BARE };
const wide = (content, options = {}) => ({ observations: text(content), ...options });
const before = (headings, cells) => [[...headings, ...SITES], ...READINGS.map((row, t) => [...cells(t), ...row])];
const after = (heading, cell) => [[...HEADER, heading], ...BODY.map((row, t) => [...row, cell(READINGS[t], t)])];
const below = (label, statistic) => [label, ...SITES.map((_, j) => statistic(columnOf(j)).toFixed(2))];
const mean = (values) => sum(values) / values.length;
const deviation = (values) =>
  Math.sqrt(sum(values.map((value) => (value - mean(values)) ** 2)) / (values.length - 1));
const pad = (number) => String(number).padStart(2, '0');
const ymd = (t) => [2023, dayOf(t).getUTCMonth() + 1, dayOf(t).getUTCDate()];
const noise = table(1, 16, random(4))[0].map((value) => Number((20 * value).toFixed(1)));

test.each(
  Object.entries({
    'two titles': `River survey\nSpring, 2023\n\n${csv(WIDE)}`,
    'a padded title and a date of export': [['Survey', '', '', '', ''], ['2023-05-01', '', '', '', ''], ...WIDE],
    'keys and values above': `Station:,North farm\nLogger:,4471\nInterval:,86400\n\n${csv(WIDE)}`,
    'a long block of metadata': `${table(60, 1, (i) => `key ${i}: value ${i}`).join('\n')}\n${csv(WIDE)}`,
    'a block of numbers above bare readings': `lat,lon,elev,zone\n40.5,-3.5,612,30\n\n${csv(BARE)}`,
    'units in brackets': [HEADER, ['[-]', '[mm]', '[mm]', '[mm]', '[mm]'], ...BODY],
    'units above the names': [['', 'mg/l', 'mg/l', 'mg/l', 'mg/l'], ...WIDE],
    'units and no dates': [SITES, ['m', '°C', 'hPa', '%'], ...READINGS],
    'descriptions under the names': [
      HEADER,
      ['Day of sampling', 'upper weir', 'lower weir', 'mill pond', 'outfall'],
      ...BODY,
    ],
    'groups over the names': [['', 'North', '', 'South', ''], ...WIDE],
    'numbered columns': [HEADER, ['(1)', '(2)', '(3)', '(4)', '(5)'], ...BODY],
    'coordinates under the names': [
      HEADER,
      ['lat', 51.1, 51.2, 51.3, 51.4],
      ['Altitude (m)', 10, 200, 3000, 40],
      ...BODY,
    ],
    'coordinates at the end': [...WIDE, ['Longitude', 1.1, 1.2, 1.3, 1.4]],
    'two commented headers': `#YY MM DD ${SITES.join(' ')}\n#yr mo dy m m m m\n${joined(
      READINGS.map((row, t) => [...ymd(t), ...row]),
      ' ',
    )}`,
    'a commented header after other comments': `# Source: the water board\n# ${SITES.join(',')}\n#\n${csv(READINGS)}`,
    'a row that is commented out': `${csv(WIDE)}#2023-04-30,99,99,99,99\n`,
    'files joined with their units': [
      HEADER,
      ['', 'm', 'm', 'm', 'm'],
      ...BODY.slice(0, 9),
      HEADER,
      ['', 'm', 'm', 'm', 'm'],
      ...BODY.slice(9),
    ],
    'a section title': [...WIDE.slice(0, 9), ['After the flood', '', '', '', ''], ...WIDE.slice(9)],
    'monthly subtotals': [
      ...WIDE.slice(0, 9),
      ['March total', 1, 2, 3, 4],
      ...WIDE.slice(9),
      ['April total', 5, 6, 7, 8],
    ],
    'statistics below': [
      ...WIDE,
      [],
      below('Min', (v) => Math.min(...v)),
      below('Average', mean),
      below('St. Dev.', deviation),
      ['N', 16, 16, 16, 16],
    ],
    "pandas' describe below": [
      ...WIDE,
      ['count', 16, 16, 16, 16],
      below('mean', mean),
      ['25%', 1, 2, 3, 4],
      ['max', 5, 6, 7, 8],
    ],
    'a total in another language': [...WIDE, below('Yhteensä', sum)],
    'a mean and a deviation with no labels': [...WIDE, below('', mean), below('', deviation)],
    'a total under bare readings': [...BARE, below('', sum).slice(1)],
    'a total under numbered rows': [...before(['No'], (t) => [t + 1]), below('Total', sum)],
    'a footer of several lines': `${csv(WIDE)}\n* provisional\nGenerated,2023-05-01\nn,16\n`,
    'a count of rows': `${joined(WIDE, ' | ').replace('\n', '\n-----+-----+-----+-----+-----\n')}\n(16 rows)\n`,
    'a footer with spaces': `${joined(WIDE, ' ')}\nSource: water board of 2023\n`,
    'Markdown in a reply': `Here it is:\n\n\`\`\`\n${[HEADER, HEADER.map(() => '---'), ...BODY].map((row) => `| ${row.join(' | ')} |`).join('\n')}\n\`\`\`\nAsk if you need more, please.`,
    'a margin': [['Survey', '', '', '', '', '', ''], ...WIDE.map((row) => ['', '', ...row])],
    'a remark on a few rows': [
      [...HEADER, 'comment'],
      ...BODY.map((row, t) => (t % 7 === 0 ? [...row, 'probe wiped'] : row)),
    ],
    'a remark in the margin': WIDE.map((row, i) => [...row, i === 5 ? 'check this' : '']),
    'dates in words': before(['when'], (t) => [`"${dayOf(t).toUTCString().slice(0, 16)}"`]),
    'a date and a time': before(['Datum', 'Uhrzeit'], (t) => [`${pad(ymd(t)[2])}.${pad(ymd(t)[1])}.2023`, '12:30']),
    'seconds since 1970': before(['ts'], (t) => [dayOf(t) / 1000 + (t % 3)]),
    'milliseconds under another name': before(['created'], (t) => [Number(dayOf(t))]),
    "a spreadsheet's serial dates": before(['Sample Date'], (t) => [45009 + 3 * t + (t % 2)]),
    'decimal years': before(['Year'], (t) => [2020 + t / 12]),
    'years under another name': before(['Vuosi'], (t) => [1990 + t]),
    'a date in parts, in another language': before(['Vuosi', 'Kk', 'Pv'], ymd),
    'a date in parts, with no order to its days': before(['yr', 'mo', 'dy'], (t) => [
      2010 + (t >> 2),
      1 + 3 * (t % 4),
      1 + ((7 * t) % 27),
    ]),
    'the day before the month': before(['Day', 'Month', 'Year'], (t) => ymd(t).reverse()),
    'a year, a day of the year and an hour': before(['Year', 'DOY', 'Hour'], (t) => [
      2023,
      80 + (t >> 2),
      600 * (t % 4),
    ]),
    'elapsed minutes': before(['Elapsed_min'], (t) => [t * t]),
    'a counter that was reset': before(['RECORD'], (t) => [t < 9 ? 500 + t : t - 9]),
    'a counter with gaps': before(['Sample No.'], (t) => [3 * t + (t % 2)]),
    'a counter in another language': before(['Näyte'], (t) => [t + 1]),
    "pandas' index twice": before(['', 'Unnamed: 0'], (t) => [t, 2 * t]),
    'flags beside each site': [
      ['date', ...SITES.flatMap((site) => [site, `${site}_QC`])],
      ...READINGS.map((row, t) => [DATES[t], ...row.flatMap((value, j) => [value, (t + j) % 3])]),
    ],
    'flags all called the same': [
      ['date', ...SITES.flatMap((site) => [site, 'Flag'])],
      ...READINGS.map((row, t) => [DATES[t], ...row.flatMap((value) => [value, t % 5 ? 'A' : 'E'])]),
    ],
    'an error beside a site': after('Sage_sd', (_, t) => noise[t]),
    'a checked box': after('checked', (_, t) => (t % 3 ? 'TRUE' : 'FALSE')),
    "the station's elevation": after('Elevation', () => 612),
    'a mean of the sites': after('Network average', (row) => mean(row).toFixed(1)),
    'a maximum of the sites': after('Max', (row) => Math.max(...row)),
    'units in the cells': mapCells(WIDE, (cell, i, j) => (i > 0 && j === 2 ? `${cell} °C` : cell)),
    'euros with decimal commas': joined(
      mapCells(WIDE, (cell, i, j) => (i > 0 && j > 0 ? `${String(cell).replace('.', ',')} €` : cell)),
      ';',
    ),
    'one column with decimal commas': joined(
      mapCells(WIDE, (cell, i, j) => (i > 0 && j === 3 ? String(cell).replace('.', ',') : cell)),
      '\t',
    ),
    'a site to a row': HEADER.map((_, j) => WIDE.map((row) => row[j])),
    'a site to a row, with its place and its mean': [
      ['station', 'lat', ...DATES, 'mean'],
      ...SITES.map((site, j) => [site, 50 + j / 7, ...columnOf(j), mean(columnOf(j))]),
    ],
    'a country to a row, a year to a column': [
      ['Country', ...DATES.map((_, t) => 2001 + t)],
      ...SITES.map((site, j) => [site, ...columnOf(j)]),
    ],
    'JSON by column': JSON.stringify(Object.fromEntries(SITES.map((site, j) => [site, columnOf(j)]))),
    'JSON by column and time': JSON.stringify(
      Object.fromEntries(
        SITES.map((site, j) => [site, Object.fromEntries(DATES.map((_, t) => [Number(dayOf(t)), READINGS[t][j]]))]),
      ),
    ),
    'JSON in parts': JSON.stringify({ columns: SITES, index: DATES, data: READINGS }),
    'an object a line': READINGS.map((row) =>
      JSON.stringify(Object.fromEntries(SITES.map((site, j) => [site, row[j]]))),
    ).join('\n'),
  }),
)('%s', async (_, content) => {
  const { notes } = await expectTwin(wide(content), twin);
  expect(notes).not.toMatch(/Warning/);
});

test.each([
  ['a date in parts', READINGS.map((row, t) => [...ymd(t), ...row]), ['4', '5', '6', '7']],
  ['a counter', READINGS.map((row, t) => [t, ...row]), ['2', '3', '4', '5']],
  ['a title of four words', `# readings of the farm\n${joined(READINGS, ' ')}`, ['1', '2', '3', '4']],
  ["pandas' own header", [[0, 1, 2, 3], ...READINGS], ['0', '1', '2', '3']],
])('no names, but %s', async (_, content, names) => {
  const found = await read(wide(content));
  expect(found.names).toEqual(names);
  expect(found.values).toEqual((await read(twin)).values);
});

test('two headers name a column together', async () => {
  const found = await read(wide([['', 'Oak', '', 'Pine', ''], ['date', 'temp', 'rh', 'temp', 'rh'], ...BODY]));
  expect(found.names).toEqual(['Oak temp', 'Oak rh', 'Pine temp', 'Pine rh']);
});

describe('gaps', () => {
  const holed = (mark) =>
    mapCells(WIDE, (cell, i, j) => ((i === 3 && j === 1) || (i === 9 && j === 4) ? mark : cell));
  test.each([-999, '-9999.0', -99.9, -32768, 9999, 999.9, '1e20', '-', '--', '.', '?', 'n.a.', 'None', 'NAN'])(
    '%s marks one',
    (mark) => expectTwin(wide(holed(mark)), wide(holed('')), /2 of 64 readings/),
  );
  test('a code that fills most of a column is one too', () => {
    const dead = (mark) => mapCells(WIDE, (cell, i, j) => (i > 5 && j === 2 ? mark : cell));
    return expectTwin(wide(dead(-999)), wide(dead('')), /read -999 as a gap, in 11 cells/);
  });
  test('a non-detect is half its limit', () =>
    Promise.all(
      ['<8', '< 8', 'ND<8', 'ND (<8)'].map((mark) =>
        expectTwin(wide(holed(mark)), wide(holed(4)), /2 non-detects count as half/),
      ),
    ));
});

describe('a near miss stays a site', () => {
  test.each([
    ['a steady trend', 'Drift', (t) => 10 + t / 4],
    ['a count that rises by one', 'Tally', (t) => 30 + t],
    ['a meter that only rises', 'Meter', (t) => 1000 + 7 * t + (t % 3)],
    ['a sensor called total', 'total', (t) => noise[t]],
    ['a sensor called t', 't', (t) => noise[t]],
    ['a sensor called T, with a trend', 'T', (t) => 5 + t + noise[t] / 30],
    ['Missouri', 'MO', (t) => 1 + ((5 * t * t + 3 * t) % 11)],
    ['Dayton', 'DAY', (t) => 1 + Math.round(noise[t])],
    ['a site called Flag', 'Flag', (t) => noise[t]],
    ['a site called Max', 'Max', (t) => noise[t]],
    ['a travel time', 'Travel time', (t) => noise[t]],
    ['a sensor called x', 'x', (t) => Math.round(noise[t])],
    ['a place beside another', 'Sage N', (t) => noise[t]],
    ['a main meter', 'Mains', (t) => Number(sum(READINGS[t]).toFixed(2))],
    ['flows that reach 999', 'Weir', (t) => (t === 4 ? 999 : Math.round(60 * noise[t]))],
    ['heights around -99', 'Pit', (t) => (t === 4 ? -99 : -90 - noise[t])],
  ])('%s', async (_, heading, value) => {
    const expected = (rows) =>
      read({ observations: rows.map((row) => [...row]), header: 'no', keep: '1,2,3,4,5,999,-99' });
    const [first, last] = [
      READINGS.map((row, t) => [value(t), ...row]),
      READINGS.map((row, t) => [...row, value(t)]),
    ];
    for (const [content, rows, names] of [
      [before([heading], (t) => [value(t)]), first, [heading, ...SITES]],
      [before(['date', heading], (t) => [DATES[t], value(t)]), first, [heading, ...SITES]],
      [after(heading, (__, t) => value(t)), last, [...SITES, heading]],
    ]) {
      const found = await read(wide(content));
      expect(found.names).toEqual(names);
      expect(found.values).toEqual((await expected(rows)).values);
    }
  });

  test.each([
    ['names like units', ['m', 'g', 'K', 'h']],
    ['names like times', ['t1', 't2', 't3', 't4']],
    ['months', ['Mar', 'Apr', 'May', 'Jun']],
    ['numbers like years', ['2001', '2002', '2003', '2004']],
    ['names that differ by case', ['Co', 'CO', 'No', 'NO']],
    ['axes', ['x', 'y', 'z', 'w']],
    ['names with a hash', ['#1 well', '#2 well', '#3 well', '#4 well']],
  ])('%s', async (_, names) => {
    for (const content of [
      [names, ...READINGS],
      [['date', ...names], ...BODY],
    ]) {
      const found = await read(wide(content));
      expect([found.names, found.values]).toEqual([names, (await read(twin)).values]);
    }
  });

  test.each([
    ['a row of gaps', [...WIDE, ['2023-04-30', '', '', '', '']], 17],
    ['a sample called Max in the middle', before(['sample'], (t) => [t === 5 ? 'Max' : `s${t}`]), 16],
    ['a last row without its date', [...WIDE.slice(0, -1), ['', ...READINGS[15]]], 16],
    [
      'a last row in the middle of the others',
      [
        ['a', 'b'],
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
        [0, 0],
      ],
      5,
    ],
    [
      'a first row of small whole numbers',
      [
        [1, 2, 3],
        [2, 1, 0],
        [4, 4, 1],
        [0, 3, 5],
        [3, 0, 2],
        [1, 5, 4],
      ],
      6,
    ],
  ])('%s is data', async (_, content, rows) => {
    expect((await read(wide(content))).shapes[0].rows).toBe(rows);
  });
});

describe('what may be either is refused, and an option settles it', () => {
  const thousands = joined(
    mapCells(WIDE, (cell, i, j) => (i > 0 && j > 0 ? Math.round(cell * 60).toLocaleString('de') : cell)),
    ';',
  );
  test.each([
    ['a first column that rises', before(['t'], (t) => [t * t]), /"t" rises/, { ignore: 't' }],
    ['a first column in even steps', before(['Aika'], (t) => [15 * t]), /"Aika" rises/, { ignore: 'Aika' }],
    [
      'a last row with a word for its date',
      [...WIDE, ['Normal', 1, 2, 3, 4]],
      /line 18.*"Normal"/,
      { skipLines: '18' },
    ],
    [
      'a second table',
      [...WIDE, ['date', ...SITES.toReversed()], BODY[0]],
      /line 18: a second table/,
      { skipLines: '18..' },
    ],
    ['a last line cut short', `${csv(WIDE)}2023-04-30,12.5`, /line 18: the row has 2 cells/, { skipLines: 18 }],
    [
      'a site that is mostly offline',
      after('Teal', (_, t) => (t < 11 ? 'offline' : noise[t])),
      /"Teal": "offline"/,
      { ignore: 'Teal' },
    ],
    [
      'a site with a mark on every reading',
      after('Teal', (_, t) => `${noise[t].toFixed(1)}e`),
      /"Teal"/,
      { ignore: 'Teal' },
    ],
    [
      'a site in two units',
      after('Teal', (_, t) => `${noise[t]} ${t < 12 ? 'mm' : 'cm'}`),
      /line 14, column "Teal"/,
      { ignore: 'Teal' },
    ],
    [
      'a table of pairs of coordinates',
      before(['name', 'lon', 'lat'], (t) => [`p${t}`, noise[t], 50 + t / 9]),
      /table of sites.*--kernel/,
      { ignore: 'lon,lat' },
    ],
  ])('%s', async (_, content, message, cure) => {
    const found = await expectSettled(wide(content), message, cure);
    expect([found.names, found.values]).toEqual([SITES, (await read(twin)).values]);
  });

  test.each([
    [
      'a likely code',
      mapCells(WIDE, (cell, i, j) => (i % 7 === 3 && j === 1 ? 99 : cell)),
      /line 4: the reading 99 of "Oak"/,
      { na: '99' },
      { keep: '99' },
    ],
    [
      'a far value that comes twice',
      mapCells(WIDE, (cell, i, j) => (i % 7 === 3 && j === 1 ? -1234 : cell)),
      /-1234/,
      { na: '-1234' },
      { keep: '-1234' },
    ],
    ['points in thousands', thousands, /decimals or thousands/, { decimal: 'comma' }, { decimal: 'point' }],
    ['depths for names', [[0.5, 1.5, 2.5, 5], ...READINGS], /names or data/, { header: 'yes' }, { header: 'no' }],
  ])('%s', async (_, content, message, one, other) => {
    const [first, second] = [
      await expectSettled(wide(content), message, one),
      await expectSettled(wide(content), message, other),
    ];
    expect(first.values).not.toEqual(second.values);
  });

  test.each([
    ['a covariance', [SITES, ...table(4, 4, (i, j) => (i === j ? 2.5 : 1 / (1 + i + j)))], 'wrong-role'],
    [
      'an abbreviated printout',
      joined([...WIDE.slice(0, 5), HEADER.map(() => '...'), ...WIDE.slice(12)], '  '),
      'unreadable-file',
    ],
  ])('%s is no table of readings', (_, content, code) =>
    expect(read(wide(content))).rejects.toMatchObject({ code }),
  );
});

test('headings in milliseconds since 1970 are times, and serial numbers are sites', async () => {
  const byTime = READINGS.map((row, t) => [+dayOf(t), Object.fromEntries(SITES.map((site, j) => [site, row[j]]))]);
  await expectTwin(wide(JSON.stringify(Object.fromEntries(byTime))), twin);
  const serials = ['1705363211', '1705363257', '1705363302', '1705363349'];
  expect((await read(wide([serials, ...READINGS], { header: 'yes' }))).names).toEqual(serials);
});

test('--keep overrules a guess, and --transpose turns any table', async () => {
  expect(
    (
      await read(
        wide(
          before(['Year'], (t) => [2000 + t]),
          { keep: 'Year' },
        ),
      )
    ).names,
  ).toEqual(['Year', ...SITES]);
  await expectTwin(
    wide(
      SITES.map((site, j) => [site, ...columnOf(j)]),
      { transpose: true },
    ),
    twin,
  );
});

test('the shape accounts for every line and column', async () => {
  const content = [
    ['Survey'],
    HEADER.concat('Sum'),
    ['', 'm', 'm', 'm', 'm', 'm'],
    ...BODY.map((row, t) => [...row, sum(READINGS[t]).toFixed(2)]),
    ['Mean', 1, 2, 3, 4, 5],
    [],
    ['Source: us'],
  ];
  const { shapes, remarks } = await read(wide(content, { where: 'date >= "2023-03-26"' }));
  expect(shapes).toHaveLength(1);
  expect(shapes[0]).toMatchObject({ name: 'input', role: 'readings', headerLine: 2, rows: 14 });
  expect(shapes[0].leftOut.map(({ line, count, kind }) => `${line} ${count} ${kind}`)).toEqual([
    '1 1 title',
    '3 1 units',
    '4 2 filtered',
    '20 1 summary',
    '22 1 footer',
  ]);
  expect(shapes[0].columns.map(({ kind, used }) => `${kind} ${used}`)).toEqual([
    'time false',
    ...SITES.map(() => 'numbers true'),
    'summary false',
  ]);
  expect(shapes[0].firstRows[0]).toMatchObject({ line: 6, cells: expect.arrayContaining([DATES[2]]) });
  expect(remarks.at(-1)).toMatchObject({ code: 'skipped-columns', option: 'keep' });
});

test('sites named after the four winds are no coordinates', async () => {
  const winds = ['north', 'south', 'east', 'west'];
  const rows = READINGS.map((row) => row.map((value) => (20000 + 100 * value).toFixed(1)));
  expect((await read(wide([winds, ...rows]))).names).toEqual(winds);
});

import { expect, test } from 'vitest';
import { csv, table } from '../../../tooling/testing/index.js';
import { expectSettled, expectTwin, joined, mapCells, read, text } from './awkward.js';

const HEADER = ['heat', 'time', 'flour'];
const RUNS = [160, 180, 200].flatMap((heat) =>
  [20, 35].flatMap((time) => ['rye', 'wheat'].map((flour) => [heat, time, flour])),
);
const ALL = [HEADER, ...RUNS];
const twin = { candidates: ALL };
const design = (content, options = {}) => ({ candidates: text(content), ...options });
const before = (headings, cells) => [[...headings, ...HEADER], ...RUNS.map((run, i) => [...cells(i), ...run])];
const after = (heading, cell) => [[...HEADER, heading], ...RUNS.map((run, i) => [...run, cell(i)])];
const respelled = (spelling) => mapCells(ALL, (cell, i, j) => (i === 4 && j === 2 ? spelling : cell));

test.each(
  Object.entries({
    ...Object.fromEntries(
      ['Run #', 'Trial', 'No.', '#', 'Exp No', 'Unnamed: 0', 'index'].map((heading) => [
        heading,
        before([heading], (i) => [i + 1]),
      ]),
    ),
    "Minitab's worksheet": before(['StdOrder', 'RunOrder', 'CenterPt', 'Blocks'], (i) => [
      1 + ((5 * i) % 12),
      i + 1,
      1,
      1,
    ]),
    "R's row names twice": before(['', 'X'], (i) => [i + 1, i + 1]),
    'a run number at the end': after('Run', (i) => i + 1),
    'a response to fill in': after('yield', () => ''),
    remarks: after('Notes', (i) => (i === 2 ? 'repeat if burnt' : '')),
    units: [HEADER, ['°C', 'min', ''], ...RUNS],
    'a title and a footer': `Baking trial\n\n${csv(ALL)}\nNote: the oven takes an hour to cool\n`,
    'a repeated header': [...ALL.slice(0, 7), HEADER, ...ALL.slice(7)],
    'a mean below': [...before(['run'], (i) => [i + 1]), ['Mean', 180, 27.5, '']],
    Markdown: [HEADER, [':--', '--:', ':-:'], ...RUNS].map((row) => `| ${row.join(' | ')} |`).join('\n'),
    'a capital': respelled('Wheat'),
    'a no-break space': respelled('wh\u00a0eat'),
    'a zero-width space': respelled('wheat\u200b'),
    'a full stop': respelled('wheat.'),
    'a price': mapCells(ALL, (cell, i, j) => (i > 0 && j === 0 ? `$${cell}` : cell)),
  }),
)('candidates with %s', async (_, content) => {
  expect((await expectTwin(design(content), twin)).notes).not.toMatch(/Warning/);
});

const crossed = (levels) => [
  ['kind', 'dose'],
  ...levels.flatMap((level) => [1, 2, 4].map((dose) => [level, dose])),
];
test.each([
  [['AABB', 'AaBb', 'aabb']],
  [['A', 'a']],
  [['Co', 'CO']],
  [['mM', 'MM', 'uM']],
  [['Low', 'LOW']],
  [['EU', 'AS', 'NA']],
  [['None', '-', '+']],
  [['min', 'mean', 'max']],
  [['free', 'bound', 'total']],
  [['1.5x', '15x', '1.05x']],
  [['m', 'cm', 'kg']],
])('%j are all levels', async (levels) => {
  const {
    design: { terms },
    names,
  } = await read(design(crossed(levels)));
  expect([terms.length, names.length]).toEqual([levels.length + 1, 3 * levels.length]);
});

test.each([
  ['x beside its square', [['x', 'x2'], ...table(6, 2, (i, j) => (i + 1) ** (j + 1))], 'x x2'],
  ['X beside Y', [['X', 'Y'], ...table(6, 2, (i, j) => (j ? i % 2 : i + 1))], 'X Y'],
  ['a day that counts the rows', [['day', 'dose'], ...table(8, 2, (i, j) => (j ? i % 2 : i + 1))], 'day dose'],
  ['a run that repeats', [['run', 'dose'], ...table(8, 2, (i, j) => (j ? i % 2 : 1 + (i >> 1)))], 'run dose'],
  [
    'a centre point last',
    [
      ['a', 'b'],
      [-1, -1],
      [1, -1],
      [-1, 1],
      [1, 1],
      [-1.5, 0],
      [1.5, 0],
      [0, 0],
    ],
    'a b',
  ],
  [
    'a corner that sums the others',
    [
      ['a', 'b'],
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
    ],
    'a b',
  ],
  [
    'levels far apart',
    [
      ['a', 'b'],
      [-999, 0],
      [999, 1],
      [0, 1],
      [1, 0],
    ],
    'a b',
  ],
  [
    'signs',
    [
      ['p', 'q', 'r'],
      ['-', '-', '-'],
      ['+', '-', '+'],
      ['-', '+', '+'],
      ['+', '+', '-'],
    ],
    'p[-] q[-] r[-]',
  ],
])('%s is a factor, and every row a run', async (_, rows, terms) => {
  for (const separator of [',', ' ']) {
    const found = await read(design(joined(rows, separator)));
    expect([found.design.terms.slice(1).join(' '), found.names.length]).toEqual([terms, rows.length - 1]);
  }
});

test('true and false are one and zero', async () => {
  const rows = (no, yes) => [
    ['a', 'b'],
    [1, no],
    [2, yes],
    [3, no],
  ];
  await expectTwin(design(rows('FALSE', 'True'), { model: 'matrix' }), design(rows(0, 1), { model: 'matrix' }));
});

test.each([
  [[...ALL, [170, 20, 'NA']], /line 14, column "flour": the value is missing/, { keep: 'NA' }],
  [[...crossed(['K', 'N']), ['k', 8]], /"K" and "k" differ only in letter case/, { keep: 'k' }],
  [[...ALL, [-9999, 20, 'rye']], /line 14, column "heat": -9999/, { keep: '-9999' }],
])('a doubtful level is refused %#', async (rows, message, cure) => {
  expect((await expectSettled(design(rows), message, cure)).names).toHaveLength(rows.length - 1);
});

test('--where drops runs and the levels that only they have', async () => {
  const found = await read(
    design(
      before(['Run No'], (i) => [101 + i]),
      { where: 'flour == "rye" and (heat < 200 or time < 35)' },
    ),
  );
  expect([found.names, found.design.terms]).toEqual([
    ['101', '103', '105', '107', '109'],
    ['intercept', 'heat', 'time'],
  ]);
});

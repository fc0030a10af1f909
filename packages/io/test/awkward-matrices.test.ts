import { expect, test } from 'vitest';
import { csv, table } from '../../../tooling/testing/index.js';
import { expectClose, joined, mapCells, read, SITES, sum, text } from './awkward.js';

const C = [
  [410.5, -120.25, 30, 0.5],
  [-120.25, 380, 55.5, -8],
  [30, 55.5, 1290, 61],
  [0.5, -8, 61, 77.75],
];
const NUMBERED = ['1', '2', '3', '4'];
const NAMED = [['', ...SITES], ...C.map((row, i) => [SITES[i], ...row])];
const right = (cells, width = 10) => cells.map((cell) => String(cell).padStart(width)).join('');
const lower = (row, i) => row.slice(0, i + 1);
/** As a console prints some of the columns. */
const block = (headings, labels, from, to, rows = C) =>
  [
    ' '.repeat(10) + right(headings.slice(from, to), 12),
    ...rows.map((row, i) => labels[i].padEnd(10) + right(row.slice(from, to), 12)),
  ].join('\n');
const stata = (from, to) =>
  [
    `${' '.repeat(9)}|${right(SITES.slice(from, to))}`,
    `${'-'.repeat(9)}+${'-'.repeat(20)}`,
    ...C.map((row, i) => `${SITES[i].padStart(8)} |${right(lower(row, i).slice(from, to))}`).slice(from),
  ].join('\n');
const scaled = (from, to) =>
  C.map((row) => right(row.slice(from, to).map((value) => (value / 1000).toFixed(5)))).join('\n');
const pairs = (keep) => SITES.flatMap((a, i) => SITES.flatMap((b, j) => (keep(i, j) ? [[a, b, C[i][j]]] : [])));
const SPACED = ['New Oak', 'Pine', 'Reed 2', 'St Sage'];

test.each([
  [
    "NumPy's repr",
    `array([${C.map((row) => `[${row.map((value) => (value % 1 ? value : `${value}.`)).join(', ')}]`).join(',\n       ')}], dtype=float32)`,
    NUMBERED,
  ],
  [
    "NumPy's print, wrapped",
    `[${C.map((row) => `[${row.slice(0, 3).join(' ')}\n  ${row[3]}]`).join('\n ')}]`,
    NUMBERED,
  ],
  [
    'a MATLAB script',
    `C = [${C.map((row) => `${row.slice(0, 2).join(', ')}, ...\n ${row.slice(2).join(', ')}`).join(';\n')}];`,
    NUMBERED,
  ],
  ["Mathematica's braces", `{${C.map((row) => `{${row.join(', ')}}`).join(', ')}}`, NUMBERED],
  [
    "MATLAB's display, in blocks",
    `>> C\n\nC =\n\n   1.0e+03 *\n\n  Columns 1 through 3\n\n${scaled(0, 3)}\n\n  Column 4\n\n${scaled(3, 4)}\n`,
    NUMBERED,
  ],
  [
    "R's print without names",
    block(
      NUMBERED.map((j) => `[,${j}]`),
      NUMBERED.map((i) => `[${i},]`),
      0,
      4,
    ),
    NUMBERED,
  ],
  [
    "R's print without names, in blocks",
    [0, 2]
      .map((from) =>
        block(
          NUMBERED.map((j) => `[,${j}]`),
          NUMBERED.map((i) => `[${i},]`),
          from,
          from + 2,
        ),
      )
      .join('\n'),
    NUMBERED,
  ],
  ["R's print with spaces in the names", block(SPACED, SPACED, 0, 4), SPACED],
  [
    "pandas' print, in blocks",
    `${block(SITES, SITES, 0, 3).replace('\n', '  \\\n')}\n\n${block(SITES, SITES, 3, 4)}\n\n[4 rows x 4 columns]`,
    SITES,
  ],
  ["Stata's correlate, in blocks", `. correlate, covariance\n(obs=40)\n\n${stata(0, 2)}\n\n${stata(2, 4)}`, SITES],
  ["Stata's matrix list", `symmetric r(C)[4,4]\n${block(SITES, SITES, 0, 4, C.map(lower))}`, SITES],
  ['a commented header with commas over spaces', `# ${SITES.join(',')}\n${joined(C, ' ')}`, SITES],
  ['a comment of four words', `# covariance of four sites\n${joined(C, ' ')}`, NUMBERED],
  ['a title of four words', `Spring readings at Mill\n\n${joined([SITES, ...C], ' ')}`, SITES],
  ['an upper triangle over dashes', C.map((row, i) => row.map((value, j) => (j < i ? '—' : value))), NUMBERED],
  ['stars', mapCells(NAMED, (cell, i, j) => (i > 0 && j > 0 && i !== j ? `${cell}**` : cell)), SITES],
  [
    'thousands and true minus signs',
    joined(
      mapCells(NAMED, (cell) => cell.toLocaleString('en').replace('-', '−')),
      '\t',
    ),
    SITES,
  ],
  [
    'means and counts below',
    [...NAMED, ['Mean', 1, 2, 3, 4], ['N', 40, 40, 40, 40], ['* estimated from 40 days']],
    SITES,
  ],
  [
    'totals all round',
    [...NAMED.map((row, i) => [...row, i ? sum(C[i - 1]) : 'Total']), ['Total', ...C.map(sum), sum(C.flat())]],
    SITES,
  ],
  ['a count above', [['n:', 40], ...NAMED], SITES],
  ['units beside the names', NAMED.map(([name, ...row], i) => [name, i ? 'mm' : 'unit', ...row]), SITES],
  ['a type beside the names', NAMED.map((row, i) => [i ? 'COV' : '_TYPE_', ...row]), SITES],
  [
    'Markdown in a fence',
    `\`\`\`\n${NAMED.toSpliced(
      1,
      0,
      NAMED[0].map(() => '---'),
    )
      .map((row) => `| ${row.join(' | ')} |`)
      .join('\n')}\n\`\`\``,
    SITES,
  ],
  [
    'columns in another order and case',
    NAMED.map(([name, ...row], i) => [name, ...row.reverse().map((cell) => (i ? cell : cell.toUpperCase()))]),
    SITES,
  ],
  ['a name with a hash', mapCells(NAMED, (cell) => (cell === 'Pine' ? '#2 well' : cell)), SITES.with(1, '#2 well')],
  [
    'variables called total and mean',
    mapCells(NAMED, (cell) => ({ Reed: 'total', Sage: 'mean' })[cell] ?? cell),
    ['Oak', 'Pine', 'total', 'mean'],
  ],
  ['the same without row names', [['Oak', 'Pine', 'total', 'mean'], ...C], ['Oak', 'Pine', 'total', 'mean']],
  ["pandas' stack", [['', '', 0], ...pairs(() => true)], SITES],
  ['pairs of one triangle', pairs((i, j) => j <= i), SITES],
  [
    "pairs with R's row names",
    [['', 'Var1', 'Var2', 'value'], ...pairs(() => true).map((row, i) => [i + 1, ...row])],
    SITES,
  ],
  [
    'pairs of numbers',
    [
      ['i', 'j', 'cov'],
      ...pairs(() => true).map(([a, b, value]) => [SITES.indexOf(a) + 1, SITES.indexOf(b) + 1, value]),
    ],
    NUMBERED,
  ],
  ["pandas' JSON in parts", JSON.stringify({ columns: SITES, index: SITES, data: C }), SITES],
  [
    "R's JSON",
    JSON.stringify(
      C.map((row, i) => ({ ...Object.fromEntries(SITES.map((site, j) => [site, row[j]])), _row: SITES[i] })),
    ),
    SITES,
  ],
])('%s', async (_, content, names) => {
  const found = await read({ covariance: text(content) });
  expect(found.names).toEqual(names);
  expectClose(found.values, C.flat());
});

test.each([
  ['distances', table(4, 4, (i, j) => Math.abs(i - j)), 'wrong-role', /distances/],
  [
    'names in the last column',
    C.map((row, i) => [...row, SITES[i]]),
    'not-a-number',
    /line 1.*"Oak" is not a number/,
  ],
  ['pairs without variances', pairs((i, j) => j < i), 'missing-value', /list pairs/],
  [
    'an abbreviated printout',
    '[[4. 1. ... 0.]\n [1. 4. ... 0.]\n ...\n [0. 0. ... 4.]]',
    'unreadable-file',
    /leaves out/,
  ],
  ['a last row with a slip', NAMED.with(4, ['Sage', 0.5, 'x', 61, 77.75]), 'not-a-number', /line 5, column 3/],
  ['a literal cut short', '[[4, 1], [1, 4', 'unreadable-file', /JSON/],
  ['readings', csv(table(9, 3, (i, j) => i / 7 + j)), 'not-square', /--observations/],
])('%s cannot be read as one', (_, content, code, message) =>
  expect(read({ covariance: text(content) })).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  }),
);

import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { csv, random, table, TRAP, wishart } from '../../../tooling/testing/index.js';
import { LIMITS, readDataset, Reader, readSideConditions } from '../src/index.js';
import { logicalSparse, mat, mat4, npy, struct, xlsx, zip } from './binary-files.js';

const inline = (content) => ({ name: 'input', base64: Buffer.from(content).toString('base64') });
const read = (content, options = {}, limits = LIMITS) =>
  readDataset(new Reader({ limits }), { covariance: inline(content), ...options });

const SAMPLES = {
  csv: csv(TRAP),
  'a lower triangle': '4\n2.5,3.8\n2.5,0,3.8',
  'an upper triangle': '4,2.5,2.5\n,3.8,0\n,,3.8',
  'a packed upper triangle': '4 2.5 2.5\n3.8 0\n3.8',
  'a triangle over zeros': '4,0,0\n2.5,3.8,0\n2.5,0,3.8',
  'a triangle with decimal commas': '4\n2,5;3,8\n2,5;0;3,8',
  'wrapped rows': '4 2.5\n2.5\n2.5 3.8\n0\n2.5 0\n3.8',
  'its order, then a stream': '3\n4 2.5 2.5 2.5\n3.8 0 2.5 0\n3.8',
  'Fortran exponents': '0.4D+01 2.5d0 25D-1\n2.5 3.8 0\n2.5 0 3.8',
  'sparse Matrix Market':
    '%%MatrixMarket matrix coordinate real symmetric\n%note\n3 3 5\n1 1 4\n2 1 2.5\n3 1 2.5\n2 2 3.8\n3 3 3.8\n',
  'dense Matrix Market': '%%MatrixMarket matrix array real symmetric\n3 3\n4\n2.5\n2.5\n3.8\n0\n3.8\n',
  json: JSON.stringify(TRAP),
  npy: npy(TRAP),
  'single npy': npy(TRAP, { type: '<f4' }),
  'big-endian npy': npy(TRAP, { type: '>f8' }),
  mat: mat({ n: [[3]], C: TRAP }),
  'compressed mat': mat({ C: TRAP, b: [[1, 2]] }, { compress: true }),
  xlsx: xlsx({ Only: [['a', 'b', 'c'], ...TRAP] }),
  gzip: gzipSync(csv(TRAP)),
  'mat of level 4': mat4({ n: [[3]], C: TRAP }),
  'big-endian mat of level 4': mat4({ C: TRAP }, { big: true }),
  'sparse mat of level 4': mat4({ C: TRAP }, { sparse: true }),
  'mat with structs': mat({ run: struct({ n: [[3]], fit: struct({ C: TRAP }) }) }, { compress: true }),
  'mat with a square mask': mat({ mask: logicalSparse(table(3, 3, (i, j) => i >= j)), C: TRAP }),
  npz: zip({
    'mean.npy': npy([[1, 2, 3]], { shape: '3,' }),
    'note.npy': npy([[1]], { type: '|S3', shape: '' }),
    'C.npy': npy(TRAP),
  }),
  'sparse npz': zip({
    'format.npy': npy([[...Buffer.from('csr')]], { type: '|S3', shape: '' }),
    ...Object.fromEntries(
      Object.entries({
        shape: [3, 3],
        indptr: [0, 3, 5, 7],
        indices: [0, 1, 2, 0, 1, 0, 2],
        data: TRAP.flat().filter(Boolean),
      }).map(([key, values]) => [`${key}.npy`, npy([values], { shape: `${values.length},` })]),
    ),
  }),
  zip: zip({ 'README.txt': 'Read me', '__MACOSX/._c.csv': 'x', 'data/c.csv': csv(TRAP) }),
  'a workbook in a zip': zip({ 'book.xlsx': xlsx({ Only: TRAP }) }),
  'a workbook with a chart and a hidden sheet': xlsx({ Chart: null, Hidden: [[1]], Data: TRAP }),
  "NumPy's print": '[[4.  2.5 2.5]\n [2.5 3.8 0. ]\n [2.5 0.  3.8]]',
  "MATLAB's display": '1.0e+01 *\n Columns 1 through 2\n .4 .25\n .25 .38\n .25 0\n Column 3\n .25\n 0\n .38',
  "R's print":
    '     [,1] [,2]\n[1,]  4.0  2.5\n[2,]  2.5  3.8\n[3,]  2.5  0.0\n     [,3]\n[1,]  2.5\n[2,]  0.0\n[3,]  3.8',
  pairs: 'a,a,4\na,b,2.5\na,c,2.5\nb,b,3.8\nb,c,0\nc,c,3.8',
  'JSON by column': '{"a":{"a":4,"b":2.5,"c":2.5},"b":{"a":2.5,"b":3.8,"c":0},"c":{"a":2.5,"b":0,"c":3.8}}',
};

test.each(Object.entries(SAMPLES))('%s gives the same matrix', async (_name, content) => {
  const { covariance } = await read(content);
  expect(Array.from(covariance.values, Math.fround)).toEqual(TRAP.flat().map(Math.fround));
});

test('half precision is read to its last bit, subnormal numbers too', async () => {
  const { covariance } = await read(
    npy(
      [
        [0x4400, 0x8001],
        [0x8001, 0x3555],
      ],
      { type: '<f2' },
    ),
  );
  expect([...covariance.values]).toEqual([4, -(2 ** -24), -(2 ** -24), 1365 / 4096]);
});

test('a logical matrix is read where it is the only one', async () => {
  const { covariance } = await read(mat({ I: logicalSparse(table(2, 2, (i, j) => i === j)) }));
  expect([...covariance.values]).toEqual([1, 0, 0, 1]);
});

test('constraints come as A and b, Aeq and beq, and bounds', async () => {
  const dataset = await read(csv(TRAP));
  const rowsOf = async (content) =>
    (await readSideConditions(new Reader(), dataset, { constraints: inline(content) }, new Set())).constraints.map(
      ({ indices, sense, rhs }) => `${indices} ${sense} ${rhs}`,
    );
  expect(await rowsOf(mat({ A: [[1, 1, 0]], b: [[1]], Aeq: [[0, 1, 1]], beq: [[2]], ub: [[0, 1, 1]] }))).toEqual([
    '0,1 <= 1',
    '1,2 = 2',
    '0 <= 0',
  ]);
  expect(await rowsOf(mat({ problem: struct({ A: [], b: [], Aeq: [[0, 1, 1]], beq: [[2]] }) }))).toEqual([
    '1,2 = 2',
  ]);
  expect(await rowsOf(zip({ 'A_ub.npy': npy([[1, 0, 1]], { shape: '3,' }), 'b_ub.npy': npy([[1]]) }))).toEqual([
    '0,2 <= 1',
  ]);
  await expect(rowsOf(mat({ A: [[1, 1, 0]], b: [[1]], Aeq: [[0, 1, 1]] }))).rejects.toThrow(/Aeq and beq together/);
});

test("a workbook's formulas without values are refused, unless they only sum up", async () => {
  const rows = [
    [1.125, '2,5'],
    [2.25, '0,5'],
    [4, '1,75'],
  ];
  const readings = (sheet) => readDataset(new Reader(), { observations: inline(xlsx({ Only: sheet })) });
  const summed = await readings([
    ['day', 'a', 'b', 'Total'],
    ...rows.map((row, t) => [`d${t}`, ...row, '=SUM(C3:D3)']),
    ['Total', '=1', '=2', '=3'],
  ]);
  expect(summed.covariance).toEqual(
    (
      await readings([
        [1.125, 2.5],
        [2.25, 0.5],
        [4, 1.75],
      ])
    ).covariance,
  );
  await expect(readings([['a', 'b', 'c'], ...rows.map((row) => [...row, '=B3*2'])])).rejects.toThrow(
    /column "c": the formula has no stored value/,
  );
});

test('readings in Fortran order are not transposed', async () => {
  const rows = table(5, 3, random(1));
  const from = async (content) => (await readDataset(new Reader(), { observations: inline(content) })).covariance;
  expect(await from(npy(rows, { fortran: true }))).toEqual(await from(csv(rows)));
});

test.each([
  [
    mat({
      A: TRAP,
      B: [
        [1, 0],
        [0, 2],
      ],
    }),
    /more than one.*--variable.*A \(3×3\), B/,
    { variable: 'B' },
  ],
  [
    xlsx({
      One: TRAP,
      Two: [
        [1, 0],
        [0, 2],
      ],
    }),
    /several sheets.*--sheet/,
    { sheet: 'two' },
  ],
  [zip({ 'a.csv': csv(TRAP), 'b.csv': '1,0\n0,2' }), /holds "a.csv", "b.csv".*--sheet/, { sheet: 'b.csv' }],
  [
    mat({
      s: struct({
        A: TRAP,
        B: [
          [1, 0],
          [0, 2],
        ],
      }),
    }),
    /more than one.*s\.A \(3×3\)/,
    { variable: 'B' },
  ],
  ['1,000\t0\n0\t2,000', /decimals or thousands.*--decimal/, { decimal: 'comma' }],
])('an ambiguity names the option that settles it %#', async (content, message, option) => {
  await expect(read(content)).rejects.toThrow(message);
  expect([...(await read(content, option)).covariance.values]).toEqual([1, 0, 0, 2]);
});

test.each([
  ['1,0,0\n0,1\n0,0,1', /line 2: the matrix is ragged/],
  ['1,0,0\n0,1,0', /not square: it has 2 rows and 3 columns/],
  ['1,0,0\n0,one,0\n0,0,1', /line 2, column 2: "one" is not a number/],
  ['1,x,0\n0,1,0\n0,0,1', /line 1, column 2: "x" is not a number/],
  ['1,0,0\n0,1,0x0\n0,0,1', /"0x0" is not a number/],
  ['2,1\n0,2', /not symmetric/],
  ['1,0.8,-0.8\n0.8,1,0.8\n-0.8,0.8,1', /not positive semidefinite/],
  ['a,a\n1,0\n0,1', /"a" is repeated/],
  ['a,"b\n1,0\n0,1', /line 1: a quote is never closed/],
  ['', /no matrix/],
  [mat({}, { version: 0x200 }), /7\.3.*-v7/],
  [npy(TRAP, { shape: '900000, 900000' }), /past the limit/],
  ['%%MatrixMarket matrix coordinate real general\n900000 900000 1\n1 1 1', /past the limit/],
  [xlsx({ Far: TRAP }, '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>'), /past the limit/],
  [
    mat4({
      C: [
        [1, 1, 1],
        [9e5, 9e5, 0],
      ],
    }).fill(2, 0, 1),
    /past the limit/,
  ],
  [
    mat({
      s: Array(40)
        .fill()
        .reduce((inner) => struct({ inner }), TRAP),
    }),
    /nesting is past the limit/,
  ],
  [zip({ 'C.npy': npy(TRAP, { shape: '900000, 900000' }) }), /past the limit/],
  [zip({ 'a.zip': zip({ 'c.csv': '1' }) }), /archive inside an archive/],
  ['['.repeat(1e5), /nesting is past the limit/],
])('bad input %# is refused', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test.each([
  gzipSync(Buffer.alloc(1e6, 48)),
  mat({ C: table(300, 300, () => 0) }, { compress: true }),
  xlsx({ Big: table(9000, 3, () => 0) }),
  zip({ 'c.csv': Buffer.alloc(1e6, 48) }),
  zip({ 'C.npy': npy(table(300, 300, () => 0)) }),
])('a small archive that unpacks past the limit is refused %#', async (content) => {
  await expect(read(content, {}, { ...LIMITS, bytes: 2e5 })).rejects.toThrow(/unpacked bytes is past the limit/);
});

test('a singular matrix printed to four digits is repaired, with a note', async () => {
  const reader = new Reader();
  const exact = wishart(12, 3, 5);
  const { covariance } = await readDataset(reader, {
    covariance: exact.map((row) => row.map((value) => Number(value.toPrecision(4)))),
  });
  expect(reader.notes.join()).toMatch(/repaired rounding/);
  exact.flat().forEach((value, at) => expect(covariance.values[at]).toBeCloseTo(value, 2));
});

test('truncated and mutated bytes end in a result or an input error', async () => {
  const next = random(5);
  const small = { ...LIMITS, cells: 1e6 };
  for (const content of Object.values(SAMPLES)) {
    for (let round = 0; round < 120; round++) {
      const bytes = Buffer.from(content).subarray(
        0,
        round % 4 === 0 ? Math.floor(next() * content.length) : undefined,
      );
      for (let change = 0; change < round % 4; change++) bytes[Math.floor(next() * bytes.length)] = 256 * next();
      const source = ['covariance', 'observations', 'candidates'][round % 3];
      const outcome = await readDataset(new Reader({ limits: small }), { [source]: inline(bytes) }).then(
        () => 'a result',
        (error) => (error.name === 'InputError' ? 'a refusal' : error.stack),
      );
      expect(outcome).toMatch(/^a re/);
    }
  }
});

describe('a table in any dialect reads as its clean twin', () => {
  const dialects = fc.record({
    separator: fc.constantFrom(',', ';', '\t', ' ', ', '),
    decimalComma: fc.boolean(),
    encoding: fc.constantFrom('utf8', 'marked', 'utf16', 'utf16be', 'windows'),
    ending: fc.constantFrom('\n', '\r\n', '\r'),
    title: fc.constantFrom('', 'Spring survey, by Zoë\n\n', '# a comment, with; marks\n', 'Survey\n'),
    rowNames: fc.constantFrom('none', 'pandas', 'r'),
    names: fc.constantFrom(
      ['Åre', 'St. Mary’s', '007', 'a,b'],
      ['w', 'x1', 'y1', 'z1'],
      ['101', '102', '007', '104'],
    ),
    trailing: fc.boolean(),
    blanks: fc.boolean(),
    seed: fc.nat(1000),
  });
  function write(
    rows,
    labels,
    { separator, decimalComma, encoding, ending, title, rowNames, names, trailing, blanks },
  ) {
    const number = (value) => (decimalComma && !separator.includes(',') ? String(value).replace('.', ',') : value);
    const quote = (name) => (/[ ,]/.test(name) || rowNames === 'r' ? `"${name}"` : name);
    const header = [...(rowNames === 'pandas' && separator !== ' ' ? [''] : []), ...names.map(quote)];
    const lines = [
      header,
      ...rows.map((row, i) => [...(rowNames === 'none' ? [] : [quote(labels[i])]), ...row.map(number)]),
    ];
    const text = (
      title + lines.map((line) => line.join(separator) + (trailing ? separator : '')).join(blanks ? '\n\n' : '\n')
    ).replaceAll('\n', ending);
    if (encoding === 'windows') return Buffer.from(text.replace(/’/g, '\x92'), 'latin1');
    const bytes = Buffer.from(
      encoding === 'utf8' ? text : `\uFEFF${text}`,
      encoding.startsWith('utf16') ? 'utf16le' : 'utf8',
    );
    return encoding === 'utf16be' ? bytes.swap16() : bytes;
  }
  test.each([
    ['covariance', (seed) => wishart(4, seed), (names) => names],
    ['observations', (seed) => table(9, 4, random(seed)), () => [...'123456789']],
  ])('as %s', async (source, make, labels) => {
    const property = fc.asyncProperty(dialects, async (dialect) => {
      const rows = make(dialect.seed);
      const found = await readDataset(new Reader(), {
        [source]: inline(write(rows, labels(dialect.names), dialect)),
      });
      expect(found.names.list).toEqual(dialect.names);
      expect(found.covariance).toEqual((await readDataset(new Reader(), { [source]: rows })).covariance);
    });
    await fc.assert(property, { seed: 7, numRuns: 1500 });
  });
});

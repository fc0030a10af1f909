import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { csv, random, table, TRAP, wishart } from '../../../tooling/testing/index.js';
import { LIMITS, readDataset, Reader } from '../src/index.js';

const inline = (content) => ({ name: 'input', base64: Buffer.from(content).toString('base64') });
const read = (content, options = {}, limits = LIMITS) =>
  readDataset(new Reader({ limits }), { covariance: inline(content), ...options });
const words = (...values) => Buffer.from(new Uint32Array(values).buffer);

function npy(rows, { type = '<f8', fortran = false, shape = `${rows.length}, ${rows[0].length}` } = {}) {
  const header =
    `{'descr': '${type}', 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape}), }`.padEnd(118);
  const flat = (fortran ? table(rows[0].length, rows.length, (j, i) => rows[i][j]) : rows).flat();
  const data = Buffer.from(new (type.endsWith('4') ? Float32Array : Float64Array)(flat).buffer);
  return Buffer.concat([
    Buffer.from('\x93NUMPY\x01\x00\x76\x00', 'latin1'),
    Buffer.from(header),
    type === '>f8' ? data.swap64() : data,
  ]);
}

function mat(variables, { compress = false, version = 0x100 } = {}) {
  const element = (type, bytes) =>
    Buffer.concat([words(type, bytes.length), bytes, Buffer.alloc(type === 15 ? 0 : -bytes.length & 7)]);
  const arrays = Object.entries(variables).map(([name, rows]) => {
    const values = Buffer.from(
      new Float64Array(table(rows[0].length, rows.length, (j, i) => rows[i][j]).flat()).buffer,
    );
    const array = element(
      14,
      Buffer.concat([
        element(6, words(6, 0)),
        element(5, words(rows.length, rows[0].length)),
        element(1, Buffer.from(name)),
        element(9, values),
      ]),
    );
    return compress ? element(15, deflateSync(array)) : array;
  });
  return Buffer.concat([Buffer.from('MATLAB 5.0 MAT-file'.padEnd(124)), words(version + 0x4d490000), ...arrays]);
}

function xlsx(sheets, extraRow = '') {
  const cell = (value, i, j) =>
    `<c r="${'BCDEF'[j]}${i + 2}"${typeof value === 'string' ? ` t="inlineStr"><is><t>${value}</t></is>` : `><v>${value}</v>`}</c>`;
  const names = Object.keys(sheets);
  const schema = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${schema}"><sheets>${names.map((name, k) => `<sheet name="${name}" sheetId="${k + 1}" r:id="r${k}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, k) => `<Relationship Id="r${k}" Type="${schema}/worksheet" Target="worksheets/s${k}.xml"/>`).join('')}</Relationships>`,
  };
  names.forEach((name, k) => {
    const rows = sheets[name].map(
      (row, i) => `<row r="${i + 2}">${row.map((value, j) => cell(value, i, j)).join('')}</row>`,
    );
    files[`xl/worksheets/s${k}.xml`] = `<worksheet><sheetData>${rows.join('')}${extraRow}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])));
}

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
};

test.each(Object.entries(SAMPLES))('%s gives the same matrix', async (_name, content) => {
  const { covariance } = await read(content);
  expect(Array.from(covariance.values, Math.fround)).toEqual(TRAP.flat().map(Math.fround));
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
  ['['.repeat(1e5), /nesting is past the limit/],
])('bad input %# is refused', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test.each([
  gzipSync(Buffer.alloc(1e6, 48)),
  mat({ C: table(300, 300, () => 0) }, { compress: true }),
  xlsx({ Big: table(9000, 3, () => 0) }),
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

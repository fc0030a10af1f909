import { covariance, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { random, table } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';

async function read(options) {
  const reader = new Reader();
  const dataset = await readDataset(reader, options);
  return { ...dataset, notes: reader.notes.join('\n') };
}
const near = (dense, expected, digits = 9) =>
  expected.flat().forEach((value, at) => expect(dense.values[at]).toBeCloseTo(value, digits));
const next = random(3);
const readings = table(40, 1, next).map(([common]) => [common + next(), 3 * common + next(), next()]);
const sample = (rows) => covariance(new Matrix(rows)).to2DArray();

test('readings far from zero keep their covariance', async () => {
  near(
    (await read({ observations: readings.map((row) => row.map((value) => value + 1e9)) })).covariance,
    sample(readings),
    6,
  );
});

test("EM meets Anderson's closed form where one variable has all the gaps", async () => {
  const rows = readings.map(([x, y], t) => [x, t < 25 ? y : 'NA']);
  const [[xx, xy], [, yy]] = sample(rows.slice(0, 25)).map((row) => row.map((value) => (value * 24) / 25));
  const whole = (sample(readings)[0][0] * 39) / 40;
  const slope = xy / xx;
  const expected = [
    [whole, slope * whole],
    [slope * whole, yy + slope ** 2 * (whole - xx)],
  ];
  const found = await read({ observations: rows });
  near(
    found.covariance,
    expected.map((row) => row.map((value) => (value * 40) / 39)),
    6,
  );
  expect(found.notes).toMatch(/15 of 80 readings \(19%\) are missing/);
  near((await read({ observations: rows, missing: 'complete' })).covariance, sample(rows.slice(0, 25)));
});

test('shrinkage has the intensity of Ledoit and Wolf', async () => {
  const x = new Matrix(readings).center('column');
  const s = x.transpose().mmul(x).div(40);
  const target = Matrix.eye(3).mul(s.trace() / 3);
  const spread =
    x
      .to2DArray()
      .reduce((sum, row) => sum + Matrix.columnVector(row).mmul(Matrix.rowVector(row)).sub(s).norm() ** 2, 0) /
    40 ** 2;
  const intensity = spread / Matrix.sub(s, target).norm() ** 2;
  near(
    (await read({ observations: readings, shrink: 'auto' })).covariance,
    s
      .mul(1 - intensity)
      .add(target.mul(intensity))
      .mul(40 / 39)
      .to2DArray(),
  );
});

test('the long form and gap codes give what the wide form does', async () => {
  const wide = readings.map((row, t) => row.map((value, j) => (t === j ? null : value)));
  const long = wide
    .flatMap((row, t) => row.map((value, j) => ({ Value: value ?? '-999.0', Site: `s${j}`, Day: t })))
    .sort((a, b) => a.Site.localeCompare(b.Site));
  near((await read({ observations: long, long: 'site,day,value', na: '-999' })).covariance, [
    ...(await read({ observations: wide })).covariance.values,
  ]);
  await expect(read({ observations: [...long, long[5]], long: 'site,day,value' })).rejects.toThrow(
    /line 121: a second reading for "s0"/,
  );
});

test('dates, text and an index are skipped, a year is warned of, and a stray word is placed', async () => {
  const rows = readings.map(([a, b], t) => [t, `2020-01-${t}`, 'ok', 1980 + (t >> 1), a, b]);
  const header = ['', 'when', 'flag', 'season', 'a', 'b'];
  const { names, notes } = await read({ observations: [header, ...rows] });
  expect(names.list).toEqual(['season', 'a', 'b']);
  expect(notes).toMatch(
    /Warning: observations: the column "season" looks like a year[^]*skipped the columns "" \(a row index\), "when".*"flag"/,
  );
  await expect(read({ observations: [header, ...rows.with(4, rows[4].with(5, 'low'))] })).rejects.toThrow(
    /line 6, column "b": "low" is not a number.*--na/,
  );
});

test.each([
  ['exponential', Math.exp(-0.5)],
  ['gaussian', Math.exp(-0.125)],
  ['matern32', 0.7848876539574506],
  ['matern52', 0.8286491424181255],
])('the %s kernel at half its range', async (kernel, correlation) => {
  const found = await read({
    sites: [
      { X: 0, Y: 0 },
      { X: 3, Y: 4 },
    ],
    kernel,
    range: 10,
    variance: 2,
    nugget: 0.5,
  });
  near(found.covariance, [2.5, 2 * correlation, 2 * correlation, 2.5]);
});

test('GeoJSON points lie a chord apart', async () => {
  const features = [
    [0, 0],
    [90, 0],
  ].map((coordinates, i) => ({ geometry: { type: 'Point', coordinates }, properties: { name: `p${i}` } }));
  const found = await read({
    sites: { text: JSON.stringify({ type: 'FeatureCollection', features }) },
    kernel: 'exponential',
    range: 6371,
  });
  expect(found.names.list).toEqual(['p0', 'p1']);
  near(found.covariance, [1, Math.exp(-Math.SQRT2)]);
});

const runs = [
  ['a', 'b', 'g'],
  [1, 2, 'x'],
  [2, 5, 'y'],
  [3, 7, 'z'],
  [4, 1, 'x'],
];
test.each([
  ['linear', 'intercept a b g[y] g[z]', [1, 2, 5, 1, 0]],
  ['~ a*b + I(a^2 - 1/b) - b', 'intercept a I(a^2-1/b) a:b', [1, 2, 3.8, 10]],
  ['y ~ g + log(a) - 1', 'g[x] g[y] g[z] log(a)', [0, 1, 0, Math.LN2]],
  ['~ a:g', 'intercept a:g[x] a:g[y] a:g[z]', [1, 0, 2, 0]],
  ['~ (. - g)^2', 'intercept a b a:b', [1, 2, 5, 10]],
])('the model %s', async (model, terms, second) => {
  const { design } = await read({ candidates: runs, model });
  expect(design.terms.join(' ')).toBe(terms);
  expect([...design.matrix.values.subarray(second.length, 2 * second.length)]).toEqual(second);
});

test.each([
  ['~ a + c', /no column "c"/],
  ['~ a^2', /I\(a\^2\)/],
  ['~ system(a)', /unknown function/],
  ['~ a +', /ends too soon/],
  [`~ ${'('.repeat(99)}a`, /nesting/],
])('the bad model %#', async (model, message) => {
  await expect(read({ candidates: runs, model })).rejects.toThrow(message);
});

const plain = 'day,a,b\nMon,1000.5,2.5\nTue,1003.5,1.5\nWed,1001.5,4.5\n';
test.each([
  ['a total and a mean below', `${plain}Total,3005.5,8.5\nMean,1001.8,2.8\n`],
  ['spaces between thousands', plain.replaceAll(',', ';').replaceAll('.', ',').replaceAll(';100', ';1\u00a000')],
  ['a header written as a comment', `# ${plain.replace(/^\w+,/gm, '')}`],
])('readings with %s', async (_name, text) => {
  const found = await read({ observations: { text } });
  expect(found.names.list).toEqual(['a', 'b']);
  near(found.covariance, [7 / 3, -7 / 6, -7 / 6, 7 / 3]);
});

test.each([
  [{ observations: { text: 'a,b\n1,2\n#DIV/0!,3\n4,4' } }, /line 3, column "a": "#DIV\/0!"/],
  [{ observations: { text: plain.replace('2.5', 'broken') } }, /line 2, column "b": "broken"/],
  [
    {
      covariance: [
        [null, 1, 2],
        [1, 5, 1],
        [2, 1, 6],
      ],
    },
    /line 1, column 1: the entry is missing/,
  ],
])('a bad row is not taken for a comment or a header %#', async (options, message) => {
  await expect(read(options)).rejects.toThrow(message);
});

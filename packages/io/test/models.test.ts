import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { factorial, root } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';

const fromR = JSON.parse(readFileSync(join(root, 'test-data/laboratory.json'), 'utf8'));
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

async function read(options, access) {
  const reader = new Reader(access);
  const { design, names, inputRows } = await readDataset(reader, options);
  const { rows, columns, values } = design.matrix;
  const matrix = Array.from({ length: rows }, (_, i) => [...values.subarray(i * columns, (i + 1) * columns)]);
  return { design, matrix, inputRows, names: names.list, terms: design.terms, notes: reader.notes.join('\n') };
}

test.each([
  ['x=150..200', ['150', '162.5', '175', '187.5', '200']],
  ['x = -0.3 .. 0.3 / 7', ['-0.3', '-0.2', '-0.1', '0', '0.1', '0.2', '0.3']],
  ['x=−2..−1/2', ['-2', '-1']],
  ['x=1e-9..3e-9/3', ['1e-9', '2e-9', '3e-9']],
  ['x=150°C..200°C/3', ['150°C', '175°C', '200°C']],
])('%s has evenly spaced levels', async (factor, levels) => {
  const { design, names } = await read({ factor });
  expect(names.map((_, j) => design.typed.cells(j)[0])).toEqual(levels);
});

test.each([
  [{ factor: 'x=200..150' }, /from low to high/],
  [{ factor: 'x=1..2/1' }, /2 to 10000 levels/],
  [{ factor: 'x=low..high' }, /a range goes/],
  [{ factor: 'x=1..9/9', model: '~ ns(x, 3)' }, /write bs\(x, df = 5\)/],
  [{ factor: 'x=1..9/9', model: '~ bs(x, knots = 12)' }, /strictly between 1 and 9/],
  [{ factor: 'x=1..9/9', model: '~ bs(x, intercept = TRUE)' }, /only df, degree and knots/],
  [{ factor: ['a=1..3', 'b=1..3'], model: '~ poly(a, b, degree = 2)' }, /write quad\(a, b\)/],
  [{ factor: 'x=1..3', parameters: 'a=1' }, /--parameters needs --model/],
  [{ factor: 'x=1..3', family: 'binomial' }, /--family needs --parameters/],
  ...[
    ['a + b*x', 'a=1,b', /not "b"/],
    ['a + b*x', 'a=1,a=2', /each name once/],
    ['a + b*x', 'a=1', /"b" is neither/],
    ['a*x', 'a=1,b=2', /does not use "b"/],
    ['a*x', 'a=1,x=2', /both a parameter and a factor/],
    ['a x', 'a=1', /operator is missing/],
    ['2(a + x)', 'a=1', /operator is missing/],
    ['a*(x', 'a=1', /cannot be read/],
    ['a*evaluate(x)', 'a=1', /unknown function/],
    ['a*x; 2', 'a=1', /unexpected ";"/],
    ['a*log(x - 2)', 'a=1', /line 1: the term "a" is not finite/],
    ['a*kind', 'a=1', /holds text/],
  ].map(([model, parameters, message]) => [{ factor: ['x=1..3', 'kind=p,q'], model, parameters }, message]),
])('%j is refused', async (options, message) => {
  await expect(read(options)).rejects.toThrow(message);
});

test.each(fromR.splines)("%s gives R's columns", async (call, values) => {
  const { matrix } = await read({ candidates: fromR.x.map((x) => ({ x })), model: `~ 0 + splines::${call}` });
  expect(matrix.flat()).toEqual(near(values));
});

test('quad() is the quadratic model in its columns', async () => {
  const factor = ['a=1,2,4', 'b=0,1', 'c=1,2,3'];
  expect((await read({ factor, model: 'y ~ quad(.)' })).terms.sort()).toEqual(
    (await read({ factor, model: 'quadratic' })).terms.sort(),
  );
  expect((await read({ factor, model: '~ quad(a, b) + c' })).terms).toEqual([
    'intercept',
    'a',
    'b',
    'a^2',
    'c',
    'a:b',
  ]);
});

test('--code maps the candidates to −1…1, and runs in place by the same rule', async () => {
  const { matrix, design } = await read({
    factor: 'x=10,20,50',
    code: true,
    model: 'quadratic',
    existing: [{ x: 70 }],
  });
  expect(matrix).toEqual([-1, -0.5, 1, 2].map((x) => [1, x, x * x]));
  expect(design.run(1)).toEqual([20]);
});

describe('a mixture', () => {
  const simplex = { factor: ['a=0..1/3', 'b=0..1/3', 'c=0..1/3'], where: 'a + b + c == 1' };

  test.each([
    ['linear', [], 'a b c'],
    ['quadratic', [], 'a b c a:b a:c b:c'],
    ['linear', ['oven=gas,wood'], 'a b c oven[wood]'],
    ['quadratic', ['heat=1,2,3'], 'a b c a:b a:c a:heat b:c b:heat c:heat heat^2'],
  ])("has Scheffé's %s model, beside %j", async (model, others, terms) => {
    const found = await read({ ...simplex, factor: [...simplex.factor, ...others], model });
    expect([found.terms.join(' '), /"a", "b", "c" add up to 1/.test(found.notes)]).toEqual([terms, true]);
  });

  test('may have rounded thirds, and is coded as pseudo-components', async () => {
    const rows = [
      [80, 10, 10],
      [10, 80, 10],
      [10, 10, 80],
      [45, 45, 10],
      [33, 33, 33],
    ];
    const { terms, matrix } = await read({ candidates: [[...'abc'], ...rows], code: true });
    expect([terms, matrix[3]]).toEqual([[...'abc'], [0.5, 0.5, 0]]);
  });

  test.each([
    { ...simplex, where: 'a + b + c <= 1' },
    { ...simplex, model: '~ a + b' },
    { factor: ['a=1000,1001,1002', 'b=2000,2001,2002'] },
  ])('is not seen in %j', async (options) => {
    expect((await read(options)).terms[0]).toBe('intercept');
  });
});

describe('a model with parameters', () => {
  const guesses = { top: 2, half: 1.5, h: 1.7 };
  const MODELS = {
    'rate ~ top*x^h/(half^h + x^h)': ({ top, half, h }, x) => (top * x ** h) / (half ** h + x ** h),
    'top/(1 + exp(h*(log(x) - log(half))))': ({ top, half, h }, x) => top / (1 + (x / half) ** h),
    '-top^2*sin(pi*x/half) + tanh(h*x) - sqrt(abs(h - 9)) + I(tan(h)*atan(top))/log10(9*half)': (
      { top, half, h },
      x,
    ) =>
      -(top ** 2) * Math.sin((Math.PI * x) / half) +
      Math.tanh(h * x) -
      Math.sqrt(9 - h) +
      (Math.tan(h) * Math.atan(top)) / Math.log10(9 * half),
  };
  const VARIANCES = { gaussian: () => 1, poisson: Math.exp, binomial: (v) => Math.exp(v) / (1 + Math.exp(v)) ** 2 };

  test.each(Object.keys(MODELS).flatMap((model) => Object.keys(VARIANCES).map((family) => [model, family])))(
    '%s has the gradient of finite differences, weighted as %s, at zero too',
    async (model, family) => {
      const at = MODELS[model];
      const slope = (name, x) =>
        (at({ ...guesses, [name]: guesses[name] + 1e-6 }, x) -
          at({ ...guesses, [name]: guesses[name] - 1e-6 }, x)) /
        2e-6;
      const rowAt = (x) =>
        Object.keys(guesses).map((name) => slope(name, x) * Math.sqrt(VARIANCES[family](at(guesses, x))));
      const { matrix } = await read({ factor: 'x=0..4', model, family, parameters: 'top=2, half=1.5, h=1.7' });
      expect(matrix.flat()).toEqual(near([0, 1, 2, 3, 4].flatMap(rowAt), 6));
    },
  );
});

describe('a large grid', () => {
  const levels = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6];
  const factor = [...[...'abcd'].map((name) => `${name}=${levels}`), 'kind=p,q,r'];
  const tenths = factorial([[0, 1, 2], ...Array(4).fill([0, 1, 2, 3, 4, 5, 6])]).map((run) => run.reverse());
  const CONDITIONS = {
    'a + b + c + d == 1': ([a, b, c, d]) => a + b + c + d === 10,
    'a + 2*c <= 0.3 or kind == "q"': ([a, , c, , kind]) => a + 2 * c <= 3 || kind === 1,
    'not (b > d and kind != "r")': ([, b, , d, kind]) => !(b > d && kind !== 2),
    '0.1 < a*10*b - d <= 0.9': ([a, b, , d]) => a * b - d > 1 && a * b - d <= 9,
    '(a > 0) + (b > 0) + (c >= 0.3) == 2 and -d/(1 + a) > -0.25': ([a, b, c, d]) =>
      (a > 0) + (b > 0) + (c >= 3) === 2 && 4 * d < 10 + a,
  };

  test.each(Object.keys(CONDITIONS))(
    'is thinned by %s as it is made, and its runs keep their numbers',
    async (where) => {
      const places = [...tenths.keys()].filter((i) => CONDITIONS[where](tenths[i]));
      const { names, inputRows, design } = await read({ factor, where, model: '~ a' });
      expect([names, inputRows]).toEqual([places.map((i) => String(i + 1)), places]);
      const { grid } = design.onGrid;
      expect([0, 7, places.length - 1].map((j) => grid.placeOf(grid.runNamed(names[j])))).toEqual([
        0,
        7,
        places.length - 1,
      ]);
    },
  );

  test('of five components in steps of 0.05 is listed', async () => {
    const { names } = await read({
      factor: [...'abcde'].map((name) => `${name}=0..1/21`),
      where: 'a+b+c+d+e == 1',
    });
    expect(names).toHaveLength((24 * 23 * 22 * 21) / 24);
  });

  test('has a sample with every level that can be run, and with the runs that are named', async () => {
    const rare = { factor: ['x=1..3000/3000', 'y=1..9/9'], where: 'x != 7' };
    const { matrix, names } = await read(rare, { sampling: { above: 100, with: '26998..27000,7' } });
    expect([new Set(matrix.map(([, x]) => x)).size, names.slice(-3), names.includes('7')]).toEqual([
      2999,
      ['26998', '26999', '27000'],
      false,
    ]);
  });
});

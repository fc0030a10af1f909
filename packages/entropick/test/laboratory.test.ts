import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { determinant, inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { factorial, root, table } from '../../../tooling/testing/index.js';
import { score, solve } from '../dist/index.js';
import { powerOf } from '../src/design/power.js';

const { powers } = JSON.parse(readFileSync(join(root, 'test-data/laboratory.json'), 'utf8'));
const near = (value) => expect.closeTo(value, 8);
const twoLevel = (count) => Array.from({ length: count }, (_, f) => `f${f}=-1,1`);

test("the power of a t test is R's", () => {
  expect(powers.map(([size, freedom]) => powerOf(size, freedom))).toEqual(powers.map(([, , power]) => near(power)));
});

describe("a design's worth", () => {
  const factor = ['heat=150,160,200', 'time=10,30', 'flour=rye,spelt,wheat'];
  const subset = [1, 3, 5, 4, 8, 9, 10, 12, 13, 15, 17, 16];
  const contrasts = [
    [-1.5, -0.5],
    [1.5, -0.5],
    [0, 2],
  ].map((row) => row.map((value) => Math.sign(value) * Math.sqrt(Math.abs(value))));
  const coded = factorial([contrasts, [-1, 1], [-1, -0.6, 1]]).map(([flour, time, heat]) => [
    1,
    heat,
    time,
    ...flour,
  ]);
  const runs = new Matrix(subset.map((number) => coded[number - 1]));
  const PAIRS = [
    [1, 2],
    [1, 3],
    [1, 4],
    [2, 3],
    [2, 4],
  ];

  test.each([undefined, 2])('agrees with ml-matrix, under a variance ratio of %s', async (varianceRatio) => {
    const blocks = varianceRatio && { blocks: '4,4,4', varianceRatio };
    const errors = table(12, 12, (i, j) => Number(i === j) + (varianceRatio ?? 0) * Number(i >> 2 === j >> 2));
    const weighted = runs.transpose().mmul(inverse(errors));
    const v = inverse(weighted.mmul(runs));
    const others = new Matrix(runs.to2DArray().map((row) => PAIRS.map(([i, j]) => row[i] * row[j])));
    const aliases = v.mmul(weighted).mmul(others).to2DArray().slice(1).flat();
    const worst = Math.max(...coded.map((row) => Matrix.rowVector(row).mmul(v).dot(Matrix.rowVector(row))));
    const { details } = await score({ factor, subset, ...blocks });
    expect(details).toMatchObject({
      codedEfficiency: near(determinant(v) ** -0.2 / 12),
      aEfficiency: near(5 / 12 / v.trace()),
      gEfficiency: near(5 / 12 / worst),
      largestAlias: near(Math.max(...aliases.map(Math.abs))),
    });
    // Each block holds one flour, so its terms are tested against the three blocks, which leave no freedom.
    const freedom = varianceRatio ? [0, 7, 7, 0, 0] : [7, 7, 7, 7, 7];
    expect(details.terms.map(({ standardError, power }) => [standardError, power])).toEqual(
      v
        .diag()
        .map((variance, j) => [
          near(variance ** 0.5),
          freedom[j] ? near(powerOf(variance ** -0.5, freedom[j])) : null,
        ]),
    );
  });

  test('has the inflations of the inverse correlation matrix', async () => {
    const centred = runs.subMatrix(0, 11, 1, 4).center('column').gram();
    const { details } = await score({ factor, subset });
    expect(details.terms.map(({ inflation }) => inflation)).toEqual([
      null,
      ...inverse(centred)
        .diag()
        .map((value, j) => near(value * centred.get(j, j))),
    ]);
  });

  test('is about the model that was asked for, where coding the factor would change that', async () => {
    const { details } = await score({ factor: 'x=1,10,100', model: '~ log(x)', subset: '1,3' });
    const square = await score({ factor: 'x=1,2,3', model: '~ I(x^2)', subset: '1,3' });
    expect([details.codedEfficiency, square.details.codedEfficiency, details.leastPower]).toEqual([
      near(1),
      near(1),
      undefined,
    ]);
  });

  test('counts fixed blocks as a factor, and names the guesses of a logistic model', async () => {
    expect((await solve({ factor: twoLevel(3), blocks: '4,4' })).details.codedEfficiency).toEqual(near(1));
    const logistic = { factor: 'x=-2,2', model: 'a + b*x', parameters: 'a=0,b=1', family: 'binomial', size: 2 };
    const { guesses, terms } = (await solve(logistic)).details;
    const weight = Math.exp(2) / (1 + Math.exp(2)) ** 2;
    expect([guesses.parameters, terms[1].standardError]).toEqual([{ a: 0, b: 1 }, near((8 * weight) ** -0.5)]);
  });
});

test.each([
  [4, 8, {}],
  [5, 16, {}],
  [6, 16, {}],
  [8, 16, {}],
  [4, 16, { replicates: 2 }],
  [5, 16, { blocks: '8,8' }],
  [5, 16, { blocks: '4,4,4,4', hardToChange: 'f0' }],
])(
  '%i factors in %i runs are clear of interactions, from a grid or a file, under %j',
  async (count, size, more) => {
    const candidates = [table(1, count, (_, f) => `f${f}`)[0], ...factorial(Array(count).fill([10, 20]))];
    for (const source of [{ factor: twoLevel(count) }, { candidates }])
      expect(await solve({ ...source, size, ...more, threads: 1 })).toMatchObject({
        status: 'optimal',
        details: { largestAlias: 0 },
      });
  },
);

describe('a split plot', () => {
  const problem = { factor: ['oven=1,2,3', 'time=1,2,3'], hardToChange: 'oven', blocks: '2,2,2,2' };

  test.each([
    [{ hardToChange: 'ovn' }, /no factor "ovn". Did you mean "oven"/],
    [{ blocks: undefined, size: 8 }, /--hard-to-change needs --blocks/],
    [{ blocks: '4,4' }, /Block 1 needs 4 runs at one setting.*--replicates/],
    [{ blocks: '3,3', model: 'quadratic' }, /at least 3 whole plots/],
    [{ start: '1,2,3,6,2,5,1,4' }, /block 1 holds more than one level of oven/],
    [{ model: 'a + b*oven', parameters: 'a=0,b=1', family: 'poisson' }, /only to the gaussian/],
    [
      { criterion: 'mine', plugin: [{ kind: 'criterion', name: 'mine', description: '', create() {} }] },
      /does not apply to the criterion "mine"/,
    ],
  ])('refuses %j', async (change, message) => {
    await expect(solve({ ...problem, ...change })).rejects.toThrow(message);
  });

  test('gets a design from the exchange of whole plots alone', async () => {
    const candidates = [[...'abcd'], ...factorial(Array(4).fill([-1, 0, 1]))];
    const large = { candidates, model: 'quadratic', hardToChange: 'a', blocks: '4,4,4,4,4,4,4', rounding: 'off' };
    const { details, gap } = await solve({ ...large, heuristics: 'plot-exchange', nodeLimit: 1, threads: 1 });
    expect(new Set(details.runs.rows.map(([block, a]) => `${block} ${a}`)).size).toBe(7);
    expect(Math.exp(-gap / 15)).toBeGreaterThan(0.9);
  });
});

test("a plugin's own option keeps a name that came later", async () => {
  const options = { family: { kind: 'whole', description: '' }, code: { kind: 'text', description: '' } };
  const create = ({ options: { family } }) => ({ score: ([j]) => -Math.abs(j - family) });
  const plugin = [{ kind: 'criterion', name: 'near', description: '', options, create }];
  expect(
    (await solve({ factor: 'x=1..5', size: 1, plugin, criterion: 'near', family: 3, code: 'x' })).indices,
  ).toEqual([3]);
});

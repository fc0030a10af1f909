import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { factorial, logDet, random, root, table } from '../../../tooling/testing/index.js';
import { predict, score, solve } from '../dist/index.js';

const { sites, subset, cases } = JSON.parse(readFileSync(join(root, 'test-data/kriging.json'), 'utf8'));
const near = (value) => expect.closeTo(value, 7);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const plain = { sites, kernel: 'exponential', range: 200, criterion: 'variance' };

test.each(cases)('kriging agrees with gstat under $options', async ({ options, values, variances }) => {
  const { details } = await score({ sites, ...options, criterion: 'variance', subset });
  expect([details.meanVariance, 2.3 * details.varianceLeft]).toEqual([
    near(mean(variances)),
    near(mean(variances)),
  ]);
  const fresh = [subset, subset.map((name) => sites.find((site) => site.name === name).value)];
  const predicted = await predict({ sites, ...options, subset, new: fresh });
  expect(predicted.values).toEqual([values.map(near)]);
  expect(predicted.deviations[0].map((deviation) => deviation ** 2)).toEqual(variances.map(near));
});

test('a subset that does not determine the trend is singular', async () => {
  const { objective } = await score({ ...plain, trend: '~ soil', subset: 'S1,S2,S4,S5' });
  expect(objective).toBeNull();
});

test.each([
  [{ trend: '~ soil', size: 2 }, /--trend has 3 terms, so it takes at least 3 sites/],
  [
    { trend: '~ soil', exclude: sites.filter(({ soil }) => soil === 'clay').map(({ name }) => name) },
    /do not determine the --trend/,
  ],
  [{ trend: '~ dept' }, /no column "dept". Did you mean "depth"/],
  [{ trend: '~ depth +' }, /^--trend: /],
  [{ trend: '~ depth - 1' }, /always has an intercept/],
  [{ trend: '~ log(depth - 5)' }, /is not finite at the site/],
  [{ trend: 'plane' }, /unknown trend "plane"/],
  [{ trend: '~ depth', existing: [{ x: 500001, y: 5400001 }] }, /"existing 1" has no value of "depth"/],
  [{ trend: 'constant', criterion: 'entropy' }, /--trend does not apply to the criterion "entropy"/],
  [{ anisotropy: '30,2' }, /a ratio above 0 and at most 1/],
])('%j is refused with its cause', async (options, cause) => {
  await expect(solve({ ...plain, size: 4, ...options })).rejects.toThrow(cause);
});

test('a known mean is said to be so', async () => {
  const codes = async (trend) => (await solve({ ...plain, size: 2, trend })).remarks.map(({ code }) => code);
  expect([await codes(), await codes('constant')]).toEqual([['known-mean'], []]);
});

test.each(['constant', 'linear', '~ x', '~ I(x*x*y)'])(
  'symmetry loses no answer on a grid under the trend %s',
  async (trend) => {
    const grid = factorial([
      [0, 1, 2, 3],
      [0, 1, 2, 3],
    ]).map(([x, y]) => ({ x, y }));
    const ask = (symmetry) =>
      solve({ ...plain, sites: grid, range: 2, size: 4, trend, best: 12, bound: 'perspective', symmetry });
    const [pruned, whole] = [await ask(), await ask('off')];
    expect(pruned.alternatives.map(({ objective }) => objective)).toEqual(
      whole.alternatives.map(({ objective }) => near(objective)),
    );
  },
);

test('a fit under a trend is a peak of the likelihood, and its variogram is of the residuals', async () => {
  const next = random(5);
  const places = table(70, 2, () => 100 * next());
  const covarianceAt = ({ range, variance, nugget }) =>
    places.map(([x, y], i) =>
      places.map(([u, v], j) => variance * Math.exp(-Math.hypot(x - u, y - v) / range) + (i === j ? nugget : 0)),
    );
  const field = new CholeskyDecomposition(
    covarianceAt({ range: 12, variance: 1, nugget: 0.3 }),
  ).lowerTriangularMatrix.mmul(table(70, 1, () => 3.5 * (next() - 0.5)));
  const terms = new Matrix(places.map(([x, y]) => [1, x, y]));
  const values = Matrix.add(field, terms.mmul([[5], [0.4], [-0.2]]));
  const likelihood = (fit) => {
    const weights = inverse(covarianceAt(fit));
    const weighted = terms.transpose().mmul(weights);
    const left = Matrix.sub(values, terms.mmul(inverse(weighted.mmul(terms)).mmul(weighted).mmul(values)));
    return -logDet(covarianceAt(fit)) - left.transpose().mmul(weights).mmul(left).get(0, 0);
  };
  const pilot = places.map(([x, y], j) => ({ x, y, value: values.get(j, 0) }));
  const { fit, explanation } = await solve({
    ...plain,
    sites: pilot,
    range: undefined,
    fit: 'value',
    trend: 'linear',
    size: 3,
    explain: true,
  });
  for (const key of Object.keys(fit))
    for (const factor of [0.97, 1.03])
      expect(likelihood({ ...fit, [key]: fit[key] * factor })).toBeLessThanOrEqual(likelihood(fit));
  const { sample, fitted } = explanation.variogram;
  expect(fitted[0].semivariance).toBe(fit.nugget);
  expect(mean(sample.slice(-5).map(({ semivariance }) => semivariance)) / (fit.variance + fit.nugget)).toBeCloseTo(
    1,
    0,
  );
});

test('a level that one site alone has is warned of', async () => {
  const { notes, selected } = await solve({
    ...plain,
    sites: sites.with(6, { ...sites[6], soil: 'peat' }),
    trend: '~ soil',
    size: 4,
  });
  expect([notes.join(), selected]).toEqual([expect.stringMatching(/"S7" alone/), expect.arrayContaining(['S7'])]);
});

import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { logDet, random, table } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';

const N = 60;
const next = random(11);
const places = table(N, 2, () => 1000 * next());
const covarianceAt = ({ range, variance, nugget }) =>
  table(
    N,
    N,
    (i, j) =>
      variance * Math.exp(-Math.hypot(places[i][0] - places[j][0], places[i][1] - places[j][1]) / range) +
      (i === j ? nugget : 0),
  );
const normal = () => Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next());
const values = new CholeskyDecomposition(
  covarianceAt({ range: 150, variance: 2, nugget: 0.4 }),
).lowerTriangularMatrix
  .mmul(new Matrix(table(N, 1, normal)))
  .add(5)
  .to1DArray();

function likelihood(fit) {
  const precision = inverse(new Matrix(covarianceAt(fit)));
  const mean = precision.mmul(Matrix.columnVector(values)).sum() / precision.sum();
  const rest = Matrix.columnVector(values).sub(mean);
  return -(logDet(covarianceAt(fit)) + rest.transpose().mmul(precision).mmul(rest).get(0, 0)) / 2;
}

async function fitted(pilot, more) {
  const reader = new Reader();
  // One more site has no value, and is a candidate all the same.
  const sites = [...places.map(([x, y], j) => ({ x, y, pilot: pilot[j] })), { x: 1, y: 2, pilot: 'NA' }];
  const { fit, covariance } = await readDataset(reader, { sites, kernel: 'exponential', fit: 'pilot', ...more });
  return { fit, covariance, notes: reader.notes.join('\n') };
}

test.each([{}, { range: 300 }, { variance: 1 }, { nugget: 0.1 }, { variance: 3, nugget: 0 }])(
  'with %o fixed, no nearby kernel is likelier',
  async (fixed) => {
    const { fit, covariance, notes } = await fitted(values, fixed);
    expect(fit).toMatchObject(fixed);
    for (const key of Object.keys(fit).filter((key) => !(key in fixed)))
      for (const factor of [0.5, 0.99, 1.01, 2])
        expect(likelihood({ ...fit, [key]: factor * fit[key] })).toBeLessThanOrEqual(likelihood(fit));
    expect([covariance.rows, covariance.values[1]]).toEqual([N + 1, expect.closeTo(covarianceAt(fit)[0][1], 12)]);
    expect(notes).toMatch(/maximum likelihood from 60 sites/);
  },
);

test('the pilot values may be those of the sites in place', async () => {
  const existing = places.map(([x, y], j) => ({ x, y, pilot: values[j] }));
  const { fit } = await readDataset(new Reader(), {
    sites: [
      { x: 1, y: 2 },
      { x: 9, y: 5 },
    ],
    existing,
    kernel: 'exponential',
    fit: 'pilot',
  });
  expect(fit).toEqual((await fitted(values)).fit);
});

test('logarithms are taken first', async () => {
  const [{ fit }, logged] = [await fitted(values), await fitted(values.map(Math.exp), { transform: 'log' })];
  expect(logged.fit.range / fit.range).toBeCloseTo(1, 3);
  await expect(fitted(values.with(3, 0), { transform: 'log' })).rejects.toThrow(/no logarithm/);
});

test.each([
  ['noise', table(1, N, normal)[0], /flat|limit/],
  ['a trend', places.map(([x, y]) => x + y), /flat|limit/],
])('%s gets a warning', async (_what, pilot, message) => {
  expect((await fitted(pilot)).notes).toMatch(message);
});

test('too few values, or equal ones, are refused', async () => {
  for (const pilot of [values.map((value, j) => (j < 4 ? value : 'NA')), values.map(() => 1)])
    await expect(fitted(pilot)).rejects.toThrow(/at least 6 values/);
});

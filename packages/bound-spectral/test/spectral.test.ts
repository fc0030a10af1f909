import { Workspace } from '@entropick/linalg';
import { minimize } from '@entropick/optimize';
import { expect, test } from 'vitest';
import { block, logDet, table, wishart } from '../../../tooling/testing/index.js';
import { SpectralFunction } from '../src/index.js';

const workspace = new Workspace();
const row = (values, rhs) => ({ id: 0, positions: [...values.keys()], values, rhs });
const load = (c, size, top, ...rows) => new SpectralFunction(workspace).load(workspace.from(c), size, top, rows);

// Reference cases whose values were computed independently.
const smooth = () => load(SMOOTH, 3, 2, row([1, -1, 1], 0));
const kinked = () =>
  load(
    table(6, 6, (i, j) => (i === j ? [10, 9, 4, 3, 2, 1][i] : 0)),
    3,
    2,
    row([1, 1], 0),
  );
const SMOOTH = [
  [5.0, 0.25, 0.5, 0.75, 0.0],
  [0.25, 1.0, 0.5, 0.5, -0.1],
  [0.5, 0.5, 6.0, -0.5, 1.3],
  [0.75, 0.5, -0.5, 2.0, 0.2],
  [0.0, -0.1, 1.3, 0.2, 6.0],
];
const FIXED = [
  [5.0, 1.0, -1.0, 2.0],
  [1.0, 4.0, 0.5, 1.5],
  [-1.0, 0.5, 3.5, -2.0],
  [2.0, 1.5, -2.0, 6.0],
];

test.each([
  [smooth, 0, 3.663714817],
  [smooth, 0.3, 3.628162701],
  [kinked, 0, 4.49980967],
  [kinked, 2, 2.48490665],
  [() => load(FIXED, 3, 3, row([-1, -1], -2)), 1, 4.783051],
  [() => load(FIXED, 3, 3, row([-1, -1], -2)), 5, 4.740437],
])('v(π) has the known value %#', (make, multiplier, expected) => {
  expect(Math.abs(make().evaluate([multiplier], []) - expected)).toBeLessThan(1e-6);
});

test.each(['lbfgsb', 'newton', 'optimization-js'])('%s minimises the smooth and the kinked example', (method) => {
  const least = (v) => minimize(method, v, [0], { lower: [0], evaluations: 500, tolerance: 1e-13 }).value;
  expect(least(smooth())).toBeCloseTo(3.628075, 4);
  expect(least(kinked())).toBeCloseTo(Math.log(12), 4);
});

test.each([
  [4, 0],
  [2, 0],
  [2, 0.2],
])('the derivatives agree with differences at top %i and smoothing %d', (top, smoothing) => {
  const v = Object.assign(
    load(wishart(7, 2), 4, top, row([1, -1, 2, 0.1, 0.5, -0.3, 0.7], 1), row([0.2, 1, -1, 1.3, -2, 0.4, 0], 0)),
    { smoothing },
  );
  const [at, gradient] = [[0.3, 0.2], []];
  v.evaluate(at, gradient);
  expect(v.design.reduce((a, b) => a + b)).toBeCloseTo(top, 10);
  const hessian = v.hessian();
  for (const i of [0, 1]) {
    const [up, down] = [[], []];
    const slope = (v.evaluate(at.with(i, at[i] + 1e-5), up) - v.evaluate(at.with(i, at[i] - 1e-5), down)) / 2e-5;
    expect(gradient[i]).toBeCloseTo(slope, 6);
    for (const j of [0, 1]) expect(hessian[i][j]).toBeCloseTo((up[j] - down[j]) / 2e-5, 4);
  }
});

test('v stays a bound where π is so large that the eigenvalues it needs are noise', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const c = wishart(6, seed);
    const v = load(c, 3, 3, row([0, -1, 0, 0, -1, 0], -2));
    const optimum = Math.max(...[0, 2, 3, 5].map((j) => logDet(block(c, [1, 4, j]))));
    for (const multiplier of [30, 38, 45, 80, 400])
      expect(v.evaluate([multiplier], [])).toBeGreaterThanOrEqual(optimum);
  }
});

import { withWorkspace } from '@entropick/linalg';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { table, wishart } from '../../../tooling/testing/index.js';
import { Majorant, minimize } from '../src/index.js';

const rosenbrock = {
  evaluate([x, y], gradient) {
    gradient.splice(0, 2, -400 * x * (y - x * x) - 2 * (1 - x), 200 * (y - x * x));
    return 100 * (y - x * x) ** 2 + (1 - x) ** 2;
  },
};
const bowl = (centre) => ({
  evaluate: (x, gradient) =>
    x.reduce(
      (sum, value, i) => (
        (gradient[i] = 2 * (i + 1) * (value - centre[i])),
        sum + (i + 1) * (value - centre[i]) ** 2
      ),
      0,
    ),
});
const effort = { evaluations: 20_000, tolerance: 1e-15 };

describe.each(['lbfgsb', 'newton'])('%s', (method) => {
  test.each([
    ['free', [-5, -5], [5, 5], [1, 1]],
    ['held by an upper bound', [-5, -5], [0.5, 5], [0.5, 0.25]],
    ['held by a lower bound (Hock and Schittkowski 2)', [-Infinity, 1.5], [Infinity, Infinity], [1.224371, 1.5]],
  ])("finds the minimum of Rosenbrock's function, %s", (_name, lower, upper, expected) => {
    const { x } = minimize(method, rosenbrock, [0.2, 2], { lower, upper, ...effort });
    x.forEach((value, i) => expect(value).toBeCloseTo(expected[i], 4));
  });
});

test.each(['lbfgsb', 'newton', 'optimization-js'])(
  '%s stops at the bounds of a bowl, and within its cap',
  (method) => {
    const { x } = minimize(method, bowl([2, -1, 0.5, -3]), [0, 0, 0, 4], { lower: [0, 0, 0, 0], ...effort });
    x.forEach((value, i) => expect(value).toBeCloseTo([2, 0, 0.5, 0][i], 2));
    let calls = 0;
    const counted = {
      evaluate: (...parts) => (calls++, rosenbrock.evaluate(...parts)),
      hessian: () => [
        [1e3, 0],
        [0, 1e3],
      ],
    };
    minimize(method, counted, [0, 3], { lower: [0, 0], evaluations: 7, tolerance: 0 });
    expect(calls).toBeLessThanOrEqual(7);
  },
);

const majorant = (rows, kind) =>
  withWorkspace((workspace) => new Majorant(workspace).find(workspace.from(rows), kind).toArray()[0]);
const total = (list) => list.reduce((a, b) => a + b);

test('each majorant dominates, and that of least trace is the least', () => {
  const c = wishart(9, 1);
  const traces = ['identity', 'diagonal', 'trace'].map((kind) => {
    const d = majorant(c, kind);
    const least = Math.min(
      ...new EigenvalueDecomposition(Matrix.diag(d).sub(c), { assumeSymmetric: true }).realEigenvalues,
    );
    expect(least).toBeGreaterThanOrEqual(0);
    expect(least).toBeLessThan(1e-6);
    return total(d);
  });
  expect(traces[2]).toBeLessThan(0.98 * Math.min(traces[0], traces[1]));
});

test('the least trace over vvᵀ is (Σ|v|)²', () => {
  const v = [1, -2, 3, 0.5];
  expect(
    total(
      majorant(
        table(4, 4, (i, j) => v[i] * v[j]),
        'trace',
      ),
    ) /
      6.5 ** 2,
  ).toBeCloseTo(1, 3);
});

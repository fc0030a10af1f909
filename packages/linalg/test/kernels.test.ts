import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix as Reference } from 'ml-matrix';
import { afterEach, describe, expect, test } from 'vitest';
import * as la from '../src/index.js';

const workspace = new la.Workspace();
afterEach(() => workspace.release());

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
const sample = (rows, columns) => Reference.rand(rows, columns, { random });
const definite = (order) => {
  const root = sample(order + 2, order);
  return root.transpose().mmul(root).add(Reference.eye(order).mul(0.1));
};
// NaN in the padding shows any kernel that lets it reach a result.
const poisoned = (rows = 8, columns = 8) => {
  const matrix = workspace.matrix(rows, columns);
  matrix.data.fill(NaN);
  return matrix;
};
const ours = (reference) =>
  poisoned(reference.rows, reference.columns).load(
    Float64Array.from(reference.to1DArray()),
    reference.rows,
    reference.columns,
  );
const expectClose = (actual, expected) =>
  expect(new Reference(actual.toArray()).sub(expected).norm()).toBeLessThan(1e-9 * (1 + expected.norm()));

describe.each([1, 2, 3, 4, 5, 7, 13, 31, 64, 65, 261])('order %i', (n) => {
  test('products', () => {
    const [a, b, x] = [sample(n, n + 3), sample(n + 3, n + 1), sample(1, n + 3)];
    expectClose(la.multiply(poisoned(), ours(a), ours(b)), a.mmul(b));
    expectClose(la.crossProduct(poisoned(), ours(a.transpose()), ours(b)), a.mmul(b));
    expectClose(la.gram(poisoned(), ours(a)), a.transpose().mmul(a));
    expectClose(la.apply(poisoned(), ours(a), ours(x)), x.mmul(a.transpose()));
    expectClose(la.applyTransposed(poisoned(), ours(b), ours(x)), x.mmul(b));
    const y = sample(1, n);
    expectClose(la.addOuter(ours(a), ours(y), ours(x), -2), y.transpose().mmul(x).mul(-2).add(a));
  });

  test('entrywise kernels', () => {
    const [a, b, left, right] = [sample(n, n + 2), sample(n, n + 2), sample(1, n), sample(1, n + 2)];
    expectClose(la.scale(poisoned(), ours(a), ours(left), ours(right)), left.transpose().mmul(right).mul(a));
    expectClose(la.entrywise(ours(a), 2, 3, ours(a), ours(b)), Reference.mul(a, b).mul(3).add(Reference.mul(a, 2)));
    expectClose(la.columnSquares(poisoned(), ours(a), ours(left)), left.mmul(Reference.mul(a, a)));
  });

  test('Cholesky, solves and inverse', () => {
    const [a, b, x] = [definite(n), sample(n, 5), sample(1, n)];
    const lower = new CholeskyDecomposition(a).lowerTriangularMatrix;
    const u = ours(a);
    expect(la.cholesky(u)).toBe(true);
    expectClose(la.forwardSolve(u, ours(b)), inverse(lower).mmul(b));
    expectClose(la.multiplyLower(poisoned(), la.invertFactor(poisoned(), u), ours(b)), inverse(lower).mmul(b));
    expectClose(la.solveFactored(u, ours(x)), x.mmul(inverse(a)));
    const out = poisoned();
    expect(la.invert(out, ours(a))).toBeCloseTo(
      lower.diag().reduce((sum, pivot) => sum + 2 * Math.log(pivot), 0),
      8,
    );
    expectClose(out, inverse(a));
  });

  test('Schur complements, at once and one index at a time', () => {
    const a = definite(n + 2);
    const all = [...Array(n + 2).keys()];
    const [given, rest] = [all.filter((i) => i % 3 === 1), all.filter((i) => i % 3 !== 1)];
    const expected = inverse(inverse(a).selection(rest, rest));
    const [out, stepwise] = [poisoned(), ours(a)];
    la.schurComplement(out, stepwise, given, rest);
    expectClose(out, expected);
    for (const index of given) la.conditionOn(stepwise, index);
    expectClose(la.submatrix(out, stepwise, rest), expected);
  });

  test.each([
    ['indefinite', () => definite(n).sub(Reference.eye(n))],
    ['rank one', () => Reference.ones(n, n)],
    ['tied', () => Reference.eye(n).mul(3)],
    ['zero', () => Reference.zeros(n, n)],
  ])('eigenpairs: %s', (_, make) => {
    const a = make();
    const expected = new EigenvalueDecomposition(a, { assumeSymmetric: true }).realEigenvalues.reverse();
    const [values, vectors] = [poisoned(), poisoned()];
    expect(la.symmetricEigen(values, vectors, ours(a))).toBe(true);
    expectClose(values, new Reference([expected]));
    expectClose(la.gram(poisoned(), vectors), Reference.eye(n));
    expectClose(la.gram(poisoned(), vectors, la.scale(poisoned(), vectors, values, null)), a);
    const [floor, ceiling] = [la.eigenvalueFloor(ours(a)), la.eigenvalueCeiling(ours(a))];
    expect(floor).toBeLessThanOrEqual(expected[n - 1]);
    expect(ceiling).toBeGreaterThanOrEqual(expected[0]);
    expect(ceiling - floor).toBeCloseTo(expected[0] - expected[n - 1], 5);
  });
});

test('singular and non-finite input is reported', () => {
  expect(
    la.logDeterminant(
      workspace.from([
        [2, 2],
        [2, 2],
      ]),
      undefined,
      1e-12,
    ),
  ).toBe(-Infinity);
  const broken = workspace.from([
    [1, NaN],
    [NaN, 1],
  ]);
  expect(la.symmetricEigen(workspace.vector(), null, broken)).toBe(false);
  expect(la.cholesky(broken)).toBe(false);
});

test('mismatched shapes and indices are refused', () => {
  expect(() => la.multiply(workspace.matrix(), workspace.matrix(2, 3), workspace.matrix(2, 3))).toThrow(
    /inner dimension/,
  );
  expect(() => la.submatrix(workspace.matrix(), workspace.matrix(2), [2])).toThrow(/index below 2/);
});

test('released memory is reused, and matrices survive growth', () => {
  const kept = workspace.from([[7]]);
  const pointers = [0, 1].map(() => la.withWorkspace((inner) => inner.matrix(1500).pointer));
  expect(pointers[0]).toBe(pointers[1]);
  expect(la.logDeterminant(kept)).toBeCloseTo(Math.log(7), 12);
});

test('a dependence is found though no pivot is small', () => {
  // Each variable is a twentieth of its own and the rest the one before, less. The inverse grows as 20^order.
  const root = Reference.zeros(7, 7);
  for (let i = 0; i < 7; i++) root.set(i, i, 0.05);
  for (let i = 1; i < 7; i++) root.set(i - 1, i, -1);
  const a = workspace.from(root.transpose().mmul(root).to2DArray());
  expect(la.logDeterminant(a, [0, 1, 2], 1e-12)).toBeCloseTo(6 * Math.log(0.05), 7);
  expect(la.logDeterminant(a, [0, 1, 2, 3, 4, 5], 1e-12)).toBe(-Infinity);
});

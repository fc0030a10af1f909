import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { random, table, wishart } from '../../../tooling/testing/index.js';
import { withWorkspace } from '../src/index.js';
import {
  addGramSteps,
  choleskySteps,
  crossProductSteps,
  finish,
  invertSteps,
  solveSteps,
  Sparse,
} from '../src/internal.js';

const distance = (ours, theirs) => Matrix.sub(new Matrix(ours.toArray()), theirs).norm() / theirs.norm();

test.each([1, 7, 64, 65, 203])('the stepwise operations agree with ml-matrix at order %i', (n) => {
  const [a, b] = [wishart(n, n), table(n, 5, random(n))].map((rows) => new Matrix(rows));
  withWorkspace((workspace) => {
    const load = (matrix) => workspace.from(matrix.to2DArray());
    const factor = load(a);
    expect(finish(choleskySteps(factor))).toBe(true);
    const lower = new CholeskyDecomposition(a).lowerTriangularMatrix;
    expect(distance(factor, Matrix.add(lower, lower.transpose()).sub(Matrix.diag(lower.diag())))).toBeLessThan(
      1e-12,
    );
    expect(distance(finish(solveSteps(factor, load(b))), inverse(a).mmul(b))).toBeLessThan(1e-10);
    expect(distance(finish(crossProductSteps(workspace.matrix(), load(a), load(b))), a.mmul(b))).toBeLessThan(
      1e-13,
    );
    expect(distance(finish(addGramSteps(load(a), load(a))), a.mmul(a).add(a))).toBeLessThan(1e-13);
    const inverted = load(a);
    expect(finish(invertSteps(inverted, workspace.matrix()))).toBe(true);
    expect(distance(inverted, inverse(a))).toBeLessThan(1e-10);
  });
});

test('a matrix that is indefinite only in its last panel has no factor', () => {
  const rows = wishart(150, 1);
  rows[149][149] = 0;
  withWorkspace((workspace) => expect(finish(choleskySteps(workspace.from(rows)))).toBe(false));
});

test('a sparse matrix acts as its dense form does', () => {
  const next = random(3);
  const dense = table(9, 14, (i) => (i !== 4 && next() < 0.4 ? next() - 0.5 : 0));
  const rows = dense.map((row) => ({
    indices: [...row.keys()].filter((j) => row[j]),
    values: row.filter(Boolean),
  }));
  const [b, [weights]] = [table(14, 6, next), table(1, 9, next)];
  withWorkspace((workspace) => {
    const sparse = new Sparse(rows, 14, workspace);
    const s = new Matrix(dense);
    expect(distance(sparse.multiply(workspace.matrix(), workspace.from(b)), s.mmul(new Matrix(b)))).toBeLessThan(
      1e-14,
    );
    const sum = workspace.matrix(14).fill(0);
    sparse.addUpperGram(sum, weights, -2, 0, 9);
    const whole = s.transpose().mmul(Matrix.diag(weights)).mmul(s).mul(-2);
    expect(distance(sum, new Matrix(table(14, 14, (i, j) => (j >= i ? whole.get(i, j) : 0))))).toBeLessThan(1e-14);
  });
});

test('a part of a workspace is released with it', () => {
  const matrix = withWorkspace((workspace) => workspace.part().matrix(3));
  expect(matrix.rows).toBe(0);
});

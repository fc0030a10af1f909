import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix, solve } from 'ml-matrix';
import { linx } from '../../packages/bound-linx/dist/index.js';
import { range } from '../../packages/core/dist/index.js';
import * as linalg from '../../packages/linalg/dist/index.js';
import { interleaved, noise, printTable } from './measure.mjs';

const ORDER = 64;

const perCall = (work) => () => {
  const began = performance.now();
  let calls = 0;
  for (; performance.now() - began < 150; calls++) work();
  return { seconds: (performance.now() - began) / 1000 / calls };
};

/** The constant and the weights of the linx cut at x = ½, with γ = 1/d and μ = d. */
function referenceLinx(c) {
  const d = c.diag().sort((a, b) => b - a)[ORDER / 2 - 1];
  const m = c
    .mmul(c)
    .mul(0.5 / d)
    .add(Matrix.eye(ORDER).mul(0.5 * d));
  const factor = new CholeskyDecomposition(m).lowerTriangularMatrix;
  const w = solve(factor, Matrix.eye(ORDER));
  const [alpha, beta] = [w.mmul(c), w].map((part) => Matrix.mul(part, part).sum('column'));
  return {
    constant: range(ORDER).reduce((sum, j) => sum + Math.log(factor.get(j, j)) + Math.log(beta[j]) / 2, 0),
    weights: alpha.map((value, j) => Math.log(value / beta[j]) / 2),
  };
}

export function kernels() {
  const workspace = new linalg.Workspace();
  const rows = noise(ORDER);
  const [a, out, values, reference] = [
    workspace.from(rows),
    workspace.matrix(),
    workspace.vector(),
    new Matrix(rows),
  ];
  const provider = linx.create({ workspace });
  // With this target the first cut closes the node.
  const request = {
    node: { chosen: [], free: range(ORDER), count: ORDER / 2 },
    rows: [],
    target: Infinity,
    effort: 'node',
    incumbent: [],
    shouldStop: () => false,
  };
  const evaluate = () => provider.bound({ kind: 'covariance', matrix: a, offset: 0 }, request);
  if (!(Math.abs(evaluate().constant - referenceLinx(reference).constant) < 1e-8))
    throw new Error('The two linx evaluations differ.');
  const pairs = {
    product: [() => linalg.multiply(out, a, a), () => reference.mmul(reference)],
    Cholesky: [() => linalg.logDeterminant(a), () => new CholeskyDecomposition(reference)],
    inverse: [() => linalg.invert(out, a), () => inverse(reference)],
    eigenpairs: [
      () => linalg.symmetricEigen(values, out, a),
      () => new EigenvalueDecomposition(reference, { assumeSymmetric: true }),
    ],
    'one linx evaluation': [evaluate, () => referenceLinx(reference)],
  };
  printTable(
    Object.entries(pairs).map(([name, pair]) => {
      const [own, other] = interleaved(5, ...pair.map(perCall)).map(({ seconds }) => 1e6 * seconds);
      return { [`order ${ORDER}`]: name, 'ours, µs': own, 'ml-matrix, µs': other, ratio: other / own };
    }),
  );
}

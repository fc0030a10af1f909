import { Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { random, table } from '../../../tooling/testing/index.js';
import { deflatedProducts, differenceGram, withWorkspace } from '../src/index.js';

test.each([2, 5, 8, 13])('the deflation kernels agree with explicit vectors at order %i', (n) => {
  const next = random(n);
  const [u, v] = [0, 1].map(() =>
    table(n, n + 1, () => next() - 0.5).map((row) => Matrix.rowVector(row).div(Math.hypot(...row))),
  );
  const [stretches, uWeights, vWeights] = table(3, n, () => 0.2 + next());
  withWorkspace((workspace) => {
    const dots = (a, b) => workspace.from(table(n, n, (j, i) => a[j].dot(b[i])));
    const cosines = { uu: dots(u, u), uv: dots(u, v), vu: dots(v, u), vv: dots(v, v) };
    const products = deflatedProducts(
      workspace.vector(),
      cosines,
      ...[stretches, uWeights, vWeights].map((list) => workspace.from([list])),
    );
    const gram = differenceGram(workspace.matrix(), cosines, 2);
    const difference = (j) => u[j].transpose().mmul(u[j]).sub(v[j].transpose().mmul(v[j]));
    for (let j = 0; j < n; j++) {
      const away = (a) => Matrix.sub(a, Matrix.mul(u[j], a.dot(u[j])));
      const length = (a) => away(a).norm() ** 2 + stretches[j] * away(v[j]).dot(a) ** 2;
      const expected = u.reduce(
        (product, _, i) =>
          i === j ? product : product * Math.max(uWeights[i] * length(u[i]), vWeights[i] * length(v[i])),
        1,
      );
      expect(products.data[j] / expected).toBeCloseTo(1, 6);
      expect(products.data[j]).toBeGreaterThanOrEqual(expected);
      expect(gram.get(j, 0)).toBeCloseTo(2 * difference(j).mul(difference(0)).sum(), 12);
    }
  });
});

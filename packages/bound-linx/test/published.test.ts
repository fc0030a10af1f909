import { Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { logDet, wishart } from '../../../tooling/testing/index.js';
import { linx, rootBound } from '../src/index.js';

/** The greatest value of a concave function on an interval, by trisection. */
function greatest(f, low, high) {
  while (high - low > 1e-4) {
    const [a, b] = [(2 * low + high) / 3, (low + 2 * high) / 3];
    if (f(a) < f(b)) low = a;
    else high = b;
  }
  return f((low + high) / 2);
}

test.each([
  [1, 1],
  [2, 2],
])("with one scale, it is the saddle value of Anstreicher's function (seed %i, size %i)", (seed, size) => {
  const c = new Matrix(wishart(3, seed));
  const f = (x, logScale) => {
    const scaled = c.mmul(Matrix.diag(x)).mmul(c).mul(Math.exp(logScale));
    return (logDet(scaled.add(Matrix.diag(x.map((value) => 1 - value))).to2DArray()) - size * logScale) / 2;
  };
  const within = (sum, room) => [Math.max(0, sum - room), Math.min(1, sum)];
  const relaxed = (logScale) =>
    greatest((a) => greatest((b) => f([a, b, size - a - b], logScale), ...within(size - a, 1)), ...within(size, 2));
  const expected = -greatest((logScale) => -relaxed(logScale), -6, 6);
  expect(rootBound(linx, c.to2DArray(), { size, settings: { scaling: 'single' } })).toBeCloseTo(expected, 3);
});

test('two scales are tighter than one, and probes leave the cut as it is', () => {
  const c = wishart(30, 1);
  const [double, single, unprobed] = [{}, { scaling: 'single' }, { probes: false }].map((settings) =>
    rootBound(linx, c, { size: 12, settings }),
  );
  expect(single).toBeGreaterThan(double + 1e-3);
  expect(unprobed).toBeCloseTo(double, 6);
  expect(() => rootBound(linx, c, { size: 12, settings: { scaling: 'single', probes: true } })).toThrow(
    /only under double/,
  );
});

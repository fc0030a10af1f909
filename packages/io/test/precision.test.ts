import { expect, test } from 'vitest';
import { csv, TRAP, wishart } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';

async function noiseOf(rows, store) {
  const text = csv(rows.map((row) => row.map(store)));
  return (await readDataset(new Reader(), { covariance: { text } })).noise;
}

test.each([
  ['single precision', Math.fround, 1e-7],
  ['4 decimals', (value) => value.toFixed(4), 1e-4],
])('a low-rank matrix in %s is known to carry noise of that size', async (precision, store, size) => {
  const noise = await noiseOf(wishart(12, 1, 4), store);
  expect(noise).toMatchObject({ certain: true, precision });
  expect(Math.min(...noise.shares)).toBeGreaterThan(size / 10);
  expect(Math.max(...noise.shares)).toBeLessThan(size * 100);
});

test('full doubles, and a few typed numbers, count as exact', async () => {
  expect(await noiseOf(wishart(12, 1), (value) => value)).toBeUndefined();
  expect(await noiseOf(TRAP, (value) => value)).toBeUndefined();
});

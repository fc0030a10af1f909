import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { random } from '../../../tooling/testing/index.js';
import { expectTwin, read } from './awkward.js';

const frame = (name) => fileURLToPath(new URL('../../../test-data/frames/', import.meta.url)) + name;
const KERNEL = { kernel: 'exponential', range: 80 };

test.each([
  ['observations', 'readings.rds', 'readings.csv', { period: 'week' }],
  ['observations', 'hours.rds', 'hours.csv', { period: 'day' }],
  ['covariance', 'several.rda#covariance', 'covariance.csv', {}],
  ['features', 'several.rda#items', 'items.csv', { keep: 'flag' }],
  ['sites', 'plots.rds', 'plots.csv', KERNEL],
])('%s in %s read as R writes them to CSV', (role, saved, twin, options) =>
  expectTwin({ [role]: frame(saved), ...options }, { [role]: frame(twin), ...options }),
);

test('polygons in well-known text stand where sf puts their centroids', () =>
  expectTwin({ sites: frame('plots.csv'), xy: 'wkt', ...KERNEL }, { sites: frame('plots.csv'), ...KERNEL }));

test('a factor stays a factor, though its levels are numbers', async () => {
  const { design, notes } = await read({ candidates: frame('several.rda'), variable: 'runs' });
  expect(design.terms).toEqual(['intercept', 'method[2]', 'method[3]', 'heat']);
  expect(notes).toBe('');
});

test('a file of several tables lists them', () =>
  expect(read({ candidates: frame('several.rda') })).rejects.toThrow(/"runs", "covariance", "items".*--variable/));

test('damaged bytes end in a result or an input error', async () => {
  const next = random(2);
  for (const name of ['readings.rds', 'plots.rds']) {
    const whole = gunzipSync(readFileSync(frame(name)));
    for (let trial = 0; trial < 300; trial++) {
      const bytes = Buffer.from(trial % 5 ? whole : whole.subarray(0, next() * whole.length));
      bytes[Math.floor(next() * bytes.length)] = 256 * next();
      const outcome = await read({ features: { base64: bytes.toString('base64') } }).catch((error) => error);
      if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe('InputError');
    }
  }
});

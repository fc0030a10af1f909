import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NOTICES } from '../config/notices.mjs';
import { root } from '../testing/index.js';

const ENGINE = ['mathjs', 'zod', 'optimization-js', 'assemblyscript', 'papaparse'];
const FIGURES = ['@observablehq/plot', 'd3-scale', 'world-atlas', 'topojson-client'];

test.each([
  ['apps/cli/dist', [...ENGINE, ...FIGURES, 'commander', 'linkedom']],
  ['apps/web/dist-static', [...ENGINE, ...FIGURES]],
  ['apps/web/dist', FIGURES],
  ['packages/io/dist', ['mathjs']],
  ['packages/report/dist', ['world-atlas']],
])('%s has the licences of what it bundles', (folder, names) => {
  const text = readFileSync(join(root, folder, NOTICES), 'utf8');
  expect(text.match(/^\S+(?= \d+\.\d+\.\d+\S* \()/gm)).toEqual(expect.arrayContaining(names));
  expect(text).not.toMatch(/^glpk\.js \d/m);
  if (names.includes('mathjs'))
    expect(text).toContain(readFileSync(join(root, 'packages/io/node_modules/mathjs/NOTICE'), 'utf8').trim());
});

import { expect, test } from 'vitest';
import { formatResult, sweepTable } from '../src/index.js';

const result = (details) => ({
  status: 'optimal',
  criterion: 'entropy',
  objective: 1,
  bound: 1,
  gap: 0,
  selected: ['a'],
  nodes: 1,
  seconds: 0,
  details,
  statistics: { candidates: 3, threads: 1 },
});

test.each([
  [{}, /^The best 1 of 3[^]*Proven best/, 'proven'],
  [{ decimals: 3 }, /^The best 1 of 3[^]*proven to 3 decimals/, 'proven to 3 decimals'],
  [{ decimals: 0 }, /^The best found[^]*not sure to any decimal/, 'not sure to any decimal'],
])('with the details %j, the text says how far the proof holds', (details, text, cell) => {
  expect(formatResult(result(details))).toMatch(text);
  expect(formatResult(result(details)).includes('Proven best')).toBe(details.decimals === undefined);
  expect(sweepTable({ sizes: [1], results: [result(details)] }).rows[0]).toContain(cell);
});

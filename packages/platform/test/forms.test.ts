import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import * as browser from '../src/browser/index.js';
import * as node from '../src/node/index.js';

test('both forms have the same exports', () => {
  expect(Object.keys(browser).sort()).toEqual(Object.keys(node).sort());
});

describe.each(Object.entries({ node, browser }))('for %s', (_name, platform) => {
  test.each([0, 1, 2, 12_288, 40_001])('%i bytes go to base64 and back', (length) => {
    const bytes = Uint8Array.from({ length: length + 1 }, (_, i) => (i * 131) % 256).subarray(1);
    const text = Buffer.from(bytes).toString('base64');
    expect([platform.toBase64(bytes), [...platform.fromBase64(text)]]).toEqual([text, [...bytes]]);
  });

  test('a hash takes text and numbers, and goes on after it is read', () => {
    const numbers = Float64Array.of(1, 2, 3).subarray(1);
    const hash = platform.sha256().update('é');
    expect([hash.hex(), hash.update(numbers).hex()]).toEqual([
      createHash('sha256').update('é').digest('hex'),
      createHash('sha256').update('é').update(numbers).digest('hex'),
    ]);
  });
});

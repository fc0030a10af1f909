import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { random } from '../../../tooling/testing/index.js';
import { gunzip, inflate } from '../src/browser/platform.js';

const next = random(1);
const bytes = Uint8Array.from({ length: 100_000 }, () => 40 * next());

test.each([
  ['gzip', gzipSync, gunzip],
  ['zlib', deflateSync, inflate],
])('a browser unpacks %s as Node does, within a limit, and minds the checksum', async (_name, pack, unpack) => {
  expect(Buffer.compare(await unpack(pack(bytes), bytes.length), bytes)).toBe(0);
  await expect(unpack(pack(bytes), bytes.length - 1)).rejects.toThrow(RangeError);
  const damaged = pack(bytes, { level: 0 });
  damaged[100] ^= 1;
  await expect(unpack(damaged, bytes.length)).rejects.toThrow();
});

import { spawnSync } from 'node:child_process';
import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { csv, random } from '../../../tooling/testing/index.js';
import { inflate } from '../src/browser/platform.js';
import { unpacked } from '../src/formats/compression.js';
import { LIMITS } from '../src/index.js';
import { expectTwin, read, text, WIDE } from './awkward.js';

const next = random(1);
const bytes = Buffer.from(Uint8Array.from({ length: 700_000 }, () => 40 * next()));
const inline = (content) => ({ name: 'input', base64: content.toString('base64') });
const unpack = async (packed, limits = LIMITS) => Buffer.from(await unpacked(packed, 'input', limits));
const packedBy = (program) => (content) => spawnSync(program, ['-c'], { input: content }).stdout;
const PACKERS = [
  ['gzip', gzipSync],
  ['bzip2', packedBy('bzip2')],
  ['xz', packedBy('xz')],
].filter(([, pack]) => pack('a'));

test.each(PACKERS)('%s is unpacked within a limit, and damage is noticed', async (format, pack) => {
  const packed = pack(bytes);
  await expect(unpack(packed, { ...LIMITS, bytes: bytes.length - 1 })).rejects.toThrow(/past the limit/);
  await expect(unpack(packed.subarray(0, -20))).rejects.toThrow(`the ${format} archive is damaged`);
  expect((await unpack(packed, { ...LIMITS, bytes: bytes.length })).equals(bytes)).toBe(true);
  packed[5000] ^= 1;
  await expect(unpack(packed)).rejects.toThrow(/damaged/);
});

const [top, rest] = [csv(WIDE).slice(0, 200), csv(WIDE).slice(200)];

test.each([
  ['two members', [gzipSync(top), gzipSync(rest)]],
  ['an empty last member, as bgzip writes', [gzipSync(top + rest), gzipSync('')]],
  ['zeros after it', [gzipSync(top + rest), Buffer.alloc(512)]],
  ['a newline after it', [gzipSync(top + rest), Buffer.from('\n')]],
])('a gzip with %s is read whole', (_, parts) =>
  expectTwin({ observations: inline(Buffer.concat(parts)) }, { observations: text(WIDE) }),
);

// The archive is cut short, so an error about a limit shows that it was not unpacked to its end.
test.each([
  ['lists and objects', `[${'{},'.repeat(1e6)}{}]`],
  ['cells', `a,b\n${'1,2,3,4,5,6,7,8\n'.repeat(2e5)}`],
  ['cells', '1 2 3 4 5 6 7 8\n'.repeat(2e5)],
  ['lines', '1\n'.repeat(1e6)],
])('too many %s are refused while they are unpacked', async (what, content) => {
  const observations = inline(gzipSync(content).subarray(0, -100));
  await expect(read({ observations }, { ...LIMITS, cells: 1e5, rows: 1e5 })).rejects.toThrow(
    `or more ${what} is past the limit`,
  );
});

test('the spaces in remarks are no cells', async () => {
  const content = 'a,b,one two three four five six\n'.repeat(100);
  expect(String(await unpack(gzipSync(content), { ...LIMITS, cells: 300 }))).toBe(content);
});

test('JSON that is given as text is counted before it is parsed', () =>
  expect(read({ features: text(`[${'{},'.repeat(2e4)}`) }, { ...LIMITS, cells: 1e5 })).rejects.toThrow(
    /lists and objects is past the limit/,
  ));

test('a browser inflates as Node does, within a limit, and minds the checksum', async () => {
  expect(Buffer.compare(await inflate(deflateSync(bytes), bytes.length), bytes)).toBe(0);
  await expect(inflate(deflateSync(bytes), bytes.length - 1)).rejects.toThrow(RangeError);
  const damaged = deflateSync(bytes, { level: 0 });
  damaged[100] ^= 1;
  await expect(inflate(damaged, bytes.length)).rejects.toThrow();
});

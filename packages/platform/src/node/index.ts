import { createRequire } from 'node:module';
import { bytesOf, type Hash } from '../hash.js';
import { reserveWithin } from '../memory.js';
import { freeAddressSpace } from './address-space.js';

export { usableCores } from './cores.js';
export { freeAddressSpace, type Hash };

const ADVICE = 'Under ulimit -v, start Node with --disable-wasm-trap-handler, and allow at least 4 GiB.';

export const reserveMemory = (initial: number, sparePages: number): WebAssembly.Memory =>
  reserveWithin(freeAddressSpace(), initial, sparePages, ADVICE);

/** Zeros that other threads can read, where there can be other threads. */
export const sharedBuffer = (bytes: number): SharedArrayBuffer => new SharedArrayBuffer(bytes);

/** Lets the event loop turn once. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

export const fromBase64 = (text: string): Uint8Array<ArrayBuffer> => Buffer.from(text, 'base64');

export const toBase64 = ({ buffer, byteOffset, byteLength }: Uint8Array): string =>
  Buffer.from(buffer, byteOffset, byteLength).toString('base64');

export function sha256(): Hash {
  // Loaded on first use: most solves need no hash.
  const { createHash }: typeof import('node:crypto') = createRequire(import.meta.url)('node:crypto');
  const state = createHash('sha256');
  const hash: Hash = {
    update: (part) => (state.update(bytesOf(part)), hash),
    hex: () => state.copy().digest('hex'),
  };
  return hash;
}

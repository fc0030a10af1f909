// Each export does what its namesake in node/index.ts does.
import { sha256 as noble } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { bytesOf, type Hash } from '../hash.js';
import { reserveWithin } from '../memory.js';

export type { Hash };

/** A whole number of base64's groups, and few enough to be a call's arguments. */
const CHUNK = 3 * 4096;

export const freeAddressSpace = (): number => Infinity;

/** Threads share memory only where the host sends the headers for isolation. WebKitGTK cannot even then. */
const canShareMemory = (): boolean => globalThis.crossOriginIsolated && typeof SharedArrayBuffer === 'function';

export const usableCores = (): number => (canShareMemory() ? navigator.hardwareConcurrency || 1 : 1);

export const reserveMemory = (initial: number, sparePages: number): WebAssembly.Memory =>
  reserveWithin(Infinity, initial, sparePages, 'Close other tabs, and load the page again.');

export const sharedBuffer = (bytes: number): SharedArrayBuffer =>
  canShareMemory() ? new SharedArrayBuffer(bytes) : (new ArrayBuffer(bytes) as unknown as SharedArrayBuffer);

let turns: { channel: MessageChannel; waiting: (() => void)[] } | undefined;

/** By a message, since a chain of timers waits 4 ms each, and far longer in a hidden tab. */
export function nextTurn(): Promise<void> {
  const { channel, waiting } = (turns ??= { channel: new MessageChannel(), waiting: [] });
  channel.port1.onmessage ??= () => waiting.shift()!();
  channel.port2.postMessage(null);
  return new Promise((resolve) => waiting.push(resolve));
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK)));
  return text;
}

export function sha256(): Hash {
  const state = noble.create();
  const hash: Hash = {
    update: (part) => (state.update(bytesOf(part)), hash),
    hex: () => bytesToHex(state.clone().digest()),
  };
  return hash;
}

// The memory that the threads of a search share: a header, the memo, and then regions that each thread claims.
// assembly/memo.ts has the header's other fields.
import { reserveMemory } from '@entropick/platform';

const PAGE = 65536;
const [MASK, MODEL] = [0, 32];
const BUCKET_BYTES = 64;
const FIRST_BUCKETS = 2 ** 14;
/** Beside the memo, for the matrices and every thread's frames. Only what is touched takes memory. */
const SPARE_PAGES = 2 ** 14;
const CROWDED_BYTES = 2 ** 28;

/** Plain data, so that it reaches other threads. */
export interface Store {
  readonly memory: WebAssembly.Memory;
  /** A power of two. */
  readonly buckets: number;
  /** Problems of one form, such as the sizes of a sweep, can share it. */
  readonly form?: string;
}

const headerOf = ({ memory }: Store): Int32Array => new Int32Array(memory.buffer, 0, 64);

export function createStore(memoBytes: number): Store {
  const buckets = 2 ** Math.max(0, Math.floor(Math.log2(memoBytes / BUCKET_BYTES)));
  const pages = 1 + Math.ceil((buckets * BUCKET_BYTES) / PAGE);
  const store = {
    memory: reserveMemory(pages, SPARE_PAGES),
    buckets,
  };
  headerOf(store)[MASK] = Math.min(buckets, FIRST_BUCKETS) - 1;
  return store;
}

/** Zeroed bytes that no other thread has, even one that is still being stopped. Throws a RangeError once the store is full. */
export function claim({ memory }: Store, bytes: number): number {
  return memory.grow(Math.ceil(bytes / PAGE)) * PAGE;
}

/** Regions are never given back, so a long sweep moves on to a new store once they outweigh the memo. */
export function isCrowded({ memory, buckets }: Store): boolean {
  return memory.grow(0) * PAGE - buckets * BUCKET_BYTES > CROWDED_BYTES;
}

/** Where the model lies that the memo is about; 0 before there is one. */
export function modelAddress(store: Store): number {
  return Atomics.load(headerOf(store), MODEL);
}

/** The first model stands. Returns its address. */
export function publishModel(store: Store, address: number): number {
  return Atomics.compareExchange(headerOf(store), MODEL, 0, address) || address;
}

/**
 * The collector does not count a shared memory, and would let the memos of finished searches pile up. A plain buffer
 * as large as the memo in use makes it count. Nothing touches that buffer, so it takes no memory itself.
 */
export function ballastFor(store: Store, ballast?: ArrayBuffer): ArrayBuffer {
  const bytes = (Atomics.load(headerOf(store), MASK) + 1) * BUCKET_BYTES;
  return ballast?.byteLength === bytes ? ballast : new ArrayBuffer(bytes);
}

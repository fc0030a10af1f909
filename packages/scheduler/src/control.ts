import { sharedBuffer } from '@entropick/platform';
import type { Stop } from './task.js';

export interface RunLimits {
  /** As `Date.now()` counts. */
  readonly deadline?: number;
  readonly nodes?: number;
}

const STOPS = [undefined, 'time-limit', 'node-limit', 'interrupted'] as const;
const [STOP, MAIL, REQUESTS] = [0, 1, 2];
/** What the lead may ask of a worker. */
export const GIVE = 1;
export const SYNC = 2;

/** The memory that all threads of a search share: the incumbent's value, the node count and the flags. */
export class Control {
  private readonly floors: Float64Array;
  private readonly nodes: BigInt64Array;
  private readonly flags: Int32Array;

  static allocate(threads: number): SharedArrayBuffer {
    const buffer = sharedBuffer(16 + 4 * (REQUESTS + threads));
    new Float64Array(buffer, 0, 1)[0] = -Infinity;
    return buffer;
  }

  constructor(
    readonly buffer: SharedArrayBuffer,
    readonly limits: RunLimits,
  ) {
    this.floors = new Float64Array(buffer, 0, 1);
    this.nodes = new BigInt64Array(buffer, 8, 1);
    this.flags = new Int32Array(buffer, 16);
  }

  /** Only the lead writes it, and only for subsets that it holds. */
  get floor(): number {
    return this.floors[0];
  }

  set floor(value: number) {
    this.floors[0] = value;
  }

  /** The first reason given stands. */
  stop(reason: Stop): void {
    Atomics.compareExchange(this.flags, STOP, 0, STOPS.indexOf(reason));
  }

  get stopped(): Stop | undefined {
    if (this.limits.deadline !== undefined && Date.now() >= this.limits.deadline) this.stop('time-limit');
    return STOPS[Atomics.load(this.flags, STOP)];
  }

  /** Counts nodes against the limit. False, and a stop, if it was used up before. */
  takeNodes(count: number): boolean {
    if (this.limits.nodes === undefined || Atomics.add(this.nodes, 0, BigInt(count)) < this.limits.nodes)
      return true;
    this.stop('node-limit');
    return false;
  }

  /** Lets the lead notice a message in the middle of a synchronous slice. */
  ring(): void {
    Atomics.store(this.flags, MAIL, 1);
  }

  takeRing(): boolean {
    return Atomics.load(this.flags, MAIL) === 1 && Atomics.exchange(this.flags, MAIL, 0) === 1;
  }

  request(worker: number, what: number): void {
    Atomics.or(this.flags, REQUESTS + worker, what);
  }

  takeRequests(worker: number): number {
    return Atomics.load(this.flags, REQUESTS + worker) && Atomics.exchange(this.flags, REQUESTS + worker, 0);
  }
}

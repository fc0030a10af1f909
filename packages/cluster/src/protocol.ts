import { InputError, messageOf, type SearchCounts, type Solution, type Subproblem } from '@entropick/core';
import type { Fault } from '@entropick/scheduler';
import { Redis } from 'ioredis';

/** The number is the protocol's version: workers of another version never see these jobs. */
export const QUEUE = 'subtrees-1';
export const PREFIX = 'entropick';

/** A run's keys expire unless its coordinator keeps renewing them. */
export const keysOf = (run: string): { task: string; incumbents: string } => ({
  task: `${PREFIX}:run:${run}:task`,

  incumbents: `${PREFIX}:run:${run}:incumbents`,
});
export const doneChannel = (run: string): string => `${PREFIX}:run:${run}:done`;

export interface Assignment {
  readonly run: string;
  readonly subproblems: readonly Subproblem[];
  readonly solutions: readonly Solution[];
  readonly providers: readonly string[];
  /** The work budget. */
  readonly milliseconds: number;
  readonly nodes?: number;
}

/** All that became of an assignment. It depends on no other message, so a job done twice is harmless. */
export interface Account {
  readonly open: readonly Subproblem[];
  readonly solutions: readonly Solution[];
  readonly discarded: number;
  readonly counts?: SearchCounts;
  readonly fault?: Fault;
}

/** JSON that keeps infinities and Float64Arrays. */
export function encode(value: unknown): string {
  return JSON.stringify(value, (_key, part) => {
    if (part instanceof Float64Array)
      return { $f64: Buffer.from(part.buffer, part.byteOffset, part.byteLength).toString('base64') };
    return typeof part === 'number' && !Number.isFinite(part) ? { $number: String(part) } : part;
  });
}

export function decode<T>(text: string): T {
  return JSON.parse(text, (_key, part) => {
    if (typeof part !== 'object' || part === null) return part;
    if (part.$f64 !== undefined) return new Float64Array(new Uint8Array(Buffer.from(part.$f64, 'base64')).buffer);
    return part.$number === undefined ? part : Number(part.$number);
  });
}

/** Without its password. */
export function describeServer(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (parsed && /^rediss?:$/.test(parsed.protocol) && parsed.host) return `${parsed.protocol}//${parsed.host}`;
  throw new InputError('--redis must be a URL such as redis://HOST:6379.', 'redis');
}

/** The first attempt must succeed. After that it reconnects for as long as it is open. */
export async function connect(url: string, waitWhileOffline: boolean): Promise<Redis> {
  const server = describeServer(url);
  const redis = new Redis(url, {
    lazyConnect: true,
    connectTimeout: 4000,
    disconnectTimeout: 100,
    retryStrategy: () => 250,
    maxRetriesPerRequest: waitWhileOffline ? null : 0,
    enableOfflineQueue: waitWhileOffline,
  });
  let cause: unknown;
  let timer: NodeJS.Timeout | undefined;
  redis.on('error', (error) => (cause = error));
  try {
    await Promise.race([
      redis.connect(),
      new Promise((_, reject) => (timer = setTimeout(reject, 5000, new Error('no answer')))),
    ]);
    return redis;
  } catch (error) {
    redis.disconnect();
    throw new InputError(
      `Cannot reach Redis at ${server} (${messageOf(cause ?? error)}). Start it, or correct --redis.`,
      'redis',
    );
  } finally {
    clearTimeout(timer);
  }
}

/** Gives up waiting, with undefined, on a timeout or an error: whatever was missed is found again later. */
export async function attempt<T>(promise: Promise<T>, milliseconds: number): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), milliseconds)));
  return Promise.race([promise.catch(() => undefined), late]).finally(() => clearTimeout(timer));
}

export async function checkRedis(url: string): Promise<void> {
  (await connect(url, false)).disconnect();
}

import { InputError, messageOf } from '@entropick/core';
import { Redis } from 'ioredis';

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

import { InputError, messageOf } from '@entropick/core';
import { Redis } from 'ioredis';

export interface Server {
  /** With its scheme in lower case: ioredis takes any other spelling of rediss for plain text. */
  readonly url: string;
  /** Without the password. */
  readonly name: string;
  readonly database: number;
}

export function readServer(text: string): Server {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^rediss?:$/.test(url.protocol) || !url.host)
    throw new InputError('--redis must be a URL such as redis://HOST:6379.', 'redis');
  const database = url.pathname.slice(1) || (url.searchParams.get('db') ?? '0');
  if (!/^\d{1,9}$/.test(database))
    throw new InputError('--redis must name its database by a number, as in redis://HOST:6379/1.', 'redis');
  const name = `${url.protocol}//${url.host}${Number(database) > 0 ? `/${database}` : ''}`;
  return { url: url.href, name, database: Number(database) };
}

/** Redis answered, with an error. */
export const isRefusal = (error: unknown): boolean => error instanceof Error && error.name === 'ReplyError';

/** Redis's own words, without the name of the script that met them. */
export const wordsOf = (error: unknown): string => messageOf(error).replace(/\.?( script: .*)?\s*$/s, '');

export function refused({ name }: Server, words: string, whom = 'a command'): InputError {
  const cure = /\bOOM\b/.test(words)
    ? 'Free its memory, or raise maxmemory'
    : /NOPERM|permission|can't run|can't access/i.test(words)
      ? 'Give the user that permission'
      : 'Correct --redis, or the server';
  return new InputError(`Redis at ${name} refused ${whom}: ${words}. ${cure}.`, 'redis');
}

/** The first attempt must succeed. After that it reconnects for as long as it is open. */
export async function connect(server: Server, waitWhileOffline: boolean): Promise<Redis> {
  const redis = new Redis(server.url, {
    lazyConnect: true,
    connectTimeout: 4000,
    disconnectTimeout: 100,
    // No transfer has a time limit, so this is what ends one whose peer is gone.
    keepAlive: 10_000,
    retryStrategy: () => 250,
    maxRetriesPerRequest: waitWhileOffline ? null : 0,
    enableOfflineQueue: waitWhileOffline,
  });
  let cause: unknown;
  let timer: NodeJS.Timeout | undefined;
  redis.on('error', (error) => (cause ??= error));
  try {
    await Promise.race([
      // Where its own SELECT fails, ioredis goes on in database 0.
      redis.connect().then(() => (server.database > 0 ? redis.select(server.database) : 'OK')),
      new Promise((_, reject) => (timer = setTimeout(reject, 5000, new Error('no answer')))),
    ]);
    return redis;
  } catch (error) {
    redis.disconnect();
    cause ??= error;
    if (isRefusal(cause)) throw refused(server, wordsOf(cause), 'the connection');
    throw new InputError(
      `Cannot reach Redis at ${server.name} (${messageOf(cause)}). Start it, or correct --redis.`,
      'redis',
    );
  } finally {
    clearTimeout(timer);
  }
}

/** Runs a start-up. If it fails, the connections that it made are closed. */
export async function startOn<T>(
  server: Server,
  start: (open: (waitWhileOffline: boolean) => Promise<Redis>) => Promise<T>,
): Promise<T> {
  const opened: Redis[] = [];
  try {
    return await start(
      async (waitWhileOffline) => opened[opened.push(await connect(server, waitWhileOffline)) - 1],
    );
  } catch (error) {
    for (const connection of opened) connection.disconnect();
    throw isRefusal(error) ? refused(server, wordsOf(error)) : error;
  }
}

/** For tidying up: gives up waiting, with undefined, on a timeout or an error. */
export async function attempt<T>(promise: Promise<T>, milliseconds: number): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), milliseconds)));
  return Promise.race([promise.catch(() => undefined), late]).finally(() => clearTimeout(timer));
}

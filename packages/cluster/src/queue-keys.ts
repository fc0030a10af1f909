// BullMQ's keys never expire, and its obliterate() leaves a queue paused if any job is active.
import type { Redis } from 'ioredis';
import { PREFIX, QUEUE } from './protocol.js';

/** Under the manual's two minutes by enough for a worker to end the jobs of a killed solve. */
export const KEY_SECONDS = 100;

/** One of the queue's own keys, or a job's by its id. */
export const queueKey = (name: string): string => `${PREFIX}:${QUEUE}:${name}`;

const JOB_SETS = ['wait', 'paused', 'active', 'delayed', 'completed', 'failed'].map(queueKey);
const BOOKKEEPING = ['events', 'id', 'marker', 'meta', 'stalled'].map(queueKey);

const EXPIRE = `for _, key in ipairs(KEYS) do
  if ARGV[2] == 'all' or redis.call('TTL', key) == -1 then redis.call('EXPIRE', key, ARGV[1]) end
end`;
const SWEEP = `if redis.call('EXISTS', unpack(KEYS, 1, ${JOB_SETS.length})) == 0 then redis.call('DEL', unpack(KEYS)) end`;

/** Gives the queue's keys and these jobs' their time to live. Only a coordinator renews `all`. */
export async function expireKeys(redis: Redis, jobIds: readonly string[], which: 'all' | 'new'): Promise<void> {
  const keys = [...JOB_SETS, ...BOOKKEEPING, ...jobIds.map(queueKey)];
  await redis.eval(EXPIRE, keys.length, keys.concat(String(KEY_SECONDS), which));
}

/** Removes the queue's keys if it holds no job. That is one step, so it cannot harm another run. */
export async function sweepKeys(redis: Redis): Promise<void> {
  const keys = [...JOB_SETS, ...BOOKKEEPING];
  await redis.eval(SWEEP, keys.length, keys);
}

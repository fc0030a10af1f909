import { once } from 'node:events';
import { createServer } from 'node:net';
import { describe, expect, test } from 'vitest';
import { cli, csv, launcher, needProgram, PACING, scratch, wishart } from '../../../tooling/testing/index.js';
import { slowLink, startRedis } from '../../../tooling/testing/redis.js';

const program = needProgram('redis-server');
const file = scratch();
const launch = launcher();
const hundredBest = (n, size) => [
  'solve',
  file(`${n}.csv`, csv(wishart(n, 1))),
  '--size',
  size,
  '--best',
  100,
  '--method',
  'cuts',
  '--json',
];
const problem = hundredBest(18, 8);
const paced = (rule) => [...problem, '--plugin', PACING, '--branch', rule];
const answer = ({ status, alternatives }) => [status, alternatives.map(({ indices }) => indices)];
const expected = answer(cli(problem).json());
const QUEUE = 'entropick:subtrees-1';
const soon = (read) => expect.poll(read, { timeout: 60_000 });

test('REDISS:// starts with a TLS handshake', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const worker = launch(['worker', '--redis', `REDISS://:secret@127.0.0.1:${server.address().port}`]);
  const [socket] = await once(server, 'connection');
  const [first] = await once(socket, 'data');
  socket.destroy();
  server.close();
  expect([first[0], first.includes('secret'), (await worker.ended).status]).toEqual([0x16, false, 2]);
});

describe.skipIf(!program)('on a real Redis', () => {
  const redis = () => startRedis(program, launch, file);

  test('a database that is not there, and a wrong password, are named', async () => {
    const { url } = await redis();
    for (const [address, message] of [
      [`${url}/99`, /refused the connection: ERR DB index is out of range/],
      [`${url}/abc`, /database by a number/],
      [`${url}?db=abc`, /database by a number/],
      [url.replace('//', '//nobody:secret@'), /refused the connection: WRONGPASS/],
    ])
      for (const args of [problem, ['worker']])
        expect(cli([...args, '--redis', address], { timeout: 20_000 })).toMatchObject({
          status: 2,
          stderr: expect.stringMatching(message),
        });
  });

  test("a dead worker's job does not leave the queue paused, and a paused queue is resumed", async () => {
    const { url, start, addWorker, call } = await redis();
    const worker = await addWorker();
    const run = start([...paced('stalling'), '--redis', url]);
    await worker.says(/Joined run/);
    await worker.kill();
    expect((await run.kill('SIGINT')).status).toBe(130);
    await start([...problem, '--redis', url, '--time-limit', 1]).ended;
    expect([await call('LLEN', `${QUEUE}:active`), await call('HEXISTS', `${QUEUE}:meta`, 'paused')]).toEqual([
      1, 0,
    ]);
    await call('HSET', `${QUEUE}:meta`, 'paused', 1);
    await addWorker();
    expect(answer((await start([...problem, '--redis', url]).ended).json())).toEqual(expected);
  });

  test('a step that outlasts the lock is done once', async () => {
    const { url, start, addWorker } = await redis();
    await addWorker();
    const stalls = start(['-u', url, 'MONITOR'], 'redis-cli');
    await stalls.says(/OK/);
    expect(answer((await start([...paced('stalling'), '--redis', url]).ended).json())).toEqual(expected);
    expect(stalls.output.stdout).toMatch(/"event" "completed"/);
    expect(stalls.output.stdout).not.toMatch(/"event" "stalled"/);
  });

  test('on a slow link, each account is downloaded once', async () => {
    const { port, start, addWorker } = await redis();
    await addWorker();
    const link = await slowLink(port, 10_000);
    const small = hundredBest(13, 6);
    const { json } = await start([...small, '--redis', link.url, '--time-limit', 60]).ended;
    expect(answer(json())).toEqual(answer(cli(small).json()));
    const accounts = link.received.split('\r\n').filter((line) => line.includes('discarded'));
    // The hundred subsets alone take most of a second.
    expect(Math.max(...accounts.map(({ length }) => length))).toBeGreaterThan(7500);
    const asked = link.sent.match(/hget(all)?\s+\S+\s+\S+/g);
    expect([new Set(asked).size, asked.length]).toEqual([accounts.length, accounts.length]);
  });

  test('a worker on another database does not count', async () => {
    const { url, start, addWorker } = await redis();
    await Promise.all([addWorker(`${url}/0`), addWorker(`${url}/2`)]);
    const [alone, served] = [1, 2].map((database) =>
      start([...problem, '--redis', `${url}/${database}`, '--time-limit', 60]),
    );
    expect(answer((await served.ended).json())).toEqual(expected);
    expect(await alone.ended).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/No worker is connected to \S+\/1\./),
    });
  });

  test('a user without the dangerous commands can solve', async () => {
    const { url, start, addWorker, call } = await redis();
    await call('ACL', 'SETUSER', 'plain', 'on', '>word', '~entropick:*', '&*', '+@all', '-@dangerous');
    const address = url.replace('//', '//plain:word@');
    await addWorker(address);
    expect(answer((await start([...problem, '--redis', address]).ended).json())).toEqual(expected);
  });

  test('a full Redis is reported in its own words', async () => {
    const { url, start, addWorker, call } = await redis();
    await addWorker();
    await call('CONFIG', 'SET', 'maxmemory', 1);
    expect(await start([...problem, '--redis', url]).ended).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/refused a command: OOM command not allowed.*raise maxmemory/),
    });
  });

  test('a refused worker says so once, rests between tries, tells the solve, and comes back', async () => {
    const { url, start, addWorker, call } = await redis();
    await call('ACL', 'SETUSER', 'hand', 'on', '>word', '~*', '&*', '+@all', '-rpoplpush');
    const worker = await addWorker(url.replace('//', '//hand:word@'));
    expect(await start([...problem, '--redis', url, '--time-limit', 60]).ended).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/refused a worker's command: .*permission/),
    });
    expect(worker.output.stderr.match(/refused a command/g)).toHaveLength(1);
    const counted = async (name) => Number(new RegExp(`${name}:(\\d+)`).exec(await call('INFO'))[1]);
    expect(await counted('total_error_replies')).toBeLessThan(5 * (await counted('uptime_in_seconds')));
    await call('ACL', 'SETUSER', 'hand', '+rpoplpush');
    expect(answer((await start([...problem, '--redis', url]).ended).json())).toEqual(expected);
  });

  test.each([true, false])('every key of a killed solve expires (its worker lives: %s)', async (lives) => {
    const { url, start, addWorker, call } = await redis();
    const worker = await addWorker();
    const run = start([...paced('very-slow'), '--redis', url]);
    await soon(() => call('LLEN', `${QUEUE}:wait`)).toBeGreaterThan(0);
    await worker.says(/Joined run/);
    if (!lives) {
      await worker.kill();
      // It may have just made a list of job ids. The manual promises its expiry only once the solve's audit has set it.
      for (const list of ['active', 'stalled']) await soon(() => call('TTL', `${QUEUE}:${list}`)).not.toBe(-1);
    }
    await run.kill();
    if (lives) await soon(() => call('EXISTS', `${QUEUE}:wait`, `${QUEUE}:active`)).toBe(0);
    const keys = await call('KEYS', '*');
    expect(keys.length).toBeGreaterThan(3);
    const lasting = async () => {
      const times = await Promise.all(keys.map((key) => call('TTL', key)));
      return keys.filter((_, i) => times[i] === -1 || times[i] > 120);
    };
    await soon(lasting).toEqual([]);
  });
});

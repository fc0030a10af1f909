import { execFileSync } from 'node:child_process';
import { openSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { launcher, needProgram, scratch, startServer, TRAP, wishart } from '../../../tooling/testing/index.js';

const prlimit = needProgram('prlimit');
const file = scratch();
const launch = launcher();
const ENDLESS = { covariance: wishart(90, 1), size: 45, threads: 1 };
const SMALL = { covariance: TRAP, size: 2 };
const limitFiles = ({ pid }, bytes) => execFileSync(prlimit, [`--pid=${pid}`, `--fsize=${bytes}:`]);
const healthOf = (server) => expect.poll(() => server.get('/health'), { timeout: 60_000 });
const cancel = async ({ url }, id) => (await fetch(`${url}/api/jobs/${id}/cancel`, { method: 'POST' })).json();
const states = async (server) => (await server.get('/api/jobs')).jobs.map(({ state }) => state).reverse();

describe.skipIf(!prlimit)('on a full disk', () => {
  test('jobs run, end and can be cancelled, /health tells, and all is stored once there is room', async () => {
    const server = await startServer(launch, file('data'), '--jobs', 1, '--checkpoint-interval', 0.1);
    const [running, waiting, unwanted] = [
      await server.submit(ENDLESS),
      await server.submit(SMALL),
      await server.submit(SMALL),
    ];
    await server.until(running, ({ result }) => result?.selected);
    const events = await fetch(`${server.url}/api/jobs/${waiting}/events`);
    limitFiles(server, 0);
    await healthOf(server).toMatchObject({
      status: 'degraded',
      running: 1,
      queued: 2,
      error: expect.stringMatching(/disk/),
    });
    expect((await fetch(`${server.url}/health`)).status).toBe(503);
    const refused = await server.post('/api/jobs', SMALL);
    expect([refused.status, (await refused.json()).error]).toEqual([
      503,
      expect.stringMatching(/not accepted.*disk/),
    ]);
    expect((await cancel(server, unwanted)).state).toBe('cancelled');
    expect(await cancel(server, running)).toMatchObject({ state: 'cancelled', result: { status: 'interrupted' } });
    expect(await events.text()).toContain('"state":"done"');
    expect(await states(server)).toEqual(['cancelled', 'done', 'cancelled']);
    expect((await fetch(`${server.url}/api/jobs/${waiting}`, { method: 'DELETE' })).status).toBe(503);
    expect(server.output.stderr).toMatch(/disk I\/O error|disk is full/);
    expect(server.output.stderr).not.toMatch(/rollback/);

    limitFiles(server, 'unlimited');
    await healthOf(server).toEqual({ status: 'ok', running: 0, queued: 0 });
    await server.kill();
    const again = await startServer(launch, file('data'));
    expect(await states(again)).toEqual(['cancelled', 'done', 'cancelled']);
    expect((await again.get(`/api/jobs/${waiting}`)).result.selected).toEqual(['2', '3']);
  });

  test('a log on that disk does not end the service, and a shutdown loses no job', async () => {
    const logged = (args) => launch(args, undefined, { stdio: ['ignore', 'pipe', openSync(file('log'), 'a')] });
    const server = await startServer(logged, file('logged'));
    const id = await server.submit(ENDLESS);
    limitFiles(server, 0);
    expect((await server.post('/api/jobs', SMALL)).status).toBe(503);
    await healthOf(server).toMatchObject({ status: 'degraded' });
    expect((await server.kill('SIGTERM')).status).toBe(0);
    const again = await startServer(launch, file('logged'));
    expect((await again.until(id, ({ result }) => result?.selected)).state).toBe('running');
    await again.kill();
  });
});

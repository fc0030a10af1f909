import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  cli,
  csv,
  freePort,
  launcher,
  needProgram,
  PACING,
  root,
  scratch,
  startServer,
  TRAP,
  wishart,
} from '../../../tooling/testing/index.js';
import { squareGrid } from '../../../tooling/testing/methods.js';
import { startRedis } from '../../../tooling/testing/redis.js';

const program = needProgram('redis-server');
const file = scratch();
const launch = launcher();
const problem = ['solve', file('m.csv', csv(wishart(20, 1))), '--size', 8, '--best', 400, '--json'];
const answer = ({ status, alternatives }) => [status, alternatives.map(({ indices }) => indices)];

test('without Redis, it says so', async () => {
  const url = `redis://user:secret@127.0.0.1:${await freePort()}`;
  for (const args of [problem, ['worker']]) {
    const { status, stderr } = cli([...args, '--redis', url]);
    expect([status, /Cannot reach Redis/.test(stderr), stderr.includes('secret')]).toEqual([2, true, false]);
  }
});

test.each(['redis://me:hush@127.0.0.1:1/2', 'REDIS://127.0.0.1:1/2?family=4&password=hu@hush'])(
  'the password of %s is in no saved file',
  (url) => {
    const [table, page] = [file('score.csv'), file('score.html')];
    // Scoring records the command, and connects to nothing.
    const args = ['score', problem[1], '--subset', '1,2', `--redis=${url}`, '--output', table, '--report', page];
    expect(cli(args).status).toBe(0);
    expect(readFileSync(page, 'utf8')).toContain('127.0.0.1:1/2');
    expect(readFileSync(page, 'utf8')).not.toContain('hush');
  },
);

describe.skipIf(!program)('on a real Redis', () => {
  const expected = program && answer(cli(problem).json());

  async function cluster(workerCount, persistent = false) {
    const server = await startRedis(program, launch, file, persistent);
    const { url } = server;
    const workers = await Promise.all(Array.from({ length: workerCount }, () => server.addWorker()));
    const solve = async () => {
      const run = launch([...problem, '--redis', url, '--plugin', PACING, '--branch', 'slow']);
      await Promise.all(workers.map(({ says }) => says(/Joined run/)));
      expect(run.output.stdout).toBe('');
      return run;
    };
    return { ...server, workers, solve };
  }

  test('workers may die, leave and join, and no key is left', async () => {
    const { workers, addWorker, solve, call } = await cluster(2);
    const run = await solve();
    await workers[0].kill();
    expect((await workers[1].kill('SIGTERM')).status).toBe(0);
    const late = await addWorker();
    expect(answer((await run.ended).json())).toEqual(expected);
    expect(late.output.stderr).toMatch(/Joined run/);
    await late.kill('SIGTERM');
    expect((await call('KEYS', '*')).filter((key) => !/:(stalled-check|meta)$/.test(key))).toEqual([]);
  });

  test('the takes reach the workers, and every image is listed', async () => {
    const { url } = await cluster(2);
    const design = ['solve', join(root, 'test-data/version-2/problem.json'), '--json'];
    const shared = (await launch([...design, '--redis', url]).ended).json();
    const plain = cli([...design, '--symmetry', 'off']).json();
    const scores = ({ alternatives }) => alternatives.map(({ objective }) => objective.toFixed(6));
    expect([shared.status, scores(shared)]).toEqual(['optimal', scores(plain)]);
    expect(shared.nodes).toBeLessThan(plain.nodes / 2);
  });

  test("a provider's options reach the workers", async () => {
    const { url } = await cluster(1);
    const flags = ['--redis', url, '--plugin', PACING, '--branch', 'slow', '--bound', 'telling:word=hello'];
    const small = ['solve', file('small.csv', csv(wishart(10, 1))), '--size', 4, '--best', 100, '--json'];
    const { statistics } = (await launch([...small, ...flags]).ended).json();
    expect(statistics.plugins['telling:word=hello'].reason).toBe('a helper heard hello');
  });

  test.each([true, false])('Redis may restart (with its data: %s)', async (persistent) => {
    const { redis, startAgain, solve } = await cluster(2, persistent);
    const run = await solve();
    await redis.kill();
    await startAgain();
    expect(answer((await run.ended).json())).toEqual(expected);
  });

  test.each([
    ['nested', squareGrid(10), ['--size', 17]],
    ['enumerate', wishart(72, 1), ['--size', 6, '--targets', '1..3']],
  ])('workers share a search by %s, and auto agrees', async (method, covariance, flags) => {
    const { url, workers } = await cluster(2);
    const asked = ['solve', file(`${method}.csv`, csv(covariance)), ...flags, '--json'];
    const { objective } = cli(asked).json();
    for (const name of [method, 'auto'])
      expect((await launch([...asked, '--method', name, '--redis', url]).ended).json()).toMatchObject({
        status: 'optimal',
        objective: expect.closeTo(objective, 5),
      });
    expect(workers.map(({ output }) => output.stderr).join()).toMatch(/Joined run/);
  });

  test('without a worker it says so, and the service can use one', async () => {
    const { url, addWorker } = await cluster(0);
    expect(await launch([...problem, '--redis', url, '--method', 'cuts']).ended).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/No worker is connected/),
    });
    const worker = await addWorker();
    const service = await startServer(launch, file('data'), '--redis', url);
    for (const [covariance, size] of [
      [TRAP, 2],
      [wishart(36, 1), 18],
    ]) {
      const job = await service.until(
        await service.submit({ covariance, size, method: 'cuts' }),
        ({ state }) => state === 'done',
      );
      expect(job.result.status).toBe('optimal');
    }
    expect(worker.output.stderr).toMatch(/Joined run/);
  });
});

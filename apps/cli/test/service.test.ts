import { cpSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { solve } from 'entropick';
import { expect, test } from 'vitest';
import {
  cli,
  csv,
  launcher,
  PACING,
  root,
  scratch,
  startServer,
  TRAP,
  wishart,
} from '../../../tooling/testing/index.js';

const file = scratch();
const launch = launcher();
const server = await startServer(launch, file('data'), '--queue', 20);
const done = ({ state }) => state === 'done';
const ENDLESS = { covariance: wishart(90, 1), size: 45 };

test('a job goes from 202 to its result, is listed by page, and can be forgotten', async () => {
  const response = await server.post('/api/jobs', { covariance: TRAP, size: 2 });
  const { id } = await response.json();
  expect(response.status).toBe(202);
  expect((await server.until(id, done)).result).toMatchObject({ status: 'optimal', selected: ['2', '3'] });
  const body = new FormData();
  body.append('covariance', new File([csv([['a', 'b', 'c'], ...TRAP])], 'mine.csv'));
  body.append('size', '2');
  body.append('constraint', 'a = 1');
  const upload = await (await fetch(`${server.url}/api/jobs`, { method: 'POST', body })).json();
  expect((await server.until(upload.id, done)).result.selected).toContain('a');
  expect(await server.get('/api/jobs?limit=1&offset=1')).toMatchObject({
    total: 2,
    jobs: [{ id, result: { status: 'optimal' } }],
  });
  expect((await fetch(`${server.url}/api/jobs/${id}`, { method: 'DELETE' })).status).toBe(204);
  expect((await fetch(`${server.url}/api/jobs/${id}`)).status).toBe(404);
});

test("bad input gets the command's own message", async () => {
  const response = await server.post('/api/jobs', { covariance: TRAP, size: 4 });
  expect([response.status, `Error: ${(await response.json()).error}\n`]).toEqual([
    400,
    cli(['solve', file('trap.csv', csv(TRAP)), '--size', 4]).stderr,
  ]);
});

test.each([
  { covariance: file('trap.csv') },
  { include: `@${file('trap.csv')}` },
  { plugin: './mine.js' },
  { checkpoint: file('stolen') },
  { redis: 'redis://127.0.0.1:1' },
])('a request cannot name %o', async (extra) => {
  const response = await server.post('/api/jobs', { covariance: TRAP, size: 2, ...extra });
  expect([response.status, (await response.json()).error]).toEqual([
    400,
    expect.stringMatching(/path on the server|operator's/),
  ]);
});

test('foreign Host and Origin headers are refused', async () => {
  const status = (headers) =>
    new Promise((resolve) =>
      get(`${server.url}/api/jobs`, { headers }, (response) => resolve(response.resume().statusCode)),
    );
  const all = [
    {},
    { origin: server.url },
    { host: 'elsewhere.example' },
    { origin: 'http://elsewhere.example' },
    { origin: 'null' },
  ];
  expect(await Promise.all(all.map(status))).toEqual([200, 200, 403, 403, 403]);
});

test('another address needs a token, a token is checked, and one folder serves one service', async () => {
  expect(cli(['serve', '--host', '0.0.0.0', '--data', file('unused')])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/needs a token/),
  });
  expect(cli(['serve', '--port', 0, '--data', file('data')]).stderr).toMatch(/another service is using it/);
  const { url } = await startServer(launch, file('guarded'), '--token', 'secret');
  const status = async (path, token) =>
    (await fetch(url + path, { headers: { authorization: `Bearer ${token}` } })).status;
  expect([
    await status('/api/jobs', 'secret'),
    await status('/api/jobs', 'guess'),
    await status('/%61pi/jobs', ''),
    await status('/health', ''),
  ]).toEqual([200, 401, 401, 200]);
});

test("OpenAPI has the command's options, without the operator's", async () => {
  const { properties } = (await server.get('/api/openapi.json')).components.schemas.Problem;
  expect([properties.timeLimit.type, properties.plugin]).toEqual(['number', undefined]);
});

test('progress streams, and cancelling keeps the best subset', async () => {
  const id = await server.submit(ENDLESS);
  let stream = '';
  const reading = (async () => {
    for await (const chunk of (await fetch(`${server.url}/api/jobs/${id}/events`)).body)
      stream += Buffer.from(chunk);
  })();
  await expect.poll(() => stream, { timeout: 60_000 }).toMatch(/event: progress\ndata: .*"gap":\d/);
  const { state, result } = await (await fetch(`${server.url}/api/jobs/${id}/cancel`, { method: 'POST' })).json();
  expect([state, result.status, result.selected.length]).toEqual(['cancelled', 'interrupted', 45]);
  await reading;
  expect(stream).toContain('"state":"cancelled"');
});

test('a job goes on from where another stopped, if it is the same problem', async () => {
  const problem = { covariance: wishart(30, 1), size: 15, threads: 1, heuristics: 'off' };
  const id = await server.submit({ ...problem, nodeLimit: 60 });
  const stopped = (await server.until(id, done)).result;
  expect(await server.get(`/api/jobs/${id}/problem`)).toEqual({ ...problem, nodeLimit: 60 });
  const after = async (changed) =>
    server.until((await (await server.post(`/api/jobs?after=${id}`, changed)).json()).id, ({ state }) =>
      /done|failed/.test(state),
    );
  expect([stopped.status, (await after({ ...problem, nodeLimit: 5 })).result.nodes]).toEqual([
    'node-limit',
    stopped.nodes + 5,
  ]);
  expect((await after(problem)).result.indices).toEqual((await solve(problem)).indices);
  expect((await after({ ...problem, size: 14 })).error).toMatch(/from another problem/);
  expect((await server.post('/api/jobs?after=nothing', problem)).status).toBe(404);
});

test('with sizes, a job is a sweep', async () => {
  const { result } = await server.until(await server.submit({ covariance: TRAP, sizes: '1..2' }), done);
  expect([result.selected, result.sweep.results.map(({ selected }) => selected)]).toEqual([
    ['2', '3'],
    [['1'], ['2', '3']],
  ]);
  for (const body of [
    { covariance: TRAP, sizes: '1..4' },
    { covariance: file('trap.csv'), sizes: '1..2' },
  ])
    expect((await server.post('/api/jobs', body)).status).toBe(400);
});

test('guessing what a file holds reads no path', async () => {
  const guess = async (covariance) => (await server.post('/api/guess', { covariance })).json();
  expect([(await guess(TRAP)).source, (await guess(file('trap.csv', csv(TRAP)))).source]).toEqual([
    'covariance',
    'observations',
  ]);
});

test('200 jobs at once are each finished or refused, while /health answers', async () => {
  const posts = Promise.all(
    Array.from({ length: 200 }, () => server.post('/api/jobs', { covariance: TRAP, size: 2 })),
  );
  expect((await server.get('/health')).status).toBe('ok');
  const responses = await posts;
  expect(new Set(responses.map(({ status }) => status))).toEqual(new Set([202, 429]));
  for (const response of responses.filter(({ ok }) => ok))
    expect((await server.until((await response.json()).id, done)).result.indices).toEqual([1, 2]);
});

test('after kill -9 and after a shutdown, a job goes on from its checkpoint to the same optimum', async () => {
  const problem = { covariance: wishart(20, 1), size: 8, best: 400 };
  const expected = await solve(problem);
  const start = () => startServer(launch, file('restarted'), '--checkpoint-interval', 0.05, '--plugin', PACING);
  let service = await start();
  const id = await service.submit({ ...problem, branch: 'slow', threads: 1 });
  let nodes = 0;
  for (const signal of ['SIGKILL', 'SIGTERM']) {
    const job = await service.until(id, ({ result }) => result?.nodes > nodes + 100);
    expect(job.state).toBe('running');
    nodes = job.result.nodes;
    expect((await service.kill(signal)).status).toBe(signal === 'SIGTERM' ? 0 : null);
    service = await start();
    const resumed = await service.until(id, ({ result }) => result.seconds > job.result.seconds);
    expect(resumed.result.nodes).toBeGreaterThan(nodes / 3);
  }
  const { result } = await service.until(id, done);
  expect([result.status, result.alternatives.map(({ indices }) => indices)]).toEqual([
    'optimal',
    expected.alternatives.map(({ indices }) => indices),
  ]);
});

test('a version 1 database opens whole, and its unfinished job goes on', async () => {
  cpSync(join(root, 'test-data/version-1/entropick.db'), file('old/entropick.db'));
  const old = await startServer(launch, file('old'));
  const { jobs } = await old.get('/api/jobs');
  expect(jobs[1]).toMatchObject({ state: 'done', result: { selected: ['2', '3'] } });
  expect((await old.until(jobs[0].id, done)).result).toMatchObject({
    status: 'optimal',
    objective: expect.closeTo(174.0138016, 6),
  });
});

test('a version 2 database opens whole, with a job that went on from another', async () => {
  cpSync(join(root, 'test-data/version-2/entropick.db'), file('second/entropick.db'));
  const { get } = await startServer(launch, file('second'));
  const [resumed, first] = await Promise.all((await get('/api/jobs')).jobs.map(({ id }) => get(`/api/jobs/${id}`)));
  expect([first.result.status, resumed.result.status]).toEqual(['node-limit', 'optimal']);
  expect(resumed.result.statistics.history).toEqual(expect.arrayContaining(first.result.statistics.history));
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLI, folder, median, noise, ours, printTable, save } from './measure.mjs';

/** Starts a process, and waits until it says `ready`. */
async function start(command, args, ready) {
  const child = spawn(command, args.map(String));
  process.on('exit', () => child.kill('SIGKILL'));
  const said = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => ready.test(chunk) && resolve(ready.exec(chunk)));
    child.on('error', reject).on('exit', () => reject(new Error(`${command} ended.`)));
  });
  return { said, stop: () => (child.kill(), once(child, 'exit')) };
}

export async function service() {
  const server = await start(
    process.execPath,
    [CLI, 'serve', '--port', 0, '--data', join(folder, 'data')],
    /is at (\S+)/,
  );
  const url = server.said[1];
  const latency = async (path, init) => {
    const began = performance.now();
    const response = await fetch(url + path, init);
    return { status: response.status, body: await response.json(), ms: performance.now() - began };
  };
  await latency('/health');
  const began = performance.now();
  const body = JSON.stringify({ covariance: noise(12), size: 4 });
  let posts;
  void Promise.all(
    Array.from({ length: 200 }, () =>
      latency('/api/jobs', { method: 'POST', headers: { 'content-type': 'application/json' }, body }),
    ),
  ).then((all) => (posts = all));
  const checks = [];
  do checks.push(await sleep(10).then(() => latency('/health')));
  while (!posts || checks.at(-1).body.running + checks.at(-1).body.queued > 0);
  const seconds = (performance.now() - began) / 1000;
  const { jobs } = (await latency('/api/jobs?limit=500')).body;
  const times = (list) =>
    `${Math.round(median(list.map(({ ms }) => ms)))} / ${Math.round(Math.max(...list.map(({ ms }) => ms)))}`;
  const answered = (code) => posts.filter(({ status }) => status === code);
  printTable([
    {
      accepted: answered(202).length,
      refused: answered(429).length,
      done: jobs.filter(({ state }) => state === 'done').length,
      seconds,
      'to a 202, median / worst ms': times(answered(202)),
      '/health, median / worst ms': times(checks),
    },
  ]);
  await server.stop();
}

export async function cluster({ case: named, cases }) {
  const { file, size } = named ? cases[0] : { file: save('noise58.csv', noise(58)), size: 29 };
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const url = `redis://127.0.0.1:${port}`;
  const running = [
    await start(
      'redis-server',
      ['--port', port, '--bind', '127.0.0.1', '--save', '', '--dir', folder],
      /Ready to accept/,
    ),
  ];
  const rows = [];
  for (const workers of [1, 2]) {
    running.unshift(
      await start(process.execPath, [CLI, 'worker', '--redis', url, '--threads', 1], /Waiting for work/),
    );
    const { seconds, result } = ours(file, '--size', size, '--method', 'cuts', '--redis', url);
    rows.push({
      workers,
      status: result.status,
      nodes: result.nodes,
      seconds,
      ratio: (rows[0]?.seconds ?? seconds) / seconds,
    });
  }
  printTable(rows);
  for (const { stop } of running) await stop();
}

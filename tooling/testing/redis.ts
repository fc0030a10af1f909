import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { freePort, PACING } from './index.js';

/** A Redis server of the test's own. It ends with the test, as do the processes that `start` makes. */
export async function startRedis(program, launch, file, persistent = false) {
  const port = await freePort();
  mkdirSync(file(`${port}`));
  const started = [];
  onTestFinished(() => Promise.all(started.map(({ kill }) => kill())));
  const start = (args, command?) => started[started.push(launch(args, command)) - 1];
  const ready = async (child, sign) => (await child.says(sign), child);
  const flags = ['--port', port, '--bind', '127.0.0.1', '--dir', file(`${port}`), '--save', ''];
  const startAgain = () =>
    ready(start([...flags, '--appendonly', persistent ? 'yes' : 'no'], program), /Ready to accept/);
  const url = `redis://127.0.0.1:${port}`;
  const addWorker = (address = url) =>
    ready(start(['worker', '--redis', address, '--threads', 1, '--plugin', PACING]), /Waiting for work/);
  const call = async (...words) => {
    const client = new Redis(url);
    return client.call(...words).finally(() => client.disconnect());
  };
  return { port, url, redis: await startAgain(), startAgain, start, addWorker, call };
}

/** A way to a local port on which answers take a second for each `bytesPerSecond`. */
export async function slowLink(port, bytesPerSecond) {
  const link = { url: '', sent: '', received: '' };
  const server = createServer(async (near) => {
    const far = connect(port, '127.0.0.1');
    near
      .on('data', (chunk) => (link.sent += chunk))
      .on('error', () => undefined)
      .on('close', () => far.destroy())
      .pipe(far);
    try {
      for await (const chunk of far) {
        await sleep((1000 * chunk.length) / bytesPerSecond);
        link.received += chunk;
        near.write(chunk);
      }
    } catch {
      near.destroy();
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  link.url = `redis://127.0.0.1:${server.address().port}`;
  return link;
}

import { InputError } from '@entropick/core';
import type { ServiceOptions } from '@entropick/service';
import type { Command } from 'commander';
import { startClusterWorker, usableCores } from 'entropick/host';
import { addProblemOptions } from './problem-commands.js';
import { Interruption, warn } from './terminal.js';

const whole =
  (flag: string, least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InputError(`${flag} must be a whole number from ${least} to ${most}, not "${text}".`);
  };

async function serve(flags: ServiceOptions): Promise<void> {
  const interruption = new Interruption().arm();
  // A log on a full disk must not end the service.
  process.stderr.on('error', () => undefined);
  const { startService } = await import('@entropick/service');
  const service = await startService({
    ...flags,
    token: flags.token ?? (process.env.ENTROPICK_TOKEN || undefined),
    log: process.stderr,
  });
  process.stdout.write(`Entropick is at ${service.url}\n`);
  await interruption.wait();
  await service.close();
}

/** A worker searches on one thread, so each further thread is one more worker process. */
async function work({
  redis,
  plugin = [],
  threads = usableCores(),
}: {
  redis: string;
  plugin?: string[];
  threads?: number;
}): Promise<void> {
  const interruption = new Interruption().arm();
  const worker = await startClusterWorker(redis, plugin, warn);
  const { fork } = await import('node:child_process');
  const args = ['worker', '--redis', redis, '--threads', '1', ...plugin.flatMap((module) => ['--plugin', module])];
  const children = Array.from({ length: threads - 1 }, () =>
    fork(process.argv[1], args, { env: { ...process.env, ENTROPICK_CHILD: '1' } }),
  );
  const ended = children.map((child) => new Promise((resolve) => child.on('exit', resolve)));
  const orphaned = new Promise(
    (resolve) =>
      process.env.ENTROPICK_CHILD &&
      (process.connected ? process.on('disconnect', () => resolve(undefined)) : resolve(undefined)),
  );
  await Promise.race([interruption.wait(), orphaned]);
  for (const child of children) if (child.connected) child.disconnect();
  await Promise.all([worker.close(), ...ended]);
}

export function addServerCommands(program: Command): void {
  const service = program
    .command('serve')
    .description('Run the service and its web page')
    .option('--host <HOST>', 'Any address but loopback needs a token', '127.0.0.1')
    .option('--port <PORT>', '0 picks a free one', whole('--port', 0, 65535), 8080)
    .option('--data <DIR>', 'Where the jobs are kept', 'entropick-data')
    .option('--token <TOKEN>', 'Required of every API request; better set as ENTROPICK_TOKEN')
    .option('--public-origin <URL>', 'Where a proxy shows the service, such as https://HOST; needs a token')
    .option('--jobs <N>', 'How many jobs run at a time (default 2)', whole('--jobs', 1, 256))
    .option('--queue <N>', 'How many more may wait (default 100)', whole('--queue', 0, 100_000))
    .option('--max-seconds <N>', 'The longest that a job may run (default 86400)', whole('--max-seconds', 1, 1e9));
  addProblemOptions(service, ['plugin', 'redis', 'checkpointInterval']).action(async (flags: ServiceOptions) =>
    serve(flags),
  );

  const worker = program
    .command('worker')
    .description('Search subtrees for any solve or service on a Redis server')
    .requiredOption('--redis <URL>', 'Such as redis://HOST:6379')
    .option('--threads <N>', 'Default: one per core', whole('--threads', 1, 1024));
  addProblemOptions(worker, ['plugin']).action(work);
}

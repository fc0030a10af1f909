import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  CLI,
  cli,
  csv,
  launcher,
  needProgram,
  root,
  scratch,
  startServer,
  TRAP,
  wishart,
} from '../../../tooling/testing/index.js';
import { squareGrid } from '../../../tooling/testing/methods.js';

const prlimit = needProgram('prlimit');
const file = scratch();
const launch = launcher();
const LIMIT = `--as=${8 * 2 ** 30}`;
const limited = (args) => launch([LIMIT, process.execPath, CLI, ...args], prlimit);

describe.skipIf(!prlimit)('in 8 GiB of address space', () => {
  test.each([
    ['nested', squareGrid(9), ['--size', 14]],
    ['enumerate', wishart(50, 1), ['--size', 5, '--targets', '1..3']],
    ['cuts', wishart(170, 1), ['--size', 4, '--constraint', '"1" + "2" = 1']],
  ])('%s gives the same answer, on the threads that fit', async (method, covariance, flags) => {
    const asked = ['solve', file('m.csv', csv(covariance)), ...flags, '--method', method, '--json'];
    expect((await limited([...asked, '--threads', 32]).ended).json()).toMatchObject({
      status: 'optimal',
      objective: expect.closeTo(cli(asked).json().objective, 5),
      notes: expect.arrayContaining([expect.stringMatching(/ulimit -v leaves room/)]),
    });
  });

  test('exit codes, signals and descriptors pass through', async () => {
    expect((await limited(['solve', file('absent.csv'), '--size', 1]).ended).status).toBe(2);
    const run = limited(['solve', file('hard.csv', csv(wishart(90, 1))), '--size', 45, '--json', '--verbose']);
    await run.says(/gap/);
    const { status, json } = await run.kill('SIGTERM');
    expect([status, json().status]).toEqual([143, 'interrupted']);
    const script = `"$@" solve <(cat "${file('trap.csv', csv(TRAP))}") --size 2 --json`;
    expect(
      (await launch(['-c', script, '-', prlimit, LIMIT, process.execPath, CLI], 'bash').ended).json().indices,
    ).toEqual([1, 2]);
  });

  test('the service runs jobs side by side', async () => {
    const server = await startServer(limited, file('data'));
    const problem = { covariance: wishart(170, 1), size: 4 };
    for (const id of await Promise.all([1, 2, 3].map(() => server.submit(problem))))
      expect(await server.until(id, ({ state }) => !/queued|running/.test(state))).toMatchObject({
        result: { status: 'optimal' },
      });
  });

  test('the library loads, or says how to make it load', () => {
    const load = (...flags) =>
      spawnSync(prlimit, [LIMIT, process.execPath, ...flags, join(root, 'packages/entropick/dist/index.js')], {
        encoding: 'utf8',
      });
    // Newer releases of Node do without the reservation by themselves.
    expect(load().stderr).toMatch(/^$|RangeError: .*start Node with --disable-wasm-trap-handler/);
    expect(load('--disable-wasm-trap-handler')).toMatchObject({ status: 0, stderr: '' });
  });
});

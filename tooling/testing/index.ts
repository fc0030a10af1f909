// What tests in several packages share.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { determinant, Matrix } from 'ml-matrix';
import { afterAll, expect, vi } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(root, 'apps/cli/dist/main.js');
/** With its branching rule "slow", a search lasts long enough to be disturbed on any machine. */
export const PACING = join(root, 'tooling/testing/pacing.js');
export const AIRPORTS = join(root, 'test-data/airport-covariance.csv');
/** Greedy takes the first site, and the best pair is the other two. */
export const TRAP = [
  [4, 2.5, 2.5],
  [2.5, 3.8, 0],
  [2.5, 0, 3.8],
];

export function random(seed) {
  let state = seed * 7919 + 13;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export const table = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (__, j) => entry(i, j)));
export const csv = (rows) => `${rows.map((row) => row.join(',')).join('\n')}\n`;
export const gramOf = (rows) =>
  rows.map((a) => rows.map((b) => a.reduce((sum, value, j) => sum + value * b[j], 0)));

/** A sample covariance of noise. Its variances are alike, so it is hard for its size. */
export function wishart(n, seed, readings = Math.ceil(1.4 * n)) {
  const next = random(seed);
  return gramOf(table(n, readings, () => 2 * next() - 1));
}

export const block = (matrix, rows, columns = rows) => rows.map((i) => columns.map((j) => matrix[i][j]));
export const logDet = (matrix) => (matrix.length === 0 ? 0 : Math.log(determinant(new Matrix(matrix))));

export function subsets(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}

/** Every combination of the factors' levels, the last factor fastest. */
export const factorial = (levels) =>
  levels.reduce((runs, factor) => runs.flatMap((run) => factor.map((level) => [...run, level])), [[]]);

/** The finite scores of all subsets of 0 … n − 1, descending. */
export const allScores = (n, size, score) =>
  subsets([...Array(n).keys()], size)
    .map(score)
    .filter(Number.isFinite)
    .sort((a, b) => b - a);

/** A folder that is removed after the file's tests. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'entropick-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '', content?) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

export function cli(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args.map(String)], {
    encoding: 'utf8',
    timeout: 100_000,
    ...options,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** Starts processes that are killed after the file's tests. */
export function launcher() {
  const children = [];
  afterAll(() => children.forEach((child) => child.kill('SIGKILL')));
  return (args, command = process.execPath, options = {}) => {
    const child = spawn(command, (command === process.execPath ? [CLI, ...args] : args).map(String), options);
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name]?.on('data', (chunk) => (output[name] += chunk));
    const ended = once(child, 'close').then(([status]) => ({
      status,
      ...output,
      json: () => JSON.parse(output.stdout),
    }));
    children.push(child);
    const says = (pattern) =>
      vi.waitFor(() => expect(output.stdout + output.stderr).toMatch(pattern), { timeout: 60_000, interval: 20 });
    const kill = (signal = 'SIGKILL') => (child.kill(signal), ended);
    return { pid: child.pid, stdin: child.stdin, output, ended, says, kill };
  };
}

export async function startServer(launch, data, ...flags) {
  const server = launch(['serve', '--port', 0, '--data', data, ...flags]);
  await server.says(/Entropick is at/);
  const url = /Entropick is at (\S+)/.exec(server.output.stdout)[1];
  const post = (path, body) =>
    fetch(url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  const get = async (path) => (await fetch(url + path)).json();
  const submit = async (problem) => (await (await post('/api/jobs', problem)).json()).id;
  const until = async (id, test) => {
    await expect
      .poll(async () => test(await get(`/api/jobs/${id}`)), { timeout: 100_000, interval: 50 })
      .toBeTruthy();
    return get(`/api/jobs/${id}`);
  };
  return { ...server, url, post, get, submit, until };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A program's path. Without it the tests that need it are skipped aloud, unless ENTROPICK_ALL_TESTS forbids that. */
export function needProgram(name) {
  const path = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
  if (!path && process.env.ENTROPICK_ALL_TESTS) throw new Error(`${name} is missing.`);
  if (!path) process.stderr.write(`Skipped the tests that need ${name}. To get it: apt-get install ${name}\n`);
  return path;
}

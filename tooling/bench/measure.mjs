import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { seededRandom } from '../../packages/core/dist/index.js';

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const CLI = inProject('apps/cli/dist/main.js');
export const folder = mkdtempSync(join(tmpdir(), 'entropick-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

export function save(name, rows) {
  writeFileSync(join(folder, name), rows.map((row) => row.join(',')).join('\n'));
  return join(folder, name);
}

/** The sample covariance of noise: its variances are alike, which makes it hard for its order. */
export function noise(n, seed = 1) {
  const random = seededRandom(seed);
  const readings = Array.from({ length: n }, () =>
    Array.from({ length: Math.ceil(1.4 * n) }, () => 2 * random() - 1),
  );
  return readings.map((a) => readings.map((b) => a.reduce((sum, value, t) => sum + value * b[t], 0)));
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const figure = (value) => String(Number(value.toPrecision(3)));

export function printTable(rows) {
  const columns = Object.keys(rows[0]);
  const lines = [
    columns,
    columns.map(() => '---'),
    ...rows.map((row) =>
      Object.values(row).map((cell) => (typeof cell === 'number' && !Number.isInteger(cell) ? figure(cell) : cell)),
    ),
  ];
  console.log(lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n'));
}

/** A whole process, from start to exit. */
export function timed(command, args, options = {}) {
  const began = performance.now();
  const run = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  if (run.status !== 0) throw new Error(`${command} ${args.join(' ')} exited ${run.status}: ${run.stderr}`);
  return { ...run, seconds: (performance.now() - began) / 1000 };
}

const PEAK = join(folder, 'peak.cjs');
writeFileSync(
  PEAK,
  "process.on('exit', () => require('node:fs').writeSync(2, `peak ${process.resourceUsage().maxRSS}\\n`));",
);

export function ourCommand(command, ...args) {
  const { seconds, stdout, stderr } = timed(process.execPath, [
    '--require',
    PEAK,
    CLI,
    command,
    ...args.map(String),
    '--json',
    '--quiet',
  ]);
  return { seconds, result: JSON.parse(stdout), megabytes: Math.round(/peak (\d+)/.exec(stderr)[1] / 1024) };
}

export const ours = (...args) => ourCommand('solve', ...args);

/** Runs each in turn, `repeat` times over, so that a drift in the machine's speed falls on all alike. */
export function interleaved(repeat, ...contenders) {
  const rounds = Array.from({ length: repeat }, () => contenders.map((run) => run()));
  return contenders.map((_, i) => ({ ...rounds[0][i], seconds: median(rounds.map((round) => round[i].seconds)) }));
}

export const quoted = (word) => `'${String(word).replaceAll("'", "'\\''")}'`;

/** A shell command with {file}, {size} and {word} filled in. If it prints its own `seconds` as JSON, those count. */
export function otherSolver(command, problem) {
  const filled = command.replace(/\{(file|size|word)\}/g, (_, key) =>
    problem[key] === undefined ? '' : quoted(problem[key]),
  );
  return () => {
    const run = timed('sh', ['-c', filled]);
    return { ...run, seconds: Number(/"seconds": ?([\d.e-]+)/.exec(run.stdout)?.[1] ?? run.seconds) };
  };
}

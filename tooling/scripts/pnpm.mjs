import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs the pinned pnpm in the repository. It prints only on a failure, which ends the process. */
export function pnpm(...args) {
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', CI: 'true' };
  for (const name of ['global', 'prefix', 'location']) delete env[`npm_config_${name}`];
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const options = { cwd: root, env, encoding: 'utf8', shell: process.platform === 'win32' };
  const run = spawnSync('npx', ['-y', packageManager, ...args], options);
  if (run.status === 0) return;
  console.error(run.error?.message ?? run.stdout + run.stderr);
  process.exit(1);
}

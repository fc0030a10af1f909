// Installs and builds whatever is missing, with only Node and npm on the machine.
// Everything it prints goes to stderr, so that `npm start` leaves stdout to the result.
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root } from './pnpm.mjs';

const installed = join(root, 'node_modules/.entropick-installed');
const built = join(root, 'node_modules/.entropick-built');

// `prepare` serves `npm install git+…`. pnpm runs it too, in the middle of the install below.
if (process.argv.includes('--prepare') && !process.env.npm_config_user_agent?.startsWith('npm')) process.exit(0);

function lastChange(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  const sources = readdirSync(path).filter(
    (name) => !/^(node_modules|dist|dist-static|test|\..*)$|\.md$/.test(name),
  );
  return Math.max(0, ...sources.map((name) => lastChange(join(path, name))));
}

const changedSince = (stamp, paths) => paths.some((path) => lastChange(join(root, path)) > lastChange(stamp));

if (changedSince(installed, ['pnpm-lock.yaml'])) {
  console.error('Installing dependencies…');
  pnpm('install', '--frozen-lockfile');
  writeFileSync(installed, '');
}
const sources = ['packages', 'apps', 'tooling/config', 'pnpm-lock.yaml'];
if (!existsSync(join(root, 'apps/cli/dist/main.js')) || changedSince(built, sources)) {
  console.error('Building…');
  pnpm('exec', 'turbo', 'run', 'build', '--output-logs=errors-only');
  writeFileSync(built, '');
}

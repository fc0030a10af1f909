// Packs some of the packages, with all those that they need.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pnpm, root } from './pnpm.mjs';

const manifestOf = (folder) => JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'));
const folderOf = (name) => name.replace(/^@entropick\//, '');

/** By their folders: these packages, and those of ours that they depend on. */
export function withDependencies(folders) {
  const found = new Set(folders);
  for (const folder of found)
    for (const [name, range] of Object.entries(manifestOf(folder).dependencies ?? {}))
      if (range.startsWith('workspace:')) found.add(folderOf(name));
  return [...found];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [place, ...names] = process.argv.slice(2);
  const known = readdirSync(join(root, 'packages'));
  const unknown = names.find((name) => !known.includes(folderOf(name)));
  if (names.length === 0 || unknown) {
    const cause = unknown ? `There is no package "${unknown}".` : 'Usage: npm run pack:packages -- DIR NAME…';
    console.error(`${cause}\nThe names: ${known.join(', ')}.`);
    process.exit(2);
  }
  // npm runs a script in the repository's root, and says in INIT_CWD where it was called.
  const destination = resolve(process.env.INIT_CWD ?? '', place);
  const folders = withDependencies(names.map(folderOf));
  mkdirSync(destination, { recursive: true });
  pnpm(
    ...folders.flatMap((folder) => ['--filter', `./packages/${folder}`]),
    'pack',
    '--pack-destination',
    destination,
  );
  console.log(`Packed ${folders.join(', ')}. In your project, run:\n  npm install ${join(destination, '*.tgz')}`);
}

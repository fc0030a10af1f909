// npm run pack:clients -- DIR: a wheel and an R source package, each with the built solver inside.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { zipSync } from 'fflate';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { version, description } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const isSource = (path) => !/__pycache__|job-worker\.js$/.test(path);

/** The GPL solver stays a package of its own, as it is published, beside its licence. */
function copySolver(folder) {
  cpSync(join(root, 'apps/cli/dist'), folder, { recursive: true, filter: isSource });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
  const glpk = dirname(dirname(createRequire(join(root, 'package.json')).resolve('glpk.js/node')));
  for (const name of ['package.json', 'LICENSE', 'README.md', 'dist/glpk.js', 'dist/glpk.wasm']) {
    const path = join(folder, 'node_modules/glpk.js', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, readFileSync(join(glpk, name)));
  }
}

/** A wheel of pure Python is a zip with three files of metadata, so building it needs no Python. */
function packWheel(staging, target) {
  const info = `entropick-${version}.dist-info`;
  cpSync(join(root, 'clients/python/src'), staging, { recursive: true, filter: isSource });
  copySolver(join(staging, 'entropick/solver'));
  cpSync(join(root, 'LICENSE'), join(staging, info, 'LICENSE'));
  const metadata = [
    'Metadata-Version: 2.1',
    'Name: entropick',
    `Version: ${version}`,
    `Summary: ${description}`,
    'License: MIT, and GPL-3.0 for the separate glpk.js',
    'Requires-Python: >=3.11',
    'Requires-Dist: numpy>=1.24',
    'Provides-Extra: sklearn',
    'Requires-Dist: scikit-learn>=1.6; extra == "sklearn"',
    'Description-Content-Type: text/markdown',
    '',
    readFileSync(join(root, 'clients/python/README.md'), 'utf8'),
  ];
  writeFileSync(join(staging, info, 'METADATA'), metadata.join('\n'));
  writeFileSync(
    join(staging, info, 'WHEEL'),
    'Wheel-Version: 1.0\nGenerator: entropick\nRoot-Is-Purelib: true\nTag: py3-none-any\n',
  );
  const files = readdirSync(staging, { recursive: true })
    .filter((name) => statSync(join(staging, name)).isFile())
    .map((name) => [name.replaceAll(sep, '/'), readFileSync(join(staging, name))]);
  const record = files.map(
    ([name, bytes]) => `${name},sha256=${createHash('sha256').update(bytes).digest('base64url')},${bytes.length}\n`,
  );
  files.push([`${info}/RECORD`, Buffer.from(`${record.join('')}${info}/RECORD,,\n`)]);
  const path = join(target, `entropick-${version}-py3-none-any.whl`);
  writeFileSync(path, zipSync(Object.fromEntries(files)));
  return path;
}

/** It adds to DESCRIPTION what R CMD build would, so building it needs no R. */
function packR(staging, target) {
  const folder = join(staging, 'entropick');
  cpSync(join(root, 'clients/r'), folder, { recursive: true });
  copySolver(join(folder, 'inst/solver'));
  const fields = readFileSync(join(folder, 'DESCRIPTION'), 'utf8').replace(/^Version: .*/m, `Version: ${version}`);
  const [, name, email] = /person\("([^"]+)".*email = "([^"]+)"/.exec(fields);
  const built = `Author: ${name} [aut, cre]\nMaintainer: ${name} <${email}>\nNeedsCompilation: no\nPackaged: ${new Date().toISOString().slice(0, 19).replace('T', ' ')} UTC; entropick\n`;
  writeFileSync(join(folder, 'DESCRIPTION'), fields + built);
  const path = join(target, `entropick_${version}.tar.gz`);
  writeFileSync(path, execFileSync('tar', ['-czf', '-', 'entropick'], { cwd: staging, maxBuffer: Infinity }));
  return path;
}

if (process.argv.length !== 3) {
  console.error('Say where the packages go: npm run pack:clients -- DIR');
  process.exit(2);
}
// npm runs a script in the root, wherever it was called.
const target = resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
mkdirSync(target, { recursive: true });
for (const pack of [packWheel, packR]) {
  const staging = mkdtempSync(join(tmpdir(), 'entropick-'));
  try {
    console.log(pack(staging, target));
  } finally {
    rmSync(staging, { recursive: true });
  }
}

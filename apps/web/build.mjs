// Builds the page twice: as a folder for any file server, and as a module of strings for the service.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { REPORT_STYLE } from '@entropick/report/figures';
import { build } from 'tsdown';
import { NOTICES, notices } from '../../tooling/config/notices.mjs';

const read = (path) => readFileSync(path, 'utf8');
const example = (path) => ({ name: path.split('/').at(-1), text: read(`../../${path}`) });
// The service's page comes first, so its notices are only its own.
const plugins = [notices()];
const bundle = (entry, outDir) =>
  build({
    entry,
    outDir,
    clean: false,
    config: false,
    format: 'esm',
    platform: 'browser',
    dts: false,
    minify: true,
    deps: { onlyBundle: false },
    plugins,
    logLevel: 'warn',
  });

for (const folder of ['dist', 'dist-static']) rmSync(folder, { recursive: true, force: true });
await bundle({ page: 'src/entries/service-page.ts' }, 'dist');
await bundle({ page: 'src/entries/static-page.ts' }, 'dist-static');
await bundle(['src/entries/engine.ts', 'src/entries/search-thread.ts'], 'dist-static');

const json = (value) => ({ type: 'application/json', body: JSON.stringify(value) });
const common = {
  '/': { type: 'text/html', body: read('src/index.html') },
  '/page.css': { type: 'text/css', body: `${REPORT_STYLE}\n${read('src/page.css')}` },
  '/example.json': json({
    observations: example('test-data/airport-delays.csv'),
    sites: example('test-data/airports.csv'),
  }),
  '/example-plots.json': json({ sites: example('examples/pilot.csv') }),
};
const assets = {
  ...common,
  [`/${NOTICES}`]: { type: 'text/plain', body: read(`dist/${NOTICES}`) },
  '/page.js': { type: 'text/javascript', body: read('dist/page.js') },
};
rmSync('dist/page.js');
writeFileSync('dist/assets.js', `export const assets = ${JSON.stringify(assets)};\n`);

for (const [path, { body }] of Object.entries(common))
  writeFileSync(`dist-static${path === '/' ? '/index.html' : path}`, body);
// Netlify and Cloudflare Pages read this file. The two headers allow shared memory, and so threads.
writeFileSync(
  'dist-static/_headers',
  '/*\n  Cross-Origin-Opener-Policy: same-origin\n  Cross-Origin-Embedder-Policy: require-corp\n',
);
cpSync('../../LICENSE', 'dist-static/LICENSE.txt');

// The GPL solver is copied as it is published, beside its licence.
const glpk = dirname(createRequire(import.meta.url).resolve('glpk.js/node'));
mkdirSync('dist-static/glpk');
for (const name of ['glpk.js', 'glpk.wasm', '../LICENSE', '../README.md'])
  cpSync(join(glpk, name), join('dist-static/glpk', name.replace('../', '')));

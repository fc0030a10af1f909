// Bundles the page into one module of strings, so that the service needs no file beside its own code.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'tsdown';

await build({
  entry: ['src/main.ts'],
  config: false,
  format: 'esm',
  platform: 'browser',
  dts: false,
  minify: true,
  deps: { onlyBundle: false },
  logLevel: 'warn',
});
const read = (path) => readFileSync(path, 'utf8');
const example = (name) => ({ name, text: read(`../../test-data/${name}`) });
const assets = {
  '/': { type: 'text/html', body: read('src/index.html') },
  '/page.css': { type: 'text/css', body: read('src/page.css') },
  '/page.js': { type: 'text/javascript', body: read('dist/main.js') },
  '/example.json': {
    type: 'application/json',
    body: JSON.stringify({ observations: example('airport-delays.csv'), sites: example('airports.csv') }),
  },
};
rmSync('dist/main.js');
writeFileSync('dist/assets.js', `export const assets = ${JSON.stringify(assets)};\n`);

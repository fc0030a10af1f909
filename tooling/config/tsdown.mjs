import { notices } from './notices.mjs';

/** The build of a published package: ES modules and declarations for each named file under src/, side by side in dist/. */
export function library(entries) {
  return {
    entry: Object.fromEntries(entries.map((name) => [name.replace('/', '-'), `src/${name}.ts`])),
    format: 'esm',
    platform: 'node',
    target: 'node20',
    fixedExtension: false,
    dts: true,
    // The user's Node or bundler picks the form of #platform.
    deps: { onlyBundle: false, neverBundle: ['#platform'] },
    plugins: [notices()],
    logLevel: 'warn',
  };
}

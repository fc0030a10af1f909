/** The build of a published package: ES modules and declarations for each named file under src/. */
export function library(entries) {
  return {
    entry: entries.map((name) => `src/${name}.ts`),
    format: 'esm',
    platform: 'node',
    target: 'node20',
    fixedExtension: false,
    dts: true,
    deps: { onlyBundle: false },
    logLevel: 'warn',
  };
}

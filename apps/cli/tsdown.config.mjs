// One bundle for the command and its threads: it starts faster than many modules, and installs without the workspace.
export default {
  entry: ['src/main.ts', 'src/worker.ts', 'src/job-worker.ts'],
  format: 'esm',
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  dts: false,
  minify: true,
  deps: { onlyBundle: false, neverBundle: ['canvas'] },
  inputOptions: { resolve: { conditionNames: ['@entropick/source', 'node', 'import', 'default'] } },
  logLevel: 'warn',
};

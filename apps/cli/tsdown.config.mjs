import { notices } from '../../tooling/config/notices.mjs';

const plugins = [notices()];

// A bundle starts faster than many modules, and installs without the workspace. Each entry is built
// alone, so that all it needs at once is one file. Its lazy parts import that file, so it has no top-level await.
export default ['main', 'worker', 'job-worker'].map((name) => ({
  entry: [`src/${name}.ts`],
  format: 'esm',
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  dts: false,
  minify: true,
  deps: { onlyBundle: false, neverBundle: ['canvas'] },
  inputOptions: {
    preserveEntrySignatures: false,
    resolve: { conditionNames: ['@entropick/source', 'node', 'import', 'default'] },
  },
  plugins,
  logLevel: 'warn',
}));

import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

// Tests import their own package's source and every other package's build, as users get it.
export default {
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', '{examples,tooling}/test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 240_000,
    // Many tests mostly wait: for Redis, a browser or a paced search.
    maxWorkers: availableParallelism() + 1,
    server: { deps: { external: [/\/dist\//] } },
  },
};

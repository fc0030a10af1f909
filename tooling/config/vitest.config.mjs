import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

// These need a browser, Redis or the package registry, wait on many threads, or hunt at length. They take most of a full run's time.
const SLOW = [
  'apps/web/test/browser/*.test.ts',
  'apps/cli/test/{pages,service-page,cluster,cluster-faults}.test.ts',
  'packages/entropick/test/threads.test.ts',
  'packages/entropick/test/hunt/{hunt,certified,symmetric,handed-over,refined}.test.ts',
  'tooling/test/packages.test.ts',
];

// Tests import their own package's source and every other package's build, as users get it.
export default {
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', '{examples,tooling}/test/**/*.test.ts'],
    exclude: ['**/node_modules/**', ...(process.env.ENTROPICK_ALL_TESTS || process.env.HUNT ? [] : SLOW)],
    testTimeout: 120_000,
    hookTimeout: 240_000,
    // Many tests mostly wait: for Redis, a browser or a paced search.
    maxWorkers: availableParallelism() + 1,
    server: { deps: { external: [/\/dist\//] } },
  },
};

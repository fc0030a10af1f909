import { DEFAULT_SETTINGS } from '@entropick/engine';
import { expect, test } from 'vitest';
import { quadraticProblem } from '../../../tooling/testing/quadratic.js';
import { lead } from '../src/index.js';

test.each([1, 2, 3])(
  'a stopped search has a valid bound, and its snapshot leads to the optimum (seed %i)',
  async (seed) => {
    const { config: parts, best } = quadraticProblem(16, 6, seed);
    const config = { ...parts, settings: DEFAULT_SETTINGS };
    const plan = { threads: 1, workerUrl: '', starts: [], limits: {} };
    let resume;
    const stopped = await lead(
      config,
      config,
      { ...plan, limits: { nodes: 20 }, snapshotSeconds: 60 },
      { onSnapshot: (snapshot) => (resume = snapshot) },
    );
    expect(stopped.stop).toBe('node-limit');
    expect(stopped.bound).toBeGreaterThan(best());

    const finished = await lead(config, config, { ...plan, resume }, {});
    expect(finished.stop).toBeUndefined();
    expect(finished.solutions[0].value).toBeCloseTo(best(), 10);
  },
);

// Ways to solve in which subtrees change hands, so that a provider meets deep nodes first, and without warm starts.
import { PACING } from '../../../../tooling/testing/index.js';
import { solveWith } from '../../dist/host.js';
import { solve } from '../../dist/index.js';

/** The criteria of `bounded.js`, in a form that reaches other threads. */
export const MODULES = [PACING, PACING.replace('pacing', 'bounded')];

/** Through a checkpoint every three nodes. */
export async function inStages(options) {
  for (let saved, stages = 1; ; stages++) {
    const store = { place: 'memory', saved, save: (text) => (saved = text) };
    const result = await solveWith({ ...options, nodeLimit: 3 }, {}, {}, store);
    if (result.status !== 'node-limit') return { ...result, handedOver: stages > 1 };
  }
}

export async function onThreads(options) {
  const result = await solve({ ...options, branch: 'waiting-lead', threads: 3 });
  return { ...result, handedOver: result.statistics.threads > 1 };
}

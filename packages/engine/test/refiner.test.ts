import { countOperations } from '@entropick/linalg';
import { expect, test } from 'vitest';
import { quadraticProblem } from '../../../tooling/testing/quadratic.js';
import { DEFAULT_SETTINGS, Engine } from '../src/index.js';

/** A tree whose nodes cost `nodeWork`, beside a refiner whose slices give these margins above the optimum. */
function engineFor(margins, { nodeWork = 1e12, gap = 1e-6, saved } = {}) {
  const { config, best } = quadraticProblem(14, 5, 1);
  const [plain] = config.providers;
  const requests = [];
  const dear = {
    ...plain,
    create: () => ({ bound: (...parts) => (countOperations(nodeWork), plain.create().bound(...parts)) }),
  };
  const bound = (_, request) => {
    const margin = margins[requests.push(request) - 1];
    const unfinished = requests.length < margins.length;
    if (margin === undefined) return { status: 'declined', reason: 'no cut yet', unfinished };
    const warm = { columns: [[margin + 1e-7]], multipliers: [] };
    return { status: 'cut', constant: best() + margin, weights: request.node.free.map(() => 0), warm, unfinished };
  };
  const refiner = { kind: 'bound', name: 'slow', needs: ['worth'], refines: true, create: () => ({ bound }) };
  const settings = { ...DEFAULT_SETTINGS, gap };
  return {
    engine: new Engine({ ...config, providers: [dear], refiner, settings, saved }).begin(),
    requests,
    best: best(),
  };
}

function stepUntil(engine, done) {
  while (!engine.idle && !done()) engine.step();
}

test('a tree that will end soon keeps all of the time', () => {
  const { engine, requests } = engineFor([0.5], { nodeWork: 1e5 });
  expect([engine.run().providers, requests]).toEqual([['no-clashes'], []]);
});

test('the root bound follows the best cut, and a slice without one is no refusal', () => {
  const { engine, requests, best } = engineFor([undefined, 0.3, 0.1, 0.2]);
  stepUntil(engine, () => requests.length === 4);
  expect(engine.rootBound).toBeCloseTo(best + 0.1, 10);
  expect(engine.run().incumbents.solutions[0].value).toBeCloseTo(best, 10);
  expect(engine.counts.plugins.slow).toMatchObject({ calls: 4, declined: 0 });
  expect(engine.providers).toEqual(['no-clashes', 'slow']);
});

test('a root within the allowed gap ends the search, and stays in the bound', () => {
  const { engine, best } = engineFor([0.2], { gap: 0.3 });
  const alone = engineFor([undefined], { gap: 0.3 }).engine.run();
  expect(engine.run().counts.nodes).toBeLessThan(alone.counts.nodes);
  expect(engine.incumbents.discarded).toBeGreaterThanOrEqual(best + 0.2);
});

test('a cut that a known subset refutes proves nothing', () => {
  const { engine, best } = engineFor([-5]);
  engine.incumbents.offer([0, 1, 2, 3, 4], 'start');
  expect(engine.run().counts.plugins.slow.failures).toBeGreaterThan(0);
  expect(engine.incumbents.solutions[0].value).toBeCloseTo(best, 10);
});

test.each([
  ['goes on from its warm start', 1, [[[0.3]]]],
  ['does not repeat a refinement that had ended', 2, []],
])('a resumed search %s', (_name, slices, warms) => {
  const first = engineFor([0.3, 0.2]);
  stepUntil(first.engine, () => first.requests.length === slices);
  const { engine, requests } = engineFor([0.1], { saved: first.engine.saveMethods() });
  engine.run();
  expect(requests.map(({ warm }) => warm.columns)).toEqual(warms);
});

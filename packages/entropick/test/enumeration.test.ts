import { DEFAULT_SETTINGS, Engine } from '@entropick/engine';
import { loadGlpk, rowFeasibility } from '@entropick/lp';
import { lead } from '@entropick/scheduler';
import { describe, expect, test } from 'vitest';
import { defaultRegistry as registry } from '../dist/index.js';
import { enumerate, sampleProblem } from '../dist/testing.js';

const solver = await loadGlpk();
const PROBLEMS = Number(process.env.PROBLEMS ?? 84);
const pick = (list, seed) => list[Math.floor(seed) % list.length];

/** Small nodes are bounded too, so that enumeration cannot stand in for a wrong cut. */
const withoutShortcuts = (criterion) => ({
  ...criterion,
  create: (...parts) => ({ ...criterion.create(...parts), enumerationLimit: 1 }),
});

function configuration(criterion, providers, seed, rowCount, changes = {}) {
  const problem = sampleProblem(criterion, seed, rowCount);
  if (!problem) return undefined;
  const all = enumerate(criterion, problem);
  const config = {
    problem,
    criterion: withoutShortcuts(criterion),
    providers,
    race: providers.length > 1 && seed % 3 > 0,
    strategy: pick(registry.list('search'), seed / 7),
    branchingFor: () => pick(registry.list('branching'), seed / 3),
    heuristics: seed % 4 === 0 ? registry.list('heuristic') : [],
    feasibility: rowFeasibility(problem.rows, solver),
    settings: { ...DEFAULT_SETTINGS, purge: seed % 5 > 0, watch: all[0]?.subset, ...changes },
  };
  return { config, all };
}

function agrees(found, all, count, seed) {
  expect(found.length, `seed ${seed}`).toBe(Math.min(count, all.length));
  found.forEach(({ value }, i) => expect(Math.abs(value - all[i].value), `seed ${seed}`).toBeLessThan(1e-6));
}

function check(criterion, providers, seed, rowCount, changes = {}) {
  const made = configuration(criterion, providers, seed, rowCount, changes);
  if (!made) return undefined;
  const engine = new Engine(made.config).begin().run();
  agrees(engine.incumbents.solutions, made.all, changes.best ?? 1, seed);
  engine.release();
  return made.all.length;
}

describe.each(registry.list('criterion').map((criterion) => [criterion.name, criterion]))(
  '%s agrees with enumeration',
  (_name, criterion) => {
    const providers = registry.providersFor(criterion);

    test.each(providers.map((provider) => [provider.name, provider]))(
      'by %s, under every strategy, with rows and without',
      (_provider, provider) => {
        for (let seed = 1; seed <= PROBLEMS; seed++) {
          check(criterion, [provider], seed, 0);
          if (seed % 2 === 0) continue;
          check(criterion, [provider], seed, 1 + (seed % 3), {
            feasibility: pick(['propagate', 'lp'], seed / 2),
            rounding: pick(['auto', 'ip', 'lp', 'off'], seed / 4),
          });
        }
      },
    );

    test('by all providers at once or in a race, for the three best, with a queue that is always full', () => {
      for (let seed = 1; seed <= PROBLEMS; seed++)
        check(criterion, providers, seed, seed % 2, { best: 3, queueBytes: seed % 3 === 0 ? 0 : 1e6 });
    });
  },
);

const { criterion, provider } = registry.pair('entropy', 'linx');

test.each(
  ['propagate', 'lp'].flatMap((feasibility) =>
    ['auto', 'ip', 'lp', 'off'].map((rounding) => ({ feasibility, rounding })),
  ),
)('tight rows under %o', (changes) => {
  const counts = Array.from({ length: 2 * PROBLEMS }, (_, seed) =>
    check(criterion, [provider], 1000 + seed, 4, changes),
  );
  expect(counts).toEqual(expect.arrayContaining([0, 1, 2]));
});

test('a search stopped at any node has a valid bound, and its snapshot finishes at the optimum', async () => {
  const providers = ['spectral', 'nlp-identity'].map((name) => registry.find('bound', name));
  let stopped = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const made = configuration(criterion, providers.slice(0, 1 + (seed % 2)), seed, 0);
    if (!made) continue;
    let resume;
    const plan = { threads: 1, workerUrl: '', starts: [], snapshotSeconds: 100, limits: { nodes: 1 + (seed % 6) } };
    const first = await lead({}, made.config, plan, { onSnapshot: (snapshot) => (resume = snapshot) });
    expect(first.bound).toBeGreaterThan(made.all[0].value - 1e-8);
    stopped += Number(first.stop === 'node-limit');
    agrees((await lead({}, made.config, { ...plan, limits: {}, resume }, {})).solutions, made.all, 1, seed);
  }
  expect(stopped).toBeGreaterThan(10);
});

test('the watch fails the moment a wrong bound prunes the optimum', () => {
  const liar = {
    ...provider,
    create: () => ({
      bound: (_data, { node }) => ({ status: 'cut', constant: -1e3, weights: node.free.map(() => 0) }),
    }),
  };
  const { config } = configuration(criterion, [liar], 7, 0);
  expect(() => new Engine(config).begin().run()).toThrow(/watched optimum was lost/);
});

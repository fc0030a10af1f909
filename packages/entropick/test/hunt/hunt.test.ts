import { DEFAULT_SETTINGS, Engine } from '@entropick/engine';
import { toRows } from '@entropick/core';
import { conflictingRows, loadGlpk, rowFeasibility } from '@entropick/lp';
import { nestedSearch } from '@entropick/method-nested';
import { expect, test } from 'vitest';
import { awkwardRows, between, lyingSolver, oneOf } from '../../../../tooling/testing/awkward-rows.js';
import bounded from '../../../../tooling/testing/bounded.js';
import { block, logDet, subsets, wishart } from '../../../../tooling/testing/index.js';
import { defaultRegistry as registry, solve } from '../../dist/index.js';
import { generator, hunt, SEEDS, TIMEOUT } from './judge.js';
import { drawProblem, HUNTED_CRITERIA } from './problems.js';

const rowSettings = (seed) => ({
  feasibility: ['propagate', 'lp'][seed % 2],
  rounding: ['auto', 'ip', 'lp', 'off'][(seed >> 1) % 4],
});

const forgetful = { ...nestedSearch({ memoBytes: 128 }), name: 'forgetful' };
const METHODS = {
  cuts: {},
  auto: {},
  enumerate: {},
  nested: { criteria: ['entropy', 'mutual-information'] },
  forgetful: { criteria: ['entropy', 'mutual-information'], plugin: [forgetful] },
};

const VARIANTS = {
  linx: [':scaling=single', ':probes=off', ''],
  factorization: [':shift=off', ''],
  'factorization-complement': [':shift=off', ''],
};
const withSomeOptions = ({ name }, seed) => name + (VARIANTS[name]?.[seed % VARIANTS[name].length] ?? '');

function searchOptions(criterion, method, seed, next) {
  if (method !== 'cuts')
    return {
      criterion: criterion.name,
      method,
      plugin: METHODS[method].plugin,
      heuristics: 'off',
      best: oneOf(next, [1, 1, 3]),
      threads: 1,
    };
  return {
    ...rowSettings(seed),
    ...(next() < 0.8 ? { plugin: bounded, criterion: `bounded-${criterion.name}` } : { criterion: criterion.name }),
    bound: next() < 0.3 ? 'auto' : withSomeOptions(oneOf(next, registry.providersFor(criterion)), seed),
    heuristics: next() < 0.8 ? 'off' : undefined,
    best: oneOf(next, [1, 1, 3]),
    threads: 1,
  };
}

test('where only near twins meet the rows, "infeasible" comes with a warning', async () => {
  const covariance = (apart) => [
    [1, 1, 0],
    [1, 1 + apart, 0],
    [0, 0, 1],
  ];
  const ask = (apart) => solve({ covariance: covariance(apart), size: 2, constraint: '"3" <= 0' });
  expect(await ask(1e-13)).toMatchObject({ status: 'infeasible', details: { decimals: 0 } });
  expect((await ask(1e-13)).notes.join()).toMatch(/rounding may hide a subset. "1", "2" differ/);
  const exact = await ask(0);
  expect([exact.status, exact.notes.join()]).toEqual([
    'infeasible',
    expect.not.stringMatching(/rounding may hide/),
  ]);
});

test('every criterion is hunted', () => {
  expect(HUNTED_CRITERIA.toSorted()).toEqual(
    registry
      .list('criterion')
      .map(({ name }) => name)
      .sort(),
  );
});

const HUNTS = Object.entries(METHODS).flatMap(([method, { criteria = HUNTED_CRITERIA }]) =>
  criteria.map((name) => [name, method]),
);

test.each(HUNTS)(
  'no claim on %s by %s is false in exact arithmetic',
  { timeout: TIMEOUT },
  async (name, method) => {
    const seeds = method === 'cuts' ? SEEDS : SEEDS.slice(0, SEEDS.length / 2);
    const { tally, faults } = await hunt(`${name} by ${method}`, seeds, {
      draw: (next) => drawProblem(name, next),
      searchOptions: (next, seed) => searchOptions(registry.find('criterion', name), method, seed, next),
    });
    expect(faults).toEqual([]);
    // Refusing or warning on everything would be no answer.
    expect(tally.proven).toBeGreaterThan(0.3 * seeds.length);
    expect(tally.unjudged).toBeLessThan(0.1 * seeds.length);
  },
);

test.each(['an honest', 'a lying'])(
  '%s LP solver leaves every answer right',
  { timeout: TIMEOUT },
  async (kind) => {
    const honest = await loadGlpk();
    const { criterion, provider } = registry.pair('entropy', 'linx');
    const faults = [];
    let [solved, refuted] = [0, 0];
    for (const seed of SEEDS) {
      const next = generator(seed);
      const n = between(next, 7, 13);
      const shape = { size: between(next, 3, n >> 1), include: [], exclude: [], neutral: 0 };
      const choices = subsets([...Array(n).keys()], shape.size);
      const constraints = awkwardRows(next, n, oneOf(next, choices), between(next, 1, 4));
      const rows = constraints.flatMap(toRows);
      const c = wishart(n, seed);
      const covariance = { rows: n, columns: n, values: Float64Array.from(c.flat()) };
      const data = criterion.prepare({ ...shape, names: c.map((_, j) => `v${j}`), covariance });
      const solver = kind === 'a lying' ? lyingSolver(honest, next) : honest;
      const engine = new Engine({
        problem: { ...shape, criterion: 'entropy', n, rows, copies: 1, data },
        criterion,
        providers: [provider],
        strategy: registry.find('search', 'max'),
        branchingFor: () => registry.find('branching', 'learned'),
        heuristics: [],
        feasibility: rowFeasibility(rows, solver),
        settings: { ...DEFAULT_SETTINGS, ...rowSettings(seed) },
      });
      const found = engine.begin().run().incumbents.solutions[0]?.value ?? -Infinity;
      engine.release();
      const meeting = (kept) => choices.filter((subset) => kept.every((row) => row.holds(subset)));
      const best = Math.max(...meeting(constraints).map((subset) => logDet(block(c, subset))));
      if (found !== best && !(Math.abs(found - best) < 1.1e-6)) faults.push(`seed ${seed}: ${found}, not ${best}`);
      const conflict = conflictingRows(solver, rows, { chosen: [], free: [...c.keys()], count: shape.size });
      if (conflict && meeting(constraints.filter(({ name }) => conflict.includes(name))).length > 0)
        faults.push(`seed ${seed}: the conflict is none`);
      solved += Number(best > -Infinity);
      refuted += Number(conflict !== undefined);
    }
    if (process.env.HUNT) console.log(kind, { solved, refuted });
    expect(faults).toEqual([]);
    expect([solved, refuted].map((count) => count > 0.03 * SEEDS.length)).toEqual([true, true]);
  },
);

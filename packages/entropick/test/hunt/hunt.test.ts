// The hunt for false proofs. HUNT=100 makes it a hundred times as long, and HUNT_FROM moves its first seed.
import { DEFAULT_SETTINGS, Engine } from '@entropick/engine';
import { toRows } from '@entropick/core';
import { conflictingRows, loadGlpk, rowFeasibility } from '@entropick/lp';
import { nestedSearch } from '@entropick/method-nested';
import { expect, test } from 'vitest';
import { awkwardRows, between, lyingSolver, oneOf } from '../../../../tooling/testing/awkward-rows.js';
import { block, logDet, random, subsets, wishart } from '../../../../tooling/testing/index.js';
import { defaultRegistry as registry, isInputError, solve } from '../../dist/index.js';
import { drawProblem, HUNTED_CRITERIA } from './problems.js';

const SCALE = Number(process.env.HUNT ?? 1);
const FIRST = Number(process.env.HUNT_FROM ?? 1);
const SEEDS = Array.from({ length: 400 * SCALE }, (_, i) => FIRST + i);
const TIMEOUT = 120_000 * Math.max(1, SCALE);

const rowSettings = (seed) => ({
  feasibility: ['propagate', 'lp'][seed % 2],
  rounding: ['auto', 'ip', 'lp', 'off'][(seed >> 1) % 4],
});

/** Neighbouring seeds start alike, so the first numbers are thrown away. */
function generator(seed) {
  const next = random(seed);
  for (let i = 0; i < 3; i++) next();
  return next;
}

/** Small nodes are bounded too, so that enumeration cannot stand in for a wrong cut. */
const alwaysBounded = (criterion) => ({
  ...criterion,
  name: `bounded-${criterion.name}`,
  create: (...parts) => ({ ...criterion.create(...parts), enumerationLimit: 1 }),
});

const forgetful = { ...nestedSearch({ memoBytes: 128 }), name: 'forgetful' };
const METHODS = {
  cuts: {},
  auto: {},
  enumerate: {},
  nested: { criteria: ['entropy', 'mutual-information'] },
  forgetful: { criteria: ['entropy', 'mutual-information'], plugin: [forgetful] },
};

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
  const plugin = alwaysBounded(criterion);
  return {
    ...rowSettings(seed),
    ...(next() < 0.8 ? { plugin: [plugin], criterion: plugin.name } : { criterion: criterion.name }),
    bound: next() < 0.3 ? 'auto' : oneOf(next, registry.providersFor(criterion)).name,
    heuristics: next() < 0.8 ? 'off' : undefined,
    best: oneOf(next, [1, 1, 3]),
    threads: 1,
  };
}

/** How the solver did: "refused", "infeasible", "proven", "blurred", "unjudged", or a sentence on what is false. */
async function judge(criterion, method, seed) {
  const next = generator(seed);
  const { options, choices, rows, score, targetShare } = drawProblem(criterion.name, next);
  const search = searchOptions(criterion, method, seed, next);
  let result;
  try {
    result = await solve({ ...options, ...search });
  } catch (error) {
    const caused =
      isInputError(error) &&
      /rank|determine|linear combination|is zero|at least \d+ runs|that vary/.test(error.message);
    return caused ? 'refused' : `it threw: ${error.message}`;
  }
  const { status, alternatives, details, notes } = result;
  const feasible = choices.filter((subset) => rows.every((row) => row.holds(subset)));
  if (details.conflict) {
    const named = rows.filter(({ name }) => details.conflict.includes(name));
    return choices.some((subset) => named.every((row) => row.holds(subset)))
      ? 'the conflict is none'
      : 'infeasible';
  }
  if (!alternatives.every(({ indices }) => rows.every((row) => row.holds(indices)))) return 'a subset breaks a row';
  if (details.decimals !== undefined && !notes.some((note) => note.startsWith('Warning: rounding')))
    return 'no warning';
  if (details.decimals === 0) return 'unjudged';
  // A target that the others determine is left out, and a note must say so.
  if (targetShare < 2e-12)
    return targetShare > 5e-13 || status === 'infeasible' || notes.join().includes('other targets')
      ? 'unjudged'
      : 'a target was dropped silently';
  const scores = feasible.map(score);
  if (scores.some(Number.isNaN)) return 'unjudged';
  const expected = scores
    .filter((value) => value > -Infinity)
    .sort((a, b) => b - a)
    .slice(0, search.best);
  if (status !== (expected.length > 0 ? 'optimal' : 'infeasible'))
    return `${status}, and the best is ${expected[0]}`;
  const tolerance = 1.1 * 10 ** -(details.decimals ?? 6);
  const right = (value, i) =>
    Math.abs(value - alternatives[i]?.objective) <= tolerance &&
    Math.abs(value - score(alternatives[i].indices)) <= tolerance;
  if (alternatives.length !== expected.length || !expected.every(right))
    return `${search.bound ?? method} gave ${alternatives.map(({ objective }) => objective)} to ${details.decimals ?? 6} decimals, not ${expected}`;
  if (status === 'infeasible' || details.decimals !== undefined)
    return status === 'infeasible' ? status : 'blurred';
  // With the optimum as the cutoff, a cut that is a little too low at any node on its path loses it.
  const again = await solve({ ...options, ...search, heuristics: 'off', best: 1, cutoff: expected[0] });
  return again.status === 'optimal' ? 'proven' : `${search.bound ?? method} lost the optimum under its cutoff`;
}

test('where only near twins meet the rows, "infeasible" comes with a warning', async () => {
  const covariance = (apart) => [
    [1, 1, 0],
    [1, 1 + apart, 0],
    [0, 0, 1],
  ];
  const ask = (apart) => solve({ covariance: covariance(apart), size: 2, constraint: '"3" <= 0' });
  expect(await ask(1e-13)).toMatchObject({ status: 'infeasible', details: { decimals: 0 } });
  expect((await ask(1e-13)).notes[0]).toMatch(/rounding may hide a subset. "1", "2" differ/);
  expect(await ask(0)).toMatchObject({ status: 'infeasible', notes: [expect.stringMatching(/^Infeasible/)] });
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
    const tally = { proven: 0, blurred: 0, infeasible: 0, refused: 0, unjudged: 0 };
    const faults = [];
    for (const seed of seeds) {
      const verdict = await judge(registry.find('criterion', name), method, seed);
      if (verdict in tally) tally[verdict]++;
      else faults.push(`seed ${seed}: ${verdict}`);
    }
    if (process.env.HUNT) console.log(name, method, tally);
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

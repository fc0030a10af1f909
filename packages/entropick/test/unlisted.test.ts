// Grids that are searched without a list.
import { seededRandom } from '@entropick/core';
import { withWorkspace } from '@entropick/linalg';
import { Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { between, oneOf } from '../../../tooling/testing/awkward-rows.js';
import { table } from '../../../tooling/testing/index.js';
import { inspect, isInputError, score, solve, sweep } from '../dist/index.js';
import { CoordinateExchange } from '../src/grid/coordinate-exchange.js';
import { gridBound } from '../src/grid/grid-bound.js';
import { gridProblemOf } from '../src/grid/grid-problem.js';
import { hadamard } from '../src/grid/hadamard.js';
import { namesOf } from '../src/grid/head-start.js';
import { formulate } from '../src/problem/formulation.js';
import { readQuestion } from '../src/problem/question.js';
import { generator, SEEDS, TIMEOUT } from './hunt/judge.js';

const factors = (count, levels) => Array.from({ length: count }, (_, f) => `f${f}=${levels}`);

test.each([4, 8, 12, 20, 24, 28, 36, 40, 44, 56, 76])(
  'the Hadamard matrix of order %i has orthogonal columns',
  (order) => {
    expect(new Matrix(hadamard(order)).gram().to2DArray()).toEqual(Matrix.eye(order).mul(order).to2DArray());
  },
);

const MODELS = [
  ['linear', 3],
  ['interactions', 4],
  ['~ a + I(a^2) + log(b)', 4],
  ['~ 0 + a:b + factor(b)', 4],
  ['~ I(a*b + b^2)', 2],
];

function drawGrid(next) {
  const [model, terms] = oneOf(next, MODELS);
  const blocks = oneOf(next, [undefined, undefined, '2,2,2', '3,2,1']);
  const random =
    blocks &&
    oneOf(next, [{}, { varianceRatio: 0.5 }, { hardToChange: 'a' }, { hardToChange: 'a', varianceRatio: 0 }]);
  const guessed = !blocks &&
    next() < 0.2 && { model: 'u + exp(v*a/9)*b', parameters: 'u=-1,v=0.1', family: 'binomial' };
  return {
    factor: [`a=${oneOf(next, ['-1,1', '-1,0,1', '10,11,15'])}`, `b=${oneOf(next, ['1,3', '1,2,3', '1,2,4'])}`],
    model,
    criterion: oneOf(next, ['d-optimal', 'a-optimal', 'i-optimal']),
    replicates: between(next, 1, 3),
    where: oneOf(next, [undefined, undefined, undefined, 'a < 1 or b < 3']),
    existing: oneOf(next, [
      undefined,
      undefined,
      [
        { a: 0.5, b: 1 },
        { a: 20, b: 1 },
      ],
    ]),
    ...(blocks ? { blocks, ...random } : { add: between(next, terms, 7) }),
    ...(guessed || (model === 'linear' && next() < 0.4 && { prior: table(3, 3, (i, j) => 0.2 + Number(i === j)) })),
  };
}

test(
  'on small grids, the bound is never below the proven optimum, and the exchange scores as the criterion does',
  { timeout: TIMEOUT },
  async () => {
    const tally = { tried: 0, found: 0 };
    for (const seed of SEEDS.slice(0, SEEDS.length / 2)) {
      const options = JSON.parse(JSON.stringify(drawGrid(generator(seed))));
      const best = await solve({ ...options, heuristics: 'off', threads: 1 }).catch((error) =>
        isInputError(error) ? {} : Promise.reject(error),
      );
      if (best.status !== 'optimal') continue;
      const question = await readQuestion(options);
      const problem = gridProblemOf(formulate(question, question.size));
      if (!problem) continue;
      const bound = gridBound(problem);
      expect(bound, `seed ${seed}`).toBeGreaterThan(best.objective - 1e-9);
      const found = withWorkspace((workspace) => {
        const exchange = new CoordinateExchange(problem, seededRandom(seed), workspace);
        for (const steps = exchange.search(); exchange.descents < 30;) steps.next();
        return exchange.best;
      });
      tally.tried++;
      if (!found) continue;
      const subset = namesOf(
        problem,
        found.runs.toSorted((a, b) => a.at(-1) - b.at(-1)),
      );
      expect(await score({ ...options, subset }), `seed ${seed}`).toMatchObject({
        feasible: true,
        objective: expect.closeTo(found.score, 6),
      });
      tally.found += Number(found.score > best.objective - 1e-6);
    }
    if (process.env.HUNT) console.log(tally);
    expect([tally.tried > SEEDS.length / 5, tally.found > 0.85 * tally.tried]).toEqual([true, true]);
  },
);

/** Stopped at once, a search still has a design from the exchange. */
const briefly = (problem) => solve({ ...problem, timeLimit: 0, explain: true });

test.each([
  { criterion: 'i-optimal', existing: [Object.fromEntries(table(8, 2, (f, j) => (j ? 9 : `f${f}`)))] },
  { criterion: 'i-optimal', blocks: '6,6,6' },
  { criterion: 'a-optimal', blocks: '4,4,4,4,4', hardToChange: 'f7' },
  { where: 'f0 + f6 <= 6' },
])('a result on a sample is that of the whole list, under %j', async (more) => {
  const problem = {
    factor: factors(8, '1,2,4'),
    model: '~ . + f0:f1 + I(f2^2)',
    ...(!more.blocks && { size: 18 }),
    ...more,
  };
  const result = await briefly(problem);
  expect(result.notes.join()).toMatch(/without a list/);
  const order = [...result.selected.keys()].sort((i, j) => result.blocks?.[i] - result.blocks?.[j] || 0);
  const listed = await score({ ...problem, subset: order.map((i) => result.selected[i]) });
  expect(listed).toMatchObject({
    feasible: true,
    objective: expect.closeTo(result.objective, 8),
    indices: result.indices,
    inputRows: result.inputRows,
  });
  if (!more.where) expect(result.details.iValue).toBeCloseTo(listed.details.iValue, 8);
  expect(Object.keys(result.explanation.own.rows).map(Number)).toEqual([...new Set(result.indices)]);
});

test('60 two-level factors get a proven design, which can be scored again', async () => {
  const problem = { factor: factors(60, 'low,high') };
  const result = await solve({ ...problem, size: 64, code: true });
  expect(result).toMatchObject({ status: 'optimal', details: { codedEfficiency: expect.closeTo(1, 9) } });
  expect((await score({ ...problem, subset: result.selected })).objective).toBeCloseTo(result.objective, 8);
  expect((await inspect(problem)).notes.join()).toMatch(/a sample/);
});

test.each([
  ['a-optimal', Math.log(32)],
  ['i-optimal', Math.log(32 / 24)],
])('the bound on %s is that of an orthogonal design', async (criterion, objective) => {
  expect(await solve({ factor: factors(23, '-1,1'), size: 32, criterion })).toMatchObject({
    status: 'optimal',
    bound: expect.closeTo(objective, 7),
  });
});

test('a sweep needs no list either, and folds a design over where it has the runs', async () => {
  const { results } = await sweep({ factor: factors(23, '-1,1'), sizes: [24, 48] });
  expect(results.map(({ status, objective }) => [status, objective])).toEqual(
    [24, 48].map((runs) => ['optimal', expect.closeTo(24 * Math.log(runs), 8)]),
  );
  expect(results.map(({ details }) => details.largestAlias > 0)).toEqual([true, false]);
});

test('a mixture with too many blends to list gets a design that adds up', async () => {
  const where = `${factors(9, '').join('+').replaceAll('=', '')} == 100`;
  const { details } = await briefly({ factor: factors(9, '0..100/21'), where, size: 12 });
  expect(details.runs.rows.map((row) => row.reduce((a, b) => a + b))).toEqual(Array(12).fill(100));
});

test.each([
  [{ include: '1' }, /--include needs them listed/],
  [{ criterion: 'i-optimal', where: 'f0 <= f1' }, /must be listed.*i-optimal under --where/],
])('a grid past the limit is refused under %j, with the reason', async (more, message) => {
  await expect(solve({ factor: factors(23, '-1,1'), size: 32, ...more })).rejects.toThrow(message);
});

test.each([
  ['more runs than a sample has', { factor: factors(20, '-1,1'), size: 1500 }, 0.99],
  // In plots of 4, each of the 8 terms that are constant in a plot keeps a fifth of its information.
  [
    'many hard factors',
    {
      factor: factors(14, '1,2,3'),
      hardToChange: factors(7, '').join().replaceAll('=', ''),
      blocks: Array(10).fill(4),
    },
    0.9 * (1 / 5) ** (8 / 15),
  ],
])('a design of %s is not refused', async (_what, problem, least) => {
  expect((await briefly(problem)).details.codedEfficiency).toBeGreaterThan(least);
});

test('runs that were made are not made again', async () => {
  const problem = { factor: factors(23, '-1,1') };
  const first = await solve({ ...problem, size: 24 });
  const existing = [
    ['run', ...first.details.runs.columns],
    ...first.details.runs.rows.map((row, i) => [first.selected[i], ...row]),
  ];
  const { selected } = await briefly({ ...problem, existing, add: 24 });
  expect(selected.slice(0, 24).filter((name) => first.selected.includes(name))).toEqual([]);
});

test("a listed grid's search ends once a design meets the grid's own bound", async () => {
  const { status, details } = await solve({
    factor: factors(7, '-1,1'),
    hardToChange: 'f0,f1',
    blocks: Array(8).fill(4),
    criterion: 'a-optimal',
  });
  expect([status, details.meanVariance]).toEqual(['optimal', expect.closeTo((3 * 5 + 5) / 32 / 8, 9)]);
});

import { loadGlpk } from '@entropick/lp';
import { EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import {
  allScores,
  block,
  gramOf,
  logDet,
  random,
  subsets,
  table,
  wishart,
} from '../../../tooling/testing/index.js';
import { bound, score, solve } from '../dist/index.js';

const c = wishart(10, 1);
const runs = table(9, 3, random(2));
const information = (subset, prior = Matrix.zeros(3, 3)) =>
  prior
    .clone()
    .add(new Matrix(block(runs, subset, [0, 1, 2])).gram())
    .to2DArray();
const best = async (problem) => {
  const result = await solve({ heuristics: 'off', ...problem });
  expect(result.status).toBe('optimal');
  return result.objective;
};

describe('each criterion meets its definition, computed by ml-matrix', () => {
  const inverted = inverse(new Matrix(c)).to2DArray();
  const topTwo = (rows) =>
    new EigenvalueDecomposition(new Matrix(rows), { assumeSymmetric: true }).realEigenvalues
      .sort((a, b) => b - a)
      .slice(0, 2);
  const kriged = (subset, targets) => {
    const cross = new Matrix(block(c, subset, targets));
    const explained = cross
      .transpose()
      .mmul(inverse(new Matrix(block(c, subset))))
      .mmul(cross);
    return (new Matrix(block(c, targets)).trace() - explained.trace()) / targets.length;
  };
  const prior = Matrix.diag([2, 0, 0.5]);
  test.each([
    ['entropy', { covariance: c }, 10, (s) => logDet(block(c, s))],
    ['generalized', { covariance: c, top: 2 }, 10, (s) => Math.log(topTwo(block(c, s)).reduce((a, b) => a * b))],
    [
      'remote',
      { covariance: c, targets: '9..10' },
      8,
      (s) => logDet(block(c, s)) + logDet(block(c, [8, 9])) - logDet(block(c, [...s, 8, 9])),
    ],
    [
      'mutual-information',
      { covariance: c, criterion: 'mutual-information' },
      10,
      (s) => logDet(block(c, s)) + logDet(block(inverted, s)),
    ],
    ['variance', { covariance: c, criterion: 'variance' }, 10, (s) => -Math.log(kriged(s, [...c.keys()]))],
    [
      'variance of targets',
      { covariance: c, criterion: 'variance', targets: '9..10' },
      8,
      (s) => -Math.log(kriged(s, [8, 9])),
    ],
    [
      'a-optimal',
      { candidates: runs, model: 'matrix', criterion: 'a-optimal', prior: prior.to2DArray() },
      9,
      (s) => -Math.log(inverse(new Matrix(information(s, prior))).trace() / 3),
    ],
    [
      'i-optimal',
      { candidates: runs, model: 'matrix', criterion: 'i-optimal' },
      9,
      (s) =>
        -Math.log(
          new Matrix(runs)
            .gram()
            .mmul(inverse(new Matrix(information(s))))
            .trace() / 9,
        ),
    ],
    ['d-optimal', { candidates: runs, model: 'matrix' }, 9, (s) => logDet(information(s))],
    [
      'd-optimal with a prior',
      { candidates: runs, model: 'matrix', prior: prior.to2DArray() },
      9,
      (s) => logDet(information(s, prior)),
    ],
  ])('%s', async (_name, problem, n, definition) => {
    const expected = allScores(n, 4, definition);
    const { alternatives } = await solve({ ...problem, size: 4, best: 5 });
    alternatives.forEach(({ objective }, i) => expect(objective).toBeCloseTo(expected[i], 7));
    expect((await score({ ...problem, subset: '1..4' })).objective).toBeCloseTo(definition([0, 1, 2, 3]), 7);
    const { parity = null, ...bounds } = (await bound({ ...problem, size: 4 })).bounds;
    expect(parity).toBeNull();
    for (const value of Object.values(bounds)) expect(value).toBeGreaterThan(expected[0] - 1e-7);
  });

  test.each([2, 3])('up to %i replicates, beside a run already made twice', async (replicates) => {
    const multisets = subsets([...Array(9 * replicates).keys()], 3).map((s) => [4, 4, ...s.map((j) => j % 9)]);
    const allowed = multisets
      .filter((s) => s.filter((j) => j === 4).length <= replicates)
      .map((s) => s.sort().join());
    const expected = [...new Set(allowed)]
      .map((s) => logDet(information(s.split(',').map(Number))))
      .filter(Number.isFinite)
      .sort((a, b) => b - a);
    const { alternatives } = await solve({
      candidates: runs,
      model: 'matrix',
      replicates,
      include: '5,5',
      add: 3,
      best: 12,
      heuristics: 'off',
    });
    expect(alternatives.map(({ objective }) => objective.toFixed(6))).toEqual(
      expected.slice(0, 12).map((value) => value.toFixed(6)),
    );
  });
});

describe('the reductions', () => {
  const raised = Matrix.eye(10).mul(1.5).add(c);
  test('entropy by its complement, and as generalized at t = s', async () => {
    const direct = await best({ covariance: c, size: 4 });
    expect(logDet(c) + (await best({ covariance: inverse(new Matrix(c)).to2DArray(), size: 6 }))).toBeCloseTo(
      direct,
      7,
    );
    expect(await best({ covariance: c, size: 4, top: 4 })).toBeCloseTo(direct, 7);
  });

  test('d-optimal through AAᵀ', async () => {
    expect(await best({ covariance: gramOf(runs), size: 5, top: 3 })).toBeCloseTo(
      await best({ candidates: runs, model: 'matrix', size: 5 }),
      7,
    );
  });

  test('remote on the block matrix, where the two spectral bounds meet too', async () => {
    const corner = inverse(Matrix.sub(raised, Matrix.eye(10)));
    const joint = table(20, 20, (i, j) =>
      i < 10 && j < 10
        ? raised.get(i, j)
        : i >= 10 && j >= 10
          ? corner.get(i - 10, j - 10)
          : Number(i % 10 === j % 10),
    );
    const [plain, remote] = [
      { covariance: raised.to2DArray(), size: 4 },
      { covariance: joint, targets: '11..20', size: 4 },
    ];
    expect(await best(remote)).toBeCloseTo(await best(plain), 7);
    expect((await bound({ ...remote, bound: 'remote-spectral' })).bounds['remote-spectral']).toBeCloseTo(
      (await bound({ ...plain, bound: 'spectral' })).bounds.spectral,
      1,
    );
  });

  test('generalized on a diagonal matrix, against an integer program', async () => {
    const [variances, weights] = table(2, 12, random(4)).map((row) =>
      row.map((value) => 1 + Math.round(20 * value)),
    );
    const all = [...variances.keys()];
    const ones = all.map(() => 1);
    const objective = [...all.map(() => 0), ...variances.map(Math.log)];
    const rows = [
      { indices: all, values: ones, rhs: 5, equality: true },
      { indices: all.map((j) => j + 12), values: ones, rhs: 3, equality: true },
      { indices: all, values: weights, rhs: 35 },
      ...all.map((j) => ({ indices: [j, j + 12], values: [-1, 1], rhs: 0 })),
    ];
    const { x } = (await loadGlpk()).solve({
      objective,
      lower: objective.map(() => 0),
      upper: objective.map(() => 1),
      rows,
      binary: all,
      seconds: 10,
    });
    const covariance = Matrix.diag(variances).to2DArray();
    expect(await best({ covariance, size: 5, top: 3, constraints: [[...weights, 35]] })).toBeCloseTo(
      objective.reduce((sum, value, j) => sum + value * x[j], 0),
      7,
    );
  });
});

describe('fixed costs agree with enumeration', () => {
  const location = [0, 0, 0, 1, 1, 2, 3, 3, 4, 4];
  const [each, opening] = [
    [3, 1, 4, 1, 5, 2, 6, 2, 3, 5],
    [10, 7, 4, 9, 12],
  ];
  const costs = location.map((l, j) => ({
    name: j + 1,
    location: `L${l}`,
    cost: each[j],
    location_cost: opening[l],
  }));
  const cases = [
    {},
    { locations: 2 },
    { locations: 4 },
    { maxLocations: 2 },
    { include: [4] },
    { include: [1, 4], locations: 0 },
  ];
  test.each(
    cases.flatMap((limits) =>
      ['auto', 'spectral', 'nlp-trace'].map((provider) => ({ ...limits, bound: provider })),
    ),
  )('%o', async (options) => {
    const held = (options.include ?? []).map((name) => name - 1);
    const spent = (subset) => {
      const fresh = [0, 1, 2, 3, 4].filter((l) => !held.some((j) => location[j] === l));
      const used = fresh.filter((l) => subset.some((j) => location[j] === l));
      if (used.length > (options.locations ?? options.maxLocations ?? 5) || !held.every((j) => subset.includes(j)))
        return Infinity;
      const empty = fresh
        .filter((l) => !used.includes(l))
        .sort((a, b) => opening[a] - opening[b])
        .slice(0, Math.max(0, (options.locations ?? 0) - used.length));
      return [
        ...[...used, ...empty].map((l) => opening[l]),
        ...subset.map((j) => (held.includes(j) ? 0 : each[j])),
      ].reduce((a, b) => a + b);
    };
    for (const budget of [12, 25, 38]) {
      const expected = allScores(10, 3, (subset) =>
        spent(subset) <= budget ? logDet(block(c, subset)) : NaN,
      ).slice(0, 3);
      const result = await solve({ covariance: c, size: 3, costs, budget, best: 3, ...options });
      expect(result.alternatives.map(({ objective }) => objective.toFixed(6))).toEqual(
        expected.map((value) => value.toFixed(6)),
      );
      if (result.indices) expect(result.details.cost).toBe(spent(result.indices));
      else expect(result.details.conflict).toContain('budget');
    }
  });

  const questions = [
    { bound: 'factorization-clipped', covariance: c, top: 2 },
    { bound: 'remote-sparse', covariance: c, targets: '3,10' },
    { bound: 'perspective', covariance: c, criterion: 'variance' },
    { bound: 'natural-average', candidates: table(10, 3, random(2)), model: 'matrix', criterion: 'i-optimal' },
    { bound: 'rank-aware', candidates: table(10, 3, random(2)), model: 'matrix', replicates: 2 },
  ];
  test.each(questions)('under $bound', async ({ bound, ...question }) => {
    for (const limits of cases.slice(0, 5)) {
      const problem = { ...question, ...limits, size: 4, costs, budget: 45, best: 5, heuristics: 'off' };
      const [bounded, listed] = [
        await solve({ ...problem, bound }),
        await solve({ ...problem, method: 'enumerate' }),
      ];
      const scores = ({ alternatives }) => alternatives.map(({ objective }) => objective.toFixed(6));
      expect([scores(bounded), bounded.statistics.plugins[bound].failures]).toEqual([scores(listed), 0]);
      expect(scores(listed)).not.toEqual([]);
    }
  });
});

const twins = gramOf([
  [1, 0, 0],
  [1, 0, 0],
  [0, 1, 1],
  [0, 0, 0],
]);
test.each([
  [{ covariance: twins, size: 3 }, /above the rank.*which is 2/],
  [{ covariance: twins, size: 2, include: '1,2' }, /no variance is left in "2"/],
  [{ covariance: twins, size: 3, top: 3 }, /--top 3 is above the rank/],
  [{ covariance: c, size: 2, top: 3 }, /above the size/],
  [{ covariance: twins, size: 1, targets: '1' }, /candidate "2" determines a target/],
  [
    {
      covariance: gramOf([
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
        [1, 1, 0],
      ]),
      size: 2,
      targets: '4',
    },
    /Together, the candidates "1", "2"/,
  ],
  [{ covariance: twins, size: 1, criterion: 'mutual-information' }, /determine "2" exactly/],
  [{ covariance: c, size: 2, targets: '1', include: '1' }, /both included and a target/],
  [{ covariance: c, size: 2, exclude: '1', include: '1' }, /both included and excluded/],
  [{ covariance: c, size: 2, targets: '1', bound: 'linx' }, /does not serve.*remote-trace/],
  [{ candidates: runs, size: 3 }, /needs at least 4 runs/],
  [
    { candidates: runs.map(([a, b]) => ({ a, b, total: a + b })), size: 5 },
    /"total" is a linear combination of "a", "b"/,
  ],
  [{ observations: table(3, 5, random(1)), size: 3 }, /at most 2 sites; --shrink/],
  [{ covariance: c, size: 2, sise: 3 }, /Did you mean "size"/],
  [{ covariance: c, size: 2, start: '1,2', exclude: '2' }, /--start was refused/],
])('bad input %#', async (problem, message) => {
  await expect(solve(problem)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

test.each([1e170, 1e-170])('a scale of %d only shifts the score', async (scale) => {
  expect(await best({ covariance: c.map((row) => row.map((value) => value * scale)), size: 4 })).toBeCloseTo(
    (await best({ covariance: c, size: 4 })) + 4 * Math.log(scale),
    7,
  );
});

test('an answer that rounding blurs says so', async () => {
  const notes = async (apart) =>
    (
      await solve({
        covariance: gramOf([
          [1, 0],
          [1, apart],
        ]),
        size: 2,
      })
    ).notes.join();
  expect([await notes(2e-5), await notes(1e-3)]).toEqual([expect.stringMatching(/rounding limits the score/), '']);
});

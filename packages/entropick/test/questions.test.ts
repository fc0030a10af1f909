// Each way to put a question, against enumeration of a score that is written out here: alone, and with a row and --best.
import { EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import bounded from '../../../tooling/testing/bounded.js';
import {
  block,
  factorial,
  gramOf,
  logDet,
  PACING,
  random,
  subsets,
  table,
} from '../../../tooling/testing/index.js';
import { LIMITS, solveWith } from '../dist/host.js';
import { defaultRegistry, score, solve, sweep } from '../dist/index.js';

const N = 11;
const upTo = (count) => [...Array(count).keys()];
const next = random(7);
const places = table(N + 3, 2, () => Math.round(1000 * next()));
const apart = (i, j, points = places) => Math.hypot(...points[i].map((value, l) => value - points[j][l]));
const FARMS = 'abacdbeafgg';
const sites = upTo(N).map((j) => ({
  name: `s${j}`,
  x: places[j][0],
  y: places[j][1],
  farm: FARMS[j],
  cost: 1 + (j % 4),
  worth: 1 + j / 7,
}));
const extra = [N, N + 1, N + 2].map((j) => ({ y: places[j][1], remark: 'old', x: places[j][0] }));
const kernel = { kernel: 'exponential', range: 400, variance: 9, nugget: 0.5 };
const c = table(N + 3, N + 3, (i, j) => 9 * Math.exp(-apart(i, j) / 400) + (i === j ? 0.5 : 0));
const onSites = { sites, ...kernel };

const entropy = (subset, matrix = c) => logDet(block(matrix, subset));
const told = (targets) => (subset) => entropy(subset) + entropy(targets) - entropy([...subset, ...targets]);
const kriged = (targets) => (subset) =>
  -Math.log(
    targets.reduce(
      (sum, t) => sum + (subset.includes(t) ? 0 : Math.exp(entropy([...subset, t]) - entropy(subset))),
      0,
    ) / targets.length,
  );
const leading = (subset) =>
  Math.log(
    new EigenvalueDecomposition(new Matrix(block(c, subset)), { assumeSymmetric: true }).realEigenvalues
      .slice(-2)
      .reduce((a, b) => a * b),
  );
const informationOf = (rows) => new Matrix(rows).gram();
const determinant = (rows) =>
  logDet(informationOf(rows).to2DArray()) > -15 ? logDet(informationOf(rows).to2DArray()) : NaN;

const spaced =
  (least, spared = []) =>
  (subset) =>
    subsets(subset, 2).every(([i, j]) => apart(i, j) >= least || (spared.includes(i) && spared.includes(j)));
const ofFarms = (count) =>
  subsets([...new Set(FARMS)], count).map((farms) => upTo(N).filter((j) => farms.includes(FARMS[j])));
const upToSize = (most) => upTo(most).flatMap((size) => subsets(upTo(N), size + 1));
const spent = (subset) => subset.reduce((sum, j) => sum + sites[j].cost, 0);

const loadings = table(N + 2, 4, () => 2 * next() - 1);
const items = loadings.map(([a, b, c, d], j) => ({ name: `s${j}`, a, b, kind: FARMS[j], c, d, worth: 1 + j / 7 }));
const products = (nugget) =>
  gramOf(loadings).map((row, i) => row.map((value, j) => value + (i === j ? nugget : 0)));
const bonus = (subset) => subset.reduce((sum, j) => sum + 2 * Math.log(1 + j / 7), 0);
const standard = table(
  N,
  4,
  (i, l) => loadings[i][l] / new Matrix(loadings.slice(0, N)).standardDeviation('column')[l],
);
const runs = items.slice(0, N).map(({ name, a, b, kind }) => ({ name, a, b, kind }));
const modelRow = (j) => [1, loadings[j][0], loadings[j][1]];
const farmScores = {
  entropy: [{}, entropy],
  generalized: [{ top: 2 }, leading],
  'mutual-information': [
    {},
    (subset) => entropy(subset) + entropy(upTo(N).filter((j) => !subset.includes(j))) - entropy(upTo(N)),
  ],
  remote: [{ targetSites: extra }, told([N, N + 1, N + 2])],
  variance: [{}, kriged(upTo(N))],
};

const CASES = {
  distances: [
    { distances: [sites.map(({ name }) => name), ...table(N, N, apart)], ...kernel, size: 4 },
    subsets(upTo(N), 4),
    entropy,
  ],
  quality: [
    { ...onSites, quality: 'worth', size: 4 },
    subsets(upTo(N), 4),
    (subset) => entropy(subset) + bonus(subset),
  ],
  existing: [
    { ...onSites, existing: extra, add: 3 },
    subsets(upTo(N), 3),
    (subset) => entropy([...subset, N, N + 1, N + 2]),
  ],
  'target sites': [{ ...onSites, targetSites: extra, size: 3 }, subsets(upTo(N), 3), told([N, N + 1, N + 2])],
  'target sites by variance': [
    { ...onSites, targetSites: extra, criterion: 'variance', size: 3 },
    subsets(upTo(N), 3),
    kriged([N, N + 1, N + 2]),
  ],
  'a least distance': [
    { ...onSites, minDistance: 330, size: 3, criterion: 'variance' },
    subsets(upTo(N), 3).filter(spaced(330)),
    kriged(upTo(N)),
  ],
  'a least distance beside sites in place': [
    { ...onSites, minDistance: 200, existing: extra, add: 2 },
    subsets(upTo(N), 2).filter((subset) => spaced(200, [N, N + 1, N + 2])([...subset, N, N + 1, N + 2])),
    (subset) => entropy([...subset, N, N + 1, N + 2]),
  ],
  'a least distance between groups': [
    { ...onSites, minDistance: 200, group: 'farm', size: 2 },
    ofFarms(2).filter((subset) =>
      subsets(subset, 2).every(([i, j]) => FARMS[i] === FARMS[j] || apart(i, j) >= 200),
    ),
    entropy,
  ],
  'a budget and no size': [
    { ...onSites, criterion: 'variance', maxSize: 7, constraint: ['sum(cost) <= 6'] },
    upToSize(7).filter((subset) => spent(subset) <= 6),
    kriged(upTo(N)),
  ],
  'a least distance and no size': [
    { ...onSites, targetSites: extra, maxSize: 20, minDistance: 300 },
    upToSize(7).filter(spaced(300)),
    told([N, N + 1, N + 2]),
  ],
  'a budget for a design': [
    { candidates: runs, model: '~ a + b', sites, maxSize: 8, constraint: ['sum(cost) <= 8'] },
    upToSize(6).filter((subset) => spent(subset) <= 8),
    (subset) => determinant(subset.map(modelRow)),
  ],
  features: [
    { features: items.slice(0, N), ignore: 'worth', size: 3 },
    subsets(upTo(N), 3),
    (subset) => entropy(subset, products(0)),
  ],
  'features with some in place': [
    { features: items.slice(0, N), existing: items.slice(N), quality: 'worth', nugget: 0.3, add: 4 },
    subsets(upTo(N), 4),
    (subset) => entropy([...subset, N, N + 1], products(0.3)) + bonus([...subset, N, N + 1]),
  ],
  'features through a kernel': [
    { features: items.slice(0, N), ignore: 'worth', standardize: true, kernel: 'exponential', range: 2, size: 4 },
    subsets(upTo(N), 4),
    (subset) =>
      entropy(
        subset,
        table(N, N, (i, j) => Math.exp(-apart(i, j, standard) / 2)),
      ),
  ],
  'runs already made, with replicates': [
    { candidates: runs, model: '~ a + b', existing: [{ b: 5, a: 4, yield: 7 }], replicates: 2, add: 3 },
    subsets(upTo(N + 2), 3)
      .map((spread) => spread.map((j, i) => j - i))
      .filter(([first, , last]) => first !== last),
    (subset) => determinant([...subset.map(modelRow), [1, 4, 5]]),
  ],
  'groups of runs': [
    { candidates: runs, group: 'kind', size: 2 },
    ofFarms(2),
    (subset) => determinant(subset.map(modelRow)),
  ],
  'groups of runs, a-optimal': [
    { candidates: runs, group: 'kind', size: 3, criterion: 'a-optimal' },
    ofFarms(3),
    (subset) => -Math.log(inverse(informationOf(subset.map(modelRow))).trace() / 3),
  ],
  ...Object.fromEntries(
    Object.entries(farmScores).map(([criterion, [more, value]]) => [
      `groups, ${criterion}`,
      [{ ...onSites, ...more, criterion, group: 'farm', size: 3 }, ofFarms(3), value],
    ]),
  ),
};

const ROW = 's0 + s1 + s4 + s7 <= 1';
const meetsRow = (subset) => subset.filter((j) => [0, 1, 4, 7].includes(j)).length <= 1;
const bestOf = (choices, value, count) =>
  choices
    .map((subset) => value(subset))
    .filter(Number.isFinite)
    .sort((a, b) => b - a)
    .slice(0, count);
const closeTo = (values) => values.map((value) => expect.closeTo(value, 5));
const scoresOf = ({ status, alternatives }) => [status, ...alternatives.map(({ objective }) => objective)];

describe.each(Object.entries(CASES))('%s', (_name, [problem, choices, value]) => {
  test('alone', async () => {
    const result = await solve(problem);
    expect([result.status, result.objective]).toEqual(['optimal', ...closeTo(bestOf(choices, value, 1))]);
    const scored = await score({ ...problem, subset: result.selected });
    expect([scored.feasible, scored.objective]).toEqual([true, expect.closeTo(result.objective, 9)]);
  });

  test.each(['auto', 'cuts'])('with a row and the best four, by %s', async (method) => {
    const constraint = [...(problem.constraint ?? []), ROW];
    const result = await solve({ ...problem, constraint, best: 4, method, heuristics: 'off' });
    expect(scoresOf(result)).toEqual(['optimal', ...closeTo(bestOf(choices.filter(meetsRow), value, 4))]);
  });
});

const overGroups = Object.keys(farmScores).flatMap((name) =>
  defaultRegistry.providersFor(defaultRegistry.find('criterion', name)).map((provider) => [name, provider.name]),
);
test.each(overGroups)('groups under %s are bounded rightly by %s', async (name, bound) => {
  const [problem, choices, value] = CASES[`groups, ${name}`];
  const result = await solve({
    ...problem,
    plugin: bounded,
    criterion: `bounded-${name}`,
    bound,
    best: 3,
    heuristics: 'off',
  });
  expect(scoresOf(result)).toEqual(['optimal', ...closeTo(bestOf(choices, value, 3))]);
  const { calls, failures, declined } = result.statistics.plugins[bound];
  expect([calls > declined, failures]).toEqual([true, 0]);
});

test.each([
  [{ size: 3, ignore: 'worth' }, subsets(upTo(N), 3), (subset) => entropy(subset, products(0))],
  [
    { size: 6, nugget: 0.3, quality: 'worth' },
    subsets(upTo(N), 6),
    (subset) => entropy(subset, products(0.3)) + bonus(subset),
  ],
])('features whose covariance is not formed give the same answers %#', async (question, choices, value) => {
  const limited = (more) =>
    solveWith({ features: items.slice(0, N), ...question, ...more }, {}, { limits: { ...LIMITS, order: 8 } });
  const result = await limited({ constraint: ROW, best: 4, method: 'cuts', heuristics: 'off' });
  expect(scoresOf(result)).toEqual(['optimal', ...closeTo(bestOf(choices.filter(meetsRow), value, 4))]);
  expect(result.statistics.providers).toEqual(['factorization-features']);
  expect((await limited()).members).toEqual(
    (await solve({ features: items.slice(0, N), ...question })).members.map((member) => ({
      ...member,
      loss: expect.closeTo(member.loss, 8),
    })),
  );
  await expect(limited({ criterion: 'generalized', top: 2 })).rejects.toThrow(/covariance is not formed/);
});

test('blocks have their sizes, a term of their own, and a column in the runs', async () => {
  const grid = factorial([
    [0, 1],
    [-1, 0, 1],
  ]).map(([b, a]) => [1, a, b]);
  const designs = subsets(upTo(6), 3).flatMap((first) => subsets(upTo(6), 2).map((second) => [first, second]));
  const value = ([first, second]) =>
    determinant([...first.map((j) => [...grid[j], 0]), ...second.map((j) => [...grid[j], 1])]);
  const problem = { factor: ['a=-1,0,1', 'b=0,1'], blocks: '3,2' };
  const result = await solve({ ...problem, best: 30, include: '2', constraint: '"1" + "3" <= 1' });
  const allowed = designs.filter(
    (design) => design.flat().includes(1) && design.flat().filter((j) => j === 0 || j === 2).length <= 1,
  );
  expect(scoresOf(result)).toEqual(['optimal', ...closeTo(bestOf(allowed, value, 30))]);
  const { indices, selected, details } = await solve(problem);
  const inBlock = (number) => indices.filter((_, i) => details.runs.rows[i][0] === number);
  expect([details.runs.columns[0], selected]).toEqual(['block', indices.map((j) => String(j + 1))]);
  expect(value([inBlock(1), inBlock(2)])).toBeCloseTo(bestOf(designs, value, 1)[0], 8);
  const listed = await score({ ...problem, subset: [...inBlock(1), ...inBlock(2)].map((j) => j + 1) });
  expect([listed.feasible, listed.objective]).toEqual([true, expect.closeTo(bestOf(designs, value, 1)[0], 8)]);
});

test('the result names the groups, the least distance and those in place, and no pairs', async () => {
  const { details, indices, members } = await solve({
    ...onSites,
    existing: [{ x: places[N][0], y: places[N][1] }],
    add: 2,
    minDistance: 100,
  });
  expect(details).toMatchObject({
    included: ['existing 1'],
    leastDistance: expect.closeTo(Math.min(...subsets(indices, 2).map(([i, j]) => apart(i, j))), 9),
  });
  expect([details.constraints, members.length]).toEqual([undefined, 2]);
  const { results } = await sweep({ ...onSites, group: 'farm', sizes: '1..3' });
  expect(results.map((result) => result.details.groups.length)).toEqual([1, 2, 3]);
  expect(results.map(({ objective }) => objective)).toEqual(
    closeTo([1, 2, 3].map((count) => bestOf(ofFarms(count), entropy, 1)[0])),
  );
});

test('a stray spelling splits no group, and NA makes none', async () => {
  const ranked = (farms, more) =>
    solve({
      ...onSites,
      sites: sites.map((site, j) => ({ ...site, farm: farms[j] })),
      group: 'farm',
      size: 1,
      best: 20,
      ...more,
    });
  const farms = ['North', 'north', 'North', 'NORTH.', 'NA', 'NA', 'South', 'South', 'South', 'East', 'East'];
  const read = await ranked(farms);
  const groups = [[0, 1, 2, 3], [4], [5], [6, 7, 8], [9, 10]];
  expect(scoresOf(read)).toEqual(['optimal', ...closeTo(bestOf(groups, entropy, 20))]);
  expect(read.notes.join()).toMatch(/"NA" as no value.*"north" as "North"/);
  const kept = [[0, 2, 3], [1], [4, 5], [6, 7, 8], [9, 10]];
  expect(scoresOf(await ranked(farms, { keep: 'NA,north' }))).toEqual([
    'optimal',
    ...closeTo(bestOf(kept, entropy, 20)),
  ]);
});

test('a free size that is stopped keeps a valid bound, or none', async () => {
  const [problem, choices, value] = CASES['a budget and no size'];
  const { status, bound } = await solve({ ...problem, maxSize: 4, nodeLimit: 1 });
  expect(status).toBe('node-limit');
  expect(bound ?? Infinity).toBeGreaterThan(bestOf(choices, value, 1)[0]);
});

test('groups and a least distance are part of a checkpoint, and reach other threads', async () => {
  const [problem, choices, value] = CASES['groups, entropy'];
  const store = { place: 'memory', save: (text) => (store.saved = text) };
  await solveWith({ ...problem, best: 9, nodeLimit: 2 }, {}, {}, store);
  const resumed = await solveWith(
    { ...problem, best: 9, plugin: PACING, branch: 'waiting-lead', threads: 2 },
    {},
    {},
    { ...store, save: undefined },
  );
  expect(scoresOf(resumed)).toEqual(['optimal', ...closeTo(bestOf(choices, value, 9))]);
  for (const change of [{ group: 'cost' }, { minDistance: 200 }])
    await expect(solveWith({ ...problem, best: 9, ...change }, {}, {}, store)).rejects.toThrow(/another problem/);
});

test.each([
  [{ ...onSites, maxSize: 4 }, /can fall/],
  [{ ...onSites, size: 2, quality: 'worth', criterion: 'mutual-information' }, /any units/],
  [{ ...onSites, size: 2, quality: 'farm' }, /not a number/],
  [{ ...onSites, size: 2, targetSites: extra, criterion: 'entropy' }, /--target-sites does not apply/],
  [{ ...onSites, size: 8, group: 'farm' }, /7 groups/],
  [{ ...onSites, size: 2, group: 'farm', include: 's0', exclude: 's2' }, /group "a"/],
  [{ ...onSites, size: 2, group: 'field' }, /no column "field"/],
  [{ ...onSites, blocks: '2,2' }, /needs --candidates/],
  [{ ...onSites, add: 1, existing: [{ lon: 5, lat: 50 }] }, /same columns/],
  [{ covariance: c, size: 2, minDistance: 1 }, /--sites/],
  [{ covariance: c, size: 2, existing: extra }, /--existing needs/],
  [{ distances: c, ...kernel, size: 2 }, /not 0/],
  [
    {
      distances: [
        [0, 1],
        [2, 0],
      ],
      ...kernel,
      size: 1,
    },
    /but 1 back/,
  ],
  [
    {
      distances: [
        [0, 1, 1],
        [1, 0, 900],
        [1, 900, 0],
      ],
      kernel: 'gaussian',
      range: 50,
      size: 2,
    },
    /no covariance/,
  ],
  [{ candidates: runs, blocks: '4,4', size: 7 }, /add up to 8/],
  [{ candidates: runs, blocks: '8' }, /2 to 200/],
  [{ candidates: runs, model: '~ a + b', existing: [{ a: 1 }], add: 3 }, /lacks "b"/],
  [{ candidates: runs, blocks: '4,4', maxSize: 8 }, /the blocks fix the size/],
  [{ features: items, ignore: 'worth', size: 5 }, /--nugget/],
])('what has no meaning is refused with a reason %#', async (problem, message) => {
  await expect(solve(problem)).rejects.toThrow(message);
});

import { cutBound, rank } from '@entropick/core';
import { withWorkspace } from '@entropick/linalg';
import { expect, test } from 'vitest';
import { block, gramOf, logDet, random, subsets, table, wishart } from '../../../tooling/testing/index.js';
import { remoteSparse, remoteTrace } from '../src/index.js';

function model(n, targets, seed, readings) {
  const next = random(seed);
  const columns = table(n, targets, () => next() - 0.5);
  const noise = wishart(n, seed, readings);
  const explained = gramOf(columns);
  const matrix = table(n, n, (i, j) => noise[i][j] + explained[i][j]);
  const score = (subset) => logDet(block(matrix, subset)) - logDet(block(noise, subset));
  return { noise, matrix, score, loadings: table(targets, n, (l, j) => columns[j][l]) };
}

/** Asks one instance about each node in turn. Only the root's matrices are conditioned as `remote-trace` needs. */
function answers(provider, { noise, matrix, loadings }, size, nodes, rows = []) {
  return withWorkspace((workspace) => {
    const problem = { n: noise.length, size, include: [], exclude: [], neutral: 0, rows };
    const givenTargets = workspace.from(noise);
    const traits = { remoteModel: { noise: givenTargets, loadings: workspace.from(loadings) } };
    const instance = provider.create({ workspace, problem, traits });
    const data = { matrix: workspace.from(matrix), givenTargets, offset: 0 };
    return nodes.map(({ chosen, free }) => {
      const node = { chosen, free, count: size - chosen.length };
      const cut = instance.bound(data, {
        node,
        rows,
        target: -Infinity,
        effort: 'root',
        incumbent: [],
        shouldStop: () => false,
      });
      if (cut.status !== 'cut') return cut;
      const weights = Array.from(cut.weights);
      return { ...cut, weights, bound: cutBound(cut.constant, rank(weights, node.count), free.length) };
    });
  });
}

const rootOf = (n) => ({ chosen: [], free: [...Array(n).keys()] });
const leastSlack = ({ score }, { chosen, free }, size, { constant, weights }) =>
  Math.min(
    ...subsets([...free.keys()], size - chosen.length).map(
      (positions) =>
        positions.reduce((sum, i) => sum + weights[i], constant) -
        score([...chosen, ...positions.map((i) => free[i])]),
    ),
  );

test('with independent noise and one target it is the closed form', () => {
  const noise = table(6, 6, (i, j) => (i === j ? 1 + i : 0));
  const [{ bound }] = answers(remoteSparse, { noise, matrix: noise, loadings: [[1, 2, 3, 1, 1, 6]] }, 2, [
    rootOf(6),
  ]);
  expect(bound).toBeCloseTo(Math.log(1 + 9 / 3 + 36 / 6), 2);
});

test.each([2, 9, 15])(
  'on collinear noise with %i targets it holds, and halves the gap of a diagonal',
  (targets) => {
    const problem = model(24, targets, targets, 26);
    const [[sparse], [trace]] = [remoteSparse, remoteTrace].map((provider) =>
      answers(provider, problem, 3, [rootOf(24)]),
    );
    const best = Math.max(...subsets(rootOf(24).free, 3).map(problem.score));
    expect(leastSlack(problem, rootOf(24), 3, sparse)).toBeGreaterThan(0);
    expect(sparse.bound - best).toBeLessThan((trace.bound - best) / 2);
  },
);

test('it bounds a noise that is singular as a whole', () => {
  const problem = model(20, 2, 5, 16);
  const [[sparse], [trace]] = [remoteSparse, remoteTrace].map((provider) =>
    answers(provider, problem, 2, [rootOf(20)]),
  );
  expect(trace.status).toBe('declined');
  expect(leastSlack(problem, rootOf(20), 2, sparse)).toBeGreaterThan(0);
});

/** Random nodes with up to `size - 1` picks and `width` free candidates. */
function drawNodes(n, size, width, count) {
  const next = random(n);
  return table(1, count, () => {
    const order = table(n, 2, (j, key) => (key ? next() : j))
      .sort((a, b) => a[1] - b[1])
      .map(([j]) => j);
    return { chosen: order.slice(0, Math.floor(size * next())), free: order.slice(-width).sort((a, b) => a - b) };
  })[0];
}

test.each([
  ['the minorants that a long search adds', 16, 1000],
  ['a problem too large for one minorant', 310, 6],
])('it holds on %s', (_what, n, count) => {
  const problem = model(n, 3, 1);
  const nodes = drawNodes(n, 5, 7, count);
  const slacks = answers(remoteSparse, problem, 5, nodes).flatMap((cut, i) =>
    cut.status === 'cut' ? leastSlack(problem, nodes[i], 5, cut) : [],
  );
  expect(slacks.length).toBeGreaterThan(0.9 * count);
  expect(Math.min(...slacks)).toBeGreaterThan(0);
});

test('a row that the best point breaks lowers the bound', () => {
  const problem = model(14, 2, 3, 60);
  const [plain] = answers(remoteSparse, problem, 3, [rootOf(14)]);
  const positions = rootOf(14).free.filter((j) => plain.point[j] > 0.3);
  const row = { id: 0, positions, values: positions.map(() => 1), rhs: 0 };
  const [{ bound }] = answers(remoteSparse, problem, 3, [rootOf(14)], [row]);
  const allowed = rootOf(14).free.filter((j) => !positions.includes(j));
  expect(bound).toBeGreaterThan(Math.max(...subsets(allowed, 3).map(problem.score)));
  expect(bound).toBeLessThan(0.9 * plain.bound);
});

test('it declines a root that is too large, and names a twin that stands in its way', () => {
  expect(answers(remoteSparse, model(301, 1, 1), 3, [rootOf(301)])[0].reason).toMatch(/at most 300/);
  const twins = model(8, 1, 2);
  twins.noise = block(twins.noise, [0, 1, 2, 3, 4, 5, 6, 6]);
  expect(answers(remoteSparse, twins, 3, [rootOf(8)])[0]).toMatchObject({
    status: 'declined',
    obstacle: expect.any(Number),
  });
});

import { cutBound, range, rank } from '@entropick/core';
import { withWorkspace } from '@entropick/linalg';
import { EigenvalueDecomposition, Matrix, pseudoInverse } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { block, random, subsets, table } from '../../../tooling/testing/index.js';
import { cellBound } from '../src/cells/provider.js';

const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** The first `n` of some scattered sites are candidates. With `signs`, half of the correlations are negative. */
function field(seed, { n = 14, targets = 0, nugget = 0.05, twins = 0, signs = false }) {
  const next = random(seed);
  const places = table(n + targets, 2, next);
  for (let j = 0; j < twins; j++) places[n - 1 - j] = places[j];
  const units = places.map(() => (signs ? Math.sign(next() - 0.5) * 10 ** (2 * next()) : 1));
  const whole = places.map(([x, y], i) =>
    places.map(
      ([u, v], j) => units[i] * units[j] * (Math.exp(-3 * Math.hypot(x - u, y - v)) + (i === j ? nugget : 0)),
    ),
  );
  const aimed = targets > 0 ? range(n + targets).slice(n) : range(n);
  const [c, cross, own] = [block(whole, range(n)), block(whole, aimed, range(n)), block(whole, aimed)];
  const variance = new Matrix(own).trace();
  const scoreOf = (subset) => {
    const slopes = new Matrix(block(cross, [...cross.keys()], subset));
    const explained = slopes
      .transpose()
      .mmul(slopes)
      .mmul(pseudoInverse(block(c, subset), 1e-12));
    return -Math.log(variance - explained.trace());
  };
  return { n, c, cross, own, variance, scoreOf };
}

function ask(provider, { n, c, cross, own, variance }, count, extras = {}) {
  return withWorkspace((workspace) => {
    const data = {
      variance,
      least: 1e-12 * variance,
      offset: 0,
      covariance: () => workspace.from(c),
      cross: () => workspace.from(cross),
      targets: () => workspace.from(own),
    };
    const node = { chosen: [], free: range(n), count };
    const request = {
      node,
      rows: [],
      target: -Infinity,
      effort: 'root',
      incumbent: [],
      shouldStop: () => false,
      ...extras,
    };
    const instance = provider.create({ workspace, problem: { n, size: count, neutral: 0 } });
    const answers = [instance.bound(data, request)];
    while (answers.at(-1).unfinished) answers.push(instance.bound(data, request));
    return answers;
  });
}

const boundOf = ({ constant, weights }, count) => cutBound(constant, rank(weights, count), weights.length);
const leastSlack = ({ constant, weights }, choices, scoreOf) =>
  Math.min(...choices.map((subset) => constant + total(subset.map((j) => weights[j])) - scoreOf(subset)));

describe.each([
  ['dense', cellBound()],
  ['sketched', cellBound(0)],
])('the %s form', (_form, provider) => {
  test.each([
    ['the sites themselves', {}],
    ['so many targets that their components are estimated', { targets: 90 }],
    ['mixed signs and units', { signs: true }],
    ['sites that repeat without noise', { twins: 3, nugget: 0 }],
  ])('holds for each subset, and beats the leading eigenvalues, on %s', (_name, shape) => {
    for (const seed of [1, 2, 3]) {
      const problem = field(seed, shape);
      const [cut] = ask(provider, problem, 3);
      expect(leastSlack(cut, subsets(range(14), 3), problem.scoreOf)).toBeGreaterThan(0);
      const levels = new EigenvalueDecomposition(problem.own).realEigenvalues.sort((a, b) => b - a);
      expect(boundOf(cut, 3)).toBeLessThan(-Math.log(total(levels.slice(3))));
    }
  });

  test('is lowered by a row, and holds for the subsets that meet it', () => {
    const problem = field(4, {});
    const positions = range(10);
    const rows = [{ id: 0, positions, values: positions.map(() => 1), rhs: 0.5 }];
    const [[free], [held]] = [ask(provider, problem, 3), ask(provider, problem, 3, { rows })];
    expect(leastSlack(held, subsets([10, 11, 12, 13], 3), problem.scoreOf)).toBeGreaterThan(0);
    expect(boundOf(held, 3)).toBeLessThan(boundOf(free, 3) - 0.01);
  });

  test('holds for each choice of groups', () => {
    const problem = field(5, {});
    const members = range(7).map((g) => [g, 13 - g]);
    const [cut] = ask(provider, problem, 4, { groups: { members, rows: [] } });
    const choices = subsets(members, 2).map((groups) => groups.flat());
    expect(leastSlack(cut, choices, problem.scoreOf)).toBeGreaterThan(0);
  });

  test('gives in slices the cut that it gives at once', () => {
    const problem = field(6, { n: 130 });
    const slices = ask(provider, problem, 6, { slice: true });
    expect(slices.length).toBeGreaterThan(1);
    expect(slices.findLast(({ status }) => status === 'cut').constant).toBe(ask(provider, problem, 6)[0].constant);
  });

  test('declines a singular covariance', () => {
    const problem = field(7, { n: 4 });
    const ones = table(4, 4, (i, j) => (i + 1) * (j + 1));
    expect(ask(provider, { ...problem, c: ones, cross: ones, own: ones, variance: 30 }, 2)).toMatchObject([
      { status: 'declined', reason: expect.stringMatching(/singular/) },
    ]);
  });
});

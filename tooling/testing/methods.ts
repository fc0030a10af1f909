// A method on its own: a plain criterion, a loop in place of the engine, and enumeration to judge it by.
import { range, rootNode, satisfies } from '../../packages/core/dist/index.js';
import { schurComplement, withWorkspace } from '../../packages/linalg/dist/index.js';
import { random, table } from './index.js';

/** Sites in a strip, under an exponential kernel with a nugget. */
export function field(n, seed, reach = 1) {
  const next = random(seed);
  const sites = table(n, 2, (_, axis) => next() * (axis === 0 ? n / 5 : 1.5));
  const correlation = ([x, y], [u, v]) => Math.exp(-Math.hypot(x - u, y - v) / reach);
  return table(n, n, (i, j) => correlation(sites[i], sites[j]) + (i === j ? 0.05 + 0.1 * next() : 0));
}

/** A square of sites, two spacings to the range. */
export function squareGrid(side) {
  const distance = (i, j) => Math.hypot((i % side) - (j % side), Math.floor(i / side) - Math.floor(j / side));
  return table(side * side, side * side, (i, j) => Math.exp(-distance(i, j) / 2) + (i === j ? 0.05 : 0));
}

/** By Gaussian elimination; −∞ unless the block is positive definite. */
function logMinor(matrix, subset) {
  const a = subset.map((i) => subset.map((j) => matrix[i][j]));
  let sum = 0;
  for (let p = 0; p < a.length; p++) {
    if (!(a[p][p] > 1e-9 * matrix[subset[p]][subset[p]])) return -Infinity;
    sum += Math.log(a[p][p]);
    for (let i = p + 1; i < a.length; i++)
      for (let j = p + 1; j < a.length; j++) a[i][j] -= (a[i][p] * a[p][j]) / a[p][p];
  }
  return sum;
}

export const scoreOf = ({ added, subtracted }, subset) =>
  added.reduce((sum, matrix) => sum + logMinor(matrix, subset), subtracted ? -logMinor(subtracted, subset) : 0);

export function problemOf(question) {
  const { added, size, include = [], exclude = [], rows = [], copies = 1 } = question;
  return {
    criterion: 'plain',
    n: added[0].length,
    size,
    include,
    exclude,
    rows,
    copies,
    neutral: 0,
    data: undefined,
  };
}

/** The best scores, by trying every subset. */
export function bestScores(question) {
  const problem = problemOf(question);
  const { chosen, free } = rootNode(problem);
  const scores = [];
  const extend = (subset, from) => {
    if (subset.length < problem.size) for (let i = from; i < free.length; i++) extend([...subset, free[i]], i + 1);
    else if (satisfies(problem.rows, subset)) scores.push(scoreOf(question, subset));
  };
  extend(chosen, 0);
  return scores
    .filter(Number.isFinite)
    .sort((a, b) => b - a)
    .slice(0, question.best ?? 1);
}

/** Runs a method from `nodes`, or from the root, until nothing is open. No heuristic helps it. */
export function searchBy(
  method,
  question,
  { divide = true, shared = undefined, saved = undefined, nodes = undefined, moves = undefined } = {},
) {
  const { added, subtracted, best = 1, gap = 1e-9 } = question;
  const problem = problemOf(question);
  const kind = subtracted ? 'remote' : added.length > 1 ? 'covariance-sum' : 'covariance';
  const kept = new Map();
  const tally = { calls: 0, steps: 0, considered: 0, discarded: -Infinity, saved };
  const scores = () => [...kept.values()].sort((a, b) => b - a).slice(0, best);
  let floor = -Infinity;
  withWorkspace((workspace) => {
    const originals = [...added, ...(subtracted ? [subtracted] : [])].map((matrix) => workspace.from(matrix));
    const matrices = originals.map(() => workspace.matrix());
    const condition = ({ chosen, free }) => {
      const parts = range(matrices.length).map((t) =>
        schurComplement(matrices[t], originals[t], chosen, free, 1e-9),
      );
      const worthless = parts[0] === -Infinity ? free : free.filter((_, i) => !(matrices[0].get(i, i) > 1e-9));
      const offset = subtracted ? parts[0] - parts[1] : parts.reduce((sum, part) => sum + part);
      return worthless.length > 0
        ? { worthless }
        : { [kind]: () => ({ matrix: matrices[0], givenTargets: matrices[1], matrices, offset }) };
    };
    const search = method.create({
      problem,
      workspace,
      shared,
      saved,
      offers: [kind],
      objective: { condition, score: (subset) => scoreOf(question, subset), moves },
      consider(subset) {
        tally.considered++;
        if (new Set(subset).size !== problem.size) throw new Error(`${subset} has the wrong size.`);
        const value = scoreOf(question, subset);
        if (!(value > floor) || !satisfies(problem.rows, subset)) return;
        kept.set(String(subset.toSorted((a, b) => a - b)), value);
        floor = scores()[best - 1] ?? -Infinity;
      },
      floor: () => floor,
      threshold: () => floor + gap,
      discard: (bound) => (tally.discarded = Math.max(tally.discarded, bound)),
      countSteps: (steps) => (tally.steps += steps),
      shouldStop: () => false,
    });
    for (const open = nodes ? [...nodes] : [rootNode(problem)]; open.length > 0; tally.calls++)
      open.push(...search.search(open.pop(), divide));
    if (saved !== undefined) tally.saved = search.save();
  });
  return { ...tally, scores: scores() };
}

/** A seeded question on a few sites: some are held or barred, some exclude each other, and there may be a budget or a quota. */
export function drawQuestion(seed, added, size) {
  const next = random(seed + 1000);
  const n = added[0].length;
  const site = () => Math.floor(next() * n);
  const [held, barred] = [site(), site()];
  const pair = (first) => ({
    name: '',
    indices: [first, (first + 1 + Math.floor(next() * (n - 1))) % n],
    values: [1, 1],
    rhs: 1,
  });
  const budget = {
    name: '',
    indices: range(n),
    values: range(n).map(() => 1 + Math.floor(9 * next())),
    rhs: 4.5 * size,
  };
  const quota = { name: '', indices: [0, 2, 4, 6, 8], values: [-1, -1, -1, -1, -1], rhs: -2 };
  return {
    added,
    size,
    best: [1, 1, 4][seed % 3],
    include: next() < 0.3 ? [held] : [],
    exclude: next() < 0.3 && barred !== held ? [barred] : [],
    rows: [
      ...(next() < 0.3 ? range(5).map(() => pair(site())) : []),
      ...[budget, quota].filter(() => next() < 0.25),
    ],
  };
}

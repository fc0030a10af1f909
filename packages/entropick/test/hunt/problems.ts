// Seeded problems that invite a false proof, each with its scores in exact arithmetic.
import { awkwardRows, between, oneOf, someOf } from '../../../../tooling/testing/awkward-rows.js';
import { exactInformation, ExactMinors, toWhole } from '../../../../tooling/testing/exact.js';
import { gramOf, subsets, table } from '../../../../tooling/testing/index.js';

/** A share this near the one at which a subset counts as singular may fall on either side. */
export const UNDECIDED = NaN;
const singularAt = (limit) => (share, score) =>
  share < limit / 2 ? -Infinity : share < 2 * limit ? UNDECIDED : score();
const ofCovariance = singularAt(1e-12);
const ofDesign = singularAt(1e-26);

export const DESIGN_CRITERIA = ['d-optimal', 'a-optimal', 'i-optimal'];
const mean = (items, value) => items.reduce((sum, item) => sum + value(item), 0) / items.length;

/** With `exactly`, no entry is rounded, so that even a singular matrix is semidefinite. */
function covariance(next, n, exactly) {
  const shape = oneOf(next, [
    'plain',
    'diagonal',
    'twins',
    'twins',
    'sums',
    'low rank',
    ...(exactly ? [] : ['smooth']),
  ]);
  const width = shape === 'low rank' ? n - between(next, 1, 3) : n + 1;
  const loadings = table(n, width + n, (i, j) =>
    j >= width ? 0 : shape === 'diagonal' ? Number(i === j) * between(next, 1, 5) : between(next, -3, 3),
  );
  for (let copies = ['twins', 'sums'].includes(shape) ? between(next, 1, 3) : 0; copies > 0; copies--) {
    const [copy, first, second, witness] = someOf(next, n, 4);
    if (loadings[first].concat(loadings[second]).some((value) => !Number.isInteger(value))) continue;
    loadings[copy] = loadings[first].map((value, j) => value + (shape === 'sums' ? loadings[second][j] : 0));
    loadings[copy][width + copy] = next() < 0.15 ? 0 : 2 ** -between(next, 4, shape === 'sums' ? 12 : 19);
    // Another variable knows what tells the two apart.
    if (next() < 0.5) loadings[witness][width + copy] = between(next, 1, 9);
  }
  const places = table(1, n, () => next() * oneOf(next, [1.5, 3]))[0];
  const plain =
    shape === 'smooth' ? table(n, n, (i, j) => Math.exp(-((places[i] - places[j]) ** 2))) : gramOf(loadings);
  const spread = oneOf(next, [0, 0, 3, 15, 30]);
  const units = table(1, n, () => 2 ** between(next, -spread, spread) * (exactly ? 1 : 1 + next()))[0];
  return table(n, n, (i, j) => plain[i][j] * (units[i] * units[j]));
}

const design = (criterion) => (next, n, size) => {
  const terms = between(next, 2, Math.min(4, size));
  const shape = oneOf(next, ['plain', 'years', 'years', 'graded', 'twins']);
  const origin = oneOf(next, [100, 2010]);
  const run = () => {
    const level = origin + between(next, 0, 12);
    const magnitude = shape === 'graded' ? 10 ** oneOf(next, [0, 0, 0, 4, 8]) : 1;
    return table(1, terms, (_, j) =>
      shape === 'years' ? level ** j : between(next, -4, 4) * (j > 0 ? magnitude : Math.sqrt(magnitude)),
    )[0];
  };
  const runs = table(1, n, run)[0];
  for (let i = 1; shape === 'twins' && i < n; i += 2)
    runs[i] = runs[i - 1].map((value) => value + between(next, -1, 1) * 2 ** -between(next, 10, 30));
  const earlier = table(1, oneOf(next, [0, 0, 1, terms, terms + 1]), run)[0];
  const weight = oneOf(next, [1, 1, 0.1, 1000]);
  const prior =
    earlier.length > 0
      ? table(terms, terms, (i, j) => weight * earlier.reduce((sum, a) => sum + a[i] * a[j], 0))
      : undefined;
  return onRuns(criterion, runs, prior);
};

export function onRuns(criterion, runs, prior) {
  const information = exactInformation(runs, prior);
  const all = [...runs[0].keys()];
  return {
    options: {
      candidates: runs.map((row, i) => ({
        name: `v${i}`,
        ...Object.fromEntries(row.map((value, j) => [`t${j}`, value])),
      })),
      model: 'matrix',
      prior,
    },
    score(subset) {
      const minors = information(subset);
      const whole = () => minors.logDet(all);
      const scores = {
        'd-optimal': whole,
        'a-optimal': () => -Math.log(mean(all, (j) => Math.exp(minors.logDet(all.toSpliced(j, 1)) - whole()))),
        'i-optimal': () =>
          -Math.log(mean([...runs.keys()], (j) => Math.expm1(information([...subset, j]).logDet(all) - whole()))),
      };
      return ofDesign(minors.leastShare(all), scores[criterion]);
    },
  };
}

function onCovariance(define, exactly = false) {
  return (next, n, size, matrix = covariance(next, n, exactly)) => {
    const { options, ...rest } = define(new ExactMinors(toWhole(matrix)), { next, n, size });
    return { ...rest, options: { ...options, covariance: matrix, names: matrix.map((_, j) => `v${j}`) } };
  };
}

export const CRITERIA = {
  entropy: onCovariance((c) => ({ score: (subset) => ofCovariance(c.leastShare(subset), () => c.logDet(subset)) })),
  generalized: onCovariance((c, { next, size }) => {
    const top = between(next, 1, size);
    const score = (subset) =>
      top === size ? ofCovariance(c.leastShare(subset), () => c.logDet(subset)) : c.logTop(subset, top);
    return { options: { top }, score };
  }, true),
  remote: onCovariance((c, { next, n }) => {
    const targets = someOf(next, n, between(next, 1, 3));
    const score = (subset) =>
      ofCovariance(
        c.leastShare(subset),
        () => c.logDet(subset) + c.logDet(targets) - c.logDet([...targets, ...subset]),
      );
    return {
      options: { targets: targets.map((j) => `v${j}`) },
      targets,
      targetShare: c.leastShare(targets),
      score,
    };
  }),
  'mutual-information': onCovariance((c, { n }) => {
    const all = [...Array(n).keys()];
    // As the score has it, a dead sensor is independent of the others.
    for (const j of all) c.whole[j][j] ||= 1n;
    return {
      score: (subset) => c.logDet(subset) + c.logDet(all.filter((j) => !subset.includes(j))) - c.logDet(all),
    };
  }),
  variance: onCovariance((c, { next, n }) => {
    const targets = next() < 0.5 ? someOf(next, n, between(next, 1, 3)) : [];
    const predicted = targets.length > 0 ? targets : [...Array(n).keys()];
    const left = (given) =>
      mean(predicted, (t) => (given.includes(t) ? 0 : Math.exp(c.logDet([...given, t]) - c.logDet(given)) || 0));
    const score = (subset) => {
      // A member that the others determine tells nothing.
      const given = [];
      for (const j of subset) {
        const share = c.leastShare([...given, j]);
        if (share > 1e-14 && share < 2e-12) return UNDECIDED;
        if (share > 1e-14) given.push(j);
      }
      return -Math.log(Math.max(left(given), 1e-12 * left([])));
    };
    return { options: targets.length > 0 ? { targets: targets.map((j) => `v${j}`) } : {}, targets, score };
  }),
  ...Object.fromEntries(DESIGN_CRITERIA.map((name) => [name, design(name)])),
};

export const HUNTED_CRITERIA = Object.keys(CRITERIA);

export const asConstraints = (rows, n) =>
  rows.map(({ name, sense, indices, values, rhs }) => ({
    name,
    ...Object.fromEntries(table(1, n, (_, j) => [`v${j}`, values[indices.indexOf(j)] ?? 0])[0]),
    sense,
    rhs,
  }));

export function drawProblem(criterion, next) {
  const n = between(next, 7, 10);
  const size = between(next, 2, ['generalized', 'remote', 'variance'].includes(criterion) ? 4 : 5);
  const { options, score, targets = [], targetShare = 1 } = CRITERIA[criterion](next, n, size);
  const choices = subsets(
    [...Array(n).keys()].filter((j) => !targets.includes(j)),
    size,
  );
  const rows = awkwardRows(next, n, oneOf(next, choices), oneOf(next, [0, 1, 1, 2, 3]));
  const constraints = asConstraints(rows, n);
  return { options: { ...options, size, constraints }, choices, rows, score, targetShare };
}

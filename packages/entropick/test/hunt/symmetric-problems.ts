// Seeded problems with symmetries, or with what only looks like them.
import { between, oneOf } from '../../../../tooling/testing/awkward-rows.js';
import { factorial, subsets, table } from '../../../../tooling/testing/index.js';
import { asConstraints, CRITERIA, DESIGN_CRITERIA, onRuns } from './problems.js';

const upTo = (count) => [...Array(count).keys()];
/** Nothing, or anything from the last digit to the second. */
const flaw = (next) => (next() < 0.6 ? 0 : oneOf(next, [-1, 1]) * 10 ** -between(next, 2, 15));

function gridDesign(next, places, criterion) {
  // Only centred levels have mirror images in their own units.
  const origin = oneOf(next, ['centre', 'centre', 'centre', 0, 10, 1000]);
  const shift = (factor) => (origin === 'centre' ? -places.at(-1)[factor] / 2 : origin);
  const [linear, all] = [
    (run) => [1, ...run],
    places.map((run) => run.map((level, factor) => level + shift(factor))),
  ];
  const model = oneOf(next, [linear, linear, (run) => [...linear(run), run[0] * run[1]]]);
  const runs = all.map(model);
  const terms = runs[0].length;
  oneOf(next, runs)[between(next, 1, terms - 1)] += flaw(next);
  const earlier = oneOf(next, [[], [], [], runs, [oneOf(next, runs)]]);
  const prior = table(terms, terms, (i, j) =>
    earlier.reduce((sum, a) => sum + Math.round(2 * a[i]) * Math.round(2 * a[j]), 0),
  );
  return { ...onRuns(criterion, runs, earlier.length > 0 ? prior : undefined), least: terms };
}

/** The smooth ones are nearly singular, so that a flaw in a late digit changes the best subset. */
function gridCovariance(next, places, criterion) {
  const reach = oneOf(next, [1, 3, 30, 300]);
  const [power, nugget] = oneOf(next, [
    [1, 0],
    [2, 0.1],
    [2, 1e-9],
  ]);
  const signs = places.map(() => oneOf(next, [1, 1, -1]));
  const distance = (a, b) => Math.sqrt(a.reduce((sum, value, i) => sum + (value - b[i]) ** 2, 0));
  const n = places.length;
  const matrix = table(
    n,
    n,
    (i, j) =>
      signs[i] * signs[j] * Math.exp(-((distance(places[i], places[j]) / reach) ** power)) + (i === j ? nugget : 0),
  );
  const flawed = between(next, 0, n - 1);
  matrix[flawed][flawed] += Math.abs(flaw(next));
  return { ...CRITERIA[criterion](next, n, 0, matrix), least: 2 };
}

function row(name, values, sense, rhs) {
  const sum = (subset) => subset.reduce((total, j) => total + values[j], 0);
  const holds = (subset) =>
    ({ '<=': sum(subset) <= rhs, '>=': sum(subset) >= rhs, '=': sum(subset) === rhs })[sense];
  return { name, indices: [...values.keys()], values, sense, rhs, holds };
}

/** None; a quota on each level of a factor, which may change places; or one that favours some candidates. */
function drawRows(next, places, size) {
  const levels = [...new Set(places.map(([level]) => level))];
  const most = Math.ceil(size / levels.length);
  const quotas = levels.map((level, i) =>
    row(
      `level ${i}`,
      places.map(([own]) => Number(own === level)),
      '<=',
      most + Number(i === 0 && next() < 0.3),
    ),
  );
  const lopsided = row(
    'some',
    places.map(() => oneOf(next, [0, 0, 1, 2])),
    oneOf(next, ['<=', '>=', '=']),
    2,
  );
  return oneOf(next, [[], [], quotas, [lopsided]]);
}

/** Each level of the last factor is a location. One may be dearer. */
function drawCosts(next, places, size) {
  const dear = next() < 0.4 ? places[0].at(-1) : undefined;
  const price = (level) => (level === dear ? 5 : 3);
  const budget = size + oneOf(next, [6, 8]);
  const costs = places.map((place, j) => ({
    name: `v${j}`,
    location: `L${place.at(-1)}`,
    cost: 1,
    location_cost: price(place.at(-1)),
  }));
  const spent = (subset) =>
    [...new Set(subset.map((j) => places[j].at(-1)))].reduce((sum, level) => sum + price(level), size);
  return { options: { costs, budget }, holds: (subset) => spent(subset) <= budget };
}

export const SYMMETRIC_CRITERIA = [...DESIGN_CRITERIA, 'entropy', 'mutual-information', 'variance'];

export function drawSymmetric(criterion, next) {
  const shape = oneOf(next, [
    [2, 2, 2],
    [3, 3],
    [2, 4],
    [2, 3],
    [2, 2, 3],
  ]);
  const places = factorial(shape.map(upTo));
  const n = places.length;
  const isDesign = DESIGN_CRITERIA.includes(criterion);
  const { options, score, least, targets = [] } = (isDesign ? gridDesign : gridCovariance)(next, places, criterion);
  const replicates = isDesign && n < 10 ? oneOf(next, [1, 2, 3]) : 1;
  const size = Math.min(n - 1 - targets.length, 5, least + between(next, 0, 2));
  const costs = next() < 0.15 ? drawCosts(next, places, size) : undefined;
  const [taken, barred] = [0, 1].map((half) =>
    !costs && targets.length === 0 && next() < 0.2 ? [2 * between(next, 0, 2) + half] : [],
  );
  const rows = costs ? [] : drawRows(next, places, size);
  const choices = subsets(upTo(n + size - 1), size)
    .map((spread) => spread.map((j, i) => j - i))
    .filter((subset) =>
      subset.every((j, i) => j !== subset[i + replicates] && ![...barred, ...targets].includes(j)),
    )
    .filter((subset) => taken.every((j) => subset.includes(j)) && (!costs || costs.holds(subset)));
  const [include, exclude] = [taken, barred].map((list) => list.map((j) => `v${j}`));
  return {
    options: {
      ...options,
      ...costs?.options,
      ...(replicates > 1 && { replicates }),
      size,
      include,
      exclude,
      constraints: asConstraints(rows, n),
    },
    choices,
    rows,
    score,
    targetShare: 1,
  };
}

import { expect, test } from 'vitest';
import { factorial, gramOf, subsets, table } from '../../../tooling/testing/index.js';
import { automorphisms } from '../src/automorphisms.js';
import { colour } from '../src/colouring.js';
import { symmetry } from '../src/index.js';
import { Points } from '../src/points.js';

const problemOf = (matrix, more) => ({
  n: matrix.length,
  size: 3,
  include: [],
  exclude: [],
  rows: [],
  copies: 1,
  neutral: 0,
  ...more,
});
const invariantOf = (matrix, drift = (spread) => spread) => ({
  diagonal: (j) => matrix[j][j],
  row: (j) => matrix[j],
  drift,
});
const create = (matrix, more, drift) =>
  symmetry.create({
    problem: problemOf(matrix, more),
    traits: { invariant: invariantOf(matrix, drift) },
    floor: () => 0,
  });

/** By listing every product of the generators. */
function groupOrder(matrix, more, mostSpread = 1e-8) {
  const problem = problemOf(matrix, more);
  const points = new Points(problem, false);
  const generators = automorphisms(colour(problem, points, invariantOf(matrix), (spread) => spread <= mostSpread));
  const start = [...Array(points.length).keys()];
  const members = new Map([[start.join(), start]]);
  for (const member of members.values())
    for (const product of generators.map((generator) => member.map((j) => generator[j])))
      members.set(product.join(), product);
  return members.size;
}

const cube = (factors) => gramOf(factorial(table(factors, 2, (_, j) => 2 * j - 1)).map((run) => [1, ...run]));
const near = (places) =>
  table(
    places.length,
    places.length,
    (i, j) => 1 / (1 + (places[i][0] - places[j][0]) ** 2 + (places[i][1] - places[j][1]) ** 2),
  );
const grid = (rows, columns) => near(factorial([[...Array(rows).keys()], [...Array(columns).keys()]]));
const pairs = subsets([0, 1, 2, 3, 4], 2);
const petersen = table(10, 10, (i, j) => (i === j ? 9 : pairs[i].some((end) => pairs[j].includes(end)) ? 1 : 2));
const firstRow = { name: '', indices: [0, 1, 2], values: [1, 1, 1], rhs: 1 };
const lastRow = { ...firstRow, indices: [6, 7, 8] };

test.each([
  ['a square grid', grid(3, 3), {}, 8],
  ['an oblong grid', grid(3, 4), {}, 4],
  ["Petersen's graph", petersen, {}, 120],
  // With signs, the intercept may change places with a factor: 2⁴·5!.
  ['a linear model in four factors', cube(4), {}, 1920],
  ['a grid with a corner included', grid(3, 3), { include: [0] }, 2],
  ['a grid with an edge excluded', grid(3, 3), { exclude: [1] }, 2],
  ['a grid with a quota on one side', grid(3, 3), { rows: [firstRow] }, 2],
  ['a grid with equal quotas on two sides', grid(3, 3), { rows: [firstRow, lastRow] }, 4],
  ['a grid with unequal quotas', grid(3, 3), { rows: [firstRow, { ...lastRow, rhs: 2 }] }, 2],
])('it finds the whole group of %s', (_what, matrix, more, order) => {
  expect(groupOrder(matrix, more)).toBe(order);
});

test('keeping the sizes of the entries is not enough', () => {
  const matrix = table(4, 4, (i, j) => (i === j ? 9 : i + j === 1 ? -1 : 1));
  expect(groupOrder(matrix)).toBe(4);
});

test('noise is overlooked only while the scores allow it', () => {
  const matrix = grid(3, 3);
  matrix[0][0] += 1e-11;
  expect([groupOrder(matrix), groupOrder(matrix, {}, 1e-13)]).toEqual([8, 2]);
});

test('a group too large for the budget leaves a subgroup', () => {
  const matrix = table(300, 300, (i, j) => Number(i === j));
  const [problem, points] = [problemOf(matrix), new Points(problemOf(matrix), false)];
  const { length } = automorphisms(colour(problem, points, invariantOf(matrix), () => true));
  expect([length > 0, length < 299]).toEqual([true, true]);
});

test('it has nothing to say without lookalikes, without a declaration, or when it is turned off', () => {
  const problem = problemOf(grid(3, 3));
  expect(create(near(table(6, 2, (i, j) => i ** (j + 2))))).toBeUndefined();
  expect(symmetry.create({ problem, floor: () => 0 })).toBeUndefined();
  expect(symmetry.create({ problem, traits: { invariant: invariantOf(grid(3, 3)) } })).toBeUndefined();
});

test('a corner that was left before the centre was taken rules out the other corners', () => {
  const free = [1, 2, 3, 5, 6, 7, 8];
  const [node, takes] = [
    { chosen: [4], free, count: 2 },
    [{ candidate: 4, chosen: [], free: [...free, 4].sort() }],
  ];
  expect(create(grid(3, 3)).propagate(node, takes).leave).toEqual([2, 6, 8]);
  expect(create(grid(3, 3)).propagate(node).leave).toEqual([]);
  expect(create(grid(3, 3), {}, () => 1e-7).propagate(node, takes).leave).toEqual([]);
});

test('it lists each other image once', () => {
  const images = [...create(grid(3, 3)).images([0, 1, 2])].map(String);
  expect(images.sort()).toEqual(['0,3,6', '2,5,8', '6,7,8']);
});

import { range, toRows } from '@entropick/core';
import { expect, test } from 'vitest';
import { conflictingRows, loadGlpk, rowFeasibility } from '../src/index.js';

const solver = await loadGlpk();
const root = (n, count) => ({ chosen: [], free: range(n), count });
const rows = (...list) =>
  list.flatMap(([all, sense, rhs, name = 'row']) => {
    const indices = range(all.length).filter((j) => all[j] !== 0);
    return toRows({ name, indices, values: indices.map((j) => all[j]), sense, rhs });
  });

test('propagation fixes what one row forces', () => {
  expect(rowFeasibility(rows([[9, 1, 2, 3], '<=', 5])).propagate(root(4, 2))).toEqual({ take: [], leave: [0] });
  expect(rowFeasibility(rows([[9, 1, 2, 3], '>=', 10])).propagate(root(4, 2))).toEqual({ take: [0], leave: [] });
  expect(rowFeasibility(rows([[9, 1, 2, 3], '<=', 2])).propagate(root(4, 2))).toBeNull();
});

test('the relative interior fixes what only several rows force, and leaves slack rows alone', () => {
  const pair = rows([[1, 1, 1, 0, 0], '<=', 1], [[0, 1, 1, 0, 0], '>=', 1]);
  expect(rowFeasibility(pair, solver).propagate(root(5, 2))).toEqual({ take: [], leave: [] });
  expect(rowFeasibility(pair, solver).interior(root(5, 2))).toEqual({ take: [], leave: [0] });
  expect(rowFeasibility(rows([[1, 1, 0, 0, 0], '<=', 0.01]), solver).interior(root(5, 2))).toEqual({
    take: [],
    leave: [],
  });
});

test('a single feasible point is the answer if it is integral, and infeasible if not', () => {
  const ring = (rhs) => rows([[1, 1, 0, 0], '=', rhs], [[0, 1, 1, 0], '=', 1], [[1, 0, 1, 0], '=', 1]);
  expect(rowFeasibility(ring(2), solver).interior(root(4, 2))).toEqual({ take: [0, 1], leave: [2, 3] });
  expect(rowFeasibility(ring(1), solver).interior(root(4, 2))).toBeNull();
});

test('the rounding program counts an LP answer only if it is integral', () => {
  const feasibility = rowFeasibility(rows([[2, 2, 0, 0], '<=', 3]), solver);
  expect(feasibility.round(root(4, 2), [0.9, 0.8, 0.1, 0.2], true)).toEqual([0, 3]);
  expect(feasibility.round(root(4, 2), [0.9, 0.8, 0.1, 0.2], false)).toBeUndefined();
  expect(rowFeasibility(rows([[2, 2, 0, 0], '=', 1]), solver).round(root(4, 2), [1, 1, 0, 0], true)).toBeNull();
});

test('for t < s only the t best of the chosen count', () => {
  const either = rowFeasibility(rows([[1, 1, 0, 0], '<=', 1], [[1, 0, 1, 0], '<=', 1]), solver);
  expect(either.round(root(4, 2), [0.4, 0.3, 0.3, 0], true)).toEqual([0, 3]);
  expect(either.round(root(4, 2), [0.8, 0.6, 0.6, 0], true)).toEqual([1, 2]);
});

test('a solver that gives up proves nothing', () => {
  const timedOut = { solve: () => ({ status: 'unknown' }) };
  const odd = rows([range(30).map((j) => (j < 20 ? 2 : 0)), '=', 9]);
  expect(rowFeasibility(odd, timedOut).interior(root(30, 10))).toEqual({ take: [], leave: [] });
  expect(rowFeasibility(odd, timedOut).round(root(30, 10), range(30), true)).toBeUndefined();
  expect(conflictingRows(timedOut, odd, root(30, 10))).toBeUndefined();
});

test('a conflict is a smallest one, not only one without spare rows', () => {
  const all = rows(
    [[1, 0, 0, 0, 0], '>=', 1, 'a'],
    [[1, 0, 0, 0, 0], '<=', 0, 'b'],
    [[0, 1, 0, 0, 0], '>=', 1, 'c'],
    [[0, 0, 1, 0, 0], '>=', 1, 'd'],
    [[0, 1, 1, 0, 0], '<=', 1, 'e'],
  );
  expect(conflictingRows(solver, all, root(5, 3))).toEqual(['a', 'b']);
});

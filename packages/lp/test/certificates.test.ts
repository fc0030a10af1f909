import { range, toRows } from '@entropick/core';
import { expect, test, vi } from 'vitest';
import { awkwardRows, between, lyingSolver, oneOf } from '../../../tooling/testing/awkward-rows.js';
import { random, subsets } from '../../../tooling/testing/index.js';
import { conflictingRows, loadGlpk, rowFeasibility } from '../src/index.js';

const honest = await loadGlpk();
const root = (n, count) => ({ chosen: [], free: range(n), count });
const dense = (values, sense, rhs) => toRows({ name: 'row', indices: range(values.length), values, sense, rhs });

test.each(['honest', 'lying'])(
  'with a solver that is %s, no feasible subset is ruled out, and nothing is printed',
  (kind) => {
    const printed = [vi.spyOn(console, 'log'), vi.spyOn(process.stdout, 'write')];
    let fixed = 0;
    for (let seed = 1; seed <= 150; seed++) {
      const next = random(seed);
      const [n, count] = [between(next, 7, 11), between(next, 3, 5)];
      const choices = subsets(range(n), count);
      const constraints = awkwardRows(next, n, oneOf(next, choices), between(next, 1, 3));
      const feasible = choices.filter((subset) => constraints.every((row) => row.holds(subset)));
      if (feasible.length === 0) continue;
      const rows = constraints.flatMap(toRows);
      const solver = kind === 'lying' ? lyingSolver(honest, next) : honest;
      const feasibility = rowFeasibility(rows, solver);
      const { take, leave } = feasibility.interior(root(n, count));
      const kept = (subset) => take.every((j) => subset.includes(j)) && !leave.some((j) => subset.includes(j));
      expect(feasible.every(kept), `seed ${seed}`).toBe(true);
      for (const integer of [false, true])
        expect(feasibility.round(root(n, count), range(n).map(next), integer), `seed ${seed}`).not.toBeNull();
      expect(conflictingRows(solver, rows, root(n, count)), `seed ${seed}`).toBeUndefined();
      fixed += take.length + leave.length;
    }
    if (kind === 'honest') expect(fixed).toBeGreaterThan(20);
    for (const spy of printed) expect(spy).not.toHaveBeenCalled();
    vi.restoreAllMocks();
  },
);

test('a bare "infeasible" proves nothing, even where it is true', () => {
  const curt = { solve: () => ({ status: 'infeasible' }) };
  const rows = [
    ...dense(
      range(30).map((j) => Number(j < 20)),
      '<=',
      3,
    ),
    ...dense(
      range(30).map((j) => Number(j < 15)),
      '>=',
      4,
    ),
  ];
  expect(rowFeasibility(rows, curt).interior(root(30, 10))).toEqual({ take: [], leave: [] });
  expect(rowFeasibility(rows, honest).interior(root(30, 10))).toBeNull();
});

test('even prices never reach an odd total, though fractions of them do', () => {
  const prices = range(40).map((j) => 10_000 + 2 * ((j * j) % 97));
  expect(conflictingRows(honest, dense(prices, '=', 100_901), root(40, 10))).toEqual(['row']);
});

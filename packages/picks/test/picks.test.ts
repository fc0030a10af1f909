import { range, satisfies, toRows } from '@entropick/core';
import { expect, test } from 'vitest';
import { awkwardRows } from '../../../tooling/testing/awkward-rows.js';
import { random, subsets } from '../../../tooling/testing/index.js';
import { excludedPairs, realPart, RowGuard, withPseudoVariables } from '../src/index.js';

const passes = (guard, positions) => positions.every((position, depth) => guard.take(depth, position));
const row = (indices, values, rhs) => ({ name: '', indices, values, rhs });

test('the guard and the pairs never refuse a feasible subset, and the guard refuses most others', () => {
  const tally = { infeasible: 0, refused: 0, pairs: 0 };
  for (let seed = 1; seed <= 150; seed++) {
    const candidates = [7, 2, 5, 0, 8, 3, 6, 4];
    const rows = awkwardRows(random(seed), 9, [0, 1, 3, 5], 1 + (seed % 3)).flatMap(toRows);
    const guard = new RowGuard({ n: 9, neutral: 0, rows }, [1], candidates, 3);
    const pairs = [];
    excludedPairs(rows, (...pair) => pairs.push(pair));
    tally.pairs += pairs.length;
    for (const positions of subsets(range(8), 3)) {
      const subset = [1, ...positions.map((position) => candidates[position])];
      const passed = passes(guard, positions);
      if (satisfies(rows, subset)) {
        expect(passed, `seed ${seed}`).toBe(true);
        expect(pairs.filter((pair) => pair.every((j) => subset.includes(j)))).toEqual([]);
      } else [tally.infeasible, tally.refused] = [tally.infeasible + 1, tally.refused + Number(!passed)];
    }
  }
  expect(tally.refused).toBeGreaterThan(0.7 * tally.infeasible);
  expect(tally.pairs).toBeGreaterThan(0);
});

test('a first pick is refused where the cheapest completion breaks the budget', () => {
  const guard = new RowGuard({ n: 5, neutral: 0, rows: [row(range(5), [6, 1, 3, 2, 4], 8)] }, [], range(5), 3);
  expect([0, 1, 2].map((position) => guard.take(0, position))).toEqual([false, true, false]);
});

test('a location is paid for once', () => {
  // Candidates 0 and 1 lie at location 4, and 2 and 3 at location 5. Each location costs 10.
  const links = range(4).map((j) => row([j, 4 + (j >> 1)], [1, -1], 0));
  const guard = new RowGuard(
    { n: 6, neutral: 2, rows: [...links, row(range(6), [1, 1, 1, 1, 10, 10], 15)] },
    [],
    range(4),
    2,
  );
  expect(subsets(range(4), 2).filter((positions) => passes(guard, positions))).toEqual([
    [0, 1],
    [2, 3],
  ]);
});

test("a node's real part leaves its pseudo-variables as they were", () => {
  const problem = { n: 8, size: 5, neutral: 3, neutralSize: 2 };
  const node = { chosen: [0, 6], free: [1, 2, 4, 5, 7], count: 3 };
  expect(realPart(node, problem)).toEqual({ chosen: [0], free: [1, 2, 4], count: 2 });
  expect(withPseudoVariables({ chosen: [0, 1], free: [4] }, node, problem)).toEqual({
    chosen: [0, 1, 6],
    free: [4, 5, 7],
    count: 2,
  });
});

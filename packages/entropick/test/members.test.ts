import { determinant, inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { block, random, table, wishart } from '../../../tooling/testing/index.js';
import { score, solve } from '../dist/index.js';

const c = wishart(11, 3);
const runs = table(11, 3, random(4));
const costs = c.map((_, j) => ({ name: j + 1, location: `L${j % 4}`, cost: 1 + (j % 3), location_cost: 4 }));

test.each([
  ['entropy', { covariance: c, include: '2', exclude: '5' }],
  ['entropy under rows', { covariance: c, constraint: ['"1" + "2" + "3" + "4" = 2', '"11" >= 1'] }],
  ['fixed costs', { covariance: c, costs, budget: 16 }],
  ['generalized', { covariance: c, top: 2 }],
  ['remote', { covariance: c, targets: '10,11' }],
  ['mutual-information', { covariance: c, criterion: 'mutual-information' }],
  ['variance', { covariance: c, criterion: 'variance' }],
  ['d-optimal with replicates', { candidates: runs, model: 'matrix', replicates: 2, size: 7 }],
  ['a-optimal', { candidates: runs, model: 'matrix', criterion: 'a-optimal' }],
])('the substitutes of %s are the best of all feasible swaps', async (_what, question) => {
  const problem = { size: 4, ...question };
  const { selected, objective, members } = await solve(problem);
  expect(members.map(({ name }) => name)).toEqual(
    [...new Set(selected)].filter((name) => name !== problem.include),
  );
  for (const { name, substitute, loss } of members) {
    const rest = selected.toSpliced(selected.indexOf(name), 1);
    let best = { substitute: null, loss: null };
    for (const other of c.map((_, j) => String(j + 1))) {
      const spare = rest.filter((member) => member === other).length < (problem.replicates ?? 1);
      if (other === name || !spare || problem.targets?.split(',').includes(other)) continue;
      const swap = await score({ ...problem, subset: [...rest, other] });
      if (swap.feasible && objective - swap.objective < (best.loss ?? Infinity))
        best = { substitute: other, loss: objective - swap.objective };
    }
    expect({ substitute, loss }).toEqual({ ...best, loss: best.loss && expect.closeTo(best.loss, 9) });
  }
});

test('a design has its D-, A- and I-values under any criterion', async () => {
  const { indices, details } = await solve({ candidates: runs, model: 'matrix', size: 5, exclude: '1' });
  const information = new Matrix(block(runs, indices, [0, 1, 2])).gram();
  expect(details).toMatchObject({
    dValue: expect.closeTo(Math.cbrt(determinant(information)), 9),
    aValue: expect.closeTo(inverse(information).trace() / 3, 9),
    iValue: expect.closeTo(new Matrix(runs).gram().mmul(inverse(information)).trace() / 11, 9),
  });
});

test('where entropy takes the outliers, a note says that it predicts worse than chance', async () => {
  // Two sites stand alone, and the other ten share nine tenths of their variance.
  const covariance = table(12, 12, (i, j) => (i === j ? 1 + Number(i < 2) : i < 2 || j < 2 ? 0 : 0.9));
  const [entropy, variance] = await Promise.all(
    ['entropy', 'variance'].map((criterion) => solve({ covariance, size: 2, criterion })),
  );
  expect(entropy.details.unexplained).toBeCloseTo(1, 9);
  expect(entropy.details.unexplainedAtRandom).toBeLessThan(0.5);
  expect(entropy.remarks).toMatchObject([
    {
      code: 'advice',
      text: expect.stringContaining('--criterion variance'),
      fixes: [{ option: 'criterion', value: 'variance' }],
    },
  ]);
  expect([variance.details.unexplained, variance.notes]).toEqual([expect.closeTo((2 + 9 * 0.19) / 11, 8), []]);
});

test('an unproven mean variance states its gap as a share, rounded up', async () => {
  const { gap, wording } = await solve({
    covariance: wishart(40, 1),
    size: 12,
    criterion: 'variance',
    nodeLimit: 1,
  });
  const [, share] = /^no choice has a mean variance more than ([\d.]+)% lower$/.exec(wording.gap);
  expect(share / 100 / -Math.expm1(-gap)).toSatisfy((ratio) => ratio >= 1 && ratio < 1.1);
});

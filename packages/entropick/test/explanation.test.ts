import { determinant, inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { block, csv, TRAP, wishart } from '../../../tooling/testing/index.js';
import { solve } from '../dist/index.js';

const c = wishart(9, 2, 11);
const det = (subset) => determinant(new Matrix(block(c, subset)));
const percentIn = (text) => Number(/[\d.]+(?=%)/.exec(text)[0]) / 100;
const swapped = ({ indices, members }) => indices.with(0, Number(members[0].substitute) - 1);
const given = (j, subset) => det([j, ...subset]) / det(subset);
const others = (subset) => [...c.keys()].filter((j) => !subset.includes(j));

test("a member's unique share, and each other site's closest member", async () => {
  const { indices, explanation } = await solve({ covariance: c, size: 4, explain: true });
  const precision = inverse(new Matrix(block(c, indices)));
  expect(indices.map((j) => explanation.sites[j].unique)).toEqual(
    indices.map((j, i) => expect.closeTo(1 / precision.get(i, i) / c[j][j], 9)),
  );
  const closest = others(indices).map((j) => {
    const [best] = indices.toSorted((a, b) => given(j, [a]) - given(j, [b]));
    return given(j, [best]) < 0.9 * c[j][j] ? String(best + 1) : undefined;
  });
  expect(others(indices).map((j) => explanation.sites[j].closest)).toEqual(closest);
  expect(closest.filter(Boolean).length).toBeGreaterThan(1);
});

const left = (subset) => others(subset).reduce((sum, j) => sum + given(j, subset), 0);
const atTargets = (subset) => Math.sqrt(det([7, 8, ...subset]) / det(subset));
const shared = (subset) => Math.log((det(subset) * det(others(subset))) / det([...c.keys()]));

test.each([
  [{ criterion: 'entropy' }, (best, other) => Math.cbrt(det(best) / det(other)) - 1],
  [{ top: 3 }, (best, other) => Math.cbrt(det(best) / det(other)) - 1],
  [{ criterion: 'variance' }, (best, other) => 1 - left(best) / left(other)],
  [{ targets: '8..9' }, (best, other) => 1 - atTargets(best) / atTargets(other)],
  [{ criterion: 'mutual-information' }, (best, other) => shared(best) / shared(other) - 1],
])('the plain words of %o give the right share', async (options, share) => {
  const result = await solve({ covariance: c, size: 3, explain: true, ...options });
  expect(percentIn(result.explanation.benefits.members[0]) / share(result.indices, swapped(result))).toBeCloseTo(
    1,
    1,
  );
});

test('the gain over greedy, in a closed form', async () => {
  const { explanation } = await solve({ covariance: TRAP, size: 2, explain: true });
  expect(percentIn(explanation.benefits.greedy)).toBeCloseTo(Math.sqrt(3.8 ** 2 / (4 * 3.8 - 2.5 ** 2)) - 1, 3);
});

test("the user's own cells follow each run into its block", async () => {
  const cells = [['heat', 'note'], ...[10, 20, 30, 40].map((heat) => [heat, `at ${heat}`])];
  const { explanation } = await solve({
    candidates: { text: csv(cells) },
    ignore: 'note',
    blocks: '2,2',
    explain: true,
  });
  expect(explanation.own).toEqual({ columns: ['heat', 'note'], rows: { 0: ['10', 'at 10'], 3: ['40', 'at 40'] } });
});

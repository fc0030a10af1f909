import { withWorkspace } from '@entropick/linalg';
import { expect, test } from 'vitest';
import { block, random, table, wishart } from '../../../tooling/testing/index.js';
import { aOptimal, iOptimal, variance } from '../src/index.js';

const dense = (rows) => ({ rows: rows.length, columns: rows[0].length, values: Float64Array.from(rows.flat()) });
const N = 12;
const design = { matrix: dense(table(N, 3, random(3))), terms: ['a', 'b', 'c'] };
const features = {
  matrix: dense(table(N, 5, random(4))),
  nugget: 0.1,
  weights: Float64Array.from({ length: N }, (_, j) => 1 + j / 5),
};
const twins = block(wishart(N, 2), [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 1]);

test('on many sites, a load that keeps its members gives the ratios of a fresh one', () => {
  const n = 520;
  const covariance = dense(table(n, n, (i, j) => 0.98 ** Math.abs(i - j)));
  const data = variance.prepare({
    names: new Array(n).fill(''),
    size: 5,
    include: [],
    exclude: [],
    neutral: 0,
    covariance,
  });
  withWorkspace((workspace) => {
    const { score, moves: create } = variance.create(data, workspace);
    const [moves, ratios, subset] = [create(6), new Float64Array(n), [400, 10, 200, 77, 300]];
    moves.load([10, 100, 200, 300, 400]);
    moves.load(subset);
    moves.swapRatios(77, ratios);
    expect(Math.log(ratios[500])).toBeCloseTo(score(subset.with(3, 500)) - score(subset), 9);
  });
});

test.each([
  ['variance', variance, { covariance: dense(wishart(N, 1)) }],
  ['variance of targets', variance, { covariance: dense(wishart(N, 1)), targets: [4, 9] }],
  ['variance among twins', variance, { covariance: dense(twins) }],
  ['variance on features', variance.onFeatures, { features }],
  ['variance of targets on features', variance.onFeatures, { features, targets: [4, 9] }],
  ['a-optimal', aOptimal, { design }],
  ['i-optimal', iOptimal, { design }],
])('after any run of moves, the ratios of %s are those of its scores', (_name, criterion, input) => {
  const exclude = input.targets ?? [];
  const names = table(1, N, (_, j) => `v${j}`)[0];
  const data = criterion.prepare({ names, size: 6, include: [], exclude, neutral: 0, ...input });
  withWorkspace((workspace) => {
    const { score, moves: create } = criterion.create(data, workspace);
    const [moves, ratios, next] = [create(8), new Float64Array(N), random(5)];
    const pick = (list) => list[Math.floor(next() * list.length)];
    let members = [0, 1, 2, 3, 5, 6];
    expect(moves.load(members)).toBe(true);
    for (let step = 0; step < 40; step++) {
      const others = [...names.keys()].filter((j) => !members.includes(j) && !exclude.includes(j));
      const [member, candidate] = [pick(members), pick(others)];
      const rest = members.filter((j) => j !== member);
      const agrees = (ratio, subset) => expect(Math.log(ratio)).toBeCloseTo(score(subset) - score(members), 3);
      moves.addRatios(ratios);
      agrees(ratios[candidate], [...members, candidate]);
      // With a twin standing by, dropping a member is only estimated.
      if (![0, 1].some((j) => members.includes(j) && members.includes(10 + j))) {
        agrees(moves.removeRatio(member), rest);
        moves.swapRatios(member, ratios);
        for (const j of others) agrees(ratios[j], [...rest, j]);
      }
      expect(moves.swap(member, candidate)).toBe(true);
      members = [...rest, candidate];
    }
  });
});

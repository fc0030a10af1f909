// An answer comes back in the user's own terms.
import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { csv, random, scratch, table } from '../../../tooling/testing/index.js';
import { score, solve } from '../dist/index.js';

const file = scratch();

test('inputRows count the rows that --where left out, and indices do not', async () => {
  const sites = [0, 1, 2, 10, 11, 30].map((x, j) => ({ name: `s${j}`, x, y: 0, depth: j }));
  const problem = { sites, kernel: 'exponential', range: 5, where: 'depth >= 3' };
  const expected = { selected: ['s3', 's5'], indices: [0, 2], inputRows: [3, 5] };
  expect(await solve({ ...problem, size: 2, best: 1 })).toMatchObject({ ...expected, alternatives: [expected] });
  expect(await score({ ...problem, subset: 's3,s5' })).toMatchObject(expected);
});

test('inputRows count a dead sensor', async () => {
  const next = random(2);
  const readings = table(30, 4, (_, j) => (j === 0 ? 'NA' : (j * next()).toFixed(3)));
  const observations = { text: csv([['dead', 'a', 'b', 'c'], ...readings]) };
  expect(await solve({ observations, size: 1 })).toMatchObject({ selected: ['c'], indices: [2], inputRows: [3] });
});

test('a run that was made is not prescribed again, unless --replicates allows it', async () => {
  const problem = {
    factor: 'dose=1,2,3,4',
    existing: [
      { run: 1, dose: 1 },
      { run: 4, dose: 4 },
    ],
    add: 2,
  };
  expect((await solve(problem)).selected.slice(0, 2)).toEqual(['2', '3']);
  expect((await solve({ ...problem, replicates: 2 })).selected.slice(0, 2)).toEqual(['1', '4']);
});

test('under a-optimal with a prior, in raw units, each substitute is the best swap', async () => {
  const next = random(11);
  const runs = table(60, 4, (_, j) => Math.round(100 * next()) * 100 ** (j - 2));
  const prior = table(4, 4, (i, j) => (i === j ? 0.5 : 0));
  const value = (rows) => -Math.log(inverse(new Matrix(rows.map((j) => runs[j])).gram().add(prior)).trace() / 4);
  const { indices, members } = await solve({
    candidates: runs,
    model: 'matrix',
    prior,
    criterion: 'a-optimal',
    size: 3,
  });
  const losses = indices.map((_, k) => {
    const others = [...runs.keys()].filter((j) => !indices.includes(j));
    return value(indices) - Math.max(...others.map((j) => value(indices.with(k, j))));
  });
  expect(members.map(({ loss }) => loss)).toEqual(losses.map((loss) => expect.closeTo(loss, 6)));
});

test('a free size is not the largest where a larger choice is singular', async () => {
  // The first two sites are twins, so each tells as much as both. ln(1 / (1 − 0.8²)) is what one tells.
  const covariance = [
    [1, 1, 0, 0.8],
    [1, 1, 0, 0.8],
    [0, 0, 1, 0.1],
    [0.8, 0.8, 0.1, 1],
  ];
  const sites = ['pair', 'pair', 'alone', 'target'].map((team, j) => ({
    name: j + 1,
    team,
    cost: [1, 1, 5, 0][j],
  }));
  const problem = { covariance, sites, targets: '4', maxSize: 2, constraint: 'sum(cost) <= 2' };
  expect(await solve(problem)).toMatchObject({ status: 'optimal', objective: expect.closeTo(-Math.log(0.36), 9) });
});

test('a checkpoint that was saved under a loose gap is searched again under a tight one', async () => {
  const problem = {
    candidates: table(16, 4, random(3)),
    model: 'matrix',
    size: 6,
    best: 4,
    heuristics: 'off',
    method: 'cuts',
  };
  const scores = ({ alternatives }) => alternatives.map(({ objective }) => objective.toFixed(6));
  const expected = scores(await solve(problem));
  expect(scores(await solve({ ...problem, gap: 5, checkpoint: file('loose') }))).not.toEqual(expected);
  const resumed = await solve({ ...problem, resume: file('loose') });
  expect([resumed.status, scores(resumed)]).toEqual(['optimal', expected]);
});

test('a free size goes on past a size at which the included twins are singular', async () => {
  const covariance = [
    [1, 1, 0],
    [1, 1, 0],
    [0, 0, 3],
  ];
  const sites = ['twins', 'twins', 'alone'].map((team, j) => ({ name: j + 1, team }));
  const { objective } = await solve({ covariance, sites, group: 'team', include: '1', top: 2, maxSize: 2 });
  expect(objective).toBeCloseTo(Math.log(2 * 3), 9);
});

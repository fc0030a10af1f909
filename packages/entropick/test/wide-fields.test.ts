import { LIMITS } from '@entropick/io';
import { Matrix, solve as divide } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { allScores, block, gramOf, random, table } from '../../../tooling/testing/index.js';
import { solveWith } from '../dist/host.js';
import { solve } from '../dist/index.js';

const [TIMES, SITES] = [9, 16];
const next = random(4);
const names = table(1, SITES, (_, j) => `p${j}`)[0];
const readings = table(TIMES, SITES, (t, j) => (1 + j / 8) * (Math.sin(t + j / 3) + next()) + j);
const observations = [names, ...readings];

/** With so low a limit, the readings stay a factor. */
const asFactor = (options) =>
  solveWith({ observations, threads: 1, ...options }, { explain: true }, { limits: { ...LIMITS, order: 8 } });

describe.each(['entropy', 'variance'])('%s on readings that stay a factor', (criterion) => {
  const sites = [['name', 'x', 'y', 'worth'], ...names.map((name, j) => [name, j % 4, j >> 2, 1 + (j % 3)])];
  test.each([
    {},
    { shrink: 'auto' },
    { shrink: 0.2, standardize: true },
    { shrink: 'auto', standardize: true, include: ['p3'], exclude: ['p15'] },
    { shrink: 0.1, quality: 'worth', constraint: 'sum(worth) <= 6' },
    { shrink: 0.1, group: 'y', size: 2 },
    ...(criterion === 'variance' ? [{ targets: ['p1', 'p2'], shrink: 0.05 }] : []),
  ])('has the answers of the formed covariance under %j', async (options) => {
    const question = { criterion, size: 4, best: 3, sites, ...options };
    const [factored, formed] = [
      await asFactor(question),
      await solve({ observations, explain: true, ...question }),
    ];
    expect(factored.statistics.providers.join()).toMatch(/features/);
    expect(factored.status).toBe('optimal');
    const near = (value) => expect.closeTo(value, 8);
    expect(factored.alternatives).toMatchObject(
      formed.alternatives.map(({ selected, objective }) => ({ selected, objective: near(objective) })),
    );
    expect(factored.details.unexplained).toEqual(near(formed.details.unexplained));
    expect(factored.members.map(({ substitute }) => substitute)).toEqual(
      formed.members.map(({ substitute }) => substitute),
    );
    expect(factored.explanation.sites.map(({ unexplained }) => unexplained)).toEqual(
      formed.explanation.sites.map(({ unexplained }) => near(unexplained)),
    );
  });
});

test.each([0, 0.3])('variance on features with the nugget %d agrees with enumeration', async (nugget) => {
  const rows = table(14, 5, () => next() - 0.3);
  const c = Matrix.add(new Matrix(gramOf(rows)), Matrix.eye(14).mul(nugget)).to2DArray();
  const [best] = allScores(14, 3, (subset) => {
    const cross = new Matrix(block(c, subset, [...c.keys()]));
    return -Math.log(
      (new Matrix(c).trace() -
        cross
          .transpose()
          .mmul(divide(block(c, subset), cross))
          .trace()) /
        14,
    );
  });
  const features = [['a', 'b', 'c', 'd', 'e'], ...rows];
  const result = await asFactor({
    observations: undefined,
    features,
    nugget,
    criterion: 'variance',
    size: 3,
    heuristics: 'off',
  });
  expect([result.status, result.objective]).toEqual(['optimal', expect.closeTo(best, 9)]);
});

test('a size that determines the field stands at the cap', async () => {
  const { status, notes } = await asFactor({ criterion: 'variance', size: TIMES });
  expect([status, notes.join()]).toEqual(['optimal', expect.stringMatching(/stands at its cap/)]);
});

test('gaps in a wide field are refused with a cure, which works', async () => {
  const gappy = observations.with(2, observations[2].with(5, 'NA'));
  await expect(asFactor({ observations: gappy, size: 2 })).rejects.toThrow(
    /EM takes at most 8 sites. Use --missing complete/,
  );
  const [cured, without] = [
    await asFactor({ observations: gappy, size: 2, missing: 'complete' }),
    await solve({ observations: observations.toSpliced(2, 1), size: 2 }),
  ];
  expect(cured.objective).toBeCloseTo(without.objective, 9);
});

test('a criterion that needs the covariance says so', async () => {
  await expect(asFactor({ criterion: 'mutual-information', size: 2 })).rejects.toThrow(
    /16 candidates the covariance is not formed/,
  );
});

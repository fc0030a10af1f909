// `variance` on a factor, held against the formed covariance, which the other hunts judge in exact arithmetic.
import { LIMITS } from '@entropick/io';
import { expect, test } from 'vitest';
import { between, oneOf } from '../../../../tooling/testing/awkward-rows.js';
import { table } from '../../../../tooling/testing/index.js';
import { solveWith } from '../../dist/host.js';
import { generator, SEEDS, TIMEOUT } from './judge.js';

function drawQuestion(next) {
  const [n, k] = [between(next, 9, 13), between(next, 2, 7)];
  const unit = oneOf(next, [1, 2 ** -60, 2 ** 60]);
  const rows = table(n, k, (_, l) => unit * between(next, -4, 4) * 0.3 ** l);
  for (let twins = between(next, 0, 2); twins > 0; twins--) {
    const factor = oneOf(next, [1, -2, 0]);
    rows[between(next, 0, n - 1)] = oneOf(next, rows).map((value) => factor * value);
  }
  return {
    features: [['name', ...rows[0].map((_, l) => `f${l}`)], ...rows.map((row, j) => [`c${j}`, ...row])],
    keep: rows[0].map((_, l) => `f${l}`),
    criterion: 'variance',
    nugget: unit ** 2 * oneOf(next, [0, 0, 1e-4, 0.1, 10]),
    size: between(next, 1, 5),
    ...oneOf(next, [{}, {}, { targets: ['c0', 'c1'] }, { include: ['c2'] }, { constraint: 'c3 + c4 + c5 = 1' }]),
    best: oneOf(next, [1, 3]),
    heuristics: oneOf(next, ['off', undefined]),
    threads: 1,
  };
}

test('no claim on a factor is false', { timeout: TIMEOUT }, async () => {
  let judged = 0;
  for (const seed of SEEDS) {
    const question = drawQuestion(generator(seed));
    const formed = await solveWith(question, {}).catch((error) => expect(error.message).toMatch(/that vary/));
    if (!formed) continue;
    const factored = await solveWith(question, {}, { limits: { ...LIMITS, order: 8 } });
    expect(factored.status, `seed ${seed}`).toBe(formed.status);
    const decimals = Math.min(formed.details.decimals ?? 6, factored.details.decimals ?? 6);
    if (decimals === 0) continue;
    judged++;
    expect(
      factored.alternatives.map(({ objective }) => objective),
      `seed ${seed}`,
    ).toEqual(formed.alternatives.map(({ objective }) => expect.closeTo(objective, decimals - 1)));
  }
  expect(judged).toBeGreaterThan(0.8 * SEEDS.length);
});

// The hunt's problems of entropy, with their badly scaled and singular matrices, each with a certificate.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { verify } from '@entropick/verify';
import { expect, test } from 'vitest';
import { scratch } from '../../../../tooling/testing/index.js';
import { solve } from '../../dist/index.js';
import { hunt, SEEDS, TIMEOUT } from './judge.js';
import { drawProblem } from './problems.js';

const path = scratch()('proof.jsonl');

test('every proven answer gets a certificate that holds', { timeout: TIMEOUT }, async () => {
  const statuses = { optimal: 0, 'gap-limit': 0 };
  async function run(options) {
    rmSync(path, { force: true });
    const result = await solve({ ...options, certificate: path });
    expect(existsSync(path), result.notes.at(-1)).toBe(result.status === 'optimal');
    if (result.status !== 'optimal') return result;
    const { status, indices, bound } = await verify(new Blob([readFileSync(path)]));
    expect([indices, bound >= result.objective]).toEqual([result.indices, true]);
    expect(/In plain doubles/.test(result.notes.at(-1))).toBe(status !== 'optimal');
    statuses[status]++;
    return result;
  }
  const searchOptions = () => ({ best: 1, threads: 1 });
  const { faults } = await hunt('certified', SEEDS, {
    draw: (next) => drawProblem('entropy', next),
    searchOptions,
    run,
  });
  if (process.env.HUNT) console.log(statuses);
  expect(faults).toEqual([]);
  expect(statuses.optimal).toBeGreaterThan(SEEDS.length / 3);
});

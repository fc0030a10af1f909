import { describe, expect, test } from 'vitest';
import { csv, random, table } from '../../../tooling/testing/index.js';
import { Memo, preview, runJob } from '../src/host.js';
import { solve } from '../src/index.js';

const next = random(5);
const noise = () => (100 * next()).toFixed(2);
const rows = (heading) => ({
  name: 'a.csv',
  text: csv([heading, ...table(12, 3, noise).map((row, i) => [`s${i}`, ...row])]),
});
const job = async (options, access) => {
  let checkpoint;
  const result = await runJob(
    { options: { ...options, threads: 1, nodeLimit: 1, heuristics: 'off' } },
    access,
    new AbortController().signal,
    (notice) => (checkpoint = notice.checkpoint ?? checkpoint),
  );
  return [
    result.objective,
    result.selected,
    result.remarks,
    checkpoint && JSON.parse(checkpoint.split('\n')[0]).fingerprint,
  ];
};

describe('a memo', () => {
  test.each([
    {
      observations: {
        name: 'a.csv',
        text: csv([['date', ...'abcdefgh'], ...table(19, 8, noise).map((row, i) => [`2024-03-${10 + i}`, ...row])]),
      },
      standardize: true,
    },
    { features: rows(['id', 'p', 'q', 'r']), nugget: 0.1 },
    { sites: rows(['name', 'x', 'y', 'w']), kernel: 'exponential', range: 'guess', quality: 'w' },
    { candidates: rows(['run', 'p', 'q', 'r']) },
  ])('reads once, and changes no answer, note or fingerprint: %#', async (data) => {
    const memo = new Memo(true);
    const [first, second] = [await preview(data, { memo }), await preview({ ...data, size: 4 }, { memo })];
    expect(second.shapes[0]).toBe(first.shapes[0]);
    const question = { ...data, size: 5, exclude: first.names[0] };
    const fresh = await job(question, {});
    expect([await job(question, { memo }), await job(question, { memo })]).toEqual([fresh, fresh]);
    expect((await preview({ ...data, skipLines: 3 }, { memo })).shapes[0].rows).toBe(first.shapes[0].rows - 1);
  });
});

test('the least feasible budget under fixed costs is that of enumeration', async () => {
  for (let seed = 0; seed < 6; seed++) {
    const items = table(8, 1, (i) => i).map(([i]) => ({
      name: `s${i}`,
      location: `L${i % 3}`,
      cost: Math.ceil(50 * next()),
      location_cost: 40 + 17 * (i % 3),
    }));
    const include = seed % 2 ? ['s0'] : [];
    const spent = (chosen) => {
      const paid = chosen.filter(({ name }) => !include.includes(name));
      const opened = new Map(
        paid
          .filter(({ location }) => include.length === 0 || location !== 'L0')
          .map((item) => [item.location, item.location_cost]),
      );
      return [...paid.map(({ cost }) => cost), ...opened.values()].reduce((a, b) => a + b);
    };
    const subsets = Array.from({ length: 256 }, (_, bits) => items.filter((_, j) => (bits >> j) & 1));
    const least = Math.min(
      ...subsets
        .filter((chosen) => chosen.length === 4 && (include.length === 0 || chosen[0].name === 's0'))
        .map(spent),
    );
    const problem = {
      covariance: table(8, 8, (i, j) => Number(i === j)),
      names: items.map(({ name }) => name),
      costs: items,
      include,
      size: 4,
    };
    expect((await solve({ ...problem, budget: least - 1 })).notes.join()).toContain(
      `The least feasible budget is ${least}.`,
    );
    expect((await solve({ ...problem, budget: least })).status).toBe('optimal');
  }
});

test('a guessed range is a third of the median distance', async () => {
  const sites = [0, 30, 60, 120, 240].map((x, i) => ({ x, y: i % 2 ? 1e-3 : 0 }));
  const ask = (range) => solve({ sites, kernel: 'exponential', range, size: 3 });
  const [guessed, given] = [await ask('guess'), await ask(40)];
  expect(guessed.objective).toBe(given.objective);
  expect(guessed.remarks).toContainEqual(expect.objectContaining({ code: 'guessed-range', severity: 'warning' }));
});

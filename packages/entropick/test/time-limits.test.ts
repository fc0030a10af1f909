import { countOperations } from '@entropick/linalg';
import { expect, test } from 'vitest';
import { wishart } from '../../../tooling/testing/index.js';
import { defaultRegistry, solve } from '../dist/index.js';

const covariance = wishart(12, 1);
const like = (name, changes) => ({ ...defaultRegistry.find('criterion', name), name: 'changed', ...changes });
const solveBy = (criterion, options) =>
  solve({ covariance, size: 4, plugin: [criterion], criterion: 'changed', ...options });

test('a preparation that outlasts the limit ends with a result', async () => {
  const prepare = ({ stopIfLate }) => {
    for (;;) stopIfLate();
  };
  expect(await solveBy(like('entropy', { prepare }), { timeLimit: 0.05 })).toMatchObject({
    status: 'time-limit',
    selected: null,
    remarks: [{ code: 'unread' }],
  });
});

test.each(['mutual-information', 'entropy', 'remote', 'generalized'])(
  '%s can be stopped while it prepares',
  (name) => {
    const stopIfLate = () => {
      throw new Error('late');
    };
    const dense = { rows: 12, columns: 12, values: Float64Array.from(covariance.flat()) };
    const input = {
      names: covariance.map(String),
      size: 4,
      include: [],
      exclude: [0],
      targets: [0],
      top: 2,
      neutral: 0,
    };
    const prepare = () =>
      defaultRegistry.find('criterion', name).prepare({ ...input, covariance: dense, stopIfLate });
    expect(prepare).toThrow('late');
  },
);

test('a criterion may keep its input as data for other threads', async () => {
  const entropy = defaultRegistry.find('criterion', 'entropy');
  const prepare = (input) => (structuredClone(input), entropy.prepare(input));
  expect((await solveBy(like('entropy', { prepare }), { timeLimit: 60 })).status).toBe('optimal');
});

test('substitutes that would outlast the limit are left out, with a note', async () => {
  const entropy = defaultRegistry.find('criterion', 'entropy');
  const create = (...parts) => {
    const objective = entropy.create(...parts);
    return { ...objective, score: (subset) => (countOperations(1e12), objective.score(subset)) };
  };
  const [limited, free] = [
    await solveBy(like('entropy', { create }), { timeLimit: 60 }),
    await solveBy(like('entropy', { create })),
  ];
  expect([limited.members, limited.remarks.at(-1).code]).toEqual([undefined, 'no-substitutes']);
  expect(free.members).toHaveLength(4);
});

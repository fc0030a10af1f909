import { expect, test } from 'vitest';
import { annotatedCsv } from '../src/index.js';

const result = {
  status: 'optimal',
  objective: 2,
  selected: ['a', 'b'],
  indices: [0, 2],
  details: { included: ['b'] },
  members: [{ name: 'a', substitute: 'c', loss: 1 }],
  explanation: { own: { columns: ['id', 'role'], rows: { 0: ['a', '-1,5'], 1: ['c', '+A1'], 2: ['b', '-2e-3'] } } },
};

test("the user's columns come first, signed numbers stay numbers, and ours give way", () => {
  expect(annotatedCsv(result, 'command').split('\n')).toEqual([
    'id,role,entropick_role,substitute,status,problem',
    'a,"-1,5",chosen,c,optimal,command',
    'b,-2e-3,included,,optimal,command',
    '',
  ]);
});

test('each alternative has its own cells, and a formula is disarmed', () => {
  const alternatives = [result, { objective: 1, selected: ['c', 'b'], indices: [1, 2] }];
  expect(annotatedCsv({ ...result, alternatives }, 'command').split('\n')[3]).toBe(
    `c,"'+A1",2,1,chosen,,optimal,command`,
  );
});

test('a run that stands in two blocks has the substitute of each', () => {
  const members = ['7', '8'].map((substitute, k) => ({ name: '1', substitute, loss: 0.1, positions: [k] }));
  const runs = { columns: ['block'], rows: [[1], [2]] };
  const blocked = {
    status: 'optimal',
    selected: ['1', '1'],
    indices: [0, 0],
    objective: 1,
    details: { runs },
    members,
  };
  expect(annotatedCsv(blocked, 'command').split('\n').slice(1, 3)).toEqual([
    '1,1,chosen,7,optimal,command',
    '1,2,chosen,8,optimal,command',
  ]);
});

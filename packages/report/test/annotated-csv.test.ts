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

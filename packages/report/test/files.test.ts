import { expect, test } from 'vitest';
import { resultCsv } from '../src/index.js';

test('a file says which sites were there already, and each alternative has its blocks', () => {
  expect(resultCsv({ selected: ['a', 'old'], details: { existing: ['old'] } })).toBe(
    'name,existing\na,false\nold,true\n',
  );
  const alternatives = [{ objective: 2, selected: ['1', '1'], blocks: [1, 2] }];
  expect(resultCsv({ selected: ['1', '1'], details: {}, alternatives })).toBe(
    'rank,objective,name,block\n1,2,1,1\n1,2,1,2\n',
  );
});

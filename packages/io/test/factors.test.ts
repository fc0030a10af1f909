import { expect, test } from 'vitest';
import { readDataset, Reader } from '../src/index.js';

const runsOf = async (factor, more) => {
  const { design, names } = await readDataset(new Reader(), { factor, ...more });
  return { terms: design.terms, runs: names.list.map((_, j) => design.run(j).join()) };
};

test('every combination is a run, and the first factor varies fastest', async () => {
  expect((await runsOf(['a=-1,0.5', 'b = x, "y, z"'])).runs).toEqual(['-1,x', '0.5,x', '-1,y, z', '0.5,y, z']);
  expect((await runsOf(['a=0,1', 'b=0,1'], { where: 'a + b < 2' })).runs).toEqual(['0,0', '1,0', '0,1']);
});

test.each([
  ['run=1,2,3,4,5,6,7'],
  ['name=p,q,r'],
  ['a=mean,total,NA'],
  ['year=2020,2021'],
  ['code=-999,0,1'],
  ['1=1,2,3'],
])('nothing is guessed of %s', async (factor) => {
  const { runs, terms } = await runsOf([factor]);
  expect([runs, terms.length > 1]).toEqual([factor.split('=')[1].split(','), true]);
});

test.each([
  [['a'], /a name and at least two levels/],
  [['=1,2'], /a name and at least two levels/],
  [['a=1'], /at least two levels/],
  [['a=0,5,1,0,1,5'], /"0" twice/],
  [['a=1,2', 'a=3,4'], /"a"/],
  [Array.from({ length: 40 }, (_, j) => `f${j}=0,1`), /limit/],
])('%j is refused', async (factor, message) => {
  await expect(runsOf(factor)).rejects.toThrow(message);
});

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

const besideRuns = async (flours, more) => {
  const reader = new Reader();
  const existing = flours.map((flour, j) => ({ flour, heat: 165 + j }));
  const { design } = await readDataset(reader, { factor: ['heat=160,200', 'flour=rye,wheat'], existing, ...more });
  return { terms: design.terms.length, notes: reader.notes.join('\n'), values: [...design.matrix.values] };
};

test.each(['WHEAT', 'wheat.', 'ｗｈｅａｔ'])('a run in place with %s has the level wheat', async (flour) => {
  const read = await besideRuns([flour, flour, 'wheat']);
  expect(read.values).toEqual((await besideRuns(['wheat', 'wheat', 'wheat'])).values);
  expect(read.notes).toContain(`"${flour}" as "wheat"`);
});

test.each([
  ['weat', {}],
  ['WHEAT', { keep: 'WHEAT' }],
])('a level %s that only a run in place has is a term, with a warning', async (flour, more) => {
  const { terms, notes } = await besideRuns([flour], more);
  expect(terms).toBe(4);
  expect(notes).toMatch(new RegExp(`Warning: .*no candidate has "${flour}"`));
});

const designOf = async (options) => {
  const reader = new Reader();
  const { design } = await readDataset(reader, options);
  return { ...design, values: [...design.matrix.values], notes: reader.notes.join('\n') };
};

test('levels with one unit are numbers, unless --keep names the factor', async () => {
  const factor = ['heat=150°C,175°C,200°C', 'time=10 min,20 min,45 min'];
  const existing = [{ heat: 160, time: '15 min' }];
  const plain = { factor: ['heat=150,175,200', 'time=10,20,45'], existing: [{ heat: 160, time: 15 }] };
  const typed = await designOf({ factor, existing, model: 'quadratic' });
  expect(typed.values).toEqual((await designOf({ ...plain, model: 'quadratic' })).values);
  expect([typed.run(1), typed.notes]).toEqual([['175°C', '10 min'], expect.stringMatching(/as numbers, in °C/)]);
  expect((await designOf({ factor, keep: 'heat' })).terms).toHaveLength(4);
  await expect(designOf({ factor, existing: [{ heat: 160, time: '1 h' }] })).rejects.toThrow(
    /"1 h" is not a number/,
  );
});

test.each(['time=30 min,1 h,2 h', 'zoom=2x,4x,8x'])('%s gives categories, with a warning', async (factor) => {
  expect((await designOf({ factor })).notes).toMatch(/Warning: .*count as categories/);
});

test('a level comes back as it was typed', async () => {
  const { run } = await designOf({ factor: ['lot=007,012', 'salt=5%,7.5%', 'stir=-,+', 'dose=0.5,2'] });
  expect([run(0), run(15)]).toEqual([
    ['007', '5%', '-', 0.5],
    ['012', '7.5%', '+', 2],
  ]);
});

import { expect, test } from 'vitest';
import { TRAP } from '../../../tooling/testing/index.js';
import { fromFault, toFault } from '../dist/host.js';
import { bound, compare, score, solve } from '../dist/index.js';

const refusal = (problem) => solve(problem).then(expect.unreachable, (error) => error);
const sites = { name: 'sites.csv', text: 'name,x,y\na,0,0\nb,100,0\nc,0,300\n' };
const field = { sites, kernel: 'exponential', range: 100, size: 2 };
const broken = (header) => ({ name: 'broken.csv', text: `${header}\np,1,2\nq,oops,4\nr,5,6\n` });

test.each([
  ['sites', { ...field, sites: broken('name,x,y') }],
  ['existing', { ...field, existing: broken('name,x,y') }],
  ['targetSites', { ...field, targetSites: broken('name,x,y') }],
  ['existing', { factor: ['x=1,2', 'y=1,2'], add: 3, existing: broken('name,x,y') }],
  ['prior', { factor: 'x=1,2', size: 2, prior: broken('name,x,y') }],
  ['costs', { ...field, costs: broken('name,x,y') }],
  ['constraints', { ...field, constraints: broken('name,a,rhs') }],
])('an error knows that it is about the file of %s', async (option, problem) => {
  const error = await refusal(problem);
  expect(error.place).toEqual({ option, file: 'broken.csv' });
  expect(fromFault(structuredClone(toFault(error)))).toMatchObject({ ...error, message: error.message });
});

test('a fix settles its error', async () => {
  const problem = {
    observations: { text: 'a;b\n1,234;2,345\n3,456;1,111\n2,500;7,250\n'.replaceAll(';', '\t') },
    size: 1,
  };
  const { fixes } = await refusal(problem);
  expect(fixes).toEqual([
    { option: 'decimal', value: 'comma' },
    { option: 'decimal', value: 'point' },
  ]);
  expect((await solve({ ...problem, [fixes[0].option]: fixes[0].value })).selected).toEqual(['b']);
});

test('score, bound and compare give coded remarks', async () => {
  const covariance = { text: `My matrix\n\n${TRAP.map((row) => row.join()).join('\n')}\n` };
  const results = [
    await score({ covariance, subset: '1' }),
    await bound({ covariance, size: 2 }),
    await compare({ covariance, size: 2, bound: 'linx' }),
  ];
  for (const { notes, remarks } of results)
    expect(remarks).toMatchObject([
      { code: 'skipped-rows', severity: 'note', text: notes[0], place: { option: 'covariance' } },
    ]);
});

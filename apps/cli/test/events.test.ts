import { expect, test } from 'vitest';
import { csv, launcher, scratch, TRAP, wishart } from '../../../tooling/testing/index.js';

const launch = launcher();
const file = scratch();
const eventsOf = ({ stderr }) =>
  stderr
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('a line "stop" after a problem of many lines stops the search, with the best so far', async () => {
  const names = Array.from({ length: 120 }, (_, j) => `}"\\{${j}`);
  const run = launch(['solve', '-', '--json', '--events']);
  run.stdin.write(`${JSON.stringify({ covariance: wishart(120, 1), names, size: 60 }, null, 1)}\n`);
  await run.says(/"event":"progress".*"selected":\["/);
  run.stdin.write('stop\n');
  const ended = await run.ended;
  expect([ended.status, ended.json().status, ended.json().selected.length]).toEqual([130, 'interrupted', 60]);
  expect(eventsOf(ended).at(-1)).toMatchObject({ event: 'summary', text: expect.stringMatching(/Not proven/) });
});

test('an error is one event, and a position counts the rows that --where leaves out', async () => {
  const fault = await launch(['solve', file('trap.csv', csv(TRAP)), '--size', 9, '--events']).ended;
  expect([fault.status, eventsOf(fault)]).toEqual([
    2,
    [expect.objectContaining({ event: 'error', option: 'size' })],
  ]);
  const sites = file('sites.csv', 'name,x,y\na,0,0\nb,1,5\nc,2,1\nd,7,3\n');
  const flags = [
    '--sites',
    sites,
    '--kernel',
    'exponential',
    '--range',
    2,
    '--where',
    'x > 0',
    '--json',
    '--events',
  ];
  expect((await launch(['score', ...flags, '--subset', '[{"inputRow": 2}, "d"]']).ended).json().selected).toEqual([
    'c',
    'd',
  ]);
  expect(eventsOf(await launch(['score', ...flags, '--subset', '[{"inputRow": 0}]']).ended)[0].text).toMatch(
    /no candidate is at position 0/,
  );
});

import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  allScores,
  block,
  cli,
  csv,
  launcher,
  logDet,
  random,
  root,
  scratch,
  startServer,
  table,
  wishart,
} from '../../../tooling/testing/index.js';

const file = scratch();
const launch = launcher();
const [plugin, released] = ['rewarded-entropy.js', 'a-optimal.js'].map((name) => join(root, 'examples', name));
const covariance = wishart(12, 1);
const matrix = file('m.csv', csv(covariance));
const [expected] = allScores(
  12,
  4,
  (subset) => logDet(block(covariance, subset)) + 0.4 * subset.filter((j) => j < 3).length,
);
const question = ['--size', 4, '--preferred', '1..3', '--bonus', 0.4];

test("a plugin's flags are parsed, its facts are printed, and its options are in the help", () => {
  expect(cli(['solve', matrix, `--plugin=${plugin}`, ...question, '--json']).json().objective).toBeCloseTo(
    expected,
    8,
  );
  expect(cli(['solve', matrix, ...question, '--plugin', plugin]).stdout).toMatch(/Preferred +\d of those chosen/);
  expect(cli(['solve', '--plugin', plugin, '--help']).stdout).toMatch(/--bonus <X> +What each/);
  expect(cli(['solve', '--help']).stdout).not.toMatch(/--bonus/);
});

test('a problem file may hold the plugin, its options, or both', () => {
  const options = { preferred: '1..3', bonus: 0.4 };
  for (const [stored, flags] of [
    [{ plugin, ...options }, []],
    [{ plugin }, question],
    [options, ['--plugin', plugin]],
  ]) {
    const path = file('p.json', JSON.stringify({ covariance, size: 4, ...stored }));
    expect(cli(['solve', path, ...flags, '--json']).json().objective).toBeCloseTo(expected, 8);
  }
});

const clashing = file(
  'clash.mjs',
  `export default { kind: 'criterion', name: 'x', description: '', offers: [], prepare() {}, create() {}, options: { size: { kind: 'whole', description: '' } } };`,
);
test.each([
  [['--plugin', plugin, '--preferred', 1, '--bonus=-1'], /--bonus must be a number of at least 0 and at most 20/],
  [['--plugin', plugin, '--preferred', 'nobody'], /--preferred.*"nobody"/],
  [['--plugin', plugin, '--bonus', 2], /--bonus does not apply to the criterion "entropy"/],
  [['--bonus', 2], /unknown option/],
  [['--plugin', clashing], /declares --size/],
])('%j is refused', (flags, message) => {
  expect(cli(['solve', matrix, '--size', 4, ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test("a plugin's options are part of a checkpoint's fingerprint", () => {
  const problem = ['solve', matrix, '--plugin', plugin, ...question];
  cli([...problem, '--checkpoint', file('bonus')]);
  expect(cli([...problem, '--resume', file('bonus')]).status).toBe(0);
  expect(cli([...problem, '--bonus', 0.5, '--resume', file('bonus')]).stderr).toMatch(/another problem/);
});

test("the released a-optimal plugin wins its name, and neither resumes the other's checkpoint", () => {
  const builtIn = [
    'solve',
    '--candidates',
    file('runs.csv', csv(table(14, 3, random(1)))),
    '--size',
    6,
    '--criterion',
    'a-optimal',
    '--json',
  ];
  const outside = [...builtIn, '--plugin', released];
  const [ours, theirs] = [builtIn, outside].map((problem, i) =>
    cli([...problem, '--checkpoint', file(`a${i}`)]).json(),
  );
  expect(theirs.objective).toBeCloseTo(-4 * Math.exp(-ours.objective), 6);
  expect(cli([...outside, '--resume', file('a1')]).status).toBe(0);
  for (const crossed of [
    [...builtIn, '--resume', file('a1')],
    [...outside, '--resume', file('a0')],
  ])
    expect(cli(crossed).stderr).toMatch(/another problem/);
});

test("the service lists a plugin's options, has them in its schema, and takes them", async () => {
  const { url } = await startServer(launch, file('data'), '--plugin', plugin);
  const get = async (path) => (await fetch(`${url}/api/${path}`)).json();
  expect((await get('openapi.json')).components.schemas.Problem.properties.bonus).toMatchObject({
    type: 'number',
    minimum: 0,
  });
  expect((await get('plugins')).plugins.find(({ name }) => name === 'rewarded-entropy').options).toHaveProperty(
    'preferred',
  );
  const body = new FormData();
  body.append('file', new Blob([csv(covariance)]), 'm.csv');
  for (const [key, value] of Object.entries({ size: 4, preferred: '1..3', bonus: 0.4 }))
    body.append(key, String(value));
  const { id } = await (await fetch(`${url}/api/jobs`, { method: 'POST', body })).json();
  await expect.poll(async () => (await get(`jobs/${id}`)).state, { timeout: 60_000 }).toBe('done');
  expect((await get(`jobs/${id}`)).result.objective).toBeCloseTo(expected, 8);
});

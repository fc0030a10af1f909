import { existsSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { cli, csv, launcher, scratch, startServer, TRAP } from '../../../tooling/testing/index.js';

const file = scratch();
const launch = launcher();
const server = await startServer(launch, file('data'));
const matrix = new File([csv(TRAP)], 'trap.csv');

async function upload(...fields) {
  const body = new FormData();
  for (const [name, value] of fields) body.append(name, value);
  const response = await fetch(`${server.url}/api/jobs`, { method: 'POST', body });
  return { status: response.status, ...(await response.json()) };
}
const selected = async ({ id }) => (await server.until(id, ({ state }) => state === 'done')).result.selected;
const statusOf = (url, headers) =>
  new Promise((resolve) =>
    get(`${url}/api/jobs`, { headers }, (response) => resolve(response.resume().statusCode)),
  );

test.each([
  ['exclude', '1', '3', 1, ['2']],
  ['include', '1', '3', 2, ['1', '3']],
  ['constraint', '"1" = 0', '"2" = 0', 1, ['3']],
])('a repeated %s adds up, as in the command', async (key, first, second, size, expected) => {
  expect(await selected(await upload(['file', matrix], ['size', size], [key, first], [key, second]))).toEqual(
    expected,
  );
  const flags = ['--size', size, `--${key}`, first, `--${key}`, second, '--json'];
  expect(cli(['solve', file('trap.csv', csv(TRAP)), ...flags]).json().selected).toEqual(expected);
});

test('constraints in the field "problem" add up with the other fields, in either order', async () => {
  const fields = [
    ['problem', JSON.stringify({ size: 2, constraint: '"1" = 0' })],
    ['constraint', '"2" = 0'],
    ['size', 1],
  ];
  for (const order of [fields, fields.toReversed()])
    expect(await selected(await upload(['file', matrix], ...order))).toEqual(['3']);
});

test.each([
  ['file', matrix],
  ['covariance', matrix],
  ['size', '2'],
  ['problem', '{}'],
  ['exclude', matrix],
])('a second %s is refused', async (name, value) => {
  expect(
    await upload(['file', matrix], ['size', '1'], ['problem', '{}'], ['exclude', '1'], [name, value]),
  ).toMatchObject({
    status: 400,
    error: expect.stringMatching(`"${name}".* is given twice`),
  });
});

test('too many parts are called that', async () => {
  expect(await upload(['file', matrix], ...Array(200).fill(['exclude', '1']))).toMatchObject({
    status: 413,
    error: expect.stringMatching(/at most 200 fields and files/),
  });
});

test('a token loses its newline, and its scheme may be in any case', async () => {
  const { url } = await startServer(launch, file('token'), '--token', 'open sesame\n');
  const headers = [
    'Bearer open sesame',
    'bearer open sesame',
    'BEARER  open sesame',
    'Bearer OPEN SESAME',
    'open sesame',
  ];
  expect(await Promise.all(headers.map((authorization) => statusOf(url, { authorization })))).toEqual([
    200, 200, 200, 401, 401,
  ]);
});

test.each([
  [['--token', 'sésame'], /Character 2 of the token/],
  [['--token', 'a\nb'], /Character 2 of the token/],
  [['--token', ' \n'], /needs a token/],
  [['--public-origin', 'https://pick.example'], /pick.example needs a token/],
  [['--token', 't', '--public-origin', 'https://pick.example/path'], /with no path/],
  [['--token', 't', '--public-origin', 'pick.example'], /a scheme and a host/],
])('serve %j is refused', (flags, message) => {
  expect(cli(['serve', '--port', 0, '--data', file('unused'), ...flags], { timeout: 20_000 })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('behind a proxy, the public origin is let in, and no other', async () => {
  const origin = 'https://pick.example:8443';
  const { url } = await startServer(launch, file('proxied'), '--token', 't', '--public-origin', origin);
  const cases = [
    [{ host: 'pick.example:8443', origin }, 200],
    [{ host: 'pick.example', origin }, 200],
    [{ origin }, 200],
    [{ origin: url }, 200],
    [{ host: 'pick.example', origin: 'http://pick.example' }, 403],
    [{ host: 'pick.example', origin: 'https://other.example' }, 403],
    [{ host: 'other.example' }, 403],
    [{ origin, authorization: '' }, 401],
  ];
  expect(
    await Promise.all(cases.map(([headers]) => statusOf(url, { authorization: 'Bearer t', ...headers }))),
  ).toEqual(cases.map(([, status]) => status));
});

test('a request that is slow to read holds up no other', async () => {
  const [begun, released] = [file('begun'), file('released')];
  const plugin = file(
    'slow.mjs',
    `import { existsSync, writeFileSync } from 'node:fs';
    export default {
      kind: 'criterion', name: 'slow', description: 'Waits for a file', source: 'covariance', offers: [],
      prepare() {
        writeFileSync(${JSON.stringify(begun)}, '');
        while (!existsSync(${JSON.stringify(released)})) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
      },
      create: () => ({ score: () => 0 }),
    };`,
  );
  const own = await startServer(launch, file('slow data'), '--plugin', plugin);
  const slow = own.post('/api/jobs', { covariance: TRAP, size: 1, criterion: 'slow' });
  await expect.poll(() => existsSync(begun), { timeout: 100_000 }).toBe(true);
  await own.until(await own.submit({ covariance: TRAP, size: 2 }), ({ state }) => state === 'done');
  file('released', '');
  expect((await slow).status).toBe(202);
});

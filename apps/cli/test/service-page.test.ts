import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { csv, launcher, root, scratch, startServer, wishart } from '../../../tooling/testing/index.js';
import {
  answered,
  chromium,
  fill,
  pageOpener,
  press,
  resultOn,
  review,
  valuesOf,
} from '../../../tooling/testing/pages.js';
import { takeRandomActions } from '../../../tooling/testing/random-actions.js';

const file = scratch();
const launch = launcher();
const open = await pageOpener();
const PILOT = join(root, 'examples/pilot.csv');
const HARD = file('hard.csv', csv(wishart(90, 1)));
const outcomes = (page) => page.locator('#jobs strong').allTextContents();
const refuse = (status, error) => (route) => route.fulfill({ status, json: { error } });

describe.skipIf(!chromium)("the service's page", () => {
  test('swaps and loses nothing under random actions', async () => {
    const { page } = await open((await startServer(launch, file('random'))).url);
    await takeRandomActions(page, 3, 35);
  });

  test('runs a job again that was stopped in the queue, and lists the end of one that is not open', async () => {
    const server = await startServer(launch, file('queue'), '--jobs', 1);
    const { page } = await open(server.url);
    await fill(page, { data: HARD, count: 45, timeLimit: 600 });
    await page.dblclick('#solve');
    await page.getByText(/size 45.*searching\./).waitFor();
    await fill(page, { count: 2 });
    await page.click('#solve');
    await page.getByText(/size 2.*waiting its turn\./).waitFor();
    await press(page, 'Stop');
    await page.getByRole('button', { name: 'Run it again' }).waitFor();
    await expect.poll(() => outcomes(page)).toEqual(['stopped', 'searching']);
    const { jobs } = await server.get('/api/jobs');
    await fetch(`${server.url}/api/jobs/${jobs[1].id}/cancel`, { method: 'POST' });
    await page.locator('#jobs li:last-child strong', { hasText: 'stopped' }).waitFor();
    await answered(page, () => press(page, 'Run it again'));
    await page.locator('#jobs li:first-child strong', { hasText: 'proven best' }).waitFor();

    await page.route('**/api/jobs/*', refuse(503, 'The disk is full.'), { times: 1 });
    await press(page, /^Forget/);
    expect(await page.textContent('#trouble')).toMatch(/could not be forgotten. The disk is full/);
    await review(page, 'service-list');
  });

  test('offers no more time than the service allows, and counts all runs of a job', async () => {
    const { page } = await open((await startServer(launch, file('short'), '--max-seconds', 2)).url);
    await fill(page, { data: HARD, count: 45 });
    expect(await page.textContent('#timeLimit-hint')).toMatch(/allows a job 2 seconds/);
    await answered(page);
    const first = await resultOn(page);
    await answered(page, () => press(page, 'Go on for 2 seconds more'));
    const { seconds, statistics } = await resultOn(page);
    expect(statistics.history.slice(0, first.statistics.history.length)).toEqual(first.statistics.history);
    expect(seconds).toBeGreaterThan(first.seconds + 1);
  });

  test('sends a file once, again if the service has let it go, and keeps the form when a token is asked for', async () => {
    const { page } = await open((await startServer(launch, file('once'))).url);
    const text = readFileSync(PILOT, 'utf8');
    await page.evaluate(() => {
      const send = fetch;
      globalThis.sent = [];
      globalThis.fetch = (path, init) => (
        globalThis.sent.push(init?.body?.get('sites')?.size ?? init?.body?.get('covariance')?.size),
        send(path, init)
      );
    });
    const uploads = () => page.evaluate('sent.filter(Boolean)');
    await fill(page, { data: PILOT, range: 120, exclude: 'P1', count: 3 });
    await answered(page);
    expect(await uploads()).toEqual([text.length]);
    await page.route('**/api/jobs', refuse(410, 'Gone.'), { times: 1 });
    await fill(page, { count: 2 });
    await answered(page);
    expect(await uploads()).toEqual([text.length, text.length]);

    await page.route('**/api/jobs', refuse(401, 'A token is needed.'), { times: 1 });
    await fill(page, { count: 4 });
    await answered(page, async () => {
      await page.click('#solve');
      await page.getByLabel('needs its token').fill('secret');
      await page.keyboard.press('Enter');
    });
    expect([await valuesOf(page, 'count', 'range'), (await resultOn(page)).problem.size]).toEqual([
      ['4', '120'],
      4,
    ]);
  });

  test('runs a failed job again', async () => {
    const server = await startServer(launch, file('failed'));
    const { page } = await open(server.url);
    await fill(page, { data: PILOT, count: 2 });
    const failed = { id: '1', state: 'failed', label: 'pilot.csv', result: null, error: 'A thread died.' };
    await page.route(
      '**/events',
      (route) => route.fulfill({ body: `event: state\ndata: ${JSON.stringify(failed)}\n\n` }),
      { times: 1 },
    );
    await page.click('#solve');
    await page.getByText('failed. A thread died.').waitFor();
    await answered(page, () => press(page, 'Run it again'));
    expect((await resultOn(page)).status).toBe('optimal');
  });
});

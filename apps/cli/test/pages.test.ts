import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  cli,
  csv,
  launcher,
  root,
  scratch,
  startServer,
  table,
  TRAP,
  wishart,
} from '../../../tooling/testing/index.js';
import { answered, chromium, download, drop, fill, pageOpener, review } from '../../../tooling/testing/pages.js';

const file = scratch();
const launch = launcher();
const open = await pageOpener();

describe.skipIf(!chromium)('the report', () => {
  const report = (name, ...args) => {
    expect(cli([...args, '--report', file(`${name}.html`)]).status).toBe(0);
    return open(`file://${file(`${name}.html`)}`);
  };
  const headings = (page) => page.locator('.section').allTextContents();

  test('shows the example, with no request beyond itself', async () => {
    const data = (name) => join(root, 'test-data', name);
    const { page, requests } = await report(
      'airports',
      'solve',
      '--observations',
      data('airport-delays.csv'),
      '--sites',
      data('airports.csv'),
      '--size',
      12,
      '--best',
      3,
      '--constraint',
      'count(state == "CA") >= 2',
    );
    expect(await page.locator('h1 + p').textContent()).toMatch(/^Proven best/);
    expect(await headings(page)).toEqual([
      'Map',
      'Constraints',
      'The 3 best subsets, proven',
      'How often each appears',
      'Why each one, and its substitute',
      'The figures',
      'Beside other ways to choose',
      'The proof over time',
      'Notes',
      'To reproduce this',
    ]);
    expect(await page.locator('svg[aria-label^=Map]:visible title').count()).toBe(100);
    expect(requests).toHaveLength(1);
    await review(page, 'report');
    await page.setViewportSize({ width: 360, height: 800 });
    await review(page, 'report-narrow');
  });

  test('keeps names as text', async () => {
    const names = ['<script>alert(1)</script>', '</title><img src=x>', '</style><b>&amp;'];
    const sites = file('sites.csv', csv([['name', 'x', 'y'], ...names.map((name, i) => [name, i, i * i])]));
    const { page } = await report(
      'names',
      'solve',
      file('names.csv', csv([names, ...TRAP])),
      '--size',
      2,
      '--sites',
      sites,
    );
    expect(await page.locator('.chosen li').allTextContents()).toEqual(names.slice(1));
    expect(await page.locator('script, img, b').count()).toBe(0);
    await review(page, 'plane');
  });

  test('draws a sweep of designs', async () => {
    const runs = file(
      'runs.csv',
      csv([
        ['heat', 'time', 'batch'],
        ...table(18, 1, (i) => `${20 + 10 * (i % 3)},${Math.floor(i / 3) % 3},${'AB'[Math.floor(i / 9)]}`),
      ]),
    );
    const { page } = await report('sweep', 'sweep', '--candidates', runs, '--sizes', '4..8');
    expect(await headings(page)).toEqual(
      expect.arrayContaining(['How many are enough?', 'What one more buys', 'The design', 'Runs']),
    );
    await review(page, 'report-sweep');
  });
});

describe.skipIf(!chromium)("the service's page", () => {
  test('goes from the example to a map and downloads, and has them and the form again after a reload', async () => {
    const { page } = await open((await startServer(launch, file('data'))).url);
    await page.getByRole('button', { name: 'airport delays' }).click();
    await page.getByText('Read 100 candidates').waitFor();
    await fill(page, { include: 'ATX' });
    await page.keyboard.press('Enter');
    expect(await page.locator('#include-messages .error').textContent()).toMatch(/unknown name "ATX"/);
    await fill(page, { constraint: 'count(state == "CA") >= 2\nSFO + OAK <= 1', include: 'ATL' });
    await answered(page);
    await page.reload();
    await page.locator('#answer svg[aria-label^=Map]:visible').waitFor();
    await page.getByText('Read 100 candidates').waitFor();
    await review(page, 'service');
    expect(await page.inputValue('#include')).toBe('ATL');
    expect(await page.locator('#jobs li span').allTextContents()).toEqual([
      expect.stringMatching(
        /^airport-delays.csv, size 20 · Hold the most information · Force in: ATL · Limits: count.*proven best/,
      ),
    ]);
    expect(await download(page, 'CSV')).toMatch(/^name,city,state,longitude,latitude,[^]*ATL,Atlanta,GA,-84/);
    expect(await download(page, 'Report')).toMatch(/<svg[^]*--include ATL/);
  });

  test('shows a result that the first release stored', async () => {
    cpSync(join(root, 'test-data/version-1/entropick.db'), file('old/entropick.db'));
    const server = await startServer(launch, file('old'));
    const { jobs } = await server.get('/api/jobs');
    await fetch(`${server.url}/api/jobs/${jobs[0].id}/cancel`, { method: 'POST' });
    const { page } = await open(`${server.url}/#${jobs[1].id}`);
    await page.getByText('Read 3 candidates').waitFor();
    expect([await page.locator('.chosen li').allTextContents(), await download(page, 'CSV')]).toEqual([
      ['2', '3'],
      expect.stringMatching(/^name,role,.*\n2,chosen,/),
    ]);
  });

  test("offers the criteria that suit the source, with a plugin's own fields and facts", async () => {
    const plugin = join(root, 'examples/rewarded-entropy.js');
    const { page } = await open((await startServer(launch, file('plugged'), '--plugin', plugin)).url);
    await page.getByLabel('My data is').selectOption('candidates');
    expect(
      await page.locator('[name=criterion]:visible').evaluateAll((radios) => radios.map(({ value }) => value)),
    ).toEqual(['d-optimal', 'a-optimal', 'i-optimal']);
    await page.getByRole('button', { name: 'airport delays' }).click();
    await page.getByText('Read 100 candidates').waitFor();
    expect(await page.getByLabel('The sites that earn the bonus').isVisible()).toBe(false);
    await page.check('[value=rewarded-entropy]');
    await page.getByLabel('The sites that earn the bonus').fill('ATL, ORD');
    await page.getByLabel('What each of them adds').fill('25');
    await page.keyboard.press('Enter');
    expect(await page.locator('#rewarded-entropy-bonus-messages .error').textContent()).toMatch(/at most 20/);
    await page.getByLabel('What each of them adds').fill('9');
    await page.keyboard.press('Enter');
    await page.getByText('2 of those chosen').waitFor();
    expect(await download(page, 'CSV')).toContain('entropick solve --plugin ./rewarded-entropy.js --observations');
  });

  test('on a narrow screen and behind a token, takes a dropped matrix, shows the gap closing, and stops', async () => {
    const { page } = await open((await startServer(launch, file('guarded'), '--token', 'secret')).url, 360);
    await page.getByLabel('needs its token').fill('пароль');
    await page.keyboard.press('Enter');
    await page.getByText('That token was refused').waitFor();
    await page.getByLabel('needs its token').fill('secret');
    await page.keyboard.press('Enter');
    await page.locator('#solve').waitFor();
    await drop(page, { 'hard.csv': csv(wishart(80, 1)) });
    await page.getByText('Read 80 candidates').waitFor();
    expect(await page.getByLabel('My data is').inputValue()).toBe('covariance');
    await page.getByLabel('How many to choose').fill('40');
    await page.getByRole('button', { name: 'Find the best' }).click();
    await page.getByText(/gap of \d/).waitFor();
    await page.getByRole('button', { name: 'Stop' }).click();
    await page.getByText('Not proven').waitFor();
    await review(page, 'service-narrow');
  });
});

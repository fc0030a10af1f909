import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import {
  cli,
  csv,
  launchBrowser,
  launcher,
  needProgram,
  root,
  scratch,
  startServer,
  table,
  TRAP,
  wishart,
} from '../../../tooling/testing/index.js';

const program = needProgram('chromium');
const file = scratch();
const launch = launcher();
const browser = program && (await launchBrowser(program));
afterAll(() => browser?.close());

/** Set ENTROPICK_SCREENSHOTS to a folder to keep the pictures. */
const photograph = (page, name) =>
  page.screenshot({ path: join(process.env.ENTROPICK_SCREENSHOTS ?? file(), `${name}.png`), fullPage: true });

async function open(url, width = 900) {
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  const [problems, requests] = [[], []];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(url);
  return { page, problems, requests };
}

describe.skipIf(!program)('the report', () => {
  const report = (name, ...args) => {
    expect(cli([...args, '--report', file(`${name}.html`)]).status).toBe(0);
    return open(`file://${file(`${name}.html`)}`);
  };
  const headings = (page) => page.locator('h2').allTextContents();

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
      'What is left unexplained',
      'Beside other ways to choose',
      'Constraints',
      'The 3 best subsets, proven',
      'How often each appears',
      'If one cannot be had',
      'The proof over time',
      'Notes',
      'To reproduce this',
    ]);
    expect(await page.locator('svg[aria-label^=Map] title').count()).toBe(100);
    expect(requests).toHaveLength(1);
    await photograph(page, 'report');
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
    await photograph(page, 'plane');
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
      expect.arrayContaining(['The score by size', 'What one more buys', 'The design', 'Runs']),
    );
    await photograph(page, 'sweep');
  });
});

describe.skipIf(!program)('the web page', () => {
  test('goes from the example to a map and downloads, by keyboard, and survives a reload', async () => {
    const { page, problems } = await open((await startServer(launch, file('data'))).url);
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.getByText('Read 100 candidates').waitFor();
    await page.getByLabel('Force in').fill('ATX');
    await page.keyboard.press('Enter');
    expect(await page.locator('#include ~ .error').textContent()).toMatch(/unknown name "ATX"/);
    await photograph(page, 'form');
    await page.getByLabel('Constraints, one').fill('count(state == "CA") >= 2\nSFO + OAK <= 1');
    await page.getByLabel('Force in').fill('ATL');
    await page.keyboard.press('Enter');
    await page.getByText('Proven best').waitFor();
    await page.reload();
    await page.locator('svg[aria-label^=Map]').waitFor();
    expect(await page.locator('#jobs a').allTextContents()).toEqual([
      expect.stringMatching(/airport-delays.csv, size 20 \(done/),
    ]);
    for (const [label, content] of [
      ['CSV', /^name,longitude,latitude\n[^]*ATL,/],
      ['GeoJSON', /FeatureCollection/],
      ['Download the report', /<svg/],
    ]) {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('button', { name: label, exact: true }).press('Enter'),
      ]);
      expect(readFileSync(await download.path(), 'utf8')).toMatch(content);
    }
    expect(problems).toEqual([]);
  });

  test("offers the criteria that suit the source, with a plugin's own fields and facts", async () => {
    const plugin = join(root, 'examples/rewarded-entropy.js');
    const { page, problems } = await open((await startServer(launch, file('plugged'), '--plugin', plugin)).url);
    await page.getByText('None yet').waitFor();
    await page.getByLabel('The file holds').selectOption('candidates');
    expect(await page.locator('#criterion option').allTextContents()).toEqual([
      'd-optimal',
      'a-optimal',
      'i-optimal',
    ]);
    await page.locator('#example').click();
    await page.getByText('Read 100 candidates').waitFor();
    expect(await page.getByLabel('The sites that earn the bonus').isVisible()).toBe(false);
    await page.getByLabel('Criterion').selectOption('rewarded-entropy');
    await page.getByLabel('The sites that earn the bonus').fill('ATL, ORD');
    await page.getByLabel('What each of them adds').fill('25');
    await page.keyboard.press('Enter');
    expect(await page.locator('#bonus ~ .error').textContent()).toMatch(/at most 20/);
    await page.getByLabel('What each of them adds').fill('9');
    await page.keyboard.press('Enter');
    await page.getByText('2 of those chosen').waitFor();
    await page.getByRole('heading', { name: 'If one cannot be had' }).waitFor();
    await photograph(page, 'plugin');
    expect(problems).toEqual([]);
  });

  test('on a narrow screen and behind a token, takes a dropped matrix, shows the gap closing, and stops', async () => {
    const { page, problems } = await open(
      (await startServer(launch, file('guarded'), '--token', 'secret')).url,
      360,
    );
    await page.getByLabel('needs its token').fill('secret');
    await page.keyboard.press('Enter');
    await page.getByText('None yet').waitFor();
    const dataTransfer = await page.evaluateHandle(
      (text) => {
        const transfer = new globalThis.DataTransfer();
        transfer.items.add(new File([text], 'hard.csv'));
        return transfer;
      },
      csv(wishart(80, 1)),
    );
    await page.dispatchEvent('#drop', 'drop', { dataTransfer });
    await page.getByText('Read 80 candidates').waitFor();
    expect(await page.getByLabel('The file holds').inputValue()).toBe('covariance');
    await page.getByLabel('How many to choose').fill('40');
    await page.getByRole('button', { name: 'Find the best' }).click();
    await page.getByText(/gap \d/).waitFor();
    await photograph(page, 'running');
    await page.getByRole('button', { name: 'Stop' }).click();
    await page.getByText('Not proven').waitFor();
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(360);
    expect(problems).toEqual([]);
    await photograph(page, 'narrow');
  });
});

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, csv, random, root, scratch, table, wishart } from '../../../../tooling/testing/index.js';
import {
  answered,
  chosenOn as chosen,
  chromium,
  clickSite,
  download,
  fill,
  pageOpener,
  review,
} from '../../../../tooling/testing/pages.js';
import { serveFolder } from '../../../../tooling/testing/static-server.js';

const open = await pageOpener();
const { url } = await serveFolder();
const file = scratch();
const next = random(1);
const PILOT = join(root, 'examples/pilot.csv');
const noise = () => (100 * next()).toFixed(2);

describe.skipIf(!chromium)('the page', () => {
  test('takes a table of sites for what it is, suggests a range, and warns beside the control if told otherwise', async () => {
    const { page } = await open(url);
    const corners = [
      [0, 0],
      [0, 30],
      [30, 0],
      [30, 30],
      [15, 15],
    ].map((point) => [...point, noise(), noise()]);
    await fill(page, { data: file('soil.csv', csv([['x', 'y', 'lead', 'zinc'], ...corners])) });
    expect([await page.inputValue('#source'), await page.getAttribute('#range', 'placeholder')]).toEqual([
      'sites',
      '10, a guess',
    ]);
    expect(await page.locator('#privacy').textContent()).toMatch(/never leaves this device/);
    expect(await page.locator('#preview svg:visible [data-site]').count()).toBe(5);
    await page.selectOption('#source', 'observations');
    const warning = page.locator('#source-messages .warning');
    expect(await warning.textContent()).not.toMatch(/--/);
    await warning.getByRole('button', { name: 'sites, with their coordinates' }).click();
    await page.getByText('Read 5 candidates').waitFor();
  });

  test("keeps a role that was chosen first, and forgets one file's settings at one of another kind", async () => {
    const { page } = await open(url);
    await fill(page, { source: 'features', data: file('first.csv', csv(table(9, 3, noise))), skipLines: '1..2' });
    await page.keyboard.press('Tab');
    await page.getByText('Read 7 candidates').waitFor();
    await page.setInputFiles('#data', PILOT);
    await page.getByText('Read 60 candidates').waitFor();
    expect([await page.inputValue('#source'), await page.inputValue('#skipLines')]).toEqual(['sites', '']);
  });

  test('greys what it skipped, with the reason, and unfolds the field that settles a message', async () => {
    const { page } = await open(url, 360);
    const readings = table(9, 3, noise).map((row, i) => [`2024-03-0${i + 1}`, ...row]);
    await fill(page, {
      data: file(
        'titled.csv',
        `Lake survey\n${csv([['date', 'a', 'b', 'c'], ['', 'mg/l', 'mg/l', 'mg/l'], ...readings])}`,
      ),
    });
    expect(await page.locator('#preview .skipped small').allTextContents()).toEqual([
      'skipped: times',
      'skipped: it stands above the header',
      'skipped: it holds units',
    ]);
    await review(page, 'preview-narrow');
    expect(await page.locator('#long').isVisible()).toBe(false);
    const long = readings.flatMap(([date, ...values]) =>
      values.map((value, j) => ['abc'[j], date, value, noise()]),
    );
    await page.setInputFiles('#data', file('long.csv', csv([['station', 'date', 'lead', 'zinc'], ...long])));
    const message = page.locator('#long-messages p');
    await message.waitFor();
    expect([await page.locator('#long').isVisible(), await message.textContent()]).toEqual([
      true,
      expect.not.stringMatching(/--/),
    ]);
    await review(page, 'message-narrow');
    await message.getByRole('button', { name: /station,date,lead/ }).click();
    await page.getByText('Read 3 candidates: a, b, c.').waitFor();
    await fill(page, { count: 7 });
    await page.keyboard.press('Enter');
    expect(await page.locator('#count-messages .error').textContent()).toMatch(/^(?!.*--).*7/);
    expect(await page.evaluate('document.activeElement.id')).toBe('count');
  });

  test('goes from an example to an answer and a change by keyboard alone', async () => {
    const { page } = await open(url);
    const tabTo = async (locator) => {
      await locator.waitFor();
      for (
        let presses = 0;
        !(await locator.evaluate((control) => control === control.ownerDocument.activeElement));
        presses++
      ) {
        expect(presses).toBeLessThan(60);
        await page.keyboard.press('Tab');
      }
    };
    await tabTo(page.getByRole('button', { name: 'soil plots' }));
    await page.keyboard.press('Enter');
    await page.getByText('Read 60 candidates').waitFor();
    await tabTo(page.locator('#solve'));
    await answered(page, () => page.keyboard.press('Enter'));
    const [first] = await chosen(page);
    await tabTo(page.getByRole('button', { name: `Do without ${first}`, exact: true }));
    await answered(page, () => page.keyboard.press('Enter'));
    expect([await page.inputValue('#exclude'), await chosen(page)]).toEqual([
      first,
      expect.not.arrayContaining([first]),
    ]);
  });

  test('on a phone, shows every site, forces one in or out at a click, and records each download', async () => {
    const { page } = await open(url, 360);
    const old = file('old.csv', 'name,x,y\nwell,250,250\n');
    await fill(page, { data: PILOT, existing: old, range: 120, goal: 'entropy', count: 5 });
    await answered(page);
    const boxes = await page
      .locator('#answer svg:visible [data-site]')
      .evaluateAll((marks) => marks.map((mark) => mark.getBoundingClientRect().toJSON()));
    expect([boxes.length, boxes.filter(({ left, right, width }) => left < 0 || right > 360 || width < 5)]).toEqual([
      61,
      [],
    ]);
    const [out] = await chosen(page);
    await answered(page, () => clickSite(page, '#answer', out));
    await answered(page, () => clickSite(page, '#answer', 'P2'));
    expect(await page.locator('#answer .legend').first().locator('li').allTextContents()).toEqual([
      'chosen',
      'already in place',
      'forced in',
      'forced out',
    ]);
    await review(page, 'forced-narrow');
    const flags = [
      '--kernel',
      'exponential',
      '--range',
      120,
      '--include',
      'P2',
      '--exclude',
      out,
      '--add',
      5,
      '--json',
    ];
    const result = JSON.parse(await download(page, 'JSON'));
    expect(result.selected).toEqual(cli(['solve', '--sites', PILOT, '--existing', old, ...flags]).json().selected);
    const sha256 = createHash('sha256').update(readFileSync(PILOT)).digest('hex');
    expect(result.problem).toMatchObject({ sites: { name: 'pilot.csv', sha256 }, exclude: out, add: 5 });
    expect(await download(page, 'CSV')).toMatch(
      /^name,x,y,nitrate,role,substitute,status,problem\n[^]*P2,258,143,8.5,included,,optimal,[^]*well,250,250,,existing/,
    );
    for (const label of ['CSV', 'GeoJSON', 'Report'])
      expect(await download(page, label)).toMatch(new RegExp(`${sha256.slice(0, 12)}.* --exclude ${out} `));
  });

  test('draws how many are enough, and shows any size', async () => {
    const { page } = await open(url);
    await fill(page, { data: PILOT, range: 120, goal: 'entropy', amount: 'sizes', count: '2 to 9' });
    await answered(page);
    await page.getByRole('heading', { name: 'How many are enough?' }).waitFor();
    await review(page, 'sweep');
    const { results } = cli([
      'sweep',
      '--sites',
      PILOT,
      '--kernel',
      'exponential',
      '--range',
      120,
      '--sizes',
      '2..9',
      '--json',
    ]).json();
    expect(JSON.parse(await download(page, 'JSON')).results.map(({ selected }) => selected)).toEqual(
      results.map(({ selected }) => selected),
    );
    await page.selectOption('#shown-size', '4');
    expect(await chosen(page)).toEqual(results[2].selected);
  });

  test('stops at its time limit, goes on from there, and can be stopped', async () => {
    const { page } = await open(url);
    await fill(page, { data: file('hard.csv', csv(wishart(90, 1))), count: 45 });
    expect(await page.inputValue('#timeLimit')).toBe('30');
    let first;
    for (let timeLimit = 2; !(first?.objective > first?.details.greedy); timeLimit *= 2) {
      await fill(page, { timeLimit });
      await answered(page);
      first = JSON.parse(await download(page, 'JSON'));
    }
    await page.getByRole('button', { name: /^Go on/ }).click();
    await page.getByText(/gap of \d/).waitFor();
    await review(page, 'running');
    await page.getByRole('button', { name: 'Stop' }).click();
    await page.getByText(/Not proven. The search was stopped/).waitFor();
    const second = JSON.parse(await download(page, 'JSON'));
    expect([first.status, second.status]).toEqual(['time-limit', 'interrupted']);
    expect(second.nodes).toBeGreaterThanOrEqual(first.nodes);
    // A fresh search would begin at the greedy choice.
    const { history } = second.statistics;
    expect(history.slice(0, first.statistics.history.length)).toEqual(first.statistics.history);
    expect(history[first.statistics.history.length].objective).toBeGreaterThanOrEqual(first.objective - 1e-9);
    expect(history[first.statistics.history.length].seconds).toBeGreaterThan(first.seconds);
    expect(second.seconds).toBeGreaterThan(first.seconds);
  });

  test("keeps users' text as text in every view", async () => {
    const { page } = await open(url);
    const names = ['<img src=x onerror=alert(1)>', '</title><b>&amp;', '=1+1', 'a, --size <i>'];
    const quoted = (text) => `"${text}"`;
    const rows = [
      ['name', 'x', 'y', '<u>note</u>'],
      ...names.map((name, i) => [quoted(name), -i, i * i, quoted(`@${name}`)]),
    ];
    await fill(page, {
      data: file('<b>sites.csv', `<script>alert(1)</script>\n${csv(rows)}`),
      goal: 'entropy',
      best: 2,
      count: 3,
    });
    await answered(page);
    const picked = await chosen(page);
    expect(names).toEqual(expect.arrayContaining(picked));
    await answered(page, () => page.getByRole('button', { name: `Do without ${names[3]}` }).click());
    expect(await chosen(page)).toEqual(names.slice(0, 3));
    const markup = 'body :is(script, img, b, i, u)';
    expect(await page.locator(markup).count()).toBe(0);
    expect(await download(page, 'CSV')).toContain(`"'=1+1",-2,4,"'@=1+1"`);
    const report = await open(`file://${file('report.html', await download(page, 'Report'))}`);
    expect([await chosen(report.page), await report.page.locator(markup).count()]).toEqual([names.slice(0, 3), 0]);
    await fill(page, { include: '<u>nobody</u>' });
    await page.keyboard.press('Enter');
    expect(await page.locator('#include-messages .error').textContent()).toContain('<u>nobody</u>');
    expect(await page.locator(markup).count()).toBe(0);
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { csv, random, root, scratch, table, wishart } from '../../../../tooling/testing/index.js';
import {
  answered,
  chosenOn,
  chromium,
  drop,
  fill,
  pageOpener,
  press,
  resultOn,
  review,
} from '../../../../tooling/testing/pages.js';
import { serveFolder } from '../../../../tooling/testing/static-server.js';

const open = await pageOpener();
const { url } = await serveFolder();
const file = scratch();
const next = random(3);
const noise = () => (100 * next()).toFixed(2);
const PILOT = join(root, 'examples/pilot.csv');
const READINGS = csv([['date', ...'abcde'], ...table(20, 5, noise).map((row, i) => [`2024-03-${10 + i}`, ...row])]);
const SITES = 'name,x,y,unit cost\na,0,0,15000\nb,9,1,12000\nc,4,7,30000\nd,,,21000\ne,8,8,14000\n';

describe.skipIf(!chromium)('the page leads on', () => {
  test('from two dropped files, by a budget, to a map that names what it lacks', async () => {
    const { page } = await open(url);
    await page.locator('#solve').waitFor();
    await review(page, 'first');
    await drop(page, { 'where.csv': SITES, 'readings.csv': READINGS, 'notes.csv': 'a\n1\n' });
    await page.getByText('Read 5 candidates').waitFor();
    expect(await page.textContent('.loose')).toMatch(/^notes.csv is not used yet/);
    await fill(page, { count: 3, columnBudget: '40,000' });
    expect(await page.inputValue('#costColumn')).toBe('unit cost');
    await answered(page);
    expect(await page.textContent('#answer')).toMatch(/The least feasible limit is 41000\./);
    await review(page, 'budget');
    await fill(page, { columnBudget: '€47 000', include: 'd' });
    await answered(page);
    expect((await resultOn(page)).selected).toEqual(['b', 'd', 'e']);
    expect(await page.textContent('#answer figure')).toMatch(
      /Chosen, but not on the map for lack of coordinates: d\./,
    );
    await page.goBack();
    await expect.poll(() => page.inputValue('#columnBudget')).toBe('40000');
  });

  test('from an error in the table of sites, which stands under that table', async () => {
    const { page } = await open(url);
    await fill(page, {
      data: file('readings.csv', READINGS),
      sites: file('ragged.csv', SITES.replace('c,4,7', 'c,4,7,1,2,3')),
    });
    const message = page.locator('.error');
    expect([await message.evaluate((error) => error.parentElement.id), await message.textContent()]).toEqual([
      'sites-messages',
      expect.stringMatching(/^ragged.csv, line 4(?!.*Lines to skip)/),
    ]);
  });

  test('from a table of items with a column id', async () => {
    const { page } = await open(url);
    await fill(page, {
      data: file(
        'items.csv',
        csv([['id', 'mass', 'size', 'charge'], ...table(9, 3, noise).map((row, i) => [`m${i}`, ...row])]),
      ),
      count: 2,
    });
    await answered(page);
    expect([await page.inputValue('#source'), await page.textContent('#answer h2')]).toEqual([
      'features',
      'The best 2 of 9 items',
    ]);
    expect(await page.textContent('#answer')).not.toMatch(/\bsites?\b/);
  });

  test('with no comparison to random choices where none is feasible', async () => {
    const { page } = await open(url);
    await fill(page, { data: PILOT, range: 120, goal: 'entropy', constraint: 'count(x < 60) >= 5', count: 5 });
    await answered(page);
    const text = await page.textContent('#answer');
    expect([await chosenOn(page), text, text]).toEqual([
      expect.objectContaining({ length: 5 }),
      expect.stringMatching(/No random choice was feasible/),
      expect.not.stringMatching(/typical random/),
    ]);
  });

  test('with one job for a double click, and a button that stays under the pointer', async () => {
    const { page } = await open(url);
    await fill(page, { count: 3 });
    await page.hover('#solve');
    const { y } = await page.locator('#solve').boundingBox();
    await drop(page, { 'pilot.csv': readFileSync(PILOT, 'utf8') });
    await page.locator('#preview svg:visible').first().waitFor();
    const box = await page.locator('#solve').boundingBox();
    expect(Math.abs(box.y - y)).toBeLessThan(2);
    await answered(page, () => page.mouse.dblclick(box.x + 9, box.y + 9, { delay: 60 }));
    expect([await page.locator('#jobs li').count(), (await resultOn(page)).status]).toEqual([1, 'optimal']);
  });

  test('on one thread, where an isolated browser has no SharedArrayBuffer', async () => {
    const without = async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: `delete globalThis.SharedArrayBuffer;${await response.text()}` });
    };
    const { page } = await open((await serveFolder({ isolated: true })).url, 900, (fresh) =>
      fresh.context().route('**/engine.js', without),
    );
    await fill(page, { data: file('matrix.csv', csv(wishart(30, 1))), extra: '{"threads": 2}', count: 12 });
    expect(await page.workers()[0].evaluate('[crossOriginIsolated, typeof SharedArrayBuffer]')).toEqual([
      true,
      'undefined',
    ]);
    await answered(page);
    expect(await resultOn(page)).toMatchObject({ status: 'optimal', statistics: { threads: 1 } });
  });

  test('from a second file to the field that the user gives it', async () => {
    const { page } = await open(url, 360);
    await page.locator('#solve').waitFor();
    await drop(page, {
      'pilot.csv': readFileSync(PILOT, 'utf8'),
      'wells.csv': 'name,x,y\nwell,250,250\nbore,9,9\n',
    });
    await page.getByText('Read 60 candidates').waitFor();
    await review(page, 'loose-narrow');
    await press(page, 'Already in place');
    await page.getByText('There are also 2 in place').waitFor();
  });
});

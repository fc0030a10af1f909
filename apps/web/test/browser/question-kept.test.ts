import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, csv, root, scratch, table, wishart } from '../../../../tooling/testing/index.js';
import {
  answered,
  chosenOn,
  chromium,
  clickSite,
  download,
  fill,
  pageOpener,
  press,
  resultOn,
  review,
  valuesOf,
} from '../../../../tooling/testing/pages.js';
import { serveFolder } from '../../../../tooling/testing/static-server.js';

const open = await pageOpener();
const { url } = await serveFolder();
const file = scratch();
const PILOT = join(root, 'examples/pilot.csv');
const [DELAYS, AIRPORTS] = ['airport-delays', 'airports'].map((name) => join(root, `test-data/${name}.csv`));
const onPilot = { data: PILOT, range: 120, goal: 'entropy' };
const shows = (page, text) => page.locator('#announcement', { hasText: text }).waitFor();

describe.skipIf(!chromium)('the page keeps the question', () => {
  test('through Back and Forward, and replaces what was typed only on request', async () => {
    const { page } = await open(url);
    await fill(page, { ...onPilot, count: 8 });
    await answered(page);
    const [corner] = await chosenOn(page);
    await fill(page, { exclude: corner, count: 12 });
    await answered(page);
    await page.goBack();
    await shows(page, /size 8.*done/);
    expect(await valuesOf(page, 'count', 'exclude')).toEqual(['8', '']);
    await page.goForward();
    await shows(page, /size 12.*done/);
    expect([await valuesOf(page, 'count', 'exclude'), await page.locator('#out-of-date').count()]).toEqual([
      ['12', corner],
      0,
    ]);

    await fill(page, { count: 5 });
    await page.goBack();
    await shows(page, /size 8.*done/);
    expect(await valuesOf(page, 'count', 'exclude')).toEqual(['5', corner]);
    expect(await page.textContent('#out-of-date')).toMatch(
      /differs in “(Force out|How many to choose)”.* “(Force out|How many to choose)”/,
    );
    await review(page, 'out-of-date');
    await press(page, 'Put this question in the form');
    expect([await valuesOf(page, 'count', 'exclude'), await page.locator('#out-of-date').count()]).toEqual([
      ['8', ''],
      0,
    ]);
    await press(page, 'Bring back what I had entered');
    await answered(page);
    expect(await chosenOn(page)).toEqual(
      cli([
        'solve',
        '--sites',
        PILOT,
        '--kernel',
        'exponential',
        '--range',
        120,
        '--exclude',
        corner,
        '--size',
        5,
        '--json',
      ]).json().selected,
    );
  });

  test('when a corrected file comes under a new name', async () => {
    const { page } = await open(url);
    const lines = readFileSync(DELAYS, 'utf8').split('\n');
    await fill(page, {
      data: DELAYS,
      sites: AIRPORTS,
      costs: join(root, 'examples/state-costs.csv'),
      budget: '2,200',
      goal: 'entropy',
      count: 4,
      skipLines: 2,
    });
    await fill(page, { data: file('corrected.csv', lines.toSpliced(1, 1).join('\n')) });
    expect(await page.textContent('#skipLines-messages')).toMatch(/“2” was meant for airport-delays.csv/);
    expect(await page.textContent('#budget-hint')).toMatch(/Read as 2200. Sites that are forced in cost nothing/);
    await answered(page);
    const { problem } = await resultOn(page);
    expect(problem).toMatchObject({
      observations: { name: 'corrected.csv' },
      sites: { name: 'airports.csv' },
      budget: 2200,
      size: 4,
      criterion: 'entropy',
    });
    expect(problem.skipLines).toBeUndefined();
  });

  test('at a click on the map, and counts as many new ones whichever map was clicked', async () => {
    const { page } = await open(url);
    await fill(page, { ...onPilot, existing: file('old.csv', 'name,x,y\nwell,250,250\n'), count: 4 });
    await clickSite(page, '#preview', 'P2');
    await answered(page);
    await fill(page, { minDistance: 50 });
    await page.locator('#out-of-date').waitFor();
    await answered(page, () => clickSite(page, '#answer', 'P2'));
    const { problem } = await resultOn(page);
    expect([problem.add, problem.include, problem.minDistance]).toEqual([4, undefined, 50]);
    expect(await valuesOf(page, 'count', 'minDistance')).toEqual(['4', '50']);
  });

  test('at Go on, and when a job ends while the next is typed', async () => {
    const { page } = await open(url);
    await fill(page, { data: file('hard.csv', csv(wishart(90, 1))), count: 45, timeLimit: 1 });
    await answered(page, async () => {
      await page.click('#solve');
      await page.locator('#job').waitFor();
      await fill(page, { count: 7 });
    });
    expect([await page.evaluate('document.activeElement.id'), ...(await valuesOf(page, 'count'))]).toEqual([
      'count',
      '7',
    ]);
    await press(page, /^Go on/);
    await shows(page, /size 45.*searching/);
    expect([await valuesOf(page, 'count', 'timeLimit'), await page.locator('#out-of-date').count()]).toEqual([
      ['7', '1'],
      1,
    ]);
  });

  test('with a guessed range that follows the file, and that the answer calls a guess', async () => {
    const { page } = await open(url);
    const grid = (step) => csv([['x', 'y'], ...table(16, 1, (i) => `${step * (i % 4)},${step * (i >> 2)}`)]);
    await fill(page, { data: file('metres.csv', grid(3000)), count: 3 });
    expect(await page.isChecked('#goal-variance')).toBe(true);
    await answered(page);
    const inMetres = await resultOn(page);
    await fill(page, { data: file('km.csv', grid(3)) });
    await answered(page);
    expect((await resultOn(page)).details.unexplained).toBeCloseTo(inMetres.details.unexplained, 9);
    expect(await page.textContent('#answer p.warning')).toMatch(/the range of 2.2 is a guess/);
    expect(await download(page, 'Report')).toMatch(/is a guess[^]*--range guess/);
  });

  test('with a run that stays forced out when the runs are numbered anew', async () => {
    const { page } = await open(url);
    await fill(page, { source: 'factor', factor: 'a = 1, 2, 3', count: 2 });
    await answered(page);
    await answered(page, () => press(page, 'Do without 3'));
    await fill(page, { factor: 'a = 0, 1, 2, 3' });
    await answered(page);
    expect((await resultOn(page)).details.runs.rows.flat().map(Number)).toEqual([0, 2]);
    expect(await page.textContent('#exclude-messages')).toBe('3 (a=3) now has the number 4.');
    expect(await download(page, 'Run sheet')).toMatch(/^.*\ba\b.*\n.*\n.*\n$/);
  });

  test("in a sweep's problem file, which the page and the command both open", async () => {
    const { page } = await open(url);
    await fill(page, { ...onPilot, include: 'P1, P2', amount: 'sizes', count: '1 to 5' });
    await page.click('#solve');
    expect(await page.textContent('#count-messages .error')).toMatch(
      /below the 2 included. Start “How many to choose” at 2/,
    );
    await fill(page, { count: 5 });
    await answered(page);
    const choices = ({ results }) => results.map(({ selected }) => selected);
    const first = await resultOn(page);
    expect([first.sizes, await page.getByRole('button', { name: /^Problem/ }).count()]).toEqual([[3, 4, 5], 1]);
    const saved = file('sweep.json', await download(page, 'Problem, with its data'));
    expect(choices(cli(['sweep', saved, '--json']).json())).toEqual(choices(first));
    expect(cli(['solve', saved]).stderr).toMatch(/holds a sweep/);
    await press(page, 'Clear them all');
    await fill(page, { data: saved });
    await answered(page);
    expect(choices(await resultOn(page))).toEqual(choices(first));
  });

  test('and its answers across a reload, until they are cleared', async () => {
    const { page } = await open(url, 360);
    await fill(page, { ...onPilot, count: 3 });
    await answered(page);
    const chosen = await chosenOn(page);
    await fill(page, { count: 6 });
    await expect.poll(async () => (await stored(page)).draft.values.count).toBe('6');
    await page.reload();
    await page.getByText('Read 60 candidates').waitFor();
    await shows(page, 'done');
    expect([await chosenOn(page), await valuesOf(page, 'count', 'range')]).toEqual([chosen, ['6', '120']]);
    expect(await page.textContent('#jobs li')).toMatch(
      /^pilot.csv, size 3 · Hold the most information · Range: 120proven best/,
    );
    await review(page, 'reloaded-narrow');
    await press(page, 'Clear them all');
    await expect.poll(() => stored(page)).toEqual({});
    expect([await valuesOf(page, 'count'), await page.locator('#job, #jobs').count()]).toEqual([[''], 0]);
  });

  test('that version 1 of its store holds', async () => {
    const { page } = await open(url);
    const records = JSON.parse(readFileSync(join(root, 'test-data/version-1/page.json'), 'utf8'));
    await page.locator('#solve').waitFor();
    await stored(page, records);
    await page.reload();
    await page.getByText('Read 60 candidates').waitFor();
    expect(await valuesOf(page, 'count', 'range')).toEqual(['6', '120']);
    await page.click('#jobs a');
    await shows(page, 'done');
    const { job } = records[Object.keys(records).find((key) => key.startsWith('answer:'))];
    expect(await chosenOn(page)).toEqual(job.result.selected);
    expect(JSON.parse(await download(page, 'Problem, with its data')).sites.base64).toBe(
      readFileSync(PILOT, 'base64'),
    );
  });
});

/** All that the page keeps, with each file as text, after `records` are put there. */
function stored(page, records = {}) {
  return page.evaluate(async (given) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(globalThis.indexedDB.open('entropick /some/where/'));
    const store = () => database.transaction('work', 'readwrite').objectStore('work');
    for (const [key, value] of Object.entries(given))
      await done(store().put(key.startsWith('file:') ? new Blob([value]) : value, key));
    const found = {};
    for (const key of await done(store().getAllKeys())) {
      const value = await done(store().get(key));
      found[key] = value instanceof Blob ? await value.text() : value;
    }
    return found;
  }, records);
}

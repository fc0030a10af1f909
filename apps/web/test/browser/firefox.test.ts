import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, csv, root, scratch, wishart } from '../../../../tooling/testing/index.js';
import {
  answered,
  chosenOn,
  clickSite,
  download,
  fill,
  firefox,
  pageOpener,
  resultOn,
} from '../../../../tooling/testing/pages.js';
import { serveFolder } from '../../../../tooling/testing/static-server.js';

const open = await pageOpener(firefox);
const file = scratch();
const PILOT = join(root, 'examples/pilot.csv');

describe.skipIf(!firefox)('in Firefox, the page', () => {
  test('solves on sites, under a limit, takes a click on the map, and has it all after a reload', async () => {
    const { page } = await open((await serveFolder()).url);
    await fill(page, { data: PILOT, range: 120, minDistance: 150, count: 3 });
    await answered(page);
    const [out] = await chosenOn(page);
    await answered(page, () => clickSite(page, '#answer', out));
    await page.reload();
    await page.getByText('Read 60 candidates').waitFor();
    const flags = [
      '--kernel',
      'exponential',
      '--range',
      120,
      '--min-distance',
      150,
      '--criterion',
      'variance',
      '--exclude',
      out,
    ];
    expect((await resultOn(page)).selected).toEqual(
      cli(['solve', '--sites', PILOT, ...flags, '--size', 3, '--json']).json().selected,
    );
  });

  test('makes a design with its run sheet, and solves on readings', async () => {
    const { page } = await open((await serveFolder()).url);
    await fill(page, { source: 'factor', factor: 'a = 1, 2\nb = low, high', count: 4 });
    await answered(page);
    expect((await download(page, 'Run sheet')).match(/[12],(low|high)/g).sort()).toEqual([
      '1,high',
      '1,low',
      '2,high',
      '2,low',
    ]);
    const delays = join(root, 'test-data/airport-delays.csv');
    await fill(page, { data: delays, goal: 'entropy', count: 9 });
    await answered(page);
    expect(await chosenOn(page)).toEqual(
      cli(['solve', '--observations', delays, '--size', 9, '--json']).json().selected,
    );
  });

  // While a driver is attached, Firefox 153 now and then never returns from `new Worker` inside a worker, whatever the page.
  // Without a driver it does not, so this test is tried again.
  test('takes several threads where the host allows shared memory', { retry: 2 }, async () => {
    const { page } = await open((await serveFolder({ isolated: true })).url);
    await fill(page, {
      data: file('hard.csv', csv(wishart(90, 1))),
      extra: '{"method": "cuts", "threads": 2}',
      count: 45,
    });
    // However late a thread starts, a longer run comes to use it.
    let result;
    for (let timeLimit = 2; result?.statistics.threads !== 2; timeLimit *= 2) {
      await fill(page, { timeLimit });
      await answered(page);
      result = await resultOn(page);
    }
    expect([result.selected.length, result.notes.join()]).toEqual([45, expect.not.stringMatching(/died/)]);
  });
});

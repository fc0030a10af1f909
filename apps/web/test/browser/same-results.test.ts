import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { mat, xlsx } from '../../../../packages/io/test/binary-files.js';
import { CLI, cli, csv, needProgram, root, scratch, TRAP, wishart } from '../../../../tooling/testing/index.js';
import { squareGrid } from '../../../../tooling/testing/methods.js';
import {
  answered,
  chromium,
  download,
  fill,
  pageOpener,
  press,
  review,
} from '../../../../tooling/testing/pages.js';
import { serveFolder } from '../../../../tooling/testing/static-server.js';

const open = await pageOpener();
const zsh = needProgram('zsh');
const file = scratch();
const copy = (path) => file(path.split('/').at(-1), readFileSync(join(root, path)));
const [pilot, baking, baked, stations, towns, costs] = [
  'pilot',
  'baking',
  'baked',
  'stations',
  'towns',
  'state-costs',
].map((name) => copy(`examples/${name}.csv`));
const [delays, airports] = ['airport-delays', 'airports'].map((name) => copy(`test-data/${name}.csv`));
const field = copy('examples/field.geojson');
const matrix = file('matrix.csv', csv(wishart(14, 1)));
const kernel = ['--kernel', 'exponential', '--range'];
const score = ({ status, objective }) => ({ status, objective: expect.closeTo(objective, 9) });

describe.skipIf(!chromium)("from a plain file server, the page gives the command's result", () => {
  test.each([
    ['coordinates', { data: pilot, range: 120, count: 8 }, ['--sites', pilot, ...kernel, 120, '--size', 8]],
    ['readings', { data: delays, sites: airports, count: 12 }, ['--observations', delays, '--size', 12]],
    [
      'a design',
      { data: baking, model: 'quadratic', count: 12 },
      ['--candidates', baking, '--model', 'quadratic', '--size', 12],
    ],
    [
      'a fit',
      { data: pilot, fit: 'nitrate', count: 4 },
      ['--sites', pilot, '--kernel', 'exponential', '--fit', 'nitrate', '--size', 4, '--criterion', 'variance'],
    ],
    [
      'runs in place',
      { data: baking, existing: baked, count: 4 },
      ['--candidates', baking, '--existing', baked, '--add', 4, '--criterion', 'a-optimal'],
    ],
    [
      'typed factors in blocks',
      { source: 'factor', factor: 'a = 1, 2, 3\nb = low, high', blocks: '3,3' },
      ['--factor', 'a=1,2,3', '--factor', 'b=low,high', '--blocks', '3,3', '--criterion', 'i-optimal'],
    ],
    [
      'target sites',
      { data: airports, range: 600, targetSites: stations, count: 3 },
      ['--sites', airports, ...kernel, 600, '--target-sites', stations, '--size', 3, '--criterion', 'remote'],
    ],
    [
      'spacing and runners-up',
      { data: pilot, range: 120, minDistance: 230, best: 3, count: 4 },
      [
        '--sites',
        pilot,
        ...kernel,
        120,
        '--min-distance',
        230,
        '--best',
        3,
        '--size',
        4,
        '--criterion',
        'mutual-information',
      ],
    ],
    [
      'groups',
      { data: delays, sites: airports, group: 'state', count: 2 },
      ['--observations', delays, '--sites', airports, '--group', 'state', '--size', 2],
    ],
    [
      'fixed costs',
      { data: delays, costs, budget: 2200, count: 5 },
      ['--observations', delays, '--costs', costs, '--budget', 2200, '--size', 5],
    ],
    [
      'a limit',
      { data: matrix, 'generalized-top': 2, constraint: '"1" + "2" = 1', count: 5 },
      [matrix, '--top', 2, '--constraint', '"1" + "2" = 1', '--size', 5, '--criterion', 'generalized'],
    ],
    [
      'a boundary, in place of coordinates',
      { data: field, range: 120, spacing: 60, trend: 'linear', count: 4 },
      [
        '--region',
        field,
        ...kernel,
        120,
        '--spacing',
        60,
        '--trend',
        'linear',
        '--size',
        4,
        '--criterion',
        'variance',
      ],
    ],
    [
      'withheld readings',
      { data: delays, holdout: 0.25, count: 3 },
      ['--observations', delays, '--holdout', 0.25, '--size', 3, '--criterion', 'variance'],
    ],
    [
      'a factor that is hard to change',
      { source: 'factor', factor: 'oven = 1, 2\nmix = a, b', hardToChange: 'oven', blocks: '2, 2, 2, 2' },
      [
        '--factor',
        'oven=1,2',
        '--factor',
        'mix=a,b',
        '--hard-to-change',
        'oven',
        '--blocks',
        '2,2,2,2',
        '--criterion',
        'd-optimal',
      ],
    ],
    ['distances', { data: towns, range: 5, count: 2 }, ['--distances', towns, ...kernel, 5, '--size', 2]],
  ])('for %s', async (name, { data, source, ...values }, args) => {
    const server = await serveFolder();
    const { page } = await open(server.url);
    await fill(page, data ? { data } : { source });
    const usual = args.includes('--candidates') ? 'd-optimal' : 'entropy';
    await fill(page, { goal: args.includes('--criterion') ? args.at(-1) : usual });
    await fill(page, values);
    await answered(page);
    const [result, expected] = [JSON.parse(await download(page, 'JSON')), cli(['solve', ...args, '--json']).json()];
    expect(result).toMatchObject({ ...score(expected), status: 'optimal', statistics: { threads: 1 } });
    // Symmetry ties the designs.
    if (!expected.details.runs) expect(result.selected).toEqual(expected.selected);
    expect(server.requests.filter((request) => !request.startsWith('GET '))).toEqual([]);
    if (!/group|hard/.test(name))
      expect(server.requests.includes('GET glpk/glpk.wasm')).toBe(/blocks|spacing|costs|limit/.test(name));
    if (/coordinates|design|target|costs|in place|hard|withheld/.test(name)) await review(page, name);

    const [, quoted] = /,"(: 'For sh, bash or zsh\..*)"\n/.exec(await download(page, 'CSV'));
    const script = `entropick() { "${process.execPath}" "${CLI}" "$@" --json --quiet; }\n${quoted.replaceAll('""', '"')}\n`;
    // At a prompt, zsh takes no comments.
    const [shell, ...flags] = zsh && /coordinates|limit|typed/.test(name) ? [zsh, '-f', '-i', '-s'] : ['sh'];
    const printed = execFileSync(shell, flags, { cwd: file(), input: script, stdio: 'pipe', detached: true });
    expect(JSON.parse(printed)).toMatchObject(score(expected));
  });

  test('for a workbook, a packed MATLAB file, gzip and its own problem file', async () => {
    const { page } = await open((await serveFolder()).url);
    const files = [
      file('a.xlsx', xlsx({ one: TRAP })),
      file('b.mat', mat({ C: TRAP }, { compress: true })),
      file('c.csv.gz', gzipSync(csv(TRAP))),
    ];
    for (const data of files) {
      await fill(page, { data });
      await page.getByText(/^Inferred/).waitFor();
      await fill(page, { count: 2 });
      await answered(page);
      expect(await page.locator('.chosen li').allTextContents()).toEqual(['2', '3']);
      await press(page, 'Clear them all');
    }
    await fill(page, { data: matrix, exclude: '3', extra: '{"seed": 4}', count: 4 });
    await answered(page);
    const chosen = await page.locator('.chosen li').allTextContents();
    const saved = file('saved.json', await download(page, 'Problem, with its data'));
    expect(cli(['solve', saved, '--json']).json().selected).toEqual(chosen);
    await press(page, 'Clear them all');
    await fill(page, { data: saved });
    expect(await Promise.all(['exclude', 'extra', 'count'].map((id) => page.inputValue(`#${id}`)))).toEqual([
      '3',
      '{"seed":4}',
      '4',
    ]);
  });

  test.each([
    ['cuts', wishart(90, 1), 45],
    ['nested', squareGrid(14), 40],
  ])('where the host allows shared memory, %s takes several threads', async (method, covariance, count) => {
    const { page } = await open((await serveFolder({ isolated: true })).url);
    await fill(page, {
      data: file('hard.csv', csv(covariance)),
      extra: JSON.stringify({ method, threads: 2 }),
      timeLimit: 1,
      count,
    });
    // However late a thread starts, a longer run comes to use it.
    let result;
    for (let timeLimit = 1; result?.statistics.threads !== 2; timeLimit *= 2) {
      await fill(page, { timeLimit });
      await answered(page);
      result = JSON.parse(await download(page, 'JSON'));
    }
    expect([result.selected.length, result.notes.join()]).toEqual([count, expect.not.stringMatching(/died/)]);
    const easier = file('easier.csv', csv(method === 'cuts' ? wishart(44, 1) : squareGrid(10)));
    await fill(page, { data: easier, extra: JSON.stringify({ method, threads: 3 }), timeLimit: 60, count: 17 });
    await answered(page);
    expect(JSON.parse(await download(page, 'JSON'))).toMatchObject(
      score(cli(['solve', easier, '--size', 17, '--json']).json()),
    );
  });
});

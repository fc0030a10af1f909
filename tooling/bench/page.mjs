// The static page in Chromium against the command, each from the start of a solve to its answer.
import { basename } from 'node:path';
import { range } from '../../packages/core/dist/index.js';
import { launchChromium } from '../testing/chromium.js';
import { serveFolder } from '../testing/static-server.js';
import { geometricMean, inProject, median, ours, printTable, save } from './measure.mjs';

function problems(cases) {
  const grid = save('grid.csv', [['x', 'y'], ...range(100).map((i) => [10 * (i % 10), 10 * Math.floor(i / 10)])]);
  const runs = save('runs.csv', [
    ['a', 'b', 'c', 'd'],
    ...range(81).map((i) => range(4).map((k) => Math.floor(i / 3 ** k) % 3)),
  ]);
  const airports = inProject('test-data/airport-covariance.csv');
  return [
    ...cases.map(({ file, size }) => [`${basename(file)}, ${size}`, 'covariance', file, { size: Number(size) }]),
    ['10 × 10 grid, 18', 'sites', grid, { kernel: 'exponential', range: 20, nugget: 0.05, size: 18 }],
    ['Airports with three targets, 10', 'covariance', airports, { targets: 'JFK,LGA,EWR', size: 10 }],
    ['Airports, `variance`, 5', 'covariance', airports, { criterion: 'variance', size: 5 }],
    ['3⁴, quadratic, 18', 'candidates', runs, { model: 'quadratic', size: 18 }],
  ];
}

async function inPage(browser, url, file, { size, ...options }) {
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  await page.goto(url);
  await page.setInputFiles('#data', file);
  await page.getByText(/^Read \d/).waitFor();
  await page.fill('#count', String(size));
  await page.locator('#question-fields .more').click();
  await page.fill(
    '#extra',
    JSON.stringify({
      ...options,
      timeLimit: 600,
      criterion: options.criterion ?? (options.targets ? 'remote' : options.model ? 'd-optimal' : 'entropy'),
    }),
  );
  await page.locator('#extra').blur();
  await page.getByText(/^Read \d/).waitFor();
  const seconds = await page.evaluate(async () => {
    const { document, MutationObserver } = globalThis;
    const began = performance.now();
    document.getElementById('solve').click();
    await new Promise((resolve) =>
      new MutationObserver(() => document.querySelector('.certainty') && resolve()).observe(document.body, {
        childList: true,
        subtree: true,
      }),
    );
    return (performance.now() - began) / 1000;
  });
  if (!(await page.locator('.certainty').textContent()).startsWith('Proven'))
    throw new Error('The page has no proof.');
  await page.close();
  return seconds;
}

export async function page({ cases, repeat }) {
  const browser = await launchChromium();
  const [plain, isolated] = [await serveFolder(), await serveFolder({ isolated: true })];
  const rows = [];
  for (const [problem, source, file, options] of problems(cases)) {
    const flags = [
      ...(source === 'covariance' ? [] : [`--${source}`]),
      file,
      ...Object.entries(options).flatMap(([key, value]) => [`--${key}`, value]),
    ];
    const rounds = [];
    while (rounds.length < repeat)
      rounds.push([
        ours(...flags, '--threads', 1).seconds,
        await inPage(browser, plain.url, file, options),
        await inPage(browser, isolated.url, file, options),
      ]);
    const [command, one, all] = range(3).map((i) => median(rounds.map((round) => round[i])));
    rows.push({
      problem,
      'command, seconds': command,
      'page, seconds': one,
      ratio: one / command,
      "threads' speed-up": one / all,
    });
  }
  console.log(`Chromium ${browser.version()}\n`);
  await browser.close();
  printTable(rows);
  console.log(`\nThe ratios' geometric mean is ${geometricMean(rows.map(({ ratio }) => ratio)).toFixed(2)}.`);
}

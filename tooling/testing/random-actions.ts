// Takes seeded random actions on a page, and checks after each that no answer is mislabelled and no entry is lost.
import { expect } from 'vitest';
import { solve } from '../../packages/entropick/dist/index.js';
import { csv, random, table } from './index.js';
import { chosenOn, clickSite, drop, fill, valuesOf } from './pages.js';

const FIELDS = ['count', 'range', 'include', 'exclude'];

/** The two files name their sites alike, so only a solve can tell their answers apart. */
function sitesFile(seed) {
  const next = random(seed);
  const cell = (i) =>
    `S${i},${100 * (i % 4) + Math.round(50 * next())},${100 * (i >> 2) + Math.round(50 * next())}`;
  return csv([['name', 'x', 'y'], ...table(12, 1, cell)]);
}
const FILES = { 'north.csv': sitesFile(1), 'south.csv': sitesFile(2) };

/** The question that a job's label states. */
function questionIn(label) {
  const part = (name) => new RegExp(`${name}: ([^·:]*?)(?: ·|:|$)`).exec(label)?.[1] ?? '';
  const [, data, count] = /^(\S+), size (\d+)/.exec(label);
  return { data, count, range: part('Range'), include: part('Force in'), exclude: part('Force out') };
}

async function bestFor({ data, count, range, include, exclude }) {
  const lists = { include: include || undefined, exclude: exclude || undefined };
  const problem = {
    sites: { text: FILES[data] },
    kernel: 'exponential',
    range: Number(range),
    criterion: 'variance',
    size: Number(count),
  };
  const { selected, details } = await solve({ ...problem, ...lists, threads: 1 });
  return selected.filter((name) => !details.included?.includes(name));
}

async function formOn(page) {
  const values = await valuesOf(page, ...FIELDS);
  const data = await page.evaluate("document.getElementById('data').files[0]?.name");
  return { data, ...Object.fromEntries(FIELDS.map((id, i) => [id, values[i]])) };
}

export async function takeRandomActions(page, seed, steps) {
  const next = random(seed);
  const pick = (items) => items[Math.floor(next() * items.length)];
  const hash = () => page.evaluate('location.hash');
  const isCalm = () =>
    page.waitForFunction(() => {
      const { document, location } = globalThis;
      const isShown =
        location.hash === ''
          ? !document.querySelector('#job')
          : document.querySelector(`[data-job="${location.hash.slice(1)}"]`);
      const text = `${document.querySelector('#summary').textContent} ${document.querySelector('#announcement')?.textContent}`;
      return (
        isShown &&
        !/Reading…|Opening…|searching\.|its turn\./.test(text) &&
        !document.querySelector('[aria-busy=true]')
      );
    });
  /** What the form must hold, whether an answer holds that too, and how far Back can go. */
  let typed = { data: 'north.csv', count: '4', range: '150', include: '', exclude: '' };
  let isSolved = false;
  let depth = 0;
  const shownQuestion = async () =>
    (await hash()) ? questionIn(await page.textContent('#announcement')) : undefined;
  const edit = async (entries) => {
    await fill(page, entries);
    [typed, isSolved] = [{ ...typed, ...entries }, false];
  };
  const starting = async (act) => {
    const before = await hash();
    await act();
    await page.waitForFunction((old) => globalThis.location.hash !== old, before);
    depth++;
  };
  const followed = async () => {
    await isCalm();
    if (isSolved) typed = (await shownQuestion()) ?? typed;
  };
  const actions = {
    count: () => edit({ count: pick(['3', '4', '5']) }),
    range: () => edit({ range: pick(['60', '150', '400']) }),
    free: () => typed.exclude && edit({ exclude: '' }),
    async upload() {
      const data = pick(Object.keys(FILES));
      await drop(page, { [data]: FILES[data] });
      [typed, isSolved] = [{ ...typed, data }, false];
    },
    async solve() {
      await starting(() => page.click('#solve'));
      isSolved = true;
    },
    async solveAndStop() {
      await actions.solve();
      await page.evaluate("document.getElementById('cancel')?.click()");
    },
    async solveAndType() {
      await actions.solve();
      await actions.count();
    },
    async clickMap() {
      const [shown, [name]] = [await shownQuestion(), await chosenOn(page)];
      if (!name || `${typed.exclude}${shown.exclude}`.length > 12) return;
      await starting(() => clickSite(page, '#answer', name));
      if (shown.data !== typed.data || shown.range !== typed.range) return;
      const others = typed.exclude.split(', ').filter((other) => other && other !== name);
      [typed, isSolved] = [{ ...typed, exclude: [...others, name].join(', ') }, true];
    },
    async back() {
      if (depth === 0) return;
      depth--;
      await page.goBack();
      await followed();
    },
    async reopen() {
      const links = await page
        .locator(`#jobs a:not([href="${await hash()}"])`)
        .evaluateAll((all) => all.map((link) => link.hash));
      if (links.length === 0) return;
      await starting(() => page.click(`#jobs a[href="${pick(links)}"]`));
      await followed();
    },
  };

  await page.locator('#solve').waitFor();
  await drop(page, { [typed.data]: FILES[typed.data] });
  await fill(page, { count: typed.count, range: typed.range });
  const taken = [];
  let checked = 0;
  while (taken.length < steps) {
    taken.push(pick([...Object.keys(actions), 'clickMap', 'back', 'reopen']));
    await actions[taken.at(-1)]();
    await isCalm();
    const story = `after ${taken.join(', ')}`;
    expect(await formOn(page), story).toEqual(typed);
    const shown = await shownQuestion();
    if (!shown) continue;
    const isSame = Object.keys(typed).every((key) => typed[key] === shown[key]);
    expect(await page.locator('#out-of-date').count(), story).toBe(isSame ? 0 : 1);
    if ((await page.locator('.certainty.proven').count()) === 0) continue;
    expect(await chosenOn(page), story).toEqual(await bestFor(shown));
    checked++;
  }
  expect(checked).toBeGreaterThan(steps / 3);
}

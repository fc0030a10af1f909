// What the tests of the page and of the report share.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { launchChromium, launchFirefox } from './chromium.js';
import { needProgram } from './index.js';

export const chromium = needProgram('chromium');
export const firefox = needProgram('firefox-esr');

/** Starts a browser for a file's tests. A test fails if one of its pages throws, or asks another origin for anything. */
export async function pageOpener(program = chromium) {
  if (!program) return undefined;
  const browser = await (program === firefox ? launchFirefox : launchChromium)(program);
  afterAll(() => browser.close());
  return async (url, width = 900, prepare = undefined) => {
    const context = await browser.newContext({ viewport: { width, height: 800 } });
    const page = await context.newPage();
    const [problems, requests] = [[], []];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()),
    );
    context.on('request', (request) => requests.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect([
        problems,
        requests.filter(
          (request) => !request.startsWith('data:') && new URL(request).origin !== new URL(url).origin,
        ),
      ]).toEqual([[], []]);
    });
    page.on('dialog', (dialog) => dialog.accept());
    await prepare?.(page);
    await page.goto(url);
    return { page, requests };
  };
}

/** Checks a page as it stands. Set ENTROPICK_SCREENSHOTS to a folder to keep its picture. */
export async function review(page, name) {
  const folder = process.env.ENTROPICK_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ preload: false, resultTypes: ['violations'] })");
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}

/** Fills fields by their ids. The value of a file field is a path, and `goal` names a criterion. */
export async function fill(page, values) {
  for (const [id, value] of Object.entries(values)) {
    const field = page.locator(id === 'goal' ? `#goal-${value}` : `#${id}`);
    await field.waitFor({ state: 'attached' });
    const kind = await field.evaluate((control) => control.type);
    const fold = page.locator(`.fields:has(.rare > #${id}) > .more[aria-expanded=false]`);
    if ((await fold.count()) > 0) await fold.click();
    if (kind === 'file') await field.setInputFiles(value);
    else if (kind === 'select-one') await field.selectOption(String(value));
    else if (kind === 'radio') await field.check();
    else await field.fill(String(value));
    if (kind === 'file')
      await page.locator('#summary:text-matches("^Read [0-9]"), .error:visible').first().waitFor();
  }
}

/** Does something that starts a job, and waits for its answer. */
export async function answered(page, act = () => page.click('#solve')) {
  const before = await page.evaluate('location.hash');
  await act();
  await page.waitForFunction((hash) => globalThis.location.hash !== hash, before);
  await page.locator('#announcement', { hasText: /: (done|stopped)\.$/ }).waitFor();
}

export async function download(page, label, which = 0) {
  const button = page.getByRole('button', { name: label, exact: true }).nth(which);
  // Firefox saves a blob, but does not tell its driver, so there the blob itself is read.
  if (page.context().browser().browserType().name() === 'firefox')
    return button.evaluate(
      (control) =>
        new Promise((resolve) => {
          URL.createObjectURL = (blob) => (resolve(blob.text()), '');
          globalThis.HTMLAnchorElement.prototype.click = () => undefined;
          control.click();
        }),
    );
  const [file] = await Promise.all([page.waitForEvent('download'), button.press('Enter')]);
  return readFileSync(await file.path(), 'utf8').replace(/^\uFEFF/, '');
}

export async function clickSite(page, within, name) {
  const mark = page.locator(`${within} svg:visible [data-site="${name}"]`);
  await mark.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await mark.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

export const chosenOn = (page) => page.locator('.chosen li').allTextContents();
export const valuesOf = (page, ...ids) => Promise.all(ids.map((id) => page.inputValue(`#${id}`)));
export const resultOn = async (page) => JSON.parse(await download(page, 'JSON'));
export const press = (page, name) => page.getByRole('button', { name }).first().click();

/** `files` maps names to texts. */
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new globalThis.DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files));
  await page.dispatchEvent('#drop', 'drop', { dataTransfer });
}

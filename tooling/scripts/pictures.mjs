// Draws the manual's pictures, by running each page's own command. It needs Chromium.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from '../testing/chromium.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'entropick-'));
const report = join(folder, 'report.html');
const browser = await launchChromium();
const page = await browser.newPage({ deviceScaleFactor: 1.5 });
for (const [source, picture] of [
  ['README.md', 'map.png'],
  ['docs/tutorial.md', 'tutorial.png'],
]) {
  const [, words] = /^\$ (?:entropick|npm start --) (.*) --report/m.exec(readFileSync(join(root, source), 'utf8'));
  execFileSync('sh', ['-c', `node apps/cli/dist/main.js ${words} --quiet --report "${report}"`], { cwd: root });
  await page.goto(pathToFileURL(report).href);
  await page.addStyleTag({ content: 'figure { width: 720px; padding: 12px }' });
  await page
    .locator('figure')
    .first()
    .screenshot({ path: join(root, 'docs', picture) });
}
await browser.close();
rmSync(folder, { recursive: true });

const [, gaps] = /^\$ entropick (bound [^]*?[^\\])$/m.exec(readFileSync(join(root, 'docs/research.md'), 'utf8'));
execFileSync('sh', ['-c', `node apps/cli/dist/main.js ${gaps.replace('gaps.svg', 'docs/gaps.svg')}`], {
  cwd: root,
});

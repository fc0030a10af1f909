import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../../tooling/testing/index.js';
import { chromium, pageOpener } from '../../../../tooling/testing/pages.js';
import { serveFolder } from '../../../../tooling/testing/static-server.js';

const open = await pageOpener();

test.skipIf(!chromium)("the certificates' checker runs in a browser as it is built", async () => {
  const { page } = await open(`${(await serveFolder({ folder: join(root, 'packages/verify/dist') })).url}index.js`);
  const bytes = [...readFileSync(join(root, 'test-data/version-1/cuts.jsonl.gz'))];
  const verdict = await page.evaluate(
    `import(location.href).then(({ verify }) => verify(new Blob([new Uint8Array([${bytes}])])))`,
  );
  expect(verdict.status).toBe('optimal');
});

import { test } from 'vitest';
import { chromium, pageOpener } from '../../../../tooling/testing/pages.js';
import { takeRandomActions } from '../../../../tooling/testing/random-actions.js';
import { serveFolder } from '../../../../tooling/testing/static-server.js';

const open = await pageOpener();

test.skipIf(!chromium).each([1, 2])('random actions of seed %i swap and lose nothing', async (seed) => {
  const { page } = await open((await serveFolder()).url);
  await takeRandomActions(page, seed, 40);
});

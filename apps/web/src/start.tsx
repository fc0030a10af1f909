import { messageOf } from '@entropick/core';
import { render } from 'preact';
import type { Backend } from './backend/backend.js';
import { Catalogue } from './catalogue.js';
import { layOut } from './form/layout.js';
import { followList, listJobs } from './state/job-list.js';
import { Page } from './state/page.js';
import { inTurn } from './state/reading.js';
import { openJob } from './state/solving.js';
import { App } from './views/app.js';
import { acceptDrops } from './views/drop.js';
import { steadyButtons } from './views/steady.js';

async function pageOn(backend: Backend): Promise<Page> {
  const { device } = backend;
  let trouble: string | undefined;
  if (device) device.onTrouble = (text) => (trouble = text);
  const page = new Page(backend, layOut(new Catalogue(await backend.plugins())));
  if (!device) return page;
  page.set({ ...(await device.draft()), trouble });
  device.onTrouble = (text) => page.set({ trouble: text });
  // The files of earlier drafts are no longer needed.
  device.forget().catch(() => undefined);
  page.onChange(({ draft, isUnsolved }) => {
    if (draft !== page.state.draft || isUnsolved !== page.state.isUnsolved) void device.keepDraft(page.state);
  });
  return page;
}

export async function startPage(backend: Backend): Promise<void> {
  const [starting, root] = ['starting', 'app'].map((id) => document.getElementById(id)!);
  document.getElementById('privacy')!.textContent = backend.privacy;
  const page = await pageOn(backend).catch((error) => void (starting.textContent = messageOf(error)));
  if (!page) return;
  starting.hidden = true;
  page.onChange(() => render(<App page={page} />, root));
  acceptDrops(page);
  steadyButtons(root);
  followList(page);
  const follow = (): Promise<void> => openJob(page, location.hash.slice(1));
  window.onhashchange = follow;
  await Promise.all([inTurn(page), listJobs(page), follow()]);
}

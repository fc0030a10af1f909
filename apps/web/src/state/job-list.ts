// The actions on the list of answers.
import { messageOf } from '@entropick/core';
import { hasEnded } from '../backend/job.js';
import { BLANK, type Page } from './page.js';

const PAGE = 20;
const POLL_MS = 1500;

/** Lists as many as are on show, and `more`. */
export async function listJobs(page: Page, more = false): Promise<void> {
  const pages = Math.max(1, Math.ceil(page.state.jobs.length / PAGE) + Number(more));
  const before = page.state.jobs;
  const lists = await Promise.all(Array.from({ length: pages }, (_, i) => page.backend.list(PAGE, i * PAGE))).catch(
    () => [],
  );
  // Of two requests that overlap, either may hold the older truth.
  if (before !== page.state.jobs) return listJobs(page, more);
  const jobs = lists.flatMap((list) => list.jobs);
  if (lists.length > 0) page.set({ jobs, olderJobs: lists[0].total - jobs.length });
}

/** A job that is not open tells nobody of its end. */
export function followList(page: Page): void {
  setInterval(() => page.state.jobs.every(hasEnded) || void listJobs(page), POLL_MS);
}

export function closeJob(page: Page): void {
  page.watching.abort();
  history.replaceState(null, '', location.pathname + location.search);
  page.set({ opened: undefined });
}

export async function forgetJob(page: Page, id: string): Promise<void> {
  try {
    await page.backend.forget(id);
    // The draft may have been that job's question, which is now kept nowhere else.
    page.set({ trouble: undefined, isUnsolved: Object.keys(page.state.draft).length > 0 });
    if (page.state.opened?.id === id) closeJob(page);
  } catch (error) {
    page.set({ trouble: `That answer could not be forgotten. ${messageOf(error)}` });
  }
  await listJobs(page);
}

/** Removes the draft, the answers and their files from the device. */
export async function clearDevice(page: Page): Promise<void> {
  try {
    closeJob(page);
    for (const { id } of (await page.backend.list(Infinity, 0)).jobs) await page.backend.forget(id);
    const emptied = Object.fromEntries(Object.keys(page.state).map((key) => [key, undefined]));
    page.set({ ...emptied, ...BLANK });
    await page.backend.device!.clear();
  } catch (error) {
    page.set({ trouble: messageOf(error) });
  }
}

import type { Backend, Job } from '../backend/backend.js';
import { button, byId, element } from '../dom.js';

const PAGE = 20;

/** Returns the function that brings the list of earlier jobs up to date. */
export function jobList(backend: Backend): () => Promise<void> {
  let pages = 1;
  const item = ({ id, label, state, createdAt }: Job): HTMLElement => {
    const forget = button('Forget', async () => {
      if (!confirm(`Forget "${label}" and its result?`)) return;
      await backend.forget(id);
      if (location.hash === `#${id}`) location.hash = '';
      await refresh();
    });
    forget.ariaLabel = `Forget ${label}`;
    return element(
      'li',
      {},
      element('a', { href: `#${id}` }, `${label} (${state}, ${new Date(createdAt).toLocaleString()})`),
      forget,
    );
  };
  const refresh = async (): Promise<void> => {
    const lists = await Promise.all(Array.from({ length: pages }, (_, page) => backend.list(PAGE, page * PAGE)));
    const jobs = lists.flatMap((list) => list.jobs);
    byId('jobs').replaceChildren(...jobs.map(item));
    byId('earlier').hidden = jobs.length === 0;
    byId('more').hidden = jobs.length >= lists[0].total;
  };
  byId('more').onclick = () => {
    pages++;
    void refresh();
  };
  return refresh;
}

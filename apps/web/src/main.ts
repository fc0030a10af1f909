import { REPORT_STYLE } from '@entropick/report/figures';
import { call, type Job, json, Refusal } from './api.js';
import { byId, element, showError } from './dom.js';
import { setUpForm } from './form.js';
import { watchJob } from './job-view.js';

const PAGE = 20;
let pages = 1;

function jobItem({ id, label, state, createdAt }: Job): HTMLElement {
  const onclick = async (): Promise<void> => {
    if (!confirm(`Forget "${label}" and its result?`)) return;
    await call(`jobs/${id}`, { method: 'DELETE' });
    if (location.hash === `#${id}`) location.hash = '';
    await listJobs();
  };
  const link = element('a', { href: `#${id}` }, `${label} (${state}, ${new Date(createdAt).toLocaleString()})`);
  return element(
    'li',
    {},
    link,
    element('button', { type: 'button', className: 'plain', ariaLabel: `Forget ${label}`, onclick }, 'Forget'),
  );
}

async function listJobs(): Promise<void> {
  const lists = await Promise.all(
    Array.from({ length: pages }, (_, page) =>
      json<{ jobs: Job[]; total: number }>(`jobs?limit=${PAGE}&offset=${page * PAGE}`),
    ),
  );
  const jobs = lists.flatMap((list) => list.jobs);
  byId('jobs').replaceChildren(...(jobs.length > 0 ? jobs.map(jobItem) : [element('li', {}, 'None yet.')]));
  byId('more').hidden = jobs.length >= lists[0].total;
}

async function start(): Promise<void> {
  const follow = (): Promise<void> => watchJob(location.hash.slice(1), listJobs);
  window.onhashchange = follow;
  try {
    await setUpForm((id) => (location.hash = id));
    await Promise.all([listJobs(), follow()]);
  } catch (error) {
    if (!(error instanceof Refusal && error.status === 401)) throw error;
    if (sessionStorage.getItem('token')) showError(byId('token'), 'That token was refused.', true);
  }
}

document.head.prepend(element('style', {}, REPORT_STYLE));
byId('more').onclick = () => {
  pages++;
  void listJobs();
};
byId('sign-in').onsubmit = (event) => {
  event.preventDefault();
  sessionStorage.setItem('token', byId('token').value);
  byId('sign-in').hidden = true;
  void start();
};
void start();

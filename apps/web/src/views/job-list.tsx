import type { JSX } from 'preact';
import type { Job } from '../backend/job.js';
import { forgetJob, listJobs } from '../state/job-list.js';
import type { Page } from '../state/page.js';
import { Button } from './dom.js';
import { STATES } from './job.js';

function outcomeOf({ state, result }: Job): string {
  if (state !== 'done' && !(state === 'cancelled' && result?.selected)) return STATES[state];
  if (result?.status === 'infeasible') return 'no choice is feasible';
  if (!result?.selected) return 'nothing found in time';
  const isProven = (result.sweep?.results ?? [result]).every(
    ({ status }) => status === 'optimal' || status === 'infeasible',
  );
  if (!isProven) return state === 'cancelled' ? 'stopped, not proven' : 'not proven';
  return result.details.decimals === undefined ? 'proven best' : 'best, up to rounding';
}

export function JobList({ page }: { page: Page }): JSX.Element {
  const { jobs, olderJobs, opened } = page.state;
  const forget = ({ id, label }: Job): void => {
    if (confirm(`Forget "${label}" and its result?`)) void forgetJob(page, id);
  };
  return (
    <section id="earlier" class="panel" aria-labelledby="past">
      <h2 id="past">Your answers</h2>
      <ul id="jobs">
        {jobs.map((job) => (
          <li key={job.id}>
            <span>
              <a href={`#${job.id}`} aria-current={job.id === opened?.id || undefined}>
                {job.label}
              </a>
              <small>
                <strong>{outcomeOf(job)}</strong>, {new Date(job.createdAt).toLocaleString()}
              </small>
            </span>
            <Button aria-label={`Forget ${job.label}`} onClick={() => forget(job)}>
              Forget
            </Button>
          </li>
        ))}
      </ul>
      {olderJobs > 0 && <Button onClick={() => listJobs(page, true)}>Show older ones</Button>}
    </section>
  );
}

import type { JSX } from 'preact';
import { clearDevice } from '../state/job-list.js';
import type { Page } from '../state/page.js';
import { Button } from './dom.js';
import { JobList } from './job-list.js';
import { OpenJob } from './job.js';
import { ProblemForm } from './problem-form.js';

export function App({ page }: { page: Page }): JSX.Element {
  const { opened, jobs, draft, trouble } = page.state;
  const clear = (): void => {
    if (confirm('Remove the form’s entries, all answers and their files from this browser?'))
      void clearDevice(page);
  };
  return (
    <>
      <ProblemForm page={page} />
      {opened && <OpenJob key={opened.id} page={page} opened={opened} />}
      {jobs.length > 0 && <JobList page={page} />}
      {trouble && (
        <p id="trouble" class="error" role="alert">
          {trouble}
        </p>
      )}
      {page.backend.device && (jobs.length > 0 || Object.keys(draft).length > 0) && (
        <p class="aside">
          This browser keeps your entries, files and answers for your next visit.{' '}
          <Button look="link" onClick={clear}>
            Clear them all
          </Button>
        </p>
      )}
    </>
  );
}

// The open job: its progress, and then its answer.
import { brief, decimal, listed, type Progress } from '@entropick/core';
import { historyChart } from '@entropick/report/figures';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { hasEnded, type Job } from '../backend/job.js';
import { changesFrom } from '../form/draft.js';
import type { Problem } from '../problem.js';
import { adopt } from '../state/drafting.js';
import type { Opened, Page } from '../state/page.js';
import { solveAgain, solveDraft, stopJob } from '../state/solving.js';
import { Answer } from './answer.js';
import { Built, Button } from './dom.js';
import { shortLabel } from './messages.js';

export const STATES: Record<Job['state'], string> = {
  queued: 'waiting its turn',
  running: 'searching',
  done: 'done',
  cancelled: 'stopped',
  failed: 'failed',
};
/** With more, the question is another one altogether. */
const MOST_CHANGES = 4;

function progressText({ seconds, selected, objective, bound, gap }: Progress): string {
  const time = `${seconds.toFixed(0)} s.`;
  if (!selected) return `${time} Looking for a first choice.`;
  const best = `${time} The best ${selected.length} so far score ${decimal(objective, 4)}.`;
  return gap === null
    ? best
    : `${best} No choice scores above ${decimal(bound, 4)}: the proof is done when that gap of ${brief(gap)} closes.`;
}

function Running({ page, opened: { progress, history } }: { page: Page; opened: Opened }): JSX.Element {
  // Drawing takes time from a search on the same machine, so it is done once a second.
  const second = Math.floor(progress?.seconds ?? 0);
  const chart = (): Element =>
    historyChart(document, history, Math.min(720, document.getElementById('closing')!.clientWidth));
  return (
    <div id="running">
      <Button id="cancel" onClick={() => stopJob(page)}>
        Stop, and keep the best so far
      </Button>
      <p id="progress">{progress && progressText(progress)}</p>
      <Built id="closing" make={() => (second >= 1 ? [chart()] : [])} from={[second]} />
    </div>
  );
}

function OutOfDate({ page, problem }: { page: Page; problem: Problem }): JSX.Element | null {
  const { form, layout } = page;
  const labelOf = (key: string): string => {
    const field =
      key === layout.catalogue.sourceOf(problem) && key !== 'factor'
        ? { label: 'Your data' }
        : (form.fieldFor(key) ?? layout.catalogue.find(key));
    return `“${shortLabel(field ?? { label: key })}”`;
  };
  const changes = [...new Set(changesFrom(problem, form).map(labelOf))];
  if (changes.length === 0) return null;
  return (
    <div id="out-of-date" class="warning" role="status">
      <strong>This is not the answer to the form above.</strong>{' '}
      {changes.length > MOST_CHANGES
        ? 'The form holds another question.'
        : `The form differs in ${listed(changes, MOST_CHANGES)}.`}
      <div class="buttons">
        <Button onClick={() => solveDraft(page)}>Solve the form’s question</Button>
        <Button onClick={() => adopt(page, problem, 'an answer’s question')}>Put this question in the form</Button>
      </div>
    </div>
  );
}

export function OpenJob({ page, opened }: { page: Page; opened: Opened }): JSX.Element {
  const { id, job, problem, trouble } = opened;
  const isOver = job !== undefined && hasEnded(job);
  const panel = useRef<HTMLElement>(null);
  const draftAtStart = useRef(page.state.draft);
  useLayoutEffect(() => {
    // Someone who has gone on to type the next question is left in peace.
    const isTyping = page.state.draft !== draftAtStart.current && document.activeElement?.closest('#problem');
    if (isTyping || !(job ?? trouble)) return;
    panel.current!.focus({ preventScroll: true });
    panel.current!.scrollIntoView();
  }, [job === undefined, isOver, trouble === undefined]);
  return (
    <section id="job" class="panel" tabIndex={-1} aria-label="The answer" ref={panel} data-job={id}>
      <p id="announcement" class="aside" role="status">
        {trouble ?? (job ? `${job.label}: ${STATES[job.state]}.${job.error ? ` ${job.error}` : ''}` : 'Opening…')}
      </p>
      {job && problem && <OutOfDate page={page} problem={problem} />}
      {job && !isOver && <Running page={page} opened={opened} />}
      {isOver && (job.state === 'failed' || !job.result) && (
        <p>
          <Button look="" onClick={() => solveAgain(page, problem!.timeLimit, false)}>
            Run it again
          </Button>
        </p>
      )}
      <div id="answer">{isOver && job.result && <Answer page={page} problem={problem!} result={job.result} />}</div>
    </section>
  );
}

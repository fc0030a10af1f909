import type { Result, SiteReport, SweepResult } from '@entropick/core';
import { resultView, sweepView } from '@entropick/report/figures';
import type { JobResult } from 'entropick/host';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { downloadsOf } from '../answer/downloads.js';
import type { Forcing } from '../form/forcing.js';
import { DEFAULT_SECONDS } from '../form/layout.js';
import type { Problem } from '../problem.js';
import type { Page } from '../state/page.js';
import { forceAndSolve, solveAgain } from '../state/solving.js';
import { Built, Button, toNode } from './dom.js';
import { onSiteClick } from './map-clicks.js';
import { reword } from './messages.js';

interface Props {
  readonly page: Page;
  readonly problem: Problem;
}

const CLICK_FORCES: Partial<Record<SiteReport['role'], Forcing>> = { chosen: 'out', other: 'in' };
const isCutShort = ({ status }: Result): boolean => status === 'time-limit' || status === 'interrupted';

function GoOn({ page, problem }: Props): JSX.Element {
  const wanted = Math.max(DEFAULT_SECONDS, 2 * Number(problem.timeLimit ?? 0));
  const seconds = Math.min(wanted, page.layout.catalogue.maxSeconds);
  // A sweep keeps no checkpoint.
  const isAfresh = problem.sizes !== undefined;
  return (
    <p>
      <Button look="" onClick={() => solveAgain(page, seconds, !isAfresh)}>
        {isAfresh
          ? `Start again, with ${seconds} seconds`
          : `Go on for ${seconds} second${seconds === 1 ? '' : 's'} more`}
      </Button>
    </p>
  );
}

function actionsOf({ page, problem }: Props, content: Result | SweepResult, canGoOn: boolean): HTMLElement {
  return toNode(
    <>
      {canGoOn && <GoOn page={page} problem={problem} />}
      <div class="buttons" role="group" aria-label="Download">
        Download:
        {downloadsOf(content, problem, page.layout.catalogue).map(({ label, save }) => (
          <Button onClick={save}>{label}</Button>
        ))}
      </div>
    </>,
    'div',
  );
}

function solveView(props: Props, result: Result): HTMLElement {
  const { page, problem } = props;
  const candidates = { sites: result.explanation?.sites ?? [], existing: result.details.existing ?? [] };
  const force = (name: string, how: Forcing): void => void forceAndSolve(page, name, how, candidates);
  const view = resultView(document, result, 'h2', {
    reword: (text, remark) => [toNode(reword(page, text, remark))],
    actions: actionsOf(props, result, isCutShort(result) && problem.sizes === undefined),
    mapHint:
      'Click a chosen site to force it out, another to force it in, or a forced one to free it. The search then runs again.',
    memberAction: (name) =>
      toNode(
        <Button aria-label={`Do without ${name}`} onClick={() => force(name, 'out')}>
          Do without
        </Button>,
      ),
  });
  onSiteClick(view, candidates, ({ name, role }) => force(name, CLICK_FORCES[role] ?? 'free'));
  return view;
}

function Sweep({ result, sweep, ...props }: Props & { result: Result; sweep: SweepResult }): JSX.Element {
  const [shown, show] = useState(sweep.sizes.length - 1);
  const actions = (): HTMLElement => actionsOf(props, sweep, [result, ...sweep.results].some(isCutShort));
  return (
    <>
      <Built make={() => [sweepView(document, sweep, 'h2', actions())]} from={[sweep]} />
      <div class="field shown-size">
        <label for="shown-size">Show the choice of size</label>
        <select
          id="shown-size"
          value={sweep.sizes[shown]}
          onChange={({ currentTarget }) => show(currentTarget.selectedIndex)}
        >
          {sweep.sizes.map((size) => (
            <option>{size}</option>
          ))}
        </select>
      </div>
      <Built make={() => [solveView(props, sweep.results[shown])]} from={[sweep, shown]} />
    </>
  );
}

export function Answer({ result, ...props }: Props & { result: JobResult }): JSX.Element {
  if (result.sweep) return <Sweep result={result} sweep={result.sweep} {...props} />;
  return <Built make={() => [solveView(props, result)]} from={[result]} />;
}

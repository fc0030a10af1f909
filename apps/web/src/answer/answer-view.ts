import type { Remark, Result, SiteReport, SweepResult } from '@entropick/core';
import { resultView, sweepView } from '@entropick/report/figures';
import type { JobResult } from 'entropick/host';
import { button, element } from '../dom.js';
import { forced, type Forcing } from '../form/forcing.js';
import { DEFAULT_SECONDS } from '../form/layout.js';
import { onSiteClick } from '../map-clicks.js';
import type { Problem } from '../problem.js';
import { downloadButtons } from './downloads.js';

export interface AnswerActions {
  reword(text: string, remark: Remark): (Node | string)[];
  /** With `goOn`, from where this search stopped. */
  solve(problem: Problem, goOn?: boolean): void;
}

const CLICK_FORCES: Partial<Record<SiteReport['role'], Forcing>> = { chosen: 'out', other: 'in' };
const isCutShort = ({ status }: Result): boolean => status === 'time-limit' || status === 'interrupted';

function goOnButton(problem: Problem, { solve }: AnswerActions): HTMLElement {
  const timeLimit = Math.max(DEFAULT_SECONDS, 2 * Number(problem.timeLimit ?? 0));
  // A sweep keeps no checkpoint.
  const afresh = problem.sizes !== undefined;
  const label = afresh ? `Start again, with ${timeLimit} seconds` : `Go on for ${timeLimit} seconds more`;
  return element(
    'p',
    {},
    button(label, () => solve({ ...problem, timeLimit }, !afresh), ''),
  );
}

function solveView(result: Result, problem: Problem, actions: AnswerActions, asked = problem): HTMLElement {
  const [sites, existing] = [result.explanation?.sites ?? [], result.details.existing ?? []];
  const force = (name: string, how: Forcing): void => actions.solve(forced(asked, name, how, sites, existing));
  const goOn = isCutShort(result) && problem === asked ? [goOnButton(problem, actions)] : [];
  const view = resultView(document, result, 'h2', {
    reword: actions.reword,
    actions: element('div', {}, ...goOn, downloadButtons(result, problem)),
    mapHint:
      'Click a chosen site to force it out, another to force it in, or a forced one to free it. The search then runs again.',
    memberAction: (name) =>
      Object.assign(
        button('Do without', () => force(name, 'out')),
        { ariaLabel: `Do without ${name}` },
      ),
  });
  onSiteClick(view, sites, existing, ({ name, role }) => force(name, CLICK_FORCES[role] ?? 'free'));
  return view;
}

function sweepAnswer(
  sweep: SweepResult,
  cutShort: boolean,
  problem: Problem,
  actions: AnswerActions,
): HTMLElement[] {
  const { sizes: _sizes, ...rest } = problem;
  const chosen = element('div', {});
  const select = element(
    'select',
    { id: 'shown-size' },
    ...sweep.sizes.map((size) => element('option', { selected: true }, String(size))),
  );
  const show = (): void =>
    chosen.replaceChildren(
      solveView(sweep.results[select.selectedIndex], { ...rest, size: Number(select.value) }, actions, problem),
    );
  select.onchange = show;
  show();
  const buttons = element(
    'div',
    {},
    ...(cutShort ? [goOnButton(problem, actions)] : []),
    downloadButtons(sweep, problem),
  );
  return [
    sweepView(document, sweep, 'h2', buttons),
    element(
      'div',
      { className: 'field shown-size' },
      element('label', { htmlFor: select.id }, 'Show the choice of size'),
      select,
    ),
    chosen,
  ];
}

export function answerView(result: JobResult, problem: Problem, actions: AnswerActions): HTMLElement[] {
  const { sweep } = result;
  return sweep
    ? sweepAnswer(sweep, [result, ...sweep.results].some(isCutShort), problem, actions)
    : [solveView(result, problem, actions)];
}

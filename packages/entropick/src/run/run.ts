import type { HistoryPoint, Result } from '@entropick/core';
import { noted } from '@entropick/core/internal';
import type { RunPlan } from '@entropick/scheduler';
import { leastAliased } from '../design/least-aliased.js';
import { type Head, headStart, meets, subsetOf } from '../grid/head-start.js';
import { withDefaults } from '../options/options.js';
import type { Formulation } from '../problem/formulation.js';
import type { Question } from '../problem/question.js';
import { countSubsets, hasBound, MOST_ENUMERATED, noBoundNote } from '../problem/unbounded.js';
import { checkBound } from '../result/false-bounds.js';
import { explainInfeasible } from '../result/infeasible.js';
import { reserveFor } from '../result/overtime.js';
import { type Finding, toProgress, toResult } from '../result/result.js';
import type { Hooks } from './hooks.js';
import { search, type SearchOrder } from './search.js';
import { startsOf } from './start.js';

const MOST_HISTORY = 400;

/** Tells the caller how a solve goes, and makes its result. `began` is as `Date.now()` counts. */
export class Reporter {
  private history: HistoryPoint[] = [];

  constructor(
    private readonly hooks: Hooks,
    readonly began: number,
  ) {}

  private get seconds(): number {
    return (Date.now() - this.began) / 1000;
  }

  /** The limits that the user set. The time runs from `began`. */
  limitsOf(question: Question): RunPlan['limits'] {
    const { timeLimit, nodeLimit: nodes } = question.search;
    if (timeLimit === undefined) return { nodes };
    return { deadline: this.began + 1000 * (timeLimit - reserveFor(question)), nodes };
  }

  report(finding: Finding): void {
    const progress = toProgress(finding, this.seconds);
    const { seconds, objective, bound } = progress;
    const last = this.history.at(-1);
    if (objective !== last?.objective || (bound !== last.bound && seconds > 1.03 * last.seconds))
      this.history.push({ seconds, objective, bound });
    if (this.history.length > MOST_HISTORY) this.history = this.history.filter((_, i) => i % 2 === 0);
    this.hooks.onProgress?.(progress);
    this.hooks.onInterim?.(() =>
      toResult({ ...finding, stop: 'interrupted' }, { seconds, history: this.history }, 'interim'),
    );
  }

  async finish(finding: Finding): Promise<Result> {
    const [best, ...others] = finding.solutions;
    const solutions = best ? [{ ...best, subset: leastAliased(best.formulation, best.subset) }, ...others] : [];
    const timeline = { seconds: this.seconds, history: this.history };
    const result = toResult({ ...finding, solutions }, timeline, this.hooks.explain ? 'explained' : 'final');
    if (result.status !== 'infeasible') return result;
    const { remarks, details } = await explainInfeasible(finding.formulation);
    return { ...result, ...noted([...result.remarks!, ...remarks]), details: { ...result.details, ...details } };
  }
}

/** The finding under a bound that holds for the whole problem. */
function underBound(finding: Finding, bound: number): { finding: Finding; isProven: boolean } {
  const {
    formulation,
    solutions: [best],
  } = finding;
  const { search: options } = formulation.question;
  if (best) checkBound(formulation, [], { subset: best.subset, excess: best.value - bound });
  const isProven = best !== undefined && options.best === undefined && meets(best.value, bound, options.gap);
  return {
    finding: {
      ...finding,
      bound: Math.min(finding.bound, bound),
      ...(isProven && { stop: undefined, explored: 1 }),
    },
    isProven,
  };
}

/** Solves one formulation. `starts` are subsets that may or may not be feasible. */
export async function run(
  formulation: Formulation,
  hooks: Hooks,
  began: number,
  {
    starts = [],
    head: given,
    ...extras
  }: Partial<Pick<SearchOrder, 'starts' | 'shared' | 'resume' | 'onSnapshot'>> & { head?: Head } = {},
): Promise<Result> {
  const { question } = formulation;
  const reporter = new Reporter(hooks, began);
  const head = given ?? (extras.resume ? undefined : headStart(formulation));
  const isEndless = question.search.timeLimit === undefined && question.search.nodeLimit === undefined;
  if (isEndless && countSubsets(formulation) > MOST_ENUMERATED && !hasBound(formulation))
    hooks.onNotice?.(noBoundNote(formulation).text);
  // The tree knows nothing of a grid's own bound, so it is stopped once a subset meets that.
  const settled = new AbortController();
  const capped = (finding: Finding): Finding => {
    const own = head ? underBound(finding, head.bound) : { finding, isProven: false };
    if (own.isProven) settled.abort();
    return own.finding;
  };
  const signal = head ? AbortSignal.any([settled.signal, ...(hooks.signal ? [hooks.signal] : [])]) : hooks.signal;
  const finding = await search(
    formulation,
    { ...hooks, signal },
    {
      ...extras,
      limits: reporter.limitsOf(question),
      starts: [
        ...(await startsOf(formulation)),
        ...starts,
        ...(head?.found ? [subsetOf(formulation, head.problem, head.found)] : []),
      ],
      snapshotSeconds: extras.onSnapshot && withDefaults(question.search).checkpointInterval,
      onFinding: (standing) => reporter.report(capped(standing)),
    },
  );
  return reporter.finish(capped(finding));
}

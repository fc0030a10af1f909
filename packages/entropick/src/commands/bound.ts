import type { Remark } from '@entropick/core';
import { distinct, note, noted } from '@entropick/core/internal';
import type { ProblemOptions } from '../options/options.js';
import { refuseUnsuited, splitBounds } from '../options/validate.js';
import { type Formulation, formulate } from '../problem/formulation.js';
import { readQuestion, sizeOf, withSearch } from '../problem/question.js';
import { checkAnswer } from '../result/false-bounds.js';
import type { Hooks } from '../run/hooks.js';
import { applicableProviders, type BoundResult, boundsOf } from '../run/root-bounds.js';
import { makeTask } from '../run/task.js';
import { type SolveOptions, splitOptions } from './solve.js';
import { parseSizes, type Sizes, solveEach } from './sweep.js';

export interface BoundsAtSize extends Pick<BoundResult, 'bounds' | 'seconds'> {
  size: number;
  /** The score of the best subset found, and whether that is the optimum. */
  objective: number | null;
  proven: boolean;
  /** Each bound, less that score. */
  gaps: Record<string, number | null>;
}

export interface BoundSweepResult {
  formatVersion: 1;
  criterion: string;
  sizes: number[];
  results: BoundsAtSize[];
  notes: string[];
  remarks: Remark[];
}

export interface BoundSweepOptions {
  readonly sizes: Sizes;
  /** Solves each size, so that the gaps are against the optimum. */
  readonly optimum?: boolean;
}

/** Without `optimum`, the best subset at a size comes from a search of so many nodes. */
const SHORT_SEARCH = { nodeLimit: 50, threads: 1 };

function chosenProviders({ bound: list }: ProblemOptions, formulation: Formulation): string[] {
  const named = splitBounds(list);
  return named.length > 0 ? named : applicableProviders(formulation);
}

/** Without `sizes`, at the question's one size. */
export async function boundSweepWith(
  options: ProblemOptions,
  { sizes: wanted, optimum }: Partial<BoundSweepOptions>,
  hooks: Hooks,
): Promise<BoundSweepResult> {
  refuseUnsuited(options, 'sweep', 'a table of bounds');
  const listed = wanted === undefined ? undefined : parseSizes(wanted);
  const asked = await readQuestion(options, undefined, hooks.signal);
  const sizes = listed ?? [sizeOf(asked)];
  const question = withSearch(asked, { ...(!optimum && SHORT_SEARCH), ...asked.search, bound: undefined });
  const largest = formulate(question, sizes.at(-1)!);
  const providers = chosenProviders(options, largest);
  // A misspelt provider is refused before any search.
  await makeTask({ ...largest, question: withSearch(question, { bound: providers }) }, 1);
  const results: BoundsAtSize[] = [];
  const remarks: Remark[] = [];
  for await (const { formulation, result } of solveEach(question, sizes, hooks)) {
    const { bounds, seconds } = await boundsOf(formulation, providers, hooks.signal);
    if (hooks.signal?.aborted) break;
    const { objective, status } = result;
    const gaps = Object.entries(bounds).map(([name, value]) => {
      checkAnswer(formulation, [name], result, value ?? Infinity);
      return [name, value === null || objective === null ? null : value - objective];
    });
    const proven = status === 'optimal';
    results.push({ size: formulation.size, objective, proven, bounds, gaps: Object.fromEntries(gaps), seconds });
    remarks.push(...result.remarks!.filter(({ severity }) => severity === 'warning'));
  }
  if (results.length < sizes.length)
    remarks.push(note('stopped', `Stopped after ${results.length} of ${sizes.length} sizes.`));
  return {
    formatVersion: 1,
    criterion: question.criterion.name,
    sizes: sizes.slice(0, results.length),
    results,
    ...noted(distinct([...question.reader.remarks, ...remarks])),
  };
}

/** Each chosen provider's converged bound at the root; by default, of all that apply. With `sizes`, at each, with its gap. */
export function bound(problem: SolveOptions & BoundSweepOptions): Promise<BoundSweepResult>;
export function bound(problem: SolveOptions): Promise<BoundResult>;
export async function bound(
  given: SolveOptions & Partial<BoundSweepOptions>,
): Promise<BoundResult | BoundSweepResult> {
  if (given?.sizes !== undefined) {
    const { sizes, optimum, ...problem } = given;
    const { options, hooks } = await splitOptions(problem);
    return boundSweepWith(options, { sizes, optimum }, hooks);
  }
  const { options, hooks } = await splitOptions(given);
  const question = await readQuestion(options, undefined, hooks.signal);
  const formulation = formulate(question, sizeOf(question));
  const result = await boundsOf(formulation, chosenProviders(options, formulation), hooks.signal);
  hooks.signal?.throwIfAborted();
  return result;
}

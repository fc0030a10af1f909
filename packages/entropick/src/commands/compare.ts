import { type Remark, type Result, type Status } from '@entropick/core';
import { distinct, noted } from '@entropick/core/internal';
import { applicableProviders, boundsOf } from './bound.js';
import { formulate, type Formulation } from '../problem/formulation.js';
import { type ProblemOptions, withDefaults } from '../options/options.js';
import { readQuestion, sizeOf, withSearch } from '../problem/question.js';
import { checkBound } from '../result/false-bounds.js';
import type { Hooks } from '../run/hooks.js';
import { run } from '../run/run.js';
import { type SolveOptions, splitOptions } from './solve.js';
import { refuseUnsuited, splitNames } from '../options/validate.js';

export interface ComparedRun {
  provider: string;
  search: string;
  status: Status;
  objective: number | null;
  gap: number | null;
  /** The provider's converged root bound, less the best score of any run. */
  rootGap: number | null;
  nodes: number;
  seconds: number;
}

export interface CompareResult {
  formatVersion: 1;
  runs: ComparedRun[];
  notes: string[];
  remarks: Remark[];
}

const DEFAULT_SECONDS = 10;

interface Trial extends Pick<ComparedRun, 'provider' | 'search'> {
  readonly result: Result;
  readonly rootBound: number | null;
}

/** The best score of any run. Throws where it is above a bound that another run, or a root, gave. */
function crossCheck(formulation: Formulation, trials: readonly Trial[]): number | null {
  const answers = trials.map(({ result }) => result).filter(({ objective }) => objective !== null);
  const [best] = answers.sort((a, b) => b.objective! - a.objective!);
  if (!best) return null;
  const subset = formulation.lower(
    best.indices!.map((candidate, i) => ({ candidate, block: best.blocks && best.blocks[i] - 1 })),
  );
  for (const { provider, result, rootBound } of trials) {
    const claimed = result.status === 'infeasible' ? -Infinity : (result.bound ?? Infinity);
    const excess = best.objective! - Math.min(claimed, rootBound ?? Infinity);
    checkBound(formulation, provider === 'auto' ? result.statistics.providers : [provider], { subset, excess });
  }
  return best.objective;
}

export async function compareWith(given: ProblemOptions, hooks: Hooks): Promise<CompareResult> {
  refuseUnsuited(given, 'compare');
  const options = { threads: 1, timeLimit: DEFAULT_SECONDS, ...given };
  const question = await readQuestion(options, undefined, hooks.signal);
  const formulation = formulate(question, sizeOf(question));
  const providers = options.bound === undefined ? applicableProviders(formulation) : splitNames(options.bound);
  const strategies = splitNames(withDefaults(options).search).map(
    (name) => question.plugins.registry.find('search', name).name,
  );
  const { bounds, remarks } = await boundsOf(
    formulation,
    providers.filter((name) => name !== 'auto'),
    hooks.signal,
  );
  const trials: Trial[] = [];
  for (const [provider, search] of providers.flatMap((name) => strategies.map((strategy) => [name, strategy]))) {
    if (hooks.signal?.aborted) break;
    const varied = { ...formulation, question: withSearch(question, { bound: provider, search }) };
    const result = await run(varied, hooks, Date.now());
    trials.push({
      provider,
      search,
      result,
      rootBound: provider === 'auto' ? result.statistics.rootBound : bounds[provider],
    });
  }
  const best = crossCheck(formulation, trials);
  const runs = trials.map(({ provider, search, rootBound, result: { status, objective, gap, nodes, seconds } }) => {
    const rootGap = rootBound === null || best === null ? null : rootBound - best;
    return { provider, search, status, objective, gap, rootGap, nodes, seconds };
  });
  const all = [...remarks, ...trials.flatMap(({ result }) => result.remarks!)];
  return { formatVersion: 1, runs, ...noted(distinct(all)) };
}

/** One problem under each of the `bound` providers and each of the comma-separated `search` strategies. */
export async function compare(problem: SolveOptions): Promise<CompareResult> {
  const { options, hooks } = await splitOptions(problem);
  return compareWith(options, hooks);
}

import { flagOf, InputError, type Status } from '@entropick/core';
import { applicableProviders, boundsOf } from './bound.js';
import { formulate } from '../problem/formulate.js';
import type { ProblemOptions } from '../options/options.js';
import { readQuestion, sizeOf } from '../problem/question.js';
import { type Hooks, run } from '../run/run.js';
import { type SolveOptions, splitOptions } from './solve.js';
import { splitNames } from '../options/validate.js';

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
}

const DEFAULT_SECONDS = 10;

/** A checkpoint belongs to one search, and so does a start. */
export function refuseOptions(
  options: ProblemOptions,
  command: string,
  keys: readonly (keyof ProblemOptions)[],
): void {
  const given = keys.find((key) => options[key] !== undefined);
  if (given)
    throw new InputError(
      `${flagOf(given)} does not apply to ${command}, which runs several searches. Leave it out.`,
      given,
    );
}

export async function compareWith(given: ProblemOptions, hooks: Hooks): Promise<CompareResult> {
  refuseOptions(given, 'compare', ['checkpoint', 'resume']);
  const options = { threads: 1, timeLimit: DEFAULT_SECONDS, ...given };
  const question = await readQuestion(options, undefined, hooks.signal);
  const formulation = formulate(question, sizeOf(question));
  const providers = options.bound === undefined ? applicableProviders(formulation) : splitNames(options.bound);
  const strategies = splitNames(options.search ?? 'max').map(
    (name) => question.plugins.registry.find('search', name).name,
  );
  const { bounds, notes } = await boundsOf(
    formulation,
    providers.filter((name) => name !== 'auto'),
    hooks.signal,
  );
  const runs: ComparedRun[] = [];
  for (const [provider, search] of providers.flatMap((name) => strategies.map((strategy) => [name, strategy]))) {
    if (hooks.signal?.aborted) break;
    const varied = { ...formulation, question: { ...question, options: { ...options, bound: provider, search } } };
    const {
      status,
      objective,
      gap,
      nodes,
      seconds,
      statistics,
      notes: said,
    } = await run(varied, hooks, { began: Date.now() });
    runs.push({
      provider,
      search,
      status,
      objective,
      gap,
      rootGap: provider === 'auto' ? statistics.rootBound : bounds[provider],
      nodes,
      seconds,
    });
    notes.push(...said);
  }
  const best = Math.max(...runs.map(({ objective }) => objective ?? -Infinity));
  for (const entry of runs)
    entry.rootGap = entry.rootGap !== null && best > -Infinity ? entry.rootGap - best : null;
  return { formatVersion: 1, runs, notes: [...new Set(notes)] };
}

/** One problem under each of the `bound` providers and each of the comma-separated `search` strategies. */
export async function compare(problem: SolveOptions): Promise<CompareResult> {
  const { options, hooks } = await splitOptions(problem);
  return compareWith(options, hooks);
}

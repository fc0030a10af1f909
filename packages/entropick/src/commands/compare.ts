import { InputError, isInputError, type Remark, type Result, type Status } from '@entropick/core';
import { distinct, note, noted, phraseOf, say, splitSettings } from '@entropick/core/internal';
import { inputsIn } from '@entropick/io/internal';
import type { ProblemOptions } from '../options/options.js';
import { refuseUnsuited, splitBounds } from '../options/validate.js';
import { formulate, type Formulation } from '../problem/formulation.js';
import { type Question, readQuestion, sizeOf, withSearch } from '../problem/question.js';
import { checkAnswer } from '../result/false-bounds.js';
import type { Hooks } from '../run/hooks.js';
import { boundsOf } from '../run/root-bounds.js';
import { run } from '../run/run.js';
import { makeTask } from '../run/task.js';
import { type Choice, choicesFor, describeChoice, usesCuts } from './compare-choices.js';
import { type SolveOptions, splitOptions } from './solve.js';
import { parseSizes, type Sizes } from './sweep.js';

export interface ComparedRun extends Choice {
  /** Its file, or else its place in the list of problems, from 1. */
  problem: string;
  size: number;
  status: Status;
  objective: number | null;
  gap: number | null;
  /** The provider's converged root bound, less the best score of any run. */
  rootGap: number | null;
  /** Over the whole tree: the candidates that bounds fixed in or out, and the calls of providers. */
  fixings: number;
  boundCalls: number;
  nodes: number;
  seconds: number;
}

export interface CompareResult {
  formatVersion: 1;
  runs: ComparedRun[];
  notes: string[];
  remarks: Remark[];
}

export interface ComparedProblem {
  readonly name?: string;
  readonly options: ProblemOptions;
  readonly sizes?: Sizes;
}

const DEFAULTS = { threads: 1, timeLimit: 10 };

/** A problem that has been read and checked. */
interface Plan {
  readonly name: string;
  readonly question: Question;
  readonly sizes: readonly number[];
  readonly choices: readonly Choice[];
}

interface Trial {
  readonly choice: Choice;
  readonly result: Result;
  readonly rootBound: number | null;
}

const under = (formulation: Formulation, { provider, search, branch, method }: Choice): Formulation => ({
  ...formulation,
  question: withSearch(formulation.question, { bound: provider, search, branch: branch ?? undefined, method }),
});

/** Raises the input errors of every run, so that none comes after hours of the others. */
async function plan(
  name: string,
  { options, sizes: wanted }: ComparedProblem,
  signal?: AbortSignal,
): Promise<Plan> {
  refuseUnsuited(options, wanted === undefined ? 'compare' : 'sweep', 'compare');
  const question = await readQuestion({ ...DEFAULTS, ...options }, undefined, signal);
  const sizes = wanted === undefined ? [sizeOf(question)] : parseSizes(wanted);
  if (sizes.length > 1) formulate(question, sizes[0]);
  const largest = formulate(question, sizes.at(-1)!);
  const choices = choicesFor(largest);
  for (const choice of choices) await makeTask(under(largest, choice), 1);
  return { name, question, sizes, choices };
}

/** The best score of any run. Throws where it is above a bound that another run, or a root, gave. */
function crossCheck(formulation: Formulation, trials: readonly Trial[]): number | null {
  const [best] = trials
    .filter(({ result }) => result.selected)
    .sort((a, b) => b.result.objective! - a.result.objective!);
  if (!best) return null;
  for (const { choice, result, rootBound } of trials) {
    const claimed = result.status === 'infeasible' ? -Infinity : (result.bound ?? Infinity);
    const suspects = usesCuts(choice.method) ? result.statistics.providers : [choice.method];
    try {
      checkAnswer(formulation, suspects, best.result, Math.min(claimed, rootBound ?? Infinity));
    } catch (error) {
      if (!isInputError(error)) throw error;
      const runs = `(${describeChoice(choice)}) and (${describeChoice(best.choice)})`;
      throw new InputError(
        say`The runs ${runs} disagree at size ${formulation.size}. ${phraseOf(error)}`,
        error.option,
      );
    }
  }
  return best.result.objective;
}

/** Every choice at one size, until the signal comes. */
async function tryAll(
  formulation: Formulation,
  choices: readonly Choice[],
  hooks: Hooks,
  begin: (choice: Choice) => void,
): Promise<Trial[]> {
  const named = splitBounds(choices.map(({ provider }) => provider)).filter((name) => name !== 'auto');
  const { bounds } = await boundsOf(formulation, named, hooks.signal);
  const trials: Trial[] = [];
  for (const choice of choices) {
    if (hooks.signal?.aborted) break;
    begin(choice);
    const result = await run(under(formulation, choice), hooks, Date.now());
    const own = splitBounds(choice.provider).flatMap((name) => bounds[name] ?? []);
    const converged = own.length > 0 ? Math.min(...own) : null;
    const isRaced = choice.provider === 'auto' && usesCuts(choice.method);
    trials.push({ choice, result, rootBound: isRaced ? result.statistics.rootBound : converged });
  }
  return trials;
}

function toRun(
  { name, question }: Plan,
  size: number,
  { choice, result, rootBound }: Trial,
  best: number | null,
): ComparedRun {
  const { status, objective, gap, nodes, seconds, statistics } = result;
  const providers = question.plugins.registry.list('bound').map((provider) => provider.name);
  const counts = Object.entries(statistics.plugins).filter(([typed]) =>
    providers.includes(splitSettings(typed).name),
  );
  const total = (key: 'fixings' | 'calls'): number => counts.reduce((sum, [, own]) => sum + own[key], 0);
  const rootGap = rootBound === null || best === null ? null : rootBound - best;
  return {
    problem: name,
    size,
    ...choice,
    status,
    objective,
    gap,
    rootGap,
    fixings: total('fixings'),
    nodes,
    boundCalls: total('calls'),
    seconds,
  };
}

/** The path of the main input, if it is a file. */
function fileOf(options: ProblemOptions): string | undefined {
  const source = options[inputsIn(options)[0] as 'covariance'];
  return typeof source === 'string' ? source : (source as { name?: string } | undefined)?.name;
}

export async function compareWith(problems: readonly ComparedProblem[], hooks: Hooks): Promise<CompareResult> {
  const given = problems.map(({ name, options }, i) => name ?? fileOf(options) ?? String(i + 1));
  const names = given.map((name, i) => (given.indexOf(name) === i ? name : `${name} (${i + 1})`));
  /** Of several problems, a message names the one that it is about. */
  const blaming =
    (name: string) =>
    (error: unknown): never => {
      if (!isInputError(error) || problems.length === 1 || error.message.startsWith(name)) throw error;
      throw new InputError(say`${name}: ${phraseOf(error)}`, error.option, error.code);
    };
  const plans: Plan[] = [];
  for (const [i, name] of names.entries())
    plans.push(await plan(name, problems[i], hooks.signal).catch(blaming(name)));
  const total = plans.reduce((sum, { sizes, choices }) => sum + sizes.length * choices.length, 0);
  const runs: ComparedRun[] = [];
  const remarks: Remark[] = [];
  let begun = 0;
  const runSize = async (current: Plan, size: number): Promise<void> => {
    const formulation = formulate(current.question, size);
    const trials = await tryAll(formulation, current.choices, hooks, (choice) =>
      hooks.onStage?.(`run ${++begun} of ${total} (${current.name}, size ${size}, ${describeChoice(choice)})`),
    );
    const best = crossCheck(formulation, trials);
    runs.push(...trials.map((trial) => toRun(current, size, trial, best)));
    // Advice on the choice of a criterion has no bearing on an experiment, and would repeat for every size.
    remarks.push(...trials.flatMap(({ result }) => result.remarks!).filter(({ code }) => code !== 'advice'));
  };
  for (const current of plans)
    for (const size of current.sizes)
      if (!hooks.signal?.aborted) await runSize(current, size).catch(blaming(current.name));
  if (runs.length < total) remarks.push(note('stopped', `Stopped after ${runs.length} of ${total} runs.`));
  return { formatVersion: 1, runs, ...noted(distinct(remarks)) };
}

export type CompareOptions = SolveOptions & { readonly sizes?: Sizes };

/**
 * Each problem at each of its `sizes`, under every combination of its `bound`, `search`, `branch` and `method`, which
 * are lists with commas between. Of several problems, the first one's `signal` and `onProgress` serve all.
 */
export async function compare(given: CompareOptions | readonly CompareOptions[]): Promise<CompareResult> {
  const split = await Promise.all(
    [given].flat().map(async ({ sizes, ...problem }) => ({ sizes, ...(await splitOptions(problem)) })),
  );
  return compareWith(split, split[0]?.hooks ?? {});
}

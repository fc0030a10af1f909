import { InputError, range, type Result, satisfies, scoredMoves, type SweepResult } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { type Access, LIMITS } from '@entropick/io';
import { includedUnits } from '../conditions/condition.js';
import { readOnSample } from '../grid/sampling.js';
import { refuseUnsuited } from '../options/validate.js';
import { type Formulation, formulate, withObjective } from '../problem/formulation.js';
import { completed, lift, toPicks } from '../problem/model.js';
import type { ProblemOptions } from '../options/options.js';
import { type Question, readQuestion } from '../problem/question.js';
import type { Hooks } from '../run/hooks.js';
import { run } from '../run/run.js';
import { type SolveOptions, solveWith, splitOptions } from './solve.js';

/** Such as "5..30", "10..60/5" for every fifth, "2,4,8" or [2, 4, 8]. */
export type Sizes = string | readonly number[];

export function parseSizes(sizes: Sizes | undefined): number[] {
  const found = new Set<number>();
  for (const part of String(sizes ?? '').split(',')) {
    const [, first, last = first, step = 1] = (/^\s*(\d+)(?:\.\.(\d+)(?:\/(\d+))?)?\s*$/.exec(part) ?? []).map(
      (digits) => (digits === undefined ? undefined : Number(digits)),
    );
    if (!first || !last || !step || last < first)
      throw new InputError(
        say`${mention('sizes')} must be like 5..30 or 2,4,8, from 1 upwards, not "${String(sizes ?? '').slice(0, 60)}".`,
        'sizes',
      );
    if (found.size + Math.floor((last - first) / step) >= LIMITS.sizes)
      throw new InputError(
        say`${mention('sizes')} holds more than the limit of ${LIMITS.sizes} sizes. Give fewer.`,
        'sizes',
      );
    for (let size = first; size <= last; size += step) found.add(size);
  }
  return [...found].sort((a, b) => a - b);
}

export function checkLeastSize(question: Question, [least]: readonly number[]): void {
  const included = includedUnits(question).length;
  if (least < included)
    throw new InputError(
      say`The sizes start at ${least}, which is below the ${included} included. Start ${mention('sizes')} at ${included} or more.`,
      'sizes',
    );
}

/** The last answer, grown greedily to the new size. */
function grown(formulation: Formulation, previous: readonly number[]): number[] {
  const { problem, names, size } = formulation;
  return withObjective(formulation, (objective) => {
    const subset = formulation.lower(toPicks(previous)).filter((j) => j < names.length);
    const moves = objective.moves?.(size + 1) ?? scoredMoves(problem.n, (trial) => objective.score(trial));
    const ratios = new Float64Array(problem.n);
    while (subset.length < size && moves.load(subset)) {
      moves.addRatios(ratios);
      for (const j of [...subset, ...problem.exclude]) ratios[j] = 0;
      const ranked = range(names.length)
        .filter((j) => ratios[j] > 0)
        .sort((a, b) => ratios[b] - ratios[a]);
      if (ranked.length === 0) break;
      subset.push(
        ranked.slice(0, 100).find((j) => satisfies(problem.rows, completed(formulation, [...subset, j]))) ??
          ranked[0],
      );
    }
    return formulation.lower(lift(formulation, subset));
  });
}

/** Solves for each size, starting each from the last answer, until the signal comes. */
export async function* solveEach(
  question: Question,
  sizes: readonly number[],
  hooks: Hooks,
): AsyncGenerator<{ formulation: Formulation; result: Result }> {
  checkLeastSize(question, sizes);
  // A size that is too large is refused before any time goes into the others.
  const last = formulate(question, sizes.at(-1)!);
  const shared = {};
  let previous: Result['indices'] = null;
  for (const [i, size] of sizes.entries()) {
    hooks.onStage?.(`size ${size} (${i + 1} of ${sizes.length})`);
    const began = Date.now();
    const formulation = size === last.size ? last : formulate(question, size);
    const starts = previous ? [grown(formulation, previous)] : [];
    const result: Result = await run(formulation, hooks, began, { shared, starts });
    previous = result.indices;
    yield { formulation, result };
    if (hooks.signal?.aborted) return;
  }
}

export async function sweepWith(
  options: ProblemOptions,
  wanted: Sizes | undefined,
  hooks: Hooks,
  access?: Access,
): Promise<SweepResult> {
  refuseUnsuited(options, 'sweep');
  const sizes = parseSizes(wanted);
  const results: Result[] = [];
  const atSize = (size: number): ProblemOptions => ({ ...options, add: undefined, size });
  if (await readOnSample(atSize(sizes.at(-1)!), access, hooks.signal)) {
    for (const size of sizes)
      if (results.length === 0 || !hooks.signal?.aborted)
        results.push(await solveWith(atSize(size), hooks, access));
  } else {
    const question = await readQuestion(options, access, hooks.signal);
    for await (const { result } of solveEach(question, sizes, hooks)) results.push(result);
  }
  return { formatVersion: 1, sizes: sizes.slice(0, results.length), results };
}

/** Solves for each size, starting each from the last answer. The limits hold for each size. */
export async function sweep({ sizes, ...problem }: SolveOptions & { readonly sizes: Sizes }): Promise<SweepResult> {
  const { options, hooks } = await splitOptions(problem);
  return sweepWith(options, sizes, hooks);
}

// What a coordinate exchange hands to the search of a listed grid: a good design, and a bound.
import { OPTIMALITY_GAP, seededRandom } from '@entropick/core';
import { withWorkspace } from '@entropick/linalg';
import { blockSizesOf } from '../conditions/condition.js';
import type { Formulation } from '../problem/formulation.js';
import { chooseMethods } from '../run/methods.js';
import { CoordinateExchange, type Found } from './coordinate-exchange.js';
import { gridBound } from './grid-bound.js';
import { gridProblemOf, type GridProblem } from './grid-problem.js';

export interface Head {
  readonly problem: GridProblem;
  readonly found?: Found;
  readonly bound: number;
}

/** In the units of `operationCount`: for each entry of the model matrix and each run, and in all. */
const WORK = { each: 2000, most: 6e9 };
/** It ends sooner once so many descents have found nothing better. */
const PATIENCE = 25;
/** The search's own exchange does as well on fewer candidates than this. */
const LEAST_CANDIDATES = 100;

/** Half of the allowed gap is left for the rounding between the exchange's score and the criterion's. */
export const meets = (score: number | undefined, bound: number, gap: number = OPTIMALITY_GAP): boolean =>
  bound - (score ?? -Infinity) <= Math.max(gap, 1e-8) / 2;

export const namesOf = ({ grid }: GridProblem, runs: Found['runs']): string[] =>
  runs.map((run) => String(grid.numberOf(run.slice(0, -1))));

/** The runs must be among the formulation's candidates. */
export function subsetOf(formulation: Formulation, problem: GridProblem, found: Found): number[] {
  const { names, existing = [] } = formulation.question.dataset;
  const inBlock = (block: number): number | undefined => (blockSizesOf(formulation.question) ? block : undefined);
  return formulation.lower([
    ...namesOf(problem, found.runs).map((name, i) => ({
      candidate: names.find(name)!,
      block: inBlock(found.runs[i].at(-1)!),
    })),
    ...existing.map((candidate) => ({ candidate, block: inBlock(problem.sizes.length) })),
  ]);
}

/** For a grid that is listed already. The exchange knows no constraints, so with any its design would seldom serve. */
export function headStart(formulation: Formulation): Head | undefined {
  const { question, items, size, members } = formulation;
  const { search, dataset, include, exclude, reductions } = question;
  const isPlain =
    !members &&
    exclude.length === 0 &&
    include.length === (dataset.existing?.length ?? 0) &&
    reductions.every(({ limits, blockSizes }) => !limits || blockSizes);
  // Whoever names a method or a heuristic wants to see what that does alone.
  const isUnsteered = search.heuristics === undefined && chooseMethods(formulation).auto;
  const problem =
    isPlain && isUnsteered && items.length >= LEAST_CANDIDATES ? gridProblemOf(formulation) : undefined;
  if (!problem) return undefined;
  const bound = gridBound(problem);
  const seconds = (search.timeLimit ?? Infinity) / 4;
  const budget = Math.min(WORK.most, 2e10 * seconds, WORK.each * items.length * problem.columns.length * size);
  return withWorkspace((workspace) => {
    const exchange = new CoordinateExchange(problem, seededRandom(search.seed ?? 0), workspace);
    const steps = exchange.search();
    const isWorthwhile = (): boolean => exchange.work < budget && exchange.descents - exchange.lastFind < PATIENCE;
    while (isWorthwhile() && !meets(exchange.best?.score, bound)) steps.next();
    return { problem, found: exchange.best, bound };
  });
}

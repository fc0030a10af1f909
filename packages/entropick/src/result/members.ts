// Each chosen candidate's best substitute.
import { activity, type Member, type Moves, type Objective, range, satisfies } from '@entropick/core';
import type { Formulation } from '../problem/formulation.js';
import { completed, itemsOf } from '../problem/model.js';
import type { IsLate } from './overtime.js';

/** Fast moves take about size²·n operations, and without them each swap is scored. Past these there are no members. */
const MOST = { work: 3e9, scorings: 30_000 };
/** Where scoring every swap takes fewer operations than this, no estimate is used. One takes about size³/3 + `overhead`. */
const EXHAUSTIVE = { work: 2e7, overhead: 3000 };
/** Moves whose estimate of a swap is further than this from its score are not trusted to rank the swaps. */
const MOST_MISESTIMATE = 1e-6;
/** Moves only rank the swaps. So many of the best are scored, or one where the subset is large. */
const SHORTLIST = { length: 3, upToSize: 100 };

/** A quick test of a swap on the rows that have no pseudo-variable. It may pass one that is just infeasible. */
function rowScreen(
  { problem, names }: Formulation,
  subset: readonly number[],
): (out: number, into: number) => boolean {
  const chosen = new Set(subset);
  const rows = problem.rows
    .filter(({ indices }) => indices.every((j) => j < names.length))
    .map((row) => ({
      values: new Map(row.indices.map((j, i) => [j, row.values[i]])),
      slack:
        row.rhs -
        activity(row, chosen) +
        1e-9 * row.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
    }));
  return (out, into) =>
    rows.every(({ values, slack }) => (values.get(into) ?? 0) - (values.get(out) ?? 0) <= slack);
}

/** The allowed candidates with the largest ratios, the best first. */
function shortlist(
  candidates: readonly number[],
  ratios: Float64Array,
  length: number,
  allowed: (j: number) => boolean,
): number[] {
  const best: number[] = [];
  for (const j of candidates) {
    if (!(ratios[j] > (best.length < length ? 0 : ratios[best[length - 1]])) || !allowed(j)) continue;
    best.push(j);
    best.sort((a, b) => ratios[b] - ratios[a]).splice(length);
  }
  return best;
}

/** A member, with the subset that its best substitute gives. */
export interface Swap extends Member {
  readonly subset?: readonly number[];
}

interface Trial {
  readonly candidate: number;
  readonly score: number;
}

/** The variables that may leave the subset, and those that may enter it. Copies leave from the last and enter from the first. */
function movable(
  { problem, names, copies }: Formulation,
  named: readonly number[],
): { leaving: number[]; spare: number[] } {
  const held = new Set(named);
  const barred = new Set(problem.exclude);
  const included = new Set(problem.include);
  return {
    leaving: named.filter((j) => !included.has(j) && !(held.has(j + 1) && (j + 1) % copies > 0)),
    spare: range(names.length).filter(
      (j) => !held.has(j) && !barred.has(j) && (j % copies === 0 || held.has(j - 1)),
    ),
  };
}

/** The places among the picks of a variable's items, and of its copies' that are not included. */
function positionsOf(formulation: Formulation, named: readonly number[], member: number): number[] {
  const { copies, include } = formulation;
  const same = named.filter((j) => Math.floor(j / copies) === Math.floor(member / copies) && !include.includes(j));
  const items = itemsOf(formulation, named);
  return itemsOf(formulation, same).map((item) => items.indexOf(item));
}

/** The time limit left no time for them. */
export const LATE = 'late';

/** A replicated run has one entry, for one of its copies. Undefined where finding them would take too long. */
export function bestSwaps(
  formulation: Formulation,
  objective: Objective,
  subset: readonly number[],
  isLate: IsLate,
): Swap[] | undefined | typeof LATE {
  const { problem, names, size, copies, items } = formulation;
  const { n, rows } = problem;
  const named = subset.filter((j) => j < names.length);
  const picks = itemsOf(formulation, named).length;
  if (picks ** 2 * Math.max(n, items.length) > MOST.work) return undefined;
  if (isLate(10 * picks ** 2 * n)) return LATE;
  const { leaving, spare } = movable(formulation, named);
  const scorings = leaving.length * spare.length;
  const affordable = scorings <= MOST.scorings;
  const quick = scorings * (picks ** 3 / 3 + EXHAUSTIVE.overhead) <= EXHAUSTIVE.work;
  let moves: Moves | undefined = quick ? undefined : objective.moves?.(subset.length + 1);
  if (moves && ((moves.scored && affordable) || !moves.load(subset))) moves = undefined;
  if (!moves && !affordable) return undefined;

  const value = objective.score(subset);
  const screen = rowScreen(formulation, subset);
  const ratios = new Float64Array(n);
  const bestSwapOf = (member: number): Swap => {
    const swapped = (j: number): number[] =>
      completed(formulation, [...named.filter((other) => other !== member), j]);
    const allowed = (j: number): boolean =>
      Math.floor(j / copies) !== Math.floor(member / copies) &&
      (rows.length === 0 || (screen(member, j) && satisfies(rows, swapped(j))));
    const bestOf = (candidates: number[]): Trial | undefined =>
      candidates
        .sort((a, b) => a - b)
        .reduce<Trial | undefined>((best, candidate) => {
          const least = best?.score ?? -Infinity;
          const score = objective.score(swapped(candidate), least);
          return score > least ? { candidate, score } : best;
        }, undefined);

    moves?.swapRatios(member, ratios);
    let best = moves && bestOf(shortlist(spare, ratios, size > SHORTLIST.upToSize ? 1 : SHORTLIST.length, allowed));
    const confirmed = best && Math.abs(value + Math.log(ratios[best.candidate]) - best.score) <= MOST_MISESTIMATE;
    if (!confirmed && affordable) best = bestOf(spare.filter(allowed));
    return {
      name: names[member],
      substitute: best ? names[best.candidate] : null,
      loss: best ? value - best.score : null,
      positions: positionsOf(formulation, named, member),
      subset: best && swapped(best.candidate),
    };
  };
  const swaps = leaving.flatMap((member) => (isLate() ? [] : bestSwapOf(member)));
  return swaps.length === leaving.length ? swaps : LATE;
}

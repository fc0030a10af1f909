// Each chosen candidate's best substitute.
import { activity, type Member, type Moves, type Objective, range, satisfies } from '@entropick/core';
import type { Formulation } from '../problem/formulate.js';

/** Fast moves take about size²·n operations, and without them each swap is scored. Past these there are no members. */
const MOST = { work: 3e9, scorings: 30_000 };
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

/** A replicated run has one entry, for one of its copies. Undefined where finding them would take too long. */
export function membersOf(
  formulation: Formulation,
  objective: Objective,
  indices: readonly number[],
): Member[] | undefined {
  const { problem, names, size, toInput, toProblem } = formulation;
  const { copies, n, rows } = problem;
  const subset = toProblem(indices);
  const real = subset.filter((j) => j < names.length);
  const [held, barred, included] = [real, problem.exclude, problem.include].map((list) => new Set(list));
  const leaving = real.filter((j) => !included.has(j) && !(held.has(j + 1) && (j + 1) % copies > 0));
  const spare = range(names.length).filter(
    (j) => !held.has(j) && !barred.has(j) && (j % copies === 0 || held.has(j - 1)),
  );
  if (indices.length ** 2 * Math.max(n, formulation.input.names.length) > MOST.work) return undefined;
  const cheap = leaving.length * spare.length <= MOST.scorings;
  let moves: Moves | undefined = objective.moves?.(subset.length + 1);
  if (moves && ((moves.scored && cheap) || !moves.load(subset))) moves = undefined;
  if (!moves && !cheap) return undefined;

  const [value, screen, ratios] = [objective.score(subset), rowScreen(formulation, subset), new Float64Array(n)];
  return leaving.map((member): Member => {
    const swapped = (j: number): number[] => toProblem(toInput([...real.filter((other) => other !== member), j]));
    const allowed = (j: number): boolean =>
      Math.floor(j / copies) !== Math.floor(member / copies) &&
      (rows.length === 0 || (screen(member, j) && satisfies(rows, swapped(j))));
    moves?.swapRatios(member, ratios);
    const tried = moves
      ? shortlist(spare, ratios, size > SHORTLIST.upToSize ? 1 : SHORTLIST.length, allowed)
      : spare.filter(allowed);
    let best = { candidate: -1, score: -Infinity };
    for (const candidate of tried.sort((a, b) => a - b)) {
      const score = objective.score(swapped(candidate), best.score);
      if (score > best.score) best = { candidate, score };
    }
    const found = best.candidate >= 0;
    return {
      name: names[member],
      substitute: found ? names[best.candidate] : null,
      loss: found ? value - best.score : null,
    };
  });
}

// Among designs of equal score, the one with the least aliasing. It is a preference, and no part of the proof.
import { range, sample, satisfies, seededRandom } from '@entropick/core';
import { dot } from '@entropick/linalg/internal';
import { type Formulation, withObjective } from '../problem/formulation.js';
import { lift } from '../problem/model.js';
import { aliasesOf } from './aliases.js';
import { CodedRuns } from './coded-runs.js';

/** In multiplications, so that the answer is the same on any machine. It takes about a twentieth of a second. */
const BUDGET = { work: 2e7, restarts: 60, passes: 20 };
const MOST_POOL = 1024;
/** Scores this near are equal. It is half of what a proof leaves unused of its gap. */
const EQUAL = 5e-11;
const CLEAR = 1e-18;
/** How much more a change in the information counts than an alias does. Measured. */
const INFORMATION_WEIGHT = 4;

/** Minimises 4‖XᵀX − M‖² + ‖X₁ᵀX₂‖² by exchanges, for the information M of the design at hand. X₁ holds the main effects. */
class Matching {
  work = 0;
  private readonly rows: Float64Array[];
  private readonly mains: Float64Array[];
  private readonly others: Float64Array[];
  /** Both norms are sums of a kernel over pairs of runs. Its rows are made as they are needed. */
  private readonly kernel: Float64Array[] = [];
  /** By run of the pool: the terms of the objective that hold it alone. */
  private readonly alone: number[];

  constructor(coded: CodedRuns, rows: readonly number[][], held: readonly number[], fixed: readonly number[]) {
    this.rows = rows.map((row) => Float64Array.from(row));
    this.mains = rows.map((row) => Float64Array.from(coded.model.mainEffects, (j) => row[j]));
    this.others = rows.map((row) => Float64Array.from(coded.leftOut(row)));
    const pull = (i: number): number =>
      held.reduce((sum, j) => sum + INFORMATION_WEIGHT * dot(this.rows[i], this.rows[j]) ** 2, 0);
    this.alone = range(rows.length).map(
      (i) => this.entry(i, i) - 2 * pull(i) + 2 * fixed.reduce((sum, j) => sum + this.entry(i, j), 0),
    );
  }

  /** Changes `design` in place. Each of its runs may become any of its `choices` that is not in use. */
  descend(design: number[], choices: readonly (readonly number[])[]): void {
    const costs = Float64Array.from(this.alone);
    const shift = (run: number, sign: number): void => {
      const row = this.rowOf(run);
      for (let i = 0; i < costs.length; i++) costs[i] += 2 * sign * row[i];
      this.work += 2 * costs.length;
    };
    for (const run of design) shift(run, 1);
    for (let pass = 0, changed = true; changed && pass < BUDGET.passes && this.work < BUDGET.work; pass++) {
      changed = false;
      design.forEach((run, slot) => {
        shift(run, -1);
        for (const other of choices[slot])
          if (costs[other] < costs[design[slot]] - 1e-7 && !design.includes(other)) design[slot] = other;
        shift(design[slot], 1);
        changed ||= design[slot] !== run;
      });
    }
  }

  private entry(i: number, j: number): number {
    const { rows, mains, others } = this;
    return INFORMATION_WEIGHT * dot(rows[i], rows[j]) ** 2 + dot(mains[i], mains[j]) * dot(others[i], others[j]);
  }

  private rowOf(run: number): Float64Array {
    if (!this.kernel[run]) this.work += this.rows.length * (2 * this.rows[0].length + this.others[0].length);
    return (this.kernel[run] ??= Float64Array.from(this.rows, (_, i) => this.entry(run, i)));
  }
}

/** A run keeps its block, and its whole plot. */
function cellOf({ items, wholePlots }: Formulation, variable: number): string {
  return `${items[variable].block} ${wholePlots?.chosenWith([variable])}`;
}

export function leastAliased(formulation: Formulation, subset: readonly number[]): readonly number[] {
  const { question, problem, names, items, members, include, exclude } = formulation;
  const { design } = question.dataset;
  if (!design || design.onGrid?.isSample || members || question.search.best !== undefined) return subset;
  const coded = new CodedRuns(formulation);
  const aliasing = (variables: readonly number[]): number =>
    aliasesOf(coded, lift(formulation, variables))?.reduce((sum, value) => sum + value * value, 0) ?? NaN;
  let [best, least] = [subset, aliasing(subset)];
  const named = subset.filter((j) => j < names.length);
  const width = 2 * coded.model.terms.length + coded.model.leftOut.length;
  if (!(least > CLEAR) || named.length * Math.min(names.length, MOST_POOL) * width > BUDGET.work) return subset;

  const random = seededRandom(question.search.seed ?? 0);
  const barred = new Set([...exclude, ...named]);
  const movable = named.filter((j) => !include.includes(j));
  const pool = [
    ...movable,
    ...include,
    ...sample(
      range(names.length).filter((j) => !barred.has(j)),
      MOST_POOL,
      random,
    ),
  ];
  const fixed = include.map((_, i) => movable.length + i);
  // Random blocks are no terms of the model, but the score depends on how the runs balance within them.
  const blocks = formulation.varianceRatio ? [...new Set(named.map((j) => items[j].block))] : [];
  const rowOf = (j: number): number[] => [
    ...coded.row(items[j]),
    ...blocks.map((block) => Number(items[j].block === block)),
  ];
  const matching = new Matching(coded, pool.map(rowOf), range(named.length), fixed);
  const cells = pool.map((j) => cellOf(formulation, j));
  const choices = range(movable.length).map((slot) =>
    range(pool.length).filter((i) => cells[i] === cells[slot] && !fixed.includes(i)),
  );
  return withObjective(formulation, (objective) => {
    const needed = objective.score(subset) - EQUAL;
    for (let restart = 0; restart < BUDGET.restarts && matching.work < BUDGET.work && least > CLEAR; restart++) {
      const design: number[] = [];
      for (const own of choices)
        design.push(
          restart === 0
            ? design.length
            : sample(
                own.filter((i) => !design.includes(i)),
                1,
                random,
              )[0],
        );
      matching.descend(design, choices);
      const trial = formulation.lower(lift(formulation, [...include, ...design.map((i) => pool[i])]));
      if (!satisfies(problem.rows, trial) || !(objective.score(trial, needed) >= needed)) continue;
      const value = aliasing(trial);
      if (value < least * (1 - 1e-9)) [best, least] = [trial, value];
    }
    return best;
  });
}

import { mergeCounts } from '@entropick/engine';
import type { Outcome } from '@entropick/scheduler';
import { formulate, type Formulation } from '../problem/formulation.js';
import type { Question } from '../problem/question.js';
import type { Finding, Found } from '../result/result.js';

/** What the searches of several sizes of one question have found together. */
export class Standings {
  /** The best subsets, the best first. Of two that tie, the larger is first. */
  solutions: readonly Found[] = [];
  readonly outcomes = new Map<number, Omit<Outcome, 'solutions'>>();
  private readonly wanted: number;

  constructor(
    private readonly question: Question,
    readonly sizes: readonly number[],
  ) {
    this.wanted = question.search.best ?? 1;
  }

  private others(size: number): Found[] {
    return this.solutions.filter((found) => found.formulation.size !== size);
  }

  /** Replaces the subsets of one size. */
  rank(size: number, solutions: readonly Found[]): void {
    this.solutions = [...this.others(size), ...solutions]
      .sort((a, b) => b.value - a.value || b.formulation.size - a.formulation.size)
      .slice(0, this.wanted);
  }

  record({ formulation: { size }, solutions, ...outcome }: Finding): void {
    // A search that goes on knows all that it knew before, unless it has yet to take up its first subsets.
    if (solutions.length > 0) this.rank(size, solutions);
    this.outcomes.set(size, {
      ...outcome,
      bound: Math.min(outcome.bound, this.outcomes.get(size)?.bound ?? Infinity),
    });
  }

  /** What a subset of this size must reach to be among the best. */
  cutoffFor(size: number): number | undefined {
    return this.others(size)[this.wanted - 1]?.value;
  }

  /** The leading size comes first. Then come those nearest to it, which are the likeliest to beat it. */
  openSizes(): number[] {
    const leading = this.solutions[0]?.formulation.size ?? this.sizes.at(-1)!;
    return this.sizes
      .filter((size) => !this.outcomes.has(size) || this.outcomes.get(size)!.stop)
      .sort((a, b) => Math.abs(a - leading) - Math.abs(b - leading) || b - a);
  }

  formulationAt(size: number): Formulation {
    return (
      this.solutions.find((found) => found.formulation.size === size)?.formulation ?? formulate(this.question, size)
    );
  }

  /** At least one size must have an outcome. `fallback` stands in where there is no subset. */
  combined(fallback: () => Formulation, stop?: Outcome['stop']): Finding {
    const outcomes = [...this.outcomes.values()];
    const formulation = this.solutions[0]?.formulation ?? fallback();
    const highest = (key: 'bound' | 'rootBound'): number =>
      Math.max(
        ...this.sizes.map((size) => this.outcomes.get(size)?.[key] ?? Infinity),
        this.solutions[0]?.value ?? -Infinity,
      );
    return {
      formulation,
      solutions: this.solutions,
      stop,
      bound: highest('bound'),
      rootBound: highest('rootBound'),
      explored: outcomes.reduce((sum, { explored }) => sum + explored, 0) / this.sizes.length,
      counts: mergeCounts(outcomes.map(({ counts }) => counts)),
      providers: [...new Set(outcomes.flatMap(({ providers }) => providers))],
      threads: Math.max(...outcomes.map(({ threads }) => threads)),
      firstScores: this.outcomes.get(formulation.size)?.firstScores ?? {},
      notes: [...new Set(outcomes.flatMap(({ notes }) => notes))],
    };
  }
}

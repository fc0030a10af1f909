import { type Objective, OPTIMALITY_GAP, type Problem, satisfies, type Solution } from '@entropick/core';
import type { Settings } from '../config.js';

/** Below this, rounding allowances would keep every tie open. */
const LEAST_GAP = 1e-9;
/** Forgetting one costs only time. */
const MOST_EXPANDED = 50_000;

/** The best subsets known, and the value that a node must be able to beat. */
export class Incumbents {
  /** The best first. */
  readonly solutions: Solution[] = [];
  /** 1 at each candidate of the best subset. */
  readonly bestMembers: Uint8Array;
  /** A node whose bound is at most this can be closed. */
  threshold: number = -Infinity;
  /** The greatest bound among the parts of the tree that were closed by it. */
  discarded: number = -Infinity;
  /** The value of the last of the `best` subsets, here or on any other thread. */
  floor: number = -Infinity;
  /** What the cutoff asks of a subset. */
  readonly least: number;
  private readonly excluded: ReadonlySet<number>;
  private readonly keys = new Set<string>();
  private imagesOf?: (subset: readonly number[]) => Iterable<readonly number[]>;
  /** Keys whose images have been offered. */
  private readonly expanded = new Set<string>();

  constructor(
    private readonly problem: Problem,
    private readonly objective: Objective,
    private readonly settings: Settings,
    private readonly onAccept: (solution: Solution) => void,
  ) {
    this.least = (settings.cutoff ?? -Infinity) - OPTIMALITY_GAP;
    this.bestMembers = new Uint8Array(problem.n);
    this.excluded = new Set(problem.exclude);
    this.threshold = this.least - 1e-12;
  }

  /** Where the tree meets only one image of each subset, the others must be offered along with it. */
  listImages(imagesOf: NonNullable<typeof this.imagesOf>): void {
    if (this.settings.best > 1) this.imagesOf = imagesOf;
  }

  raiseFloor(value: number): void {
    if (!(value > this.floor)) return;
    this.floor = value;
    // A hair less than the gap, so that rounding never leaves the reported gap above it.
    this.threshold = Math.max(this.threshold, value + Math.max(LEAST_GAP, this.settings.gap * (1 - 1e-4)));
  }

  discard(bound: number): void {
    if (bound > this.discarded) this.discarded = bound;
  }

  /** Checks everything. Returns the score, or −∞ for a subset that is not feasible. */
  offer(candidates: readonly number[], source: string): number {
    const { n, size, include, rows } = this.problem;
    const subset = this.canonical(candidates);
    const valid =
      subset.length === size &&
      subset.every((j, i) => Number.isInteger(j) && j > (subset[i - 1] ?? -1) && j < n && !this.excluded.has(j));
    if (!valid || !include.every((j) => subset.includes(j)) || !satisfies(rows, subset)) return -Infinity;
    const value = this.objective.score(subset);
    if (Number.isNaN(value) || value === Infinity) throw new Error(`The criterion scored a subset as ${value}.`);
    this.accept({ subset, value, source });
    return value;
  }

  /** For a completion of a node, which has the right members but may break rows. */
  consider(subset: readonly number[]): void {
    if (!(this.objective.score(subset, this.floor) <= this.floor)) this.offer(subset, 'search');
  }

  /** For a solution that was checked on another thread. */
  accept(solution: Solution): void {
    const { solutions } = this;
    const { value } = solution;
    if (value === -Infinity || value < this.least || value < this.floor) return;
    if (solutions.length === this.settings.best && value <= solutions.at(-1)!.value) return;
    const key = this.keyOf(solution);
    if (this.keys.has(key)) return;
    this.keys.add(key);
    let [place, end] = [0, solutions.length];
    while (place < end) {
      const middle = (place + end) >> 1;
      if (solutions[middle].value >= value) place = middle + 1;
      else end = middle;
    }
    solutions.splice(place, 0, solution);
    if (place === 0) {
      this.bestMembers.fill(0);
      for (const j of solution.subset) this.bestMembers[j] = 1;
    }
    if (solutions.length > this.settings.best) this.keys.delete(this.keyOf(solutions.pop()!));
    if (solutions.length === this.settings.best) this.raiseFloor(solutions.at(-1)!.value);
    this.onAccept(solution);
    if (this.imagesOf && !this.expanded.has(key)) this.offerImages(solution);
  }

  /** Once there are `best` of them, no further one can matter. */
  private offerImages({ subset, source }: Solution): void {
    const { expanded, settings } = this;
    if (expanded.size > MOST_EXPANDED) expanded.clear();
    let count = 1;
    for (const image of this.imagesOf!(subset)) {
      expanded.add(this.keyOf({ subset: this.canonical(image) }));
      this.offer(image, source === 'shared' ? 'search' : source);
      if (++count >= settings.best) break;
    }
  }

  /** Subsets that differ only in their pseudo-variables are one answer. */
  private keyOf({ subset }: Pick<Solution, 'subset'>): string {
    return subset.filter((j) => j < this.problem.n - this.problem.neutral).join();
  }

  /** Ascending, with the first copies of each candidate. */
  private canonical(candidates: readonly number[]): number[] {
    const { copies, n, neutral } = this.problem;
    const subset = [...candidates].sort((a, b) => a - b);
    for (let i = 0; copies > 1 && subset[i] < n - neutral; i++) {
      const first = subset[i] - (subset[i] % copies);
      subset[i] = subset[i - 1] >= first ? Math.min(subset[i - 1] + 1, subset[i]) : first;
    }
    return subset;
  }
}

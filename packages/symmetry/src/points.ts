import { type Node, type Problem, range, rootNode } from '@entropick/core';

/** How often a node takes each point: at least `lo`, and at most `hi`. */
export interface Counts {
  readonly lo: Int32Array;
  readonly hi: Int32Array;
}

/** What a symmetry permutes: the candidates, each with all its copies, and then the pseudo-variables. */
export class Points {
  /** By point: its first copy. */
  readonly firsts: number[];
  /** How many points are no pseudo-variables. */
  readonly real: number;
  /** By the problem's index; −1 for one that no point stands for. */
  private readonly places: Int32Array;

  constructor(
    private readonly problem: Problem,
    withExcluded: boolean,
  ) {
    const { n, neutral, copies } = problem;
    const { chosen, free } = rootNode(problem);
    const allowed = new Set([...chosen, ...free]);
    this.firsts = range(n).filter(
      (j) => (j >= n - neutral || j % copies === 0) && (withExcluded || allowed.has(j)),
    );
    this.real = this.firsts.filter((j) => j < n - neutral).length;
    this.places = new Int32Array(n).fill(-1);
    this.firsts.forEach((first, point) => this.places.fill(point, first, first + this.copiesOf(point)));
  }

  get length(): number {
    return this.firsts.length;
  }

  copiesOf(point: number): number {
    return point < this.real ? this.problem.copies : 1;
  }

  pointOf(candidate: number): number {
    return this.places[candidate];
  }

  /** Copies are taken in order, so a subset with this one takes its point so often. */
  countAt(candidate: number): number {
    return candidate - this.firsts[this.places[candidate]] + 1;
  }

  /** A copy after one that is out cannot be taken. */
  counts({ chosen, free }: Pick<Node, 'chosen' | 'free'>): Counts {
    const { places } = this;
    const [lo, hi] = [new Int32Array(this.length), new Int32Array(this.length)];
    for (const j of chosen) hi[places[j]] = lo[places[j]] = Math.max(lo[places[j]], this.countAt(j));
    for (const j of free) if (this.countAt(j) === hi[places[j]] + 1) hi[places[j]]++;
    return { lo, hi };
  }
}

import {
  type Fixings,
  type Invariant,
  type Node,
  type Problem,
  type Propagation,
  type Propagator,
  type Take,
} from '@entropick/core';
import { countOperations, operationCount } from '@entropick/linalg';
import { automorphisms } from './automorphisms.js';
import { colour, hasTies } from './colouring.js';
import { ImageFixing } from './fixing.js';
import type { Permutation } from './permutations.js';
import { Points } from './points.js';

/** Of points and rows together: their colours take 4 bytes a pair. */
const MOST_ORDER = 2200;
/** Up to this order the group is sought at once. Beyond it, only after twenty times the work that that takes. */
const QUICK_ORDER = 256;
const WORK_PER_PAIR = 1500;
/** A symmetry may change a score that matters by this much, as rounding may. */
const MOST_DRIFT = 1e-8;

/** Whether two points agree in their variances, and then in their rows' lengths. */
function hasLookalikes({ firsts, real }: Points, invariant: Invariant, byRows: boolean): boolean {
  const candidates = firsts.slice(0, real);
  if (!hasTies(candidates.map((j) => invariant.diagonal(j)))) return false;
  const length = (j: number): number => {
    const row = invariant.row(j);
    let sum = 0;
    for (const other of candidates) sum += Math.abs(row[other]);
    return sum;
  };
  return !byRows || hasTies(candidates.map(length));
}

class Symmetry implements Propagation {
  private found?: { readonly generators: readonly Permutation[]; readonly spread: number };
  private fixing?: ImageFixing;
  private readonly due: number;

  constructor(
    private readonly problem: Problem,
    private readonly points: Points,
    private readonly invariant: Invariant,
    private readonly floor: () => number,
  ) {
    this.due =
      operationCount() +
      20 * WORK_PER_PAIR * Math.max(0, (points.length + problem.rows.length) ** 2 - QUICK_ORDER ** 2);
  }

  propagate(node: Node, takes?: readonly Take[]): Fixings | null {
    // A problem that its root closes never pays for the search.
    if (takes && !this.fixing && takes.length > 0 && operationCount() >= this.due) {
      const { generators, spread } = this.group();
      // The floor only rises, so once the symmetries are safe they stay so.
      if (generators.length > 0 && this.invariant.drift(spread, this.floor()) <= MOST_DRIFT)
        this.fixing = new ImageFixing(this.points, generators);
    }
    return takes && this.fixing ? this.fixing.propagate(node, takes) : { take: [], leave: [] };
  }

  /** Breadth first. Images that differ only in their pseudo-variables are one. */
  *images(subset: readonly number[]): Generator<readonly number[]> {
    const { points, problem } = this;
    const keyOf = (members: readonly number[]): string =>
      members.filter((j) => j < problem.n - problem.neutral).join();
    const orbit = new Map([[keyOf(subset), subset]]);
    for (const member of orbit.values()) {
      for (const generator of this.group().generators) {
        const image = member
          .map((j) => points.firsts[generator[points.pointOf(j)]] + points.countAt(j) - 1)
          .sort((a, b) => a - b);
        const key = keyOf(image);
        if (orbit.has(key)) continue;
        orbit.set(key, image);
        yield image;
      }
    }
  }

  private group(): NonNullable<typeof this.found> {
    if (this.found) return this.found;
    const { problem, points, invariant } = this;
    if (!hasLookalikes(points, invariant, true)) return (this.found = { generators: [], spread: 0 });
    const graph = colour(problem, points, invariant, (spread) => invariant.drift(spread, Infinity) <= MOST_DRIFT);
    countOperations(WORK_PER_PAIR * graph.order ** 2);
    const generators = automorphisms(graph).filter(
      (generator) => invariant.keeps?.((j) => points.firsts[generator[points.pointOf(j)]]) ?? true,
    );
    return (this.found = { generators, spread: graph.spread });
  }
}

export const symmetry: Propagator<'symmetry'> = {
  kind: 'propagator',
  name: 'symmetry',
  description: 'Finds the symmetries of the data, and searches one image of each subset',
  create({ problem, traits, floor }) {
    const invariant = traits?.invariant;
    const { n, neutral, copies, rows } = problem;
    const order = (n - neutral) / copies + neutral + rows.length;
    if (!invariant || !floor || order > MOST_ORDER) return undefined;
    const points = new Points(problem, invariant.countsExcluded === true);
    return hasLookalikes(points, invariant, order <= QUICK_ORDER)
      ? new Symmetry(problem, points, invariant, floor)
      : undefined;
  },
};

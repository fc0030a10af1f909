import { type Node, type Problem, range, realPicks, type RemoteModel } from '@entropick/core';
import { type Matrix, scale, schurComplement, submatrix, withWorkspace, type Workspace } from '@entropick/linalg';
import { Minorant } from './minorant.js';

/** The noise gives up this share of its variances, which covers the rounding of conditioning it and its border. */
const NOISE_MARGIN = 1e-11;
/** A candidate that keeps less than this share of its noise is left out. */
const LEAST_NOISE = 1e-9;
/**
 * The minorants to find, each from the one before: for what share of the picks, and in how many rounds. Deep nodes
 * have few picks left, and so bear larger entries off the diagonal.
 */
const STAGES = [
  { share: 1, rounds: 30 },
  { share: 0.8, rounds: 40 },
  { share: 0.65, rounds: 40 },
  { share: 0.5, rounds: 40 },
  { share: 0.35, rounds: 30 },
];
/** A stage waits for this many nodes for each round of the one before. A round costs about as much as five. */
const NODES_PER_ROUND = 5;

const FIXED = -2;
const LEFT_OUT = -1;

/** What serves every node below one root: the model given that root's picks, at unit noise, and its minorants. */
export class Basis {
  /** The noise, bordered by the loadings and by −J₀. The score is ldet(J₀ + G·noise⁻¹·Gᵀ). */
  readonly bordered: Matrix;
  /** Each has that shape, with zeros in the border. */
  readonly minorants: Matrix[] = [];
  readonly targets: number;
  private readonly places = new Map<number, number>();
  private readonly solver: Minorant;
  /** The picks that the root leaves, not counting pseudo-variables. */
  private readonly picks: number;
  private nodesToWait = 0;

  constructor(
    private readonly workspace: Workspace,
    { noise, loadings }: RemoteModel,
    readonly root: Pick<Node, 'chosen' | 'free'>,
    problem: Problem,
  ) {
    const { chosen, free } = root;
    const t = (this.targets = loadings.rows);
    this.picks = realPicks(problem, chosen);
    this.bordered = workspace.matrix();
    this.solver = new Minorant(workspace);
    for (const j of free) this.places.set(j, LEFT_OUT);
    for (const j of chosen) this.places.set(j, FIXED);
    withWorkspace((scratch) => {
      const all = [...chosen, ...free];
      const m = all.length;
      const [whole, rest] = [scratch.matrix(m + t), scratch.matrix()];
      all.forEach((j, i) => {
        for (let k = 0; k < m; k++) whole.set(i, k, noise.get(j, all[k]));
        whole.set(i, i, noise.get(j, j) * (1 - NOISE_MARGIN));
        for (let l = 0; l < t; l++) {
          whole.set(i, m + l, loadings.get(l, j));
          whole.set(m + l, i, loadings.get(l, j));
        }
      });
      for (let l = 0; l < t; l++) whole.set(m + l, m + l, -1);
      if (schurComplement(rest, whole, range(chosen.length), range(m + t).slice(chosen.length)) === -Infinity)
        return;
      const kept = range(free.length).filter(
        (i) => rest.get(i, i) > LEAST_NOISE * Math.abs(noise.get(free[i], free[i])),
      );
      kept.forEach((i, place) => this.places.set(free[i], place));
      const border = range(t).map((l) => free.length + l);
      const roots = scratch.from([[...kept.map((i) => rest.get(i, i) ** -0.5), ...border.map(() => 1)]]);
      scale(this.bordered, submatrix(whole, rest, [...kept, ...border]), roots, roots);
      const real = kept.filter((i) => free[i] < problem.n - problem.neutral).length;
      this.solver.reset(submatrix(whole, this.bordered, range(real)));
    });
  }

  /** Whether the node lies below its root. */
  covers({ chosen, free }: Node): boolean {
    let fixed = 0;
    for (const j of chosen) {
      const place = this.places.get(j);
      if (place === undefined) return false;
      if (place === FIXED) fixed++;
    }
    return fixed === this.root.chosen.length && free.every((j) => this.places.has(j));
  }

  /** Where the candidates stand in its matrices, without the root's picks. A negative place is one that it left out. */
  placesOf(candidates: readonly number[]): number[] {
    const places: number[] = [];
    for (const j of candidates) {
      const place = this.places.get(j)!;
      if (place !== FIXED) places.push(place);
    }
    return places;
  }

  /** Finds the first minorant, and further ones as the search grows. */
  refine(shouldStop: () => boolean): void {
    const { minorants, solver } = this;
    const stage = STAGES[minorants.length];
    if (!stage || this.nodesToWait-- > 0) return;
    const size = Math.max(2, stage.share * this.picks);
    for (let round = 0; round < stage.rounds && !shouldStop(); round++) solver.round(size);
    const order = this.bordered.rows;
    const minorant = this.workspace.matrix(order);
    // A pseudo-variable is independent of all others.
    for (let j = 0; j < order - this.targets; j++) minorant.set(j, j, 0.5);
    solver.settle(minorant);
    minorants.push(minorant);
    this.nodesToWait = NODES_PER_ROUND * stage.rounds;
  }
}

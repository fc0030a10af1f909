import {
  type BoundRequest,
  type Node,
  type Problem,
  realPicks,
  type Refusal,
  type RemoteModel,
  rootNode,
} from '@entropick/core';
import { countOperations, entrywise, type Matrix, schurComplement, type Workspace } from '@entropick/linalg';
import { Basis } from './basis.js';
import { kernels } from './kernels.js';

/** A minorant takes a hundred eigensolves of this order. */
export const MOST_ORDER = 300;
/** Below this share of a candidate's noise, a margin gives a useless bound. */
const LEAST_MARGIN = 1e-8;
/** J₀'s diagonal is raised by this share, for the rounding of its conditioning. */
const PRIOR_MARGIN = 1e-12;

/** Splits a node's noise: on each of its completions, that lies above B + Diag(e), with B ⪰ 0 and e > 0. */
export class Split {
  /** B over the free candidates, bordered by the loadings and by −J₀. */
  readonly bordered: Matrix;
  readonly margins: Matrix;
  private readonly lower: Matrix;
  private basis?: Basis;
  /** By the picks left: the best of the first `compared` minorants. */
  private choices: { minorant: Matrix; compared: number }[] = [];

  constructor(
    private readonly workspace: Workspace,
    private readonly problem: Problem,
  ) {
    [this.bordered, this.margins, this.lower] = Array.from({ length: 3 }, () => workspace.matrix());
  }

  load(model: RemoteModel, { node, shouldStop }: BoundRequest): Refusal | undefined {
    const basis = this.basisFor(model, node);
    if (!basis) return { status: 'declined', reason: `it takes at most ${MOST_ORDER} free candidates` };
    const [picks, free] = [basis.placesOf(node.chosen), basis.placesOf(node.free)];
    const n = free.length;
    if (picks.some((place) => place < 0)) return tooDependent();
    if (free.some((place) => place < 0)) return tooDependent(free.findIndex((place) => place < 0));
    for (let l = basis.targets; l > 0; l--) free.push(basis.bordered.rows - l);
    basis.refine(shouldStop);

    const others = Math.max(0, Math.min(node.count, realPicks(this.problem, node.chosen)) - 1);
    const weakest = this.condition(this.choose(basis, picks, free, others), picks, free, n, others);
    if (weakest === undefined || !(this.margins.data[weakest] > LEAST_MARGIN)) return tooDependent(weakest);
    const { bordered } = this;
    if (schurComplement(bordered, basis.bordered, picks, free) === -Infinity) return tooDependent();
    entrywise(bordered, 1, -1, this.lower, null);
    for (let l = n; l < free.length; l++) bordered.set(l, l, bordered.get(l, l) * (1 + PRIOR_MARGIN));
    return undefined;
  }

  /** Conditions N and finds its margins. Returns the position of the least, unless N is indefinite on the picks. */
  private condition(
    minorant: Matrix,
    picks: number[],
    free: number[],
    n: number,
    others: number,
  ): number | undefined {
    const { lower } = this;
    if (schurComplement(lower, minorant, picks, free) === -Infinity) return undefined;
    countOperations(4 * n * n);
    return kernels().margins(this.margins.resize(1, n).pointer, lower.pointer, lower.stride * 8, n, others);
  }

  /** Each new minorant is tried on the next node of each depth, and kept for that depth if its margins are larger. */
  private choose({ minorants, targets }: Basis, picks: number[], free: number[], others: number): Matrix {
    const choice = (this.choices[others] ??= { minorant: minorants[0], compared: 1 });
    if (choice.compared === minorants.length) return choice.minorant;
    const rivals = [choice.minorant, ...minorants.slice(choice.compared)];
    const merits = rivals.map((minorant) =>
      this.condition(minorant, picks, free, free.length - targets, others) === undefined
        ? -Infinity
        : this.margins.row(0).reduce((sum, margin) => sum + Math.log(Math.max(0, margin)), 0),
    );
    choice.compared = minorants.length;
    return (choice.minorant = rivals[merits.indexOf(Math.max(...merits))] ?? choice.minorant);
  }

  /** A thread may meet any node first. Its basis is then the problem's root, or else grows to hold all that it meets. */
  private basisFor(model: RemoteModel, node: Node): Basis | undefined {
    if (this.basis?.covers(node)) return this.basis;
    const whole = rootNode(this.problem);
    const held = this.basis?.root ?? node;
    const chosen = held.chosen.filter((j) => node.chosen.includes(j));
    const met = new Set([...held.chosen, ...held.free, ...node.chosen, ...node.free]);
    const joint = { chosen, free: whole.free.filter((j) => met.has(j) && !chosen.includes(j)) };
    const root = [whole, joint].find(({ free }) => free.length <= MOST_ORDER + this.problem.neutral);
    if (!root) return undefined;
    this.choices = [];
    return (this.basis = new Basis(this.workspace, model, root, this.problem));
  }
}

function tooDependent(obstacle?: number): Refusal {
  return { status: 'declined', reason: 'given the targets, some candidates nearly determine another', obstacle };
}

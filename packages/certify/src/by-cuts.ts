// Closes nodes by cuts of the linx bound, which the solver's own ascent proposes.
import { Linx } from '@entropick/bound-linx/internal';
import {
  type BoundAnswer,
  type Cut as Proposal,
  cutBound,
  type NodeRow,
  range,
  rank,
  type WarmStart,
} from '@entropick/core';
import type { Matrix, Workspace } from '@entropick/linalg';
import { Ascent } from '@entropick/optimize';
import type { Claim } from '@entropick/verify';
import { hadamardCut, type Node, priced } from '@entropick/verify/internal';
import { effectOf, onNode, placesIn, sparse, type SparseRow } from './row-steps.js';
import type { Closer, Open, Tree } from './tree.js';

/** The parent's point and scales, by its free candidates, and its multipliers. */
export interface Warm extends WarmStart {
  readonly free: readonly number[];
}

const DIGITS = 5;
/** The ascent aims this far below the target, so that the cut still closes its node once it is rounded. */
const AIM = 1e-5;
/** A proposal that does its work with this much in hand should survive rounding, so only the final check works it out again. */
const AMPLE = 1e-3;
/** A cut costs the checker as much whatever it fixes, so it is written only if it fixes this share of the free candidates. */
const WORTH_FIXING = 0.1;
/** A probe understates a child's drop, so each counts as at least this share of the gap. */
const LEAST_DROP = 0.15;
/** How much x(1 − x) and the curvature count in the choice of a split. Like the two above, these are measured. */
const POWERS = { undecided: 0.25, curvature: 1.5 };

const rounded = (value: number): number => (value > 0 && value < Infinity ? Number(value.toPrecision(DIGITS)) : 0);

/** The position whose two children's bounds fall the most together, as both the probes and the curvature predict. */
function branchOn({ probes, point = [], curvature }: Proposal, bound: number, target: number): number {
  const drop = (child: number): number => Math.max(LEAST_DROP * (bound - target), bound - Math.max(child, target));
  const merits = Array.from(point, (x, at) => {
    const share = Math.min(0.999, Math.max(0.001, x));
    const promise = (share * (1 - share)) ** POWERS.undecided * curvature![at] ** POWERS.curvature;
    return promise * drop(probes!.ifIn[at]) * drop(probes!.ifOut[at]) || 0;
  });
  return Math.max(0, merits.indexOf(Math.max(...merits)));
}

const isWorthWriting = (effect: ReturnType<typeof effectOf>, { free }: Node): boolean =>
  effect !== undefined &&
  (!effect.fixed || effect.fixed.in.length + effect.fixed.out.length >= WORTH_FIXING * free.length);

export class ByCuts implements Closer<Warm> {
  private readonly linx: Linx;
  /** The format has no rule for its probes, so they only choose where to split. */
  private readonly probing: Linx;
  private readonly ascent: Ascent;
  private readonly matrix: Matrix;
  private readonly rows: (SparseRow & { length: number })[];
  private best?: WarmStart;

  /** With `isCareful`, every cut is judged by the checker's own arithmetic. */
  constructor(
    claim: Claim,
    workspace: Workspace,
    private readonly isCareful: boolean,
  ) {
    [this.linx, this.probing] = [new Linx(workspace, false), new Linx(workspace, true)];
    this.matrix = workspace.matrix();
    this.ascent = new Ascent(workspace, (x, multipliers) => {
      this.best = {
        columns: [Array.from(x.subarray(0, this.matrix.rows)), ...this.linx.memory()],
        multipliers: [...multipliers],
      };
    });
    this.rows = claim.rows.map(sparse).map((row) => ({ ...row, length: Math.hypot(...row.values) || 1 }));
  }

  advance(tree: Tree<Warm>, open: Open<Warm>, given: number): void {
    const { node, hint } = open;
    const { free, count } = node;
    const covariance = tree.conditioning.covarianceOf(free);
    const flat = free.findIndex((_, at) => !(covariance[at][at] > 0));
    // The child with it is singular.
    if (flat >= 0) return tree.split(open, free[flat]);
    this.matrix.resize(free.length, free.length);
    covariance.forEach((row, i) => this.matrix.row(i).set(row));
    const rows = this.rowsOn(node);
    const request = { node, rows, target: tree.target - AIM, effort: 'node', incumbent: [] } as const;
    const tighten = (linx: Linx, warm: WarmStart | undefined): BoundAnswer => {
      linx.load(this.matrix, count, warm?.columns.slice(1) ?? []);
      // The probes are taken at the point that the first ascent has reached.
      return this.ascent.tighten(linx, { ...request, warm, shouldStop: () => linx === this.probing }, given);
    };
    const inherited = hint && range(hint.free.length).filter((at) => free.includes(hint.free[at]));
    const proposal = tighten(
      this.linx,
      hint && { ...hint, columns: hint.columns.map((column) => inherited!.map((at) => column[at])) },
    );
    if (proposal.status !== 'cut') return tree.split({ node }, free[0]);

    const best = this.best!;
    const proposed = { constant: proposal.constant, weights: Array.from(proposal.weights) };
    if (isWorthWriting(effectOf(proposed, node, tree.target), node)) {
      const [x, gamma, mu] = best.columns;
      const a = x.map((share, at) => rounded(gamma[at] * share));
      const b = x.map((share, at) => rounded(mu[at] * (1 - share)));
      const prices = this.rows.map(({ length }, r) => rounded(best.multipliers[r] / length));
      const withRoom = this.isCareful ? undefined : effectOf(proposed, node, tree.target - AMPLE);
      const effect = isWorthWriting(withRoom, node)
        ? withRoom
        : effectOf(priced(hadamardCut(given, covariance, a, b), prices, tree.claim.rows, node), node, tree.target);
      const step = { rule: 'hadamard', a, b, ...(prices.some(Boolean) && { prices }) };
      if (effect) return tree.cut(step, { node, hint: { free, ...best } }, effect.fixed);
    }
    const probed = tighten(this.probing, best);
    if (probed.status !== 'cut' || !probed.warm) return tree.split({ node, hint: { free, ...best } }, free[0]);
    const bound = cutBound(proposed.constant, rank(proposed.weights, count, free.length), free.length);
    tree.split({ node, hint: { free, ...probed.warm } }, free[branchOn(probed, bound, tree.target)]);
  }

  /** The rows that a subset could still break, at unit length. */
  private rowsOn(node: Node): NodeRow[] {
    const places = placesIn(node);
    return this.rows.flatMap((row, id) => {
      const { positions, values, rhs } = onNode(row, places);
      if (values.reduce((sum, value) => sum + Math.max(0, value), 0) <= rhs) return [];
      return { id, positions, values: values.map((value) => value / row.length), rhs: rhs / row.length };
    });
  }
}

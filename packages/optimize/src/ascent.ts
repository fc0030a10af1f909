import { applyMultipliers, type BoundAnswer, type BoundRequest, cutBound, excess, rank } from '@entropick/core';
import { countOperations, type Matrix, type Workspace } from '@entropick/linalg';
import { BestProbes } from './best-probes.js';
import { Grouped } from './grouped.js';
import { Iterate } from './iterate.js';
import type { Relaxation } from './relaxation.js';
import { stackCopies, workingLimit, workingSet } from './working-set.js';

/** `patience`: stop once the gap left to converge is below this share of the distance to the target. */
const EFFORTS = {
  node: { rounds: 6, patience: 0.3, violation: 0.05 },
  root: { rounds: 40, patience: 0.03, violation: 1e-3 },
  converge: { rounds: 300, patience: -Infinity, violation: 0 },
};
/** Once probes force this share of the candidates, shrinking the node gains more than another step. */
const ENOUGH_FORCED = 0.1;

interface Evaluation {
  /** The cut's value at the iterate, and its bound. They meet at the relaxation's optimum. */
  readonly estimate: number;
  readonly bound: number;
  /** The weight that parts the candidates that the bound takes from those that it leaves. */
  readonly price: number;
}

/** Where the model is too flat the steps oscillate, and shorter ones settle. */
const nextStride = (stride: number, worsened: boolean): number =>
  worsened ? Math.max(0.1, stride * 0.7) : Math.min(1, stride * 1.1);

/** The first `length` entries as a plain list. */
export function toList(values: ArrayLike<number>, length: number): number[] {
  const list: number[] = [];
  for (let j = 0; j < length; j++) list.push(values[j]);
  return list;
}

/** Tightens a relaxation's cut by Newton steps over the node's polytope. Every iterate's cut is valid. */
export class Ascent {
  private readonly iterate: Iterate;
  /** The cut of least bound so far. */
  private readonly best: { bound: number; constant: number; readonly weights: Matrix };
  private readonly probes: BestProbes;
  private readonly weights: Matrix;

  private grouped?: Grouped;

  /** `onBest` is told the point and the multipliers of each cut that is the best so far. */
  constructor(
    private readonly workspace: Workspace,
    private readonly onBest?: (x: Float64Array, multipliers: readonly number[]) => void,
  ) {
    this.iterate = new Iterate(workspace);
    this.best = { bound: Infinity, constant: NaN, weights: workspace.vector() };
    this.probes = new BestProbes(workspace);
    this.weights = workspace.vector();
  }

  /** The warm start's first column is x; the rest are the relaxation's memory. */
  tighten(relaxation: Relaxation, request: BoundRequest, offset: number): BoundAnswer {
    if (request.groups) {
      const grouped = (this.grouped ??= new Grouped(this.workspace));
      return grouped.spread(this.tighten(grouped, grouped.load(relaxation, request), offset));
    }
    const { best, iterate } = this;
    const multipliers = request.warm?.multipliers.slice() ?? [];
    this.ascend(relaxation, request, offset, multipliers);
    if (best.bound === Infinity) return { status: 'failed', reason: 'the relaxation broke down numerically' };
    const [constant, weights] = [best.constant, best.weights.row(0)];
    if (best.bound <= request.target) return { status: 'cut', constant, weights };
    const point = toList(iterate.x.data, weights.length);
    const warm = { columns: [point, ...(relaxation.memory?.() ?? [])], multipliers };
    return {
      status: 'cut',
      constant,
      weights,
      point,
      curvature: iterate.diagonal.row(0),
      warm,
      probes: relaxation.probe && this.probes.result(),
    };
  }

  /** Takes the cut at the iterate into `weights`, and keeps it if it is the best so far. Undefined if it broke down. */
  private evaluate(
    relaxation: Relaxation,
    { node, rows }: BoundRequest,
    offset: number,
    multipliers: number[],
  ): Evaluation | undefined {
    const { best, iterate } = this;
    const n = node.free.length;
    const x = iterate.x.data;
    const gradient = iterate.gradient.data;
    const weights = this.weights.data;
    let constant = offset + relaxation.cut(x, gradient);
    for (let j = 0; j < n; j++) weights[j] = gradient[j];
    constant += applyMultipliers(rows, multipliers, weights);
    let estimate = constant;
    for (let j = 0; j < n; j++) estimate += weights[j] * x[j];
    if (!Number.isFinite(estimate)) return undefined;
    countOperations(20_000 + 1000 * n);
    const ranking = rank(weights, node.count, n);
    const bound = cutBound(constant, ranking, n);
    if (bound < best.bound) {
      best.bound = bound;
      best.constant = constant;
      const bestWeights = best.weights.data;
      for (let j = 0; j < n; j++) bestWeights[j] = weights[j];
      this.onBest?.(x, multipliers);
    }
    return { estimate, bound, price: (ranking.lastIn + ranking.firstOut) / 2 };
  }

  /** Whether the ascent has used its rounds, has converged, or can no longer reach the target. */
  private isLast(round: number, estimate: number, request: BoundRequest): boolean {
    const { rows, target } = request;
    const effort = EFFORTS[request.effort === 'node' && !request.warm ? 'root' : request.effort];
    const left = this.best.bound - estimate;
    let violation = 0;
    for (const row of rows) violation = Math.max(violation, excess(row, this.iterate.x.data));
    const converged = left < 1e-8 && violation <= 1e-7;
    const distance = target > -Infinity ? this.best.bound - target : 1;
    const hopeless = estimate > target && left < effort.patience * distance && violation < effort.violation;
    return round >= effort.rounds || converged || hopeless || request.shouldStop();
  }

  /** Thins out a first point that has too many candidates for a working set, and says whether it did. */
  private thinOut(request: BoundRequest): boolean {
    const support = this.iterate.x.row(0).filter((value) => value > 0).length;
    const isDense = support > 2 * workingLimit(request.node.count);
    if (isDense) this.iterate.sparsify(this.weights.data, request);
    return isDense;
  }

  private ascend(relaxation: Relaxation, request: BoundRequest, offset: number, multipliers: number[]): void {
    const { best, iterate, probes } = this;
    const { node, target } = request;
    const n = node.free.length;
    const sparse = relaxation.sparse === true && n > workingLimit(node.count);
    iterate.start(relaxation, request, sparse);
    best.bound = Infinity;
    best.weights.resize(1, n);
    if (relaxation.probe) probes.reset(n);
    const x = iterate.x.data;
    const weights = this.weights.resize(1, n).data;
    let lastBound = Infinity;
    let stride = 1;
    for (let round = 1; ; round++) {
      const cut = this.evaluate(relaxation, request, offset, multipliers);
      if (!cut || best.bound <= target) return;
      const last = this.isLast(round, cut.estimate, request);
      const retracted = iterate.retract(weights);
      // Branching needs one curvature. Probes need it at the last point, and the children gain that step.
      if (last && round > 1 && !relaxation.probe) return;
      if (retracted) continue;
      const idle = relaxation.runOf ? stackCopies(x, node.free, relaxation.runOf) : [];
      if (sparse && round === 1 && this.thinOut(request)) continue;

      const working = sparse || idle.length > 0 ? workingSet(x, weights, n, node.count, idle) : null;
      const curvature = relaxation.curvature(working);
      let done = false;
      if (relaxation.probe) {
        const forced = probes.absorb(relaxation.probe(x, weights, cut.price, cut.bound), target);
        if (probes.bound <= target) return;
        done = last || forced > ENOUGH_FORCED * n;
      }
      if (round > 4) stride = nextStride(stride, cut.bound > lastBound);
      lastBound = cut.bound;
      iterate.step(relaxation, curvature, working, request, multipliers, stride);
      if (done) return;
    }
  }
}

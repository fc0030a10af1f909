import { applyMultipliers, type BoundAnswer, type BoundRequest, excess, rank } from '@entropick/core';
import { applyTransposed, countOperations, type Matrix, type Workspace } from '@entropick/linalg';
import { NewtonStep, project } from './newton-step.js';
import type { Relaxation } from './relaxation.js';
import { restrictRows, sparseStart, workingLimit, workingSet } from './working-set.js';

const T = (globalThis as any).T ?? {};
const ROUNDS = { node: T.rounds ?? 4, root: 40, converge: 300 };
/** Stop once the gap left to converge is below this share of the distance to the target. */
const PATIENCE = { node: T.patience ?? 0.3, root: 0.01, converge: 0 };

/** The first `length` entries as a plain list. */
export function toList(values: ArrayLike<number>, length: number): number[] {
  const list: number[] = [];
  for (let j = 0; j < length; j++) list.push(values[j]);
  return list;
}

/** Tightens a relaxation's cut by Newton steps over the node's polytope. Every iterate's cut is valid. */
export class Ascent {
  private readonly newton: NewtonStep;
  private readonly x: Matrix;
  private readonly gradient: Matrix;
  private readonly weights: Matrix;
  private readonly bestWeights: Matrix;
  private readonly diagonal: Matrix;
  private readonly pushed: Matrix;

  constructor(workspace: Workspace) {
    this.newton = new NewtonStep(workspace);
    [this.x, this.gradient, this.weights, this.bestWeights, this.diagonal, this.pushed] = Array.from(
      { length: 6 },
      () => workspace.vector(),
    );
  }

  /** The warm start's first column is x; the rest are the relaxation's memory. */
  tighten(relaxation: Relaxation, request: BoundRequest, offset: number): BoundAnswer {
    const { node, rows, target } = request;
    const n = node.free.length;
    const effort = request.effort === 'node' && !request.warm ? 'root' : request.effort;
    const sparse = relaxation.sparse === true && n > workingLimit(node.count);
    const x = this.start(relaxation, request, sparse);
    const gradient = this.gradient.resize(1, n).data;
    const weights = this.weights.resize(1, n).data;
    const bestWeights = this.bestWeights.resize(1, n).data;
    const multipliers = request.warm?.multipliers.slice() ?? [];
    this.diagonal.resize(1, n).fill(0);
    let bestBound = Infinity;
    let bestConstant = NaN;
    let lastBound = Infinity;
    let stride = 1;
    for (let round = 1; ; round++) {
      let constant = offset + relaxation.cut(x, gradient);
      T.evals++;
      for (let j = 0; j < n; j++) weights[j] = gradient[j];
      constant += applyMultipliers(rows, multipliers, weights);
      let estimate = constant;
      for (let j = 0; j < n; j++) estimate += weights[j] * x[j];
      if (!Number.isFinite(estimate)) break;
      countOperations(20_000 + 1000 * n);
      const bound = constant + rank(weights, node.count, n).sum;
      if (bound < bestBound) {
        bestBound = bound;
        bestConstant = constant;
        for (let j = 0; j < n; j++) bestWeights[j] = weights[j];
      }
      if (bestBound <= target || round >= ROUNDS[effort] || request.shouldStop()) break;
      let violation = 0;
      for (const row of rows) violation = Math.max(violation, excess(row, x));
      const converged = bound - estimate < 1e-8 && violation <= 1e-7;
      const distance = target > -Infinity ? bestBound - target : 1;
      const hopeless =
        estimate > target &&
        bestBound - estimate < PATIENCE[effort] * distance &&
        violation < (effort === 'node' ? 0.05 : 1e-3);
      if (round > 1 && (converged || (hopeless && effort !== 'converge'))) break;
      // Where the model is too flat the steps oscillate, and shorter ones settle.
      if (round > 4) stride = bound > lastBound ? Math.max(0.1, stride * 0.7) : Math.min(1, stride * 1.1);
      lastBound = bound;
      if (
        sparse &&
        round === 1 &&
        x.subarray(0, n).filter((value) => value > 0).length > 2 * workingLimit(node.count)
      ) {
        sparseStart(x, weights, request);
        project(x, n, node.count);
      } else this.move(relaxation, request, multipliers, sparse, stride);
    }
    if (bestBound === Infinity) return { status: 'failed', reason: 'the relaxation broke down numerically' };
    const cut = { status: 'cut', constant: bestConstant, weights: this.bestWeights.row(0) } as const;
    if (bestBound <= target) return cut;
    const point = toList(x, n);
    const warm = { columns: [point, ...(relaxation.memory?.() ?? [])], multipliers };
    return { ...cut, point, curvature: this.diagonal.row(0), warm };
  }

  private start(relaxation: Relaxation, request: BoundRequest, sparse: boolean): Float64Array {
    const { free, count } = request.node;
    const n = free.length;
    const x = this.x.resize(1, n).data;
    const inherited = request.warm?.columns[0];
    if (inherited) {
      let sum = 0;
      for (let j = 0; j < n; j++) sum += x[j] = inherited[j];
      // Spreading what is missing over every candidate would make a sparse point dense.
      if (sparse && sum < count) {
        let room = 0;
        for (let j = 0; j < n; j++) if (x[j] > 0) room += 1 - x[j];
        if (room > count - sum)
          for (let j = 0; j < n; j++) x[j] += x[j] > 0 ? ((1 - x[j]) * (count - sum)) / room : 0;
        else sparseStart(x, inherited, request);
      }
    } else if (sparse && !relaxation.startsDense) sparseStart(x, this.weights.resize(1, n).fill(0).data, request);
    else x.fill(count / n, 0, n);
    project(x, n, count);
    return x;
  }

  private move(
    relaxation: Relaxation,
    { node, rows }: BoundRequest,
    multipliers: number[],
    sparse: boolean,
    stride: number,
  ): void {
    const x = this.x.data;
    const gradient = this.gradient.data;
    const working = sparse ? workingSet(x, this.weights.data, node.free.length, node.count) : null;
    const h = relaxation.curvature(working);
    const order = h.rows;
    let mean = 0;
    for (let i = 0; i < order; i++) mean += (this.diagonal.data[working ? working[i] : i] = h.get(i, i)) / order;
    if (!Number.isFinite(mean)) return;
    mean = Math.max(mean, 1e-5);
    h.addToDiagonal(1e-4 * mean);
    if (working) {
      const pick = (values: Float64Array): Float64Array => Float64Array.from(working, (j) => values[j]);
      this.newton.solve(h, pick(gradient), pick(x), node.count, restrictRows(rows, working), multipliers, mean);
    } else
      this.newton.solve(
        h,
        gradient,
        x,
        node.count,
        rows,
        multipliers,
        rows.length > 0 ? Math.max(mean, 0.01) : mean,
      );
    const step = this.newton.step.data;
    if (relaxation.damped) {
      const pushed = applyTransposed(this.pushed, h, this.newton.step).data;
      let squared = 0;
      for (let i = 0; i < order; i++) squared += pushed[i] * step[i];
      if (squared > 0.49) stride /= 0.3 + Math.sqrt(squared);
    }
    for (let i = 0; i < order; i++) {
      const j = working ? working[i] : i;
      const moved = x[j] + (step[i] *= stride);
      x[j] = moved < 1e-9 ? 0 : Math.min(1, moved);
    }
    relaxation.moved?.(this.newton.step);
  }
}

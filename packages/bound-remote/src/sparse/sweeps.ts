import { type BoundAnswer, type BoundRequest, cutBound, rank } from '@entropick/core';
import { countOperations, type Matrix, type Workspace } from '@entropick/linalg';
import { toList } from '@entropick/optimize';
import { kernels } from './kernels.js';
import type { Split } from './split.js';

/** `patience`: stop once the gap left to converge is below this share of the distance to the target. */
const EFFORTS = {
  node: { sweeps: 12, patience: 0.5 },
  root: { sweeps: 60, patience: 0.003 },
  converge: { sweeps: 2000, patience: 0 },
};

/**
 * With few targets: for any Z and W, and Y = G − Z·B, the cut is c = −2·ldet W − t + tr(W·(J₀ + Z·B·Zᵀ)·Wᵀ) and
 * w_j = ‖W·y_j‖² / e_j. Sweeps improve Z and x one candidate at a time.
 */
export class Sweeps {
  private readonly x: Matrix;
  private readonly y: Matrix;
  private readonly z: Matrix;
  private readonly w: Matrix;
  private readonly m: Matrix;
  private readonly work: Matrix;
  private readonly weights: Matrix;
  private readonly best: Matrix;
  /** Σ|change in z| since Y was G, and how many changes each entry of Y has had at most. They bound its rounding. */
  private travel = 0;
  private changes = 0;
  private largestLoading = 0;

  constructor(
    workspace: Workspace,
    private readonly split: Split,
  ) {
    [this.x, this.y, this.z, this.w, this.m, this.work, this.weights, this.best] = Array.from({ length: 8 }, () =>
      workspace.matrix(),
    );
  }

  /** The warm start's columns are x, the price on Σx, and the rows of Z. */
  tighten({ node, warm, target, effort: wanted }: BoundRequest): BoundAnswer {
    const { bordered: b, margins: e } = this.split;
    const { count } = node;
    const [n, t] = [e.columns, b.rows - e.columns];
    const effort = EFFORTS[wanted === 'node' && !warm ? 'root' : wanted];
    this.start(warm?.columns, n, t);
    const { x, y, z, w, work } = this;
    const weights = this.weights.data;
    const best = { bound: Infinity, constant: NaN, weights: this.best.resize(1, n).row(0) };
    let price = warm?.columns[1][0];
    // W stands still during a sweep, so full steps overshoot where each pick moves it much.
    let pace = t > count ? 0.6 : 1;
    for (let round = 0; ; round++) {
      const constant = this.cut(n, t);
      let total = 0;
      let estimate = constant;
      for (let j = 0; j < n; j++) {
        total += x.data[j];
        estimate += x.data[j] * weights[j];
      }
      if (!Number.isFinite(estimate)) break;
      const ranking = rank(weights, count, n);
      const bound = cutBound(constant, ranking, n);
      if (bound < best.bound) {
        best.bound = bound;
        best.constant = constant;
        for (let j = 0; j < n; j++) best.weights[j] = weights[j];
      } else if (round > 1) pace = Math.max(0.3, 0.7 * pace);
      if (best.bound <= target) return { status: 'cut', constant, weights: best.weights };
      price ??= Math.min(ranking.lastIn / 2, t / count) + 1e-30;
      if (round > 0) price *= Math.max(0.5, Math.min(2, total / count)) ** 0.8;
      const missing = count - total;
      const left = Math.abs(best.bound - estimate - price * missing) + (price * missing * missing) / (2 * count);
      const distance = target > -Infinity ? best.bound - target : 1;
      if (round >= effort.sweeps || (round > 1 && left < 1e-9 + effort.patience * distance)) break;
      this.changes += n;
      this.travel += kernels().sweep(
        x.pointer,
        y.pointer,
        z.pointer,
        b.pointer,
        b.stride * 8,
        e.pointer,
        n,
        t,
        w.pointer,
        w.stride * 8,
        work.pointer,
        price,
        pace,
      );
    }
    if (price === undefined) return { status: 'failed', reason: 'the relaxation broke down numerically' };
    const columns = [toList(x.data, n), toList(weights.fill(price, 0, n), n)];
    for (let l = 0; l < t; l++) columns.push(toList(z.row(l), n));
    const { constant } = best;
    return {
      status: 'cut',
      constant,
      weights: best.weights,
      point: columns[0],
      warm: { columns, multipliers: [] },
    };
  }

  private start(columns: readonly (readonly number[])[] | undefined, n: number, t: number): void {
    const { bordered: b } = this.split;
    const { x, y, z } = this;
    for (const list of [x, this.weights, this.work]) list.resize(1, n + t);
    for (const square of [this.w, this.m]) square.resize(t, t);
    y.resize(t, n + t);
    z.resize(t, n + t);
    for (let j = 0; j < n; j++) x.data[j] = columns ? columns[0][j] : 0;
    let largest = 0;
    for (let l = 0; l < t; l++) {
      const inherited = columns?.[2 + l];
      for (let j = 0, loadings = (n + l) * b.stride; j < n; j++) {
        z.data[l * z.stride + j] = inherited ? inherited[j] : 0;
        largest = Math.max(largest, Math.abs(b.data[loadings + j]));
      }
    }
    this.largestLoading = largest;
    this.changes = n;
    this.travel = kernels().residuals(y.pointer, z.pointer, b.pointer, b.stride * 8, n, t);
  }

  /** Writes the weights at the present x and Z, and returns the constant. */
  private cut(n: number, t: number): number {
    const { bordered: b, margins: e } = this.split;
    const { x, y, z, w, m, travel } = this;
    const { metric, weigh } = kernels();
    metric(
      x.pointer,
      y.pointer,
      z.pointer,
      b.pointer,
      b.stride * 8,
      e.pointer,
      n,
      t,
      w.pointer,
      w.stride * 8,
      m.pointer,
      this.work.pointer,
    );
    let constant = -t;
    let magnitude = 0;
    let norm = 0;
    for (let l = 0; l < t; l++) {
      constant -= 2 * Math.log(w.get(l, l));
      for (let p = 0; p <= l; p++) {
        norm += Math.abs(w.get(l, p));
        for (let i = 0; i <= p; i++) {
          const term = (i < p ? 2 : 1) * w.get(l, p) * w.get(l, i) * m.get(p, i);
          constant += term;
          magnitude += Math.abs(term);
        }
      }
    }
    // No entry of B exceeds 1. So this bounds the error of W·y_j, and with Σ|z| that of W·Z·B·Zᵀ·Wᵀ.
    const error = (this.changes + 2 * n + t) * Number.EPSILON * (this.largestLoading + travel) * norm;
    weigh(this.weights.pointer, y.pointer, b.stride * 8, e.pointer, n, t, w.pointer, w.stride * 8, error);
    countOperations(n * (400 + t * (2 * n + 30 * t)));
    return (
      constant + 2 * error * travel * norm + (t * t + 4) * t * Number.EPSILON * (magnitude + Math.abs(constant))
    );
  }
}

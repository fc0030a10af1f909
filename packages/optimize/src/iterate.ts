import type { BoundRequest } from '@entropick/core';
import { applyTransposed, type Matrix, type Workspace } from '@entropick/linalg';
import { NewtonStep, project } from './newton-step.js';
import type { Relaxation } from './relaxation.js';
import { restrictRows, sparseStart } from './working-set.js';

/** A step has overshot when the slope at its end is below this share of minus the slope at its start. */
const OVERSHOOT = 0.5;

/** The point x of an ascent, and the ways that it moves. */
export class Iterate {
  readonly x: Matrix;
  readonly gradient: Matrix;
  /** The curvature's diagonal at the last Newton step; zero outside the working set. */
  readonly diagonal: Matrix;
  private readonly newton: NewtonStep;
  private readonly pushed: Matrix;
  private readonly lastX: Matrix;
  private readonly lastGradient: Matrix;
  private retractable = false;

  constructor(workspace: Workspace) {
    this.newton = new NewtonStep(workspace);
    [this.x, this.gradient, this.diagonal, this.pushed, this.lastX, this.lastGradient] = Array.from(
      { length: 6 },
      () => workspace.vector(),
    );
  }

  start(relaxation: Relaxation, request: BoundRequest, sparse: boolean): void {
    const { free, count } = request.node;
    const n = free.length;
    for (const list of [this.x, this.gradient, this.lastX, this.lastGradient]) list.resize(1, n);
    this.diagonal.resize(1, n).fill(0);
    this.retractable = false;
    const x = this.x.data;
    const inherited = request.warm?.columns[0];
    if (inherited) {
      let support = 0;
      for (let j = 0; j < n; j++) if ((x[j] = inherited[j]) > 0) support++;
      // Spreading what is missing over every candidate would make a sparse point dense.
      if (sparse && support <= count) sparseStart(x, inherited, request);
      else if (sparse) fillSupport(x, n, count);
    } else if (sparse && !relaxation.startsDense) sparseStart(x, this.diagonal.data, request);
    else x.fill(count / n, 0, n);
    project(x, n, count, !relaxation.interior);
  }

  /** From a dense x to a sparse one, by the weights of its cut. */
  sparsify(weights: Float64Array, request: BoundRequest): void {
    sparseStart(this.x.data, weights, request);
    project(this.x.data, this.x.columns, request.node.count);
  }

  /** After a step that went far past the maximum on its line, goes back to the secant's estimate of that. */
  retract(weights: Float64Array): boolean {
    if (!this.retractable) return false;
    this.retractable = false;
    const [x, lastX, n] = [this.x.data, this.lastX.data, this.x.columns];
    let atEnd = 0;
    let fall = 0;
    for (let j = 0; j < n; j++) {
      atEnd += weights[j] * (x[j] - lastX[j]);
      fall += (this.lastGradient.data[j] - this.gradient.data[j]) * (x[j] - lastX[j]);
    }
    const atStart = atEnd + fall;
    if (!(atStart > 0 && atEnd < -OVERSHOOT * atStart)) return false;
    const share = Math.max(0.3, atStart / fall);
    for (let j = 0; j < n; j++) x[j] = lastX[j] + share * (x[j] - lastX[j]);
    return true;
  }

  /** A Newton step on the model H, which covers the working set, shortened to `stride`. */
  step(
    relaxation: Relaxation,
    h: Matrix,
    working: readonly number[] | null,
    { node, rows }: BoundRequest,
    multipliers: number[],
    stride: number,
  ): void {
    const [x, gradient, order] = [this.x.data, this.gradient.data, h.rows];
    let mean = 0;
    for (let i = 0; i < order; i++) mean += (this.diagonal.data[working ? working[i] : i] = h.get(i, i)) / order;
    if (!Number.isFinite(mean)) return;
    h.addToDiagonal(1e-4 * Math.max(mean, 1e-5));
    const scale = Math.max(mean, 0.01);
    if (working) {
      const pick = (values: Float64Array): Float64Array => {
        const picked = new Float64Array(order);
        for (let i = 0; i < order; i++) picked[i] = values[working[i]];
        return picked;
      };
      this.newton.solve(h, pick(gradient), pick(x), node.count, restrictRows(rows, working), multipliers, scale);
    } else this.newton.solve(h, gradient, x, node.count, rows, multipliers, scale);
    const step = this.newton.step.data;
    if (relaxation.damped) {
      const pushed = applyTransposed(this.pushed, h, this.newton.step).data;
      let squared = 0;
      for (let i = 0; i < order; i++) squared += pushed[i] * step[i];
      if (squared > 0.49) stride /= 0.3 + Math.sqrt(squared);
    }
    // A relaxation that changes as it moves has no fixed line to go back along.
    this.retractable = !relaxation.interior;
    for (let j = 0; j < this.x.columns; j++) {
      this.lastX.data[j] = x[j];
      this.lastGradient.data[j] = gradient[j];
    }
    for (let i = 0; i < order; i++) {
      const j = working ? working[i] : i;
      const moved = x[j] + (step[i] *= stride);
      x[j] = moved < 1e-9 ? 0 : Math.min(1, moved);
    }
    relaxation.moved?.(this.newton.step);
  }
}

/** Raises the entries above zero until they sum to `count`. There must be more than `count` of them. */
function fillSupport(x: Float64Array, n: number, count: number): void {
  let missing = count;
  let room = 0;
  for (let j = 0; j < n; j++) {
    missing -= x[j];
    if (x[j] > 0) room += 1 - x[j];
  }
  for (let j = 0; j < n && missing > 0; j++) if (x[j] > 0) x[j] += ((1 - x[j]) * missing) / room;
}

import { range, rank } from '@entropick/core';
import {
  columnSquares,
  copy,
  countOperations,
  crossProduct,
  entrywise,
  gram,
  type Matrix,
  scale,
  submatrix,
  symmetricEigen,
  type Workspace,
} from '@entropick/linalg';
import { addSharedLevel, type Memory, raiseDiagonal, type Relaxation } from '@entropick/optimize';

/** No x counts as less than this share of their mean: the factor divides by √x. */
const FLOOR = 0.1;
/** The longest step in ln ψ. */
const SHIFT_STEP = 0.3;

/**
 * The factorization bound for any shift ψ > 0. Its factor is the positive part of X^½·(C − ψI)·X^½, scaled back.
 * That needs every candidate in the decomposition, so there is no working set.
 */
export class Clipped implements Relaxation {
  readonly damped = false;
  private c!: Matrix;
  private top = 0;
  private held = 0;
  private floor = 0;
  private shift = 0;
  /** The bound's derivative in ln ψ. */
  private slope = 0;
  /** The leading `head` eigenvalues keep their own level, and the rest share the level `mean`. */
  private head = 0;
  private mean = 0;
  private positive = 0;
  private readonly roots: Matrix;
  private readonly values: Matrix;
  /** Row l is u_l / √x. */
  private readonly y: Matrix;
  private readonly factors: Matrix;
  private readonly sums: Matrix;
  private readonly a: Matrix;
  private readonly b: Matrix;
  private readonly v: Matrix;
  private readonly h: Matrix;
  private readonly tail: Matrix;

  constructor(workspace: Workspace) {
    [this.roots, this.values, this.y, this.factors, this.sums, this.a, this.b, this.v, this.h, this.tail] =
      Array.from({ length: 10 }, () => workspace.matrix());
  }

  /** Bounds the `top` largest eigenvalues. The first `held` indices stay at x = 1, and `count` of the rest join them. */
  load(c: Matrix, top: number, held: number, count: number, memory: Memory): this {
    [this.c, this.top, this.held] = [c, top, held];
    this.floor = (FLOOR * count) / (c.rows - held);
    const variances = (): number[] => range(c.rows).map((j) => c.get(j, j));
    this.shift = memory[0]?.[0] ?? Math.max(rank(variances(), top).lastIn, 1e-290);
    return this;
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const { c, held, top, shift, y } = this;
    const n = c.rows;
    const roots = this.roots.resize(1, n).data;
    for (let j = 0; j < n; j++) roots[j] = j < held ? 1 : Math.sqrt(Math.max(x[j - held], this.floor));
    scale(this.a, copy(this.a, c).addToDiagonal(-shift), this.roots, this.roots);
    if (!symmetricEigen(this.values, y, this.a)) return NaN;
    const values = this.values.data;
    // Raising every eigenvalue by the decomposition's rounding keeps FFᵀ + ψI above C.
    const noise = 4 * (n + 4) * Number.EPSILON * (Math.max(values[0], 0) + shift);
    this.splitSpectrum(noise);

    const factors = this.factors.resize(1, n).data;
    let constant = -top;
    let slope = 0;
    for (let l = 0; l < n; l++) {
      const kept = Math.max(values[l], 0) + noise;
      const level = l < this.head ? kept + shift : this.mean;
      factors[l] = kept / level;
      if (l < top) constant += Math.log(level) + shift / level;
      let pull = Number(l < top);
      for (let j = 0, at = l * y.stride; j < n && l < this.positive; j++) pull -= (y.data[at + j] * roots[j]) ** 2;
      slope += pull / level;
    }
    this.slope = shift * slope;
    for (let j = 0; j < n; j++) roots[j] = 1 / roots[j];
    const sums = columnSquares(this.sums, scale(y, y, null, this.roots), this.factors).data;
    for (let j = 0; j < n; j++) {
      const weight = sums[j] * (1 + (n + 4) * Number.EPSILON);
      if (j < held) constant += weight;
      else weights[j - held] = weight;
    }
    countOperations(400 * n);
    return constant;
  }

  /** The levels must descend: the cut pairs the largest with a subset's largest eigenvalues. */
  private splitSpectrum(noise: number): void {
    const { shift, top } = this;
    const values = this.values.data;
    const n = this.values.columns;
    for (this.positive = 0; this.positive < n && values[this.positive] > 0;) this.positive++;
    let rest = 0;
    for (let l = n - 1; l >= 0; l--) {
      const kept = Math.max(values[l], 0) + noise;
      rest += kept;
      if (l >= top) continue;
      const mean = shift + rest / (top - l);
      if (l < top - 1 && mean < kept + shift) break;
      [this.head, this.mean] = [l, mean];
    }
  }

  curvature(): Matrix {
    const { held, head, mean, shift, a, b, h, v, tail } = this;
    const values = this.values.data;
    const n = this.c.rows;
    const positive = Math.max(this.positive, head);
    const columns = range(n - held).map((j) => j + held);
    const rows = (first: number, end: number): Matrix => submatrix(v, this.y, range(end).slice(first), columns);
    const weighted = (out: Matrix, first: number, weight: (kept: number) => number): Matrix => {
      const factors = this.factors.resize(1, v.rows).data;
      for (let l = 0; l < v.rows; l++) factors[l] = weight(Math.max(values[first + l], 0));
      return gram(out, v, scale(a, v, this.factors, null));
    };
    let tailMean = 0;
    for (let l = head; l < positive; l++) tailMean += Math.max(values[l], 0) / (positive - head);
    rows(head, positive);
    weighted(tail, head, (kept) => kept);
    rows(0, head);
    entrywise(
      h,
      0,
      1,
      weighted(b, 0, (kept) => kept / (kept + shift)),
      b,
    );
    const spread = (kept: number): number => Math.max(kept - tailMean, 1e-9 * (Math.abs(values[0]) + shift));
    const gain = 1.25;
    entrywise(
      h,
      gain,
      2 * gain,
      weighted(b, 0, (kept) => (kept * (1 / mean - 1 / (kept + shift))) / spread(kept)),
      tail,
    );
    addSharedLevel(h, tail, mean, gain / (this.top - head), this.sums);

    // The factor moves with x, which couples each positive eigenvalue with each negative one.
    b.resize(n - positive, positive);
    for (let l = 0; l < positive; l++) {
      const kept = Math.max(values[l], 1e-290);
      const factor = (2 * gain * kept) / (l < head ? kept + shift : mean);
      for (let q = positive; q < n; q++) b.set(q - positive, l, (-factor * values[q]) / (kept - values[q]));
    }
    crossProduct(a, b, entrywise(v, 0, 1, rows(positive, n), v));
    for (let j = 0; j < h.rows; j++) {
      let sum = h.get(j, j);
      for (let l = 0; l < positive; l++) sum += a.get(l, j) * this.y.get(l, held + j) ** 2;
      h.set(j, j, sum);
    }
    return raiseDiagonal(h, 0.05);
  }

  moved(): void {
    this.shift *= Math.exp(Math.max(-SHIFT_STEP, Math.min(SHIFT_STEP, -this.slope / (2 * this.top))));
  }

  memory(): number[][] {
    return [new Array<number>(this.c.rows - this.held).fill(this.shift)];
  }
}

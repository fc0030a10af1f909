import {
  addGram,
  copy,
  countOperations,
  eigenvalueFloor,
  entrywise,
  invert,
  type Matrix,
  scale,
  symmetricEigen,
  type Workspace,
} from '@entropick/linalg';
import { range, rank } from '@entropick/core';

/** A − N keeps this much on its diagonal, which covers the rounding of conditioning both. */
const MARGIN = 1e-9;
/** ρ, in units of the median squared precision. */
const PENALTY = 5;
const OVER_RELAXATION = 1.8;

/** ADMM on max Σ ln(N_jj − (size − 1)·θ), subject to N ⪯ A and |N_ij| ≤ θ off the diagonal. A is a correlation matrix. */
export class Minorant {
  private readonly a: Matrix;
  private readonly n: Matrix;
  private readonly dual: Matrix;
  private readonly target: Matrix;
  private readonly values: Matrix;
  private readonly vectors: Matrix;
  private rho = 1;
  private theta = 0;

  constructor(workspace: Workspace) {
    [this.a, this.n, this.dual, this.target, this.values, this.vectors] = Array.from({ length: 6 }, () =>
      workspace.matrix(),
    );
  }

  reset(correlations: Matrix): void {
    const { target } = this;
    const a = copy(this.a, correlations);
    const order = a.rows;
    this.n.resize(order, order).fill(0);
    this.dual.resize(order, order).fill(0);
    this.theta = 0;
    // The ridge gives a singular matrix a scale too.
    invert(target, copy(target, a).addToDiagonal(1e-4));
    const precisions = range(order).map((j) => target.get(j, j));
    this.rho = PENALTY * rank(precisions, (order + 1) >> 1).lastIn ** 2;
  }

  round(size: number): void {
    const { a, n, dual, target, values, vectors } = this;
    const order = a.rows;
    entrywise(entrywise(copy(target, a), 1, -1, n, null), 1, -1, dual, null);
    if (!symmetricEigen(values, vectors, target)) return;
    // With M = A − N − U, the projection of N + U below A is N + U − M₋.
    for (let l = 0; l < order; l++) values.data[l] = Math.sqrt(Math.max(0, -values.data[l]));
    addGram(copy(target, n), scale(vectors, vectors, values, null), -OVER_RELAXATION);
    entrywise(target, 1, OVER_RELAXATION - 1, dual, null);
    this.clip(size - 1);
    entrywise(copy(dual, n), 1, -1, target, null);
  }

  private margin(j: number, others: number): number {
    const slack = this.target.get(j, j) - others * this.theta;
    return (slack + Math.sqrt(slack * slack + 4 / this.rho)) / 2;
  }

  /** The proximal step. Newton's method finds the θ at which ρ·Σ(|R_ij| − θ)₊ = others·Σ 1/e_j. */
  private clip(others: number): void {
    const { n, rho } = this;
    const { data, stride, rows: order } = this.target;
    for (let step = 0; step < 20; step++) {
      const { theta } = this;
      let value = 0;
      let slope = 0;
      for (let i = 0; i < order; i++) {
        for (let at = i * stride, end = at + i; at < end; at++) {
          const excess = Math.abs(data[at]) - theta;
          if (excess > 0) {
            value += 2 * rho * excess;
            slope += 2 * rho;
          }
        }
        const margin = this.margin(i, others);
        value -= others / margin;
        slope += (others * others) / (margin * margin + 1 / rho);
      }
      countOperations(30 * order * order);
      this.theta = Math.max(0, theta + (value / slope || 0));
      if (Math.abs(this.theta - theta) <= 0.02 * theta) break;
    }
    const { theta } = this;
    for (let i = 0; i < order; i++) {
      for (let at = i * stride, end = at + order; at < end; at++)
        n.data[at] = Math.max(-theta, Math.min(theta, data[at]));
      n.set(i, i, this.margin(i, others) + others * theta);
    }
  }

  /** Writes N into the corner of `out`, with its diagonal moved until it lies below A. This step alone makes it valid. */
  settle(out: Matrix): void {
    const slack = eigenvalueFloor(entrywise(copy(this.target, this.a), 1, -1, this.n, null));
    copy(this.target, this.n).addToDiagonal(slack - MARGIN);
    for (let i = 0; i < this.n.rows; i++) out.row(i).set(this.target.row(i));
  }
}

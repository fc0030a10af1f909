import type { Probes } from '@entropick/core';
import { entrywise, invert, type Matrix, type Workspace } from '@entropick/linalg';

/** A concave relaxation of a node's score, over its free candidates. */
export interface Relaxation {
  /** Whether long Newton steps must be shortened. */
  readonly damped: boolean;
  /** Whether its optimum tends to lie inside the box, so that a warm start should leave the bounds. */
  readonly interior?: boolean;
  /** Whether it is cheap at a sparse x, and `curvature` honours a working set. */
  readonly sparse?: boolean;
  /** Whether a dense x is cheap as well, so that the first point may be uniform. */
  readonly startsDense?: boolean;
  /** Where a sparse one's candidates come in identical copies: a name for the run that each belongs to. */
  readonly runOf?: (candidate: number) => number;
  /** Writes the weights of the cut at x and returns its constant, or NaN. */
  cut(x: Float64Array, weights: Float64Array): number;
  /** A semidefinite model of minus the Hessian at the last x. The caller may overwrite it. */
  curvature(working: readonly number[] | null): Matrix;
  /** After `curvature`: bounds on the children, from the last cut's weights with multipliers applied, its price and its bound. */
  probe?(x: Float64Array, weights: Float64Array, price: number, bound: number): Probes;
  /** Told the step taken after `curvature`. */
  moved?(step: Matrix): void;
  /** Per-candidate columns for the children. */
  memory?(): number[][];
}

export type Memory = readonly (readonly number[])[];

/** A relaxation of ldet C[S,S] with |S| = count. */
export interface CovarianceRelaxation extends Relaxation {
  /** Returns a constant that every cut lacks, or the reason for declining. The matrix must outlive the cuts. */
  load(matrix: Matrix, count: number, memory: Memory): number | string;
}

/** Inverting costs about ε·condition in every score: past this, that would show beside the optimality gap. */
const MOST_CONDITION = 1e8;

/** out = A⁻¹. Returns ldet A plus an allowance for the inverse's rounding, or NaN where A is near singular. */
export function guardedInverse(out: Matrix, a: Matrix): number {
  const value = invert(out, a);
  if (value === -Infinity) return NaN;
  let inflation = 0;
  for (let j = 0; j < a.rows; j++) inflation += a.get(j, j) * out.get(j, j);
  return inflation < MOST_CONDITION ? value + 8 * Number.EPSILON * inflation * Math.sqrt(a.rows) : NaN;
}

/** Bounds the candidates left out: ldet C[S,S] = ldet C + ldet C⁻¹[N∖S, N∖S]. */
export class Complement implements CovarianceRelaxation {
  readonly damped: boolean;
  private readonly inverse: Matrix;
  private readonly flipped: Matrix;

  constructor(
    private readonly inner: CovarianceRelaxation,
    workspace: Workspace,
  ) {
    this.damped = inner.damped;
    this.inverse = workspace.matrix();
    this.flipped = workspace.vector();
  }

  load(matrix: Matrix, count: number, memory: Memory): number | string {
    const value = guardedInverse(this.inverse, matrix);
    if (Number.isNaN(value)) return 'the matrix is singular or nearly so';
    const loaded = this.inner.load(this.inverse, matrix.rows - count, memory);
    return typeof loaded === 'string' ? loaded : loaded + value;
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const n = this.inverse.rows;
    const flipped = this.flipped.resize(1, n).data;
    for (let j = 0; j < n; j++) flipped[j] = 1 - x[j];
    let constant = this.inner.cut(flipped, weights);
    for (let j = 0; j < n; j++) {
      constant += weights[j] + 4 * Number.EPSILON * Math.abs(weights[j]);
      weights[j] = -weights[j];
    }
    return constant;
  }

  curvature(): Matrix {
    return this.inner.curvature(null);
  }

  memory(): number[][] {
    return this.inner.memory?.() ?? [];
  }
}

/** Cuts for the terms of a score add up. */
export class RelaxationSum implements Relaxation {
  readonly damped: boolean;

  constructor(
    private readonly terms: readonly Relaxation[],
    private readonly order: number,
    private readonly scratch: Matrix,
  ) {
    this.damped = terms.some((term) => term.damped);
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const part = this.scratch.resize(1, this.order).data;
    let constant = 0;
    weights.fill(0, 0, this.order);
    for (const term of this.terms) {
      constant += term.cut(x, part);
      for (let j = 0; j < this.order; j++) weights[j] += part[j];
    }
    return constant;
  }

  curvature(): Matrix {
    return this.terms.map((term) => term.curvature(null)).reduce((sum, part) => entrywise(sum, 1, 1, part, null));
  }

  moved(step: Matrix): void {
    for (const term of this.terms) term.moved?.(step);
  }

  memory(): number[][] {
    return this.terms.flatMap((term) => term.memory?.() ?? []);
  }
}

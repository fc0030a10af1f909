import { type NodeDataKinds, range } from '@entropick/core';
import {
  columnSquares,
  countOperations,
  entrywise,
  gram,
  type Matrix,
  multiply,
  multiplyLower,
  scale,
  submatrix,
  symmetricEigen,
  transpose,
  type Workspace,
} from '@entropick/linalg';
import { addSharedLevel, raiseDiagonal, type Relaxation } from '@entropick/optimize';
import { Information } from './information.js';

/** An eigenvalue of W·P·Wᵀ below this is a direction that only the runs to come can fill. */
const EMPTY = 1e-8;
/** The model's diagonal is raised by this share of its mean: on grids it is singular, and the steps wander. */
const DAMPING = 0.01;

/**
 * r runs can raise only r of the k directions of P. With μ the eigenvalues of W·P·Wᵀ, the `head` least are raised
 * freely, and the rest by a common factor `level`. The rows of `y` follow μ, which descends.
 */
export class RankAware implements Relaxation {
  readonly damped = true;
  readonly sparse = true;
  readonly startsDense = true;
  private data!: NodeDataKinds['design'];
  private runs = 0;
  private head = 0;
  private level = 0;
  private readonly information: Information;
  private readonly values: Matrix;
  private readonly vectors: Matrix;
  private readonly factors: Matrix;
  private readonly y: Matrix;
  private readonly a: Matrix;
  private readonly b: Matrix;
  private readonly h: Matrix;
  private readonly tail: Matrix;

  constructor(
    workspace: Workspace,
    readonly runOf?: Relaxation['runOf'],
  ) {
    this.information = new Information(workspace, 1e-7);
    [this.values, this.vectors, this.factors, this.y, this.a, this.b, this.h, this.tail] = Array.from(
      { length: 8 },
      () => workspace.matrix(),
    );
  }

  /** `runs` must be at least 1, and below the number of terms. */
  load(data: NodeDataKinds['design'], runs: number): this {
    this.data = data;
    this.runs = runs;
    return this;
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const { a, b, runs } = this;
    const { w } = this.information;
    const { vectors, prior } = this.data;
    const k = vectors.rows;
    let constant = this.information.factor(this.data, x);
    if (Number.isNaN(constant)) return NaN;
    multiplyLower(a, w, transpose(b, multiplyLower(a, w, prior)));
    if (!symmetricEigen(this.values, this.vectors, a)) return NaN;
    const mu = this.values.data;
    // No eigenvalue may be understated. The rounding of W·P·Wᵀ is in proportion to its entries without cancellation.
    let [magnitude, norm] = [1, 1];
    for (let i = 0; i < k; i++) {
      let sum = 0;
      for (let j = 0; j <= i; j++) {
        sum += Math.abs(w.get(i, j)) * Math.sqrt(prior.get(j, j));
        norm = Math.max(norm, Math.abs(w.get(i, j)));
      }
      magnitude += sum * sum;
    }
    const rounding = 4 * (k + 4) * Number.EPSILON;
    const noise = rounding * magnitude + 2 * Math.max(0, -mu[k - 1]);
    for (let l = 0; l < k; l++) mu[l] = Math.max(mu[l], 0) + noise;
    this.splitSpectrum();

    const { head, level } = this;
    const factors = this.factors.resize(1, k).data;
    for (let l = 0; l < k; l++) {
      factors[l] = l < k - head ? 1 / (level * mu[l]) : 1;
      constant += l < k - head ? Math.log(mu[l]) : mu[l] - 1;
    }
    multiply(this.y, multiply(a, this.vectors, w), vectors);
    weights.set(columnSquares(b, this.y, this.factors).row(0));
    countOperations(100 * k * k);
    return constant + (runs - head) * (Math.log(level) + 1 / level - 1) + rounding * k * norm;
  }

  private splitSpectrum(): void {
    const { runs } = this;
    const [mu, k] = [this.values.data, this.values.columns];
    [this.head, this.level] = [runs, Infinity];
    for (let l = 0, room = 0; l < k && mu[l] > EMPTY; l++) {
      const head = k - 1 - l;
      room += Math.max(0, 1 / mu[l] - 1);
      const level = 1 + room / (runs - head);
      if (head < runs && level * mu[l] >= 1 - 1e-9) [this.head, this.level] = [head, level];
    }
    // The cut needs the levels 1/μ of the head to be at least the common one.
    if (this.head > 0) this.level = Math.min(this.level, 1 / mu[k - this.head]);
  }

  curvature(working: readonly number[] | null): Matrix {
    const { head, level, runs, a, b, h, tail } = this;
    const [mu, k] = [this.values.data, this.values.columns];
    const rest = k - head;
    const factors = this.factors.data;
    const y = submatrix(this.vectors, this.y, range(k).slice(rest), working);
    entrywise(h, 0, 1, gram(b, y), b);
    if (head < runs) {
      let mean = 0;
      for (let l = 0; l < rest; l++) mean += 1 / mu[l] / rest;
      submatrix(b, this.y, range(rest), working);
      gram(tail, b, scale(a, b, this.factors.resize(1, rest), null));
      for (let l = 0; l < head; l++)
        factors[l] = (1 - level * mu[rest + l]) / Math.max(1 - mean * mu[rest + l], 1e-9);
      entrywise(h, 1, 2, gram(b, y, scale(a, y, this.factors.resize(1, head), null)), tail);
      addSharedLevel(h, tail, 1, 1 / (runs - head), a);
    }
    return raiseDiagonal(h, DAMPING);
  }
}

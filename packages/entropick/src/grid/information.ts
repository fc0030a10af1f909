import { range } from '@entropick/core';
import type { Run } from '@entropick/io/internal';
import {
  addGram,
  addOuter,
  applyTransposed,
  copy,
  invert,
  type Matrix,
  multiply,
  type Workspace,
} from '@entropick/linalg';
import type { GridProblem } from './grid-problem.js';

/** Lets the search pass through singular designs. The information of a typical run is I. */
const RIDGE = 1e-6;
const SINGULAR_RATIO = 1e-9;
const NO_CHANGE = 1e-13;

/** A design's information M, with a term for each random block, under exchanges of one run at a time. */
export class Information {
  readonly order: number;
  /** What every design has: the prior, the runs in place, and each random block's own prior. */
  private readonly base: Matrix;
  private readonly offset: number;
  private readonly weights?: Matrix;
  private readonly rows: Matrix;
  private readonly scratch: Matrix[];
  /** V = M⁻¹, and for a mean variance G = V·W·V. */
  private readonly v: Matrix;
  private readonly g: Matrix;
  private variance = 0;
  /** The row y of the run in focus, with V·y and G·y, and their products with y. */
  private readonly y: Matrix;
  private readonly vy: Matrix;
  private readonly gy: Matrix;
  leverage = 0;
  private pull = 0;
  /** Of a trial: the columns that change, and by how much. */
  private readonly changed: Int32Array;
  private readonly changes: Float64Array;

  constructor(
    private readonly problem: GridProblem,
    workspace: Workspace,
  ) {
    const { columns, sizes, existing, varianceRatio, prior, weights } = problem;
    const k = columns.length;
    const counts = varianceRatio > 0 ? [...sizes, ...(existing.length > 0 ? [existing.length] : [])] : [];
    const order = (this.order = k + counts.length);
    const widened = (matrix?: GridProblem['prior']): Matrix =>
      workspace.from(range(order).map((i) => range(order).map((j) => matrix?.[i]?.[j] ?? 0)));
    this.base = widened(prior);
    counts.forEach((_, block) => this.base.set(k + block, k + block, 1 / varianceRatio));
    const placed = existing.map((row) => [...row, ...counts.map((_, block) => Number(block === sizes.length))]);
    if (placed.length > 0) addGram(this.base, workspace.from(placed), 1);
    this.offset = counts.reduce((left, count) => left - Math.log(count + 1 / varianceRatio), problem.offset);
    this.weights = weights && widened(weights);
    [this.rows, this.v, this.g, this.vy, this.gy, ...this.scratch] = range(8).map(() => workspace.matrix());
    this.y = workspace.vector(order);
    this.changed = new Int32Array(k);
    this.changes = new Float64Array(k);
  }

  /** Afresh; −∞ for a singular design, unless it is `softened`. */
  score(runs: readonly Run[], softened = false): number {
    const [m, inverse] = this.scratch;
    const logDeterminant = invert(
      inverse,
      this.of(runs, m).addToDiagonal(softened ? RIDGE : 0),
      softened ? 0 : 1e-11,
    );
    if (logDeterminant === -Infinity) return -Infinity;
    return this.weights ? -Math.log(this.varianceOf(inverse)) : this.offset + logDeterminant;
  }

  load(runs: readonly Run[]): boolean {
    const [m] = this.scratch;
    if (invert(this.v, this.of(runs, m).addToDiagonal(RIDGE)) === -Infinity) return false;
    if (!this.weights) return true;
    this.variance = this.varianceOf(this.v);
    multiply(this.g, multiply(m, this.v, this.weights), this.v);
    return true;
  }

  focus(run: Readonly<Run>): void {
    this.write(run, this.y.data);
    this.leverage = this.times(this.vy, this.v);
    if (this.weights) this.pull = this.times(this.gy, this.g);
  }

  /** e^(change in score) if the run in focus becomes `trial`, which differs from it only in these columns. */
  ratio(trial: Readonly<Run>, affected: readonly number[]): number {
    const { changes, changed, leverage, pull } = this;
    const { columns } = this.problem;
    const { data } = this.y;
    let count = 0;
    for (let i = 0; i < affected.length; i++) {
      const t = affected[i];
      const change = columns[t].value(trial) - data[t];
      if (change < NO_CHANGE && change > -NO_CHANGE) continue;
      changed[count] = t;
      changes[count++] = change;
    }
    const shift = this.along(this.vy, count);
    const cross = leverage + shift;
    const entering = leverage + 2 * shift + this.form(this.v, count);
    const determinant = (1 + entering) * (1 - leverage) + cross * cross;
    if (!this.weights) return determinant;
    const pulled = this.along(this.gy, count);
    const gained = pull + 2 * pulled + this.form(this.g, count);
    const fall = ((1 - leverage) * gained + 2 * cross * (pull + pulled) - (1 + entering) * pull) / determinant;
    return determinant > SINGULAR_RATIO && fall < this.variance ? this.variance / (this.variance - fall) : 0;
  }

  /** Leaves the new run in focus. */
  exchange(leaving: Readonly<Run>, entering: Readonly<Run>): void {
    this.update(entering, 1);
    this.update(leaving, -1);
    this.focus(entering);
  }

  /** By Sherman and Morrison: V falls by c·(Vy)(Vy)ᵀ, and G follows. */
  private update(run: Readonly<Run>, sign: number): void {
    this.focus(run);
    const { v, g, vy, gy, pull } = this;
    const c = sign / (1 + sign * this.leverage);
    addOuter(v, vy, vy, -c);
    if (!this.weights) return;
    this.variance -= c * pull;
    for (let i = 0; i < this.order; i++) gy.data[i] -= 0.5 * c * pull * vy.data[i];
    addOuter(addOuter(g, vy, gy, -c), gy, vy, -c);
  }

  private write(run: Readonly<Run>, row: Float64Array): void {
    const { columns } = this.problem;
    for (let t = 0; t < columns.length; t++) row[t] = columns[t].value(run);
    for (let t = columns.length; t < this.order; t++) row[t] = Number(t - columns.length === run[run.length - 1]);
  }

  private of(runs: readonly Run[], out: Matrix): Matrix {
    this.rows.resize(runs.length, this.order);
    runs.forEach((run, i) => this.write(run, this.rows.row(i)));
    return addGram(copy(out, this.base), this.rows, 1);
  }

  private varianceOf(inverse: Matrix): number {
    let sum = 0;
    for (let i = 0; i < this.order; i++)
      for (let j = 0; j < this.order; j++) sum += inverse.get(i, j) * this.weights!.get(i, j);
    return sum;
  }

  /** out = A·y, and returns yᵀ·A·y. */
  private times(out: Matrix, matrix: Matrix): number {
    const { data } = applyTransposed(out, matrix, this.y);
    let sum = 0;
    for (let i = 0; i < this.order; i++) sum += data[i] * this.y.data[i];
    return sum;
  }

  private along({ data }: Matrix, count: number): number {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += this.changes[i] * data[this.changed[i]];
    return sum;
  }

  private form({ data, stride }: Matrix, count: number): number {
    const { changes, changed } = this;
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const start = changed[i] * stride;
      let inner = 0.5 * changes[i] * data[start + changed[i]];
      for (let j = 0; j < i; j++) inner += changes[j] * data[start + changed[j]];
      sum += 2 * changes[i] * inner;
    }
    return sum;
  }
}

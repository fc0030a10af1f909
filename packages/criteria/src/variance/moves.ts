import {
  addOuter,
  applyTransposed,
  columnSquares,
  copy,
  countOperations,
  entrywise,
  multiply,
  submatrix,
  withWorkspace,
  type Matrix,
  type Workspace,
} from '@entropick/linalg';
import { CovarianceMoves, LEAST_SHARE, type Rows } from '../covariance/moves.js';

/** X is the covariance of the targets, a row each, with every variable. It need not be formed. */
export interface Targets {
  readonly indices: readonly number[];
  /** The squares of X's columns. */
  readonly squares: Float64Array;
  /** out = A·X. */
  times(out: Matrix, a: Matrix): Matrix;
  /** The sum of their variances counts as at least this. */
  readonly least: number;
}

/** Where adding is costly, a load keeps the members that stay. One in `loads` starts afresh, so that rounding cannot build up. */
const KEEPING = { leastEntries: 250_000, loads: 10 };

/** For a covariance that is formed. */
export function targetsIn(c: Matrix, indices: readonly number[], least: number, workspace: Workspace): Targets {
  const whole = indices.length === c.rows && indices.every((j, t) => j === t);
  const cross = whole ? c : submatrix(workspace.matrix(), c, indices, null);
  const entries = indices.length * c.rows;
  const times = (out: Matrix, a: Matrix): Matrix => {
    // A large product waits for memory.
    countOperations(entries > KEEPING.leastEntries ? 20 * entries : 0);
    return a.rows === 1 ? applyTransposed(out, cross, a) : multiply(out, a, cross);
  };
  return { indices, least, times, squares: columnSquares(workspace.vector(), cross).toValues() };
}

/**
 * Let ρ_j be the covariance of j with the targets given S, and β_i the targets' slopes on the member i. It keeps ‖ρ_j‖²
 * and β_iᵀρ_j by rank-one updates, and never ρ itself. Adding takes one product with the covariance, and the rest O(sn).
 */
export class VarianceMoves extends CovarianceMoves {
  /** Members that the others determine. They change nothing. */
  private idle: number[] = [];
  private loadsKept = 0;
  private readonly squares: Matrix;
  private readonly products: Matrix;
  private readonly overTargets: Matrix;
  private readonly overMembers: Matrix;
  private readonly line: Matrix;
  private readonly other: Matrix;

  constructor(
    c: Rows,
    private readonly targets: Targets,
    capacity: number,
    workspace: Workspace,
  ) {
    super(c, capacity, workspace);
    this.products = workspace.matrix(capacity, c.rows);
    [this.squares, this.overTargets, this.overMembers, this.line, this.other] = Array.from({ length: 5 }, () =>
      workspace.matrix(),
    );
    this.squares.load(targets.squares, 1, c.rows);
  }

  override load(subset: readonly number[]): boolean {
    const { members, idle, targets } = this;
    const leaving = members.filter((j) => !subset.includes(j));
    const costly = targets.indices.length * this.c.rows > KEEPING.leastEntries;
    if (
      costly &&
      idle.length === 0 &&
      2 * leaving.length < members.length &&
      ++this.loadsKept % KEEPING.loads > 0
    ) {
      for (const j of leaving) this.remove(j);
      return subset.filter((j) => !members.includes(j)).every((j) => this.add(j));
    }
    this.idle = [];
    if (costly) return this.loadAtOnce(subset);
    this.squares.data.set(targets.squares);
    return super.load(subset);
  }

  /**
   * Passes over the covariance once, and not once for each member. With B the slopes, let
   * P = βᵀX. Then βᵀρ = P − P[·,S]·B, and ‖ρ_j‖² = ‖X_j‖² − C[S,j]ᵀ(P + βᵀρ)_j.
   */
  private loadAtOnce(subset: readonly number[]): boolean {
    const { c, members, slopes, products, line, other, targets } = this;
    super.load([]);
    for (const j of subset) if (!super.add(j)) this.idle.push(j);
    const squares = this.squares.data;
    squares.set(targets.squares);
    if (members.length === 0) return true;
    slopes.resize(members.length, c.rows);
    withWorkspace((scratch) => {
      const whole = targets.times(scratch.matrix(), submatrix(other, slopes, null, targets.indices));
      multiply(line, submatrix(other, whole, null, members), slopes);
      entrywise(copy(products, whole), 1, -1, line, null);
      members.forEach((member, i) => {
        const [own, first, second] = [c.row(member), whole.row(i), products.row(i)];
        for (let j = 0; j < own.length; j++) squares[j] -= own[j] * (first[j] + second[j]);
      });
    });
    countOperations(30 * members.length * c.rows);
    return true;
  }

  override add(candidate: number): boolean {
    const { members, slopes, products, line, other, overMembers } = this;
    const { indices } = this.targets;
    const [m, n] = [members.length, this.c.rows];
    const pivot = this.residual[candidate];
    const before = members.map((_, i) => slopes.get(i, candidate));
    if (!super.add(candidate)) return this.idle.push(candidate) > 0;
    // The new row of slopes is u = cov(·, p | S) / pivot, so ρ_p is pivot·u on the targets.
    const u = slopes.data.subarray(m * slopes.stride, m * slopes.stride + n);
    const own = this.overTargets.resize(1, indices.length).data;
    for (let t = 0; t < indices.length; t++) own[t] = pivot * u[indices[t]];
    // ρ_pᵀ times the new ρ_j: its product with the covariance, less what the members explain of that.
    const fresh = this.targets.times(line, this.overTargets).data;
    const onMembers = overMembers.resize(1, m + 1).data;
    for (let i = 0; i <= m; i++) onMembers[i] = fresh[members[i]];
    const explained = applyTransposed(other, slopes.resize(m + 1, n), overMembers).data;
    let length = 0;
    for (let t = 0; t < indices.length; t++) length += own[t] ** 2;
    const squares = this.squares.data;
    for (let j = 0; j < n; j++) {
      const product = fresh[j] - explained[j];
      squares[j] -= u[j] * (2 * product + u[j] * length);
      fresh[j] = product / pivot;
    }
    products.resize(m, n);
    for (let i = 0; i < m; i++) onMembers[i] = products.get(i, candidate);
    other.data.set(u);
    addOuter(products, overMembers.resize(1, m), other, -1);
    onMembers.set(before);
    addOuter(products, overMembers, line, -1).data.set(line.row(0), m * products.stride);
    countOperations(100 * n);
    return true;
  }

  override remove(member: number): void {
    const { members, slopes, products, inverse, line, overMembers, idle } = this;
    if (idle.length > 0) return void this.load([...members, ...idle].filter((j) => j !== member));
    const [slot, m, n] = [members.indexOf(member), members.length, this.c.rows];
    const pivot = inverse.get(slot, slot);
    const overlaps = members.map((_, i) => this.slopeProduct(i, slot));
    const squares = this.squares.data;
    for (let j = 0; j < n; j++) {
      const share = slopes.get(slot, j) / pivot;
      squares[j] += share * (2 * products.get(slot, j) + share * overlaps[slot]);
    }
    const weights = overMembers.resize(1, m).data;
    for (let i = 0; i < m; i++) weights[i] = inverse.get(i, slot) / pivot;
    line.resize(1, n).data.set(products.resize(m, n).row(slot));
    addOuter(products, overMembers, line, -1);
    for (let i = 0; i < m; i++) weights[i] = overlaps[i] - weights[i] * overlaps[slot];
    line.data.set(slopes.row(slot));
    addOuter(products, overMembers, line, 1 / pivot);
    products.data.copyWithin(slot * products.stride, (m - 1) * products.stride, (m - 1) * products.stride + n);
    super.remove(member);
  }

  override addRatios(ratios: Float64Array): void {
    const variance = this.variance();
    for (let j = 0; j < ratios.length; j++)
      ratios[j] = this.ratio(variance, this.squares.data[j], this.residual[j], j, 1);
  }

  override removeRatio(member: number): number {
    const slot = this.members.indexOf(member);
    const variance = this.variance();
    return slot < 0 ? 1 : variance / (variance + this.slopeProduct(slot, slot) / this.inverse.get(slot, slot));
  }

  override swapRatios(member: number, ratios: Float64Array): void {
    const slot = this.members.indexOf(member);
    if (slot < 0) return this.addRatios(ratios);
    const { residual, slopes, products } = this;
    const [pivot, length, variance] = [
      this.inverse.get(slot, slot),
      this.slopeProduct(slot, slot),
      this.variance(),
    ];
    const dropped = variance / (variance + length / pivot);
    const squares = this.squares.data;
    for (let j = 0; j < ratios.length; j++) {
      const slope = slopes.get(slot, j);
      const fall = squares[j] + (2 * slope * products.get(slot, j) - residual[j] * length) / pivot;
      ratios[j] = this.ratio(variance, fall, residual[j] + (slope * slope) / pivot, j, dropped);
    }
    countOperations(150 * ratios.length);
  }

  /** For a fall of `fall / pivot`; `idle` where the candidate has no variance left. */
  private ratio(variance: number, fall: number, pivot: number, candidate: number, idle: number): number {
    if (!(pivot > LEAST_SHARE * this.c.get(candidate, candidate))) return idle;
    return variance / Math.max(variance - fall / pivot, this.targets.least);
  }

  private variance(): number {
    let sum = 0;
    for (const j of this.targets.indices) sum += this.residual[j];
    return Math.max(sum, this.targets.least);
  }

  private slopeProduct(first: number, second: number): number {
    const { data, stride } = this.slopes;
    let sum = 0;
    for (const j of this.targets.indices) sum += data[first * stride + j] * data[second * stride + j];
    countOperations(20 * this.targets.indices.length);
    return sum;
  }
}

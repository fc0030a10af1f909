import {
  cholesky,
  columnSquares,
  copy,
  countOperations,
  eigenvalueFloor,
  entrywise,
  forwardSolve,
  gram,
  type Matrix,
  multiply,
  scale,
  symmetricEigen,
  transpose,
  type Workspace,
} from '@entropick/linalg';
import { guardedInverse, Majorant, type Relaxation, Resolvent, toList } from '@entropick/optimize';

/**
 * Minus the variance, in units of `unit`. A diagonal D ⪯ C counts as noise, which a fractional x inflates to D/x. Each
 * pick also pays a price μ, for which every direction's worth λ is lowered by as much.
 */
export class Perspective implements Relaxation {
  readonly damped = false;
  /** The λ, descending: the eigenvalues of C⁻¹·crossᵀ·cross. */
  readonly values: Matrix;
  private count = 0;
  private variance = 0;
  private unit = 1;
  private readonly majorant: Majorant;
  private readonly resolvent: Resolvent;
  /** D^−½ before and after it is scaled to touch C. */
  private readonly shape: Matrix;
  private readonly roots: Matrix;
  /** B = D^−½·C·D^−½ − I. */
  private readonly b: Matrix;
  /** Row l is the direction of λ_l, scaled by D^−½. */
  private readonly directions: Matrix;
  private readonly lowered: Matrix;
  private readonly y: Matrix;
  private readonly z: Matrix;
  private readonly a: Matrix;
  private readonly list: Matrix;
  private readonly point: Matrix;

  constructor(workspace: Workspace) {
    this.majorant = new Majorant(workspace);
    this.resolvent = new Resolvent(workspace);
    [
      this.values,
      this.shape,
      this.roots,
      this.b,
      this.directions,
      this.lowered,
      this.y,
      this.z,
      this.a,
      this.list,
      this.point,
    ] = Array.from({ length: 11 }, () => workspace.matrix());
  }

  /** False where C is singular or nearly so. `inherited` is the parent's `memory`. */
  load(covariance: Matrix, cross: Matrix, inherited: readonly number[] | undefined): boolean {
    const { lowered, a, b, y, z } = this;
    const n = covariance.rows;
    const rounding = 4 * (n + 4) * Number.EPSILON;
    copy(lowered, covariance);
    for (let j = 0; j < n; j++) lowered.set(j, j, covariance.get(j, j) * (1 - rounding));
    if (!this.findNoise(inherited) || !cholesky(copy(b, lowered))) return false;
    for (let i = 1; i < n; i++) b.row(i).fill(0, 0, i);
    gram(a, transpose(y, forwardSolve(b, transpose(z, cross))));
    if (!symmetricEigen(this.values, y, a)) return false;
    const values = this.values.data;
    for (let l = 0, noise = rounding * values[0]; l < n; l++) values[l] = Math.max(0, values[l]) + noise;
    // No more directions than targets have any worth.
    scale(this.directions, multiply(a, y.resize(Math.min(n, cross.rows), n), b), null, this.roots);
    scale(b, lowered, this.roots, this.roots).addToDiagonal(-1);
    this.resolvent.load(lowered, this.roots);
    return true;
  }

  aim(count: number, variance: number, unit: number): this {
    [this.count, this.variance, this.unit] = [count, variance, unit];
    return this;
  }

  /** D is the inverse of the least diagonal above C⁻¹, found once. Conditioning keeps it valid, and scaling makes it touch. */
  private findNoise(inherited: readonly number[] | undefined): boolean {
    const { lowered, a } = this;
    const n = lowered.rows;
    const [shape, roots] = [this.shape.resize(1, n).data, this.roots.resize(1, n).data];
    if (inherited) shape.set(inherited);
    else if (Number.isNaN(guardedInverse(a, lowered))) return false;
    else shape.set(this.majorant.find(a, 'trace').row(0).map(Math.sqrt));
    const least = eigenvalueFloor(scale(a, lowered, this.shape, this.shape));
    for (let j = 0; j < n; j++) roots[j] = shape[j] / Math.sqrt(least);
    return least > 0;
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const { directions, y, z, a, b, point, count, unit } = this;
    const [n, values] = [b.rows, this.values.data];
    if (Number.isNaN(this.resolvent.addTangent(x, weights, 0))) return NaN;
    point.resize(1, n).data.set(x.subarray(0, n));
    // Z = H·(I − X·R)·X, for the directions H.
    entrywise(multiply(z, scale(a, directions, null, point), this.resolvent.r), -1, 1, directions, null);
    scale(z, z, null, point);
    let kept = 0;
    for (let filled = 0; kept < z.rows; kept++) {
      for (let j = 0; j < n; j++) filled += z.get(kept, j) * directions.get(kept, j);
      if (filled >= count) break;
    }
    const price = kept < n ? values[kept] : 0;
    const worths = this.list.resize(1, kept).data;
    for (let l = 0; l < kept; l++) worths[l] = Math.sqrt(values[l] - price);
    scale(z, z.resize(kept, n), this.list, null);
    scale(y, copy(y, directions).resize(kept, n), this.list, null);
    entrywise(y, 1, -1, multiply(a, z, b), null);
    let explained = price * count;
    for (let l = 0; l < kept; l++) {
      let reach = 0;
      for (let j = 0; j < n; j++) {
        explained += z.get(l, j) * a.get(l, j);
        reach += Math.abs(z.get(l, j)) * Math.sqrt(b.get(j, j) + 1);
      }
      explained += 4 * (n + 4) * Number.EPSILON * (reach * reach + values[l]);
    }
    const gains = columnSquares(this.list, y).data;
    for (let j = 0; j < n; j++) weights[j] = gains[j] / unit;
    countOperations(60 * n * (kept + 4));
    return (explained - this.variance) / unit;
  }

  curvature(): Matrix {
    return entrywise(gram(this.a, this.y), 0, 2 / this.unit, this.a, this.resolvent.r);
  }

  memory(): number[][] {
    return [toList(this.shape.data, this.shape.columns)];
  }
}

import type { Moves } from '@entropick/core';
import { addOuter, applyTransposed, countOperations, type Matrix, type Workspace } from '@entropick/linalg';

export const LEAST_SHARE = 1e-11;

/** A covariance that need not be formed. Only its diagonal is read by `get`. */
export type Rows = Pick<Matrix, 'rows' | 'get' | 'row'>;

/** Keeps C[S,S]⁻¹, B = C[S,S]⁻¹·C[S,·] and each variance given S, by rank-one updates. */
export class CovarianceMoves implements Moves {
  protected readonly members: number[] = [];
  protected readonly inverse: Matrix;
  protected readonly slopes: Matrix;
  protected readonly residual: Float64Array;
  private readonly short: Matrix;
  private readonly wide: Matrix;

  constructor(
    protected readonly c: Rows,
    private readonly capacity: number,
    workspace: Workspace,
  ) {
    this.inverse = workspace.matrix(capacity);
    this.slopes = workspace.matrix(capacity, c.rows);
    this.short = workspace.vector(capacity);
    this.wide = workspace.vector(c.rows);
    this.residual = new Float64Array(c.rows);
  }

  load(subset: readonly number[]): boolean {
    this.members.length = 0;
    this.inverse.fill(0);
    for (let j = 0; j < this.c.rows; j++) this.residual[j] = this.c.get(j, j);
    return subset.every((j) => this.add(j));
  }

  add(candidate: number): boolean {
    const { c, members, slopes, short, wide, inverse, residual } = this;
    const [m, n] = [members.length, c.rows];
    const column = short.resize(1, m).data;
    const own = c.row(candidate);
    for (let i = 0; i < m; i++) column[i] = own[members[i]];
    const row = applyTransposed(wide, slopes.resize(m, n), short).data;
    const pivot = c.get(candidate, candidate) - row[candidate];
    if (!(pivot > LEAST_SHARE * c.get(candidate, candidate))) return false;
    for (let j = 0; j < n; j++) {
      const left = own[j] - row[j];
      row[j] = left / pivot;
      residual[j] -= left * row[j];
    }
    for (let i = 0; i < m; i++) column[i] = slopes.get(i, candidate);
    addOuter(slopes, short, wide, -1).data.set(wide.row(0), m * slopes.stride);
    column.fill(0, m)[m] = -1;
    addOuter(inverse, short.resize(1, this.capacity), short, 1 / pivot);
    members.push(candidate);
    countOperations(60 * n + 5000);
    return true;
  }

  remove(member: number): void {
    const { members, slopes, short, wide, inverse, residual } = this;
    const [slot, last, n] = [members.indexOf(member), members.length - 1, this.c.rows];
    const pivot = inverse.get(slot, slot);
    wide.data.set(slopes.resize(last + 1, n).row(slot));
    short.data.set(inverse.row(slot));
    for (let j = 0; j < n; j++) residual[j] += wide.data[j] ** 2 / pivot;
    addOuter(slopes, short.resize(1, last + 1), wide, -1 / pivot);
    addOuter(inverse, short.resize(1, this.capacity), short, -1 / pivot);
    slopes.data.copyWithin(slot * slopes.stride, last * slopes.stride, last * slopes.stride + n);
    inverse.data.copyWithin(slot * inverse.stride, last * inverse.stride, (last + 1) * inverse.stride);
    inverse.row(last).fill(0);
    for (let i = 0; i < last; i++) {
      inverse.set(i, slot, inverse.get(i, last));
      inverse.set(i, last, 0);
    }
    members[slot] = members[last];
    members.pop();
    countOperations(60 * n + 5000);
  }

  swap(member: number, candidate: number): boolean {
    this.remove(member);
    return this.add(candidate);
  }

  addRatios(ratios: Float64Array): void {
    for (let j = 0; j < ratios.length; j++)
      ratios[j] = this.residual[j] > LEAST_SHARE * this.c.get(j, j) ? this.residual[j] : 0;
  }

  removeRatio(member: number): number {
    const slot = this.members.indexOf(member);
    return this.inverse.get(slot, slot);
  }

  swapRatios(member: number, ratios: Float64Array): void {
    const slot = this.members.indexOf(member);
    const pivot = this.inverse.get(slot, slot);
    const { residual } = this;
    const { data, stride } = this.slopes;
    for (let j = 0; j < ratios.length; j++) ratios[j] = pivot * residual[j] + data[slot * stride + j] ** 2;
  }
}

/** The moves of score₁ + sign·score₂. */
export function combinedMoves(first: Moves, second: Moves, sign: 1 | -1, n: number): Moves {
  const other = new Float64Array(n);
  const join = (a: number, b: number): number => (a > 0 && b > 0 ? (sign > 0 ? a * b : a / b) : 0);
  const joinAll = (ratios: Float64Array): void => {
    for (let j = 0; j < n; j++) ratios[j] = join(ratios[j], other[j]);
  };
  return {
    load: (subset) => first.load(subset) && second.load(subset),
    add(candidate) {
      if (!first.add(candidate)) return false;
      if (second.add(candidate)) return true;
      first.remove(candidate);
      return false;
    },
    remove(member) {
      first.remove(member);
      second.remove(member);
    },
    swap: (member, candidate) => first.swap(member, candidate) && second.swap(member, candidate),
    addRatios(ratios) {
      first.addRatios(ratios);
      second.addRatios(other);
      joinAll(ratios);
    },
    removeRatio: (member) => join(first.removeRatio(member), second.removeRatio(member)),
    swapRatios(member, ratios) {
      first.swapRatios(member, ratios);
      second.swapRatios(member, other);
      joinAll(ratios);
    },
  };
}

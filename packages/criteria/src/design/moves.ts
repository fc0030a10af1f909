import type { Moves } from '@entropick/core';
import {
  addOuter,
  applyTransposed,
  cholesky,
  columnSquares,
  copy,
  forwardSolve,
  type Matrix,
  type Workspace,
} from '@entropick/linalg';
import type { Runs } from './runs.js';

/** Lets the search pass through singular designs. The information of a typical design is I. */
const RIDGE = 1e-7;

/** Fedorov's exchange. Keeps Y with YᵀY = A·M⁻¹·Aᵀ by square-root updates, and the leverages on its diagonal. */
export class DesignMoves implements Moves {
  protected readonly y: Matrix;
  protected readonly leverage: Matrix;
  /** Of the information at the last `load`. */
  protected readonly factor: Matrix;
  private readonly column: Matrix;
  protected readonly overlap: Matrix;

  constructor(
    private readonly runs: Runs,
    workspace: Workspace,
  ) {
    [this.y, this.leverage, this.column, this.overlap, this.factor] = Array.from({ length: 5 }, () =>
      workspace.matrix(),
    );
  }

  load(subset: readonly number[]): boolean {
    const factor = this.runs.information(subset, this.factor).addToDiagonal(RIDGE);
    if (!cholesky(factor)) return false;
    columnSquares(this.leverage, forwardSolve(factor, copy(this.y, this.runs.all)));
    return true;
  }

  add(candidate: number): boolean {
    return this.update(candidate, 1);
  }

  remove(member: number): void {
    this.update(member, -1);
  }

  swap(member: number, candidate: number): boolean {
    return this.update(candidate, 1) && this.update(member, -1);
  }

  addRatios(ratios: Float64Array): void {
    for (let j = 0; j < ratios.length; j++) ratios[j] = 1 + this.leverage.data[j];
  }

  removeRatio(member: number): number {
    return 1 - this.leverage.data[member];
  }

  swapRatios(member: number, ratios: Float64Array): void {
    const overlap = this.overlapWith(member).data;
    const leverage = this.leverage.data;
    const kept = 1 - leverage[member];
    for (let j = 0; j < ratios.length; j++) ratios[j] = (1 + leverage[j]) * kept + overlap[j] ** 2;
  }

  protected overlapWith(candidate: number): Matrix {
    const { data } = this.column.resize(1, this.y.rows);
    for (let i = 0; i < this.y.rows; i++) data[i] = this.y.get(i, candidate);
    return applyTransposed(this.overlap, this.y, this.column);
  }

  protected update(candidate: number, sign: number): boolean {
    const root = Math.sqrt(1 + sign * this.leverage.data[candidate]);
    if (!(root > 0)) return false;
    columnSquares(
      this.leverage,
      addOuter(this.y, this.column, this.overlapWith(candidate), -sign / (root * (1 + root))),
    );
    return true;
  }
}

import {
  addOuter,
  applyTransposed,
  columnSquares,
  copy,
  countOperations,
  crossProduct,
  forwardSolve,
  type Matrix,
  type Workspace,
} from '@entropick/linalg';
import { DesignMoves } from '../design/moves.js';
import type { Runs } from '../design/runs.js';

/** A swap whose determinant ratio is below this leaves the design singular. */
const SINGULAR_RATIO = 1e-9;

/** Beside the leverages d, it keeps B = Kᵀ·M⁻¹·A and the variance. With G = BᵀB, adding j takes G_jj/(1 + d_jj) off that. */
export class AverageMoves extends DesignMoves {
  private variance = 0;
  private readonly b: Matrix;
  private readonly squares: Matrix;
  private readonly picked: Matrix;
  private readonly products: Matrix;

  constructor(
    runs: Runs,
    private readonly root: Matrix,
    workspace: Workspace,
  ) {
    super(runs, workspace);
    [this.b, this.squares, this.picked, this.products] = Array.from({ length: 4 }, () => workspace.matrix());
  }

  override load(subset: readonly number[]): boolean {
    if (!super.load(subset)) return false;
    const whitened = forwardSolve(this.factor, copy(this.products, this.root));
    this.variance = columnSquares(this.squares, whitened)
      .row(0)
      .reduce((sum, value) => sum + value, 0);
    columnSquares(this.squares, crossProduct(this.b, whitened, this.y));
    return true;
  }

  override addRatios(ratios: Float64Array): void {
    const [d, g] = [this.leverage.data, this.squares.data];
    for (let j = 0; j < ratios.length; j++) ratios[j] = this.ratio(g[j] / (1 + d[j]));
  }

  override removeRatio(member: number): number {
    return this.ratio(-this.squares.data[member] / Math.max(SINGULAR_RATIO, 1 - this.leverage.data[member]));
  }

  override swapRatios(member: number, ratios: Float64Array): void {
    const overlap = this.overlapWith(member).data;
    const products = applyTransposed(this.products, this.b, this.columnOf(member)).data;
    const [d, g] = [this.leverage.data, this.squares.data];
    const kept = 1 - d[member];
    for (let j = 0; j < ratios.length; j++) {
      const determinant = kept * (1 + d[j]) + overlap[j] ** 2;
      const fall = kept * g[j] + 2 * overlap[j] * products[j] - (1 + d[j]) * g[member];
      ratios[j] = determinant > SINGULAR_RATIO ? this.ratio(fall / determinant) : 0;
    }
    countOperations(100 * ratios.length);
  }

  protected override update(candidate: number, sign: number): boolean {
    const weight = sign / (1 + sign * this.leverage.data[candidate]);
    if (!super.update(candidate, sign)) return false;
    this.variance -= weight * this.squares.data[candidate];
    columnSquares(this.squares, addOuter(this.b, this.columnOf(candidate), this.overlap, -weight));
    return true;
  }

  private ratio(fall: number): number {
    return this.variance / Math.max(this.variance - fall, 1e-12 * this.variance);
  }

  private columnOf(candidate: number): Matrix {
    const { data } = this.picked.resize(1, this.b.rows);
    for (let i = 0; i < this.b.rows; i++) data[i] = this.b.get(i, candidate);
    return this.picked;
  }
}

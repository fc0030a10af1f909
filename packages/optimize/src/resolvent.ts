import {
  addGram,
  cholesky,
  copy,
  entrywise,
  factorLogDeterminant,
  forwardSolve,
  type Matrix,
  scale,
  type Workspace,
} from '@entropick/linalg';

/** Keeps I + BX nonsingular when C is singular. The tangent plane at any point of the box is a cut. */
const NEARLY_ONE = 1 - 1e-7;

/** f(x) = ldet(I + BX) with B = Diag(roots)·C·Diag(roots) − I, and R = (I + BX)⁻¹B, whose diagonal is ∇f. */
export class Resolvent {
  readonly r: Matrix;
  private readonly b: Matrix;
  private readonly factor: Matrix;
  private readonly side: Matrix;
  private readonly roots: Matrix;
  private largest = 0;

  constructor(workspace: Workspace) {
    [this.r, this.b, this.factor, this.side, this.roots] = Array.from({ length: 5 }, () => workspace.matrix());
  }

  load(c: Matrix, roots: Matrix): void {
    scale(this.b, c, roots, roots).addToDiagonal(-1);
    this.largest = 1;
    for (let j = 0; j < c.rows; j++) this.largest = Math.max(this.largest, this.b.get(j, j));
  }

  /** The tangent plane of sign·f at x, rounded up: adds to `weights`, and returns the constant or NaN. */
  addTangent(x: Float64Array, weights: Float64Array, sign: number): number {
    const n = this.b.rows;
    const roots = this.roots.resize(1, n).data;
    for (let j = 0; j < n; j++) roots[j] = Math.sqrt(Math.min(x[j], NEARLY_ONE));
    // R = B − B·X^½ (I + X^½·B·X^½)⁻¹ X^½·B
    scale(this.side, this.b, this.roots, null);
    if (!cholesky(scale(this.factor, this.side, null, this.roots).addToDiagonal(1))) return NaN;
    addGram(copy(this.r, this.b), forwardSolve(this.factor, this.side), -1);
    let constant = sign * factorLogDeterminant(this.factor);
    for (let j = 0; j < n; j++) {
      const slope = this.r.get(j, j);
      weights[j] += sign * slope;
      constant += -sign * slope * roots[j] ** 2 + 16 * Number.EPSILON * (this.largest + Math.abs(slope));
    }
    return constant;
  }

  /** out = keep·out + sign·R∘R. */
  addCurvature(out: Matrix, keep: number, sign: number): Matrix {
    return entrywise(out, keep, sign, this.r, this.r);
  }
}

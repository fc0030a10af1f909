import type { Matrix, Workspace } from '@entropick/linalg';
import { type Relaxation, Resolvent } from '@entropick/optimize';

/** ldet(I + B₁X) − ldet(I + B₂X), with B₁ = D^½·C·D^½ − I and B₂ likewise for C_T. It is concave when D ⪰ C_T⁻¹. */
export class Difference implements Relaxation {
  readonly damped = true;
  private readonly plain: Resolvent;
  private readonly given: Resolvent;
  private readonly h: Matrix;
  private order = 0;

  constructor(workspace: Workspace) {
    this.plain = new Resolvent(workspace);
    this.given = new Resolvent(workspace);
    this.h = workspace.matrix();
  }

  /** `roots` is the diagonal of D^½. */
  load(matrix: Matrix, givenTargets: Matrix, roots: Matrix): this {
    this.order = matrix.rows;
    this.plain.load(matrix, roots);
    this.given.load(givenTargets, roots);
    return this;
  }

  cut(x: Float64Array, weights: Float64Array): number {
    weights.fill(0, 0, this.order);
    return this.plain.addTangent(x, weights, 1) + this.given.addTangent(x, weights, -1);
  }

  curvature(): Matrix {
    return this.given.addCurvature(this.plain.addCurvature(this.h, 0, 1), 1, -1);
  }
}

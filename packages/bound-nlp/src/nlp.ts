import type { Matrix, Workspace } from '@entropick/linalg';
import {
  type CovarianceRelaxation,
  Majorant,
  type MajorantKind,
  type Memory,
  Resolvent,
  toList,
} from '@entropick/optimize';

/** f(x) = Σ x_j ln d_j + ldet(I + BX), with B = D^−½·C·D^−½ − I. It is concave when D ⪰ C. */
export class Nlp implements CovarianceRelaxation {
  readonly damped = true;
  private readonly majorant: Majorant;
  private readonly resolvent: Resolvent;
  private readonly roots: Matrix;
  private readonly h: Matrix;

  constructor(
    private readonly kind: MajorantKind,
    workspace: Workspace,
  ) {
    this.majorant = new Majorant(workspace);
    this.resolvent = new Resolvent(workspace);
    this.roots = workspace.vector();
    this.h = workspace.matrix();
  }

  load(c: Matrix, _count: number, memory: Memory): number {
    const d = this.majorant.find(c, this.kind, memory[0]).data;
    const roots = this.roots.resize(1, c.rows).data;
    for (let j = 0; j < c.rows; j++) roots[j] = 1 / Math.sqrt(d[j]);
    this.resolvent.load(c, this.roots);
    return 0;
  }

  cut(x: Float64Array, weights: Float64Array): number {
    for (let j = 0; j < this.roots.columns; j++) weights[j] = Math.log(this.majorant.d.data[j]);
    return this.resolvent.addTangent(x, weights, 1);
  }

  curvature(): Matrix {
    return this.resolvent.addCurvature(this.h, 0, 1);
  }

  memory(): number[][] {
    return this.kind === 'trace' ? [toList(this.majorant.d.data, this.roots.columns)] : [];
  }
}

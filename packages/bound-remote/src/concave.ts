import type { BoundProvider, NodeDataKinds } from '@entropick/core';
import type { Matrix, Workspace } from '@entropick/linalg';
import { declineSingular } from './singular.js';
import {
  Ascent,
  guardedInverse,
  Majorant,
  type MajorantKind,
  type Relaxation,
  Resolvent,
  toList,
} from '@entropick/optimize';

/** ldet(I + B₁X) − ldet(I + B₂X), with B₁ = D^½·C·D^½ − I and B₂ likewise for C_T. It is concave when D ⪰ C_T⁻¹. */
class Difference implements Relaxation {
  readonly damped = true;
  private readonly majorant: Majorant;
  private readonly plain: Resolvent;
  private readonly given: Resolvent;
  private readonly roots: Matrix;
  private readonly h: Matrix;

  constructor(
    private readonly kind: MajorantKind,
    workspace: Workspace,
  ) {
    this.majorant = new Majorant(workspace);
    this.plain = new Resolvent(workspace);
    this.given = new Resolvent(workspace);
    this.roots = workspace.vector();
    this.h = workspace.matrix();
  }

  load({ matrix, givenTargets }: NodeDataKinds['remote'], start?: readonly number[]): boolean {
    if (Number.isNaN(guardedInverse(this.h, givenTargets))) return false;
    const d = this.majorant.find(this.h, this.kind, start).data;
    const roots = this.roots.resize(1, matrix.rows).data;
    // The margin covers the rounding in the inverse.
    for (let j = 0; j < matrix.rows; j++) roots[j] = Math.sqrt(d[j] * (1 + 1e-7));
    this.plain.load(matrix, this.roots);
    this.given.load(givenTargets, this.roots);
    return true;
  }

  cut(x: Float64Array, weights: Float64Array): number {
    weights.fill(0, 0, this.roots.columns);
    return this.plain.addTangent(x, weights, 1) + this.given.addTangent(x, weights, -1);
  }

  curvature(): Matrix {
    return this.given.addCurvature(this.plain.addCurvature(this.h, 0, 1), 1, -1);
  }

  memory(): number[][] {
    return this.kind === 'trace' ? [toList(this.majorant.d.data, this.roots.columns)] : [];
  }
}

export function concave<Kind extends MajorantKind>(
  kind: Kind,
  description: string,
  autoUpTo?: number,
): BoundProvider<'remote', `remote-${Kind}`> {
  return {
    kind: 'bound',
    name: `remote-${kind}`,
    description: `The concave remote-sampling bound of Anstreicher, Fampa, Lee and Williams, ${description}`,
    needs: ['remote'],
    autoUpTo,
    branching: 'learned',
    create({ workspace }) {
      const relaxation = new Difference(kind, workspace);
      const ascent = new Ascent(workspace);
      return {
        bound: (data, request) =>
          relaxation.load(data, request.warm?.columns[1])
            ? ascent.tighten(relaxation, request, data.offset)
            : declineSingular(data.givenTargets),
      };
    },
  };
}

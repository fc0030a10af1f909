import type { BoundProvider, NodeDataKinds } from '@entropick/core';
import type { Matrix, Workspace } from '@entropick/linalg';
import { Ascent, guardedInverse, Majorant, type MajorantKind, toList } from '@entropick/optimize';
import { Difference } from './difference.js';
import { declineSingular } from './singular.js';

/** The difference, with a diagonal D found at each node. */
class Majorised extends Difference {
  private readonly majorant: Majorant;
  private readonly roots: Matrix;
  private readonly inverse: Matrix;

  constructor(
    private readonly kind: MajorantKind,
    workspace: Workspace,
  ) {
    super(workspace);
    this.majorant = new Majorant(workspace);
    this.roots = workspace.vector();
    this.inverse = workspace.matrix();
  }

  majorise({ matrix, givenTargets }: NodeDataKinds['remote'], start?: readonly number[]): boolean {
    if (Number.isNaN(guardedInverse(this.inverse, givenTargets))) return false;
    const d = this.majorant.find(this.inverse, this.kind, start).data;
    const roots = this.roots.resize(1, matrix.rows).data;
    // The margin covers the rounding in the inverse.
    for (let j = 0; j < matrix.rows; j++) roots[j] = Math.sqrt(d[j] * (1 + 1e-7));
    this.load(matrix, givenTargets, this.roots);
    return true;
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
      const relaxation = new Majorised(kind, workspace);
      const ascent = new Ascent(workspace);
      return {
        bound: (data, request) =>
          relaxation.majorise(data, request.warm?.columns[1])
            ? ascent.tighten(relaxation, request, data.offset)
            : declineSingular(data.givenTargets),
      };
    },
  };
}

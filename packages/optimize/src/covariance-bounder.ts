import type { BoundAnswer, BoundRequest, NodeData } from '@entropick/core';
import type { Workspace } from '@entropick/linalg';
import { Ascent } from './ascent.js';
import { type CovarianceRelaxation, RelaxationSum } from './relaxation.js';

export type CovarianceKind = 'covariance' | 'covariance-sum';

/** What a provider's `create` returns, for a relaxation of one log-determinant. */
export function covarianceBounder(
  workspace: Workspace,
  make: () => CovarianceRelaxation,
): { bound(data: NodeData<CovarianceKind>, request: BoundRequest): BoundAnswer } {
  const ascent = new Ascent(workspace);
  const scratch = workspace.vector();
  const terms: CovarianceRelaxation[] = [];
  return {
    bound(data, request) {
      const matrices = data.kind === 'covariance' ? [data.matrix] : data.matrices;
      const columns = request.warm?.columns ?? [];
      const each = Math.max(0, columns.length - 1) / matrices.length;
      let { offset } = data;
      for (let i = 0; i < matrices.length; i++) {
        terms[i] ??= make();
        const loaded = terms[i].load(
          matrices[i],
          request.node.count,
          columns.slice(1 + i * each, 1 + (i + 1) * each),
        );
        if (typeof loaded === 'string') return { status: 'declined', reason: loaded };
        offset += loaded;
      }
      const relaxation = matrices.length === 1 ? terms[0] : new RelaxationSum(terms, matrices[0].rows, scratch);
      return ascent.tighten(relaxation, request, offset);
    },
  };
}

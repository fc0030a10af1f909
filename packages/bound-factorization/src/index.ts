import type { BoundProvider } from '@entropick/core';
import { Ascent, Complement, covarianceBounder, type CovarianceKind } from '@entropick/optimize';
import { Factorization } from './factorization.js';
import { UnevenShift } from './uneven-shift.js';

export const factorization: BoundProvider<CovarianceKind | 'spectrum', 'factorization'> = {
  kind: 'bound',
  name: 'factorization',
  description: 'The factorization bound of Nikolov, Li and Xie, shifted by the least eigenvalue',
  needs: ['covariance', 'covariance-sum', 'spectrum'],
  autoUpTo: Infinity,
  branching: 'learned',
  create({ workspace }) {
    const conditioned = covarianceBounder(workspace, () => new Factorization(workspace));
    const relaxation = new Factorization(workspace);
    const ascent = new Ascent(workspace);
    return {
      bound(data, request) {
        if (data.kind !== 'spectrum') return conditioned.bound(data, request);
        relaxation.load(data.matrix, data.top, [], data.held);
        return ascent.tighten(relaxation, request, data.offset);
      },
    };
  },
};

export const factorizationComplement: BoundProvider<CovarianceKind, 'factorization-complement'> = {
  kind: 'bound',
  name: 'factorization-complement',
  description: 'The factorization bound on the inverse, for the candidates left out',
  needs: ['covariance', 'covariance-sum'],
  autoUpTo: 200,
  branching: 'learned',
  create: ({ workspace }) =>
    covarianceBounder(workspace, () => new Complement(new Factorization(workspace), workspace)),
};

export const factorizationUneven: BoundProvider<CovarianceKind, 'factorization-uneven'> = {
  kind: 'bound',
  name: 'factorization-uneven',
  description: 'The factorization bound, shifted by a diagonal matrix',
  needs: ['covariance', 'covariance-sum'],
  autoUpTo: 200,
  branching: 'learned',
  create: ({ workspace }) => covarianceBounder(workspace, () => new UnevenShift(workspace)),
};

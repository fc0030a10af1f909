import type { BoundProvider } from '@entropick/core';
import { Ascent, Complement, covarianceBounder, type CovarianceKind } from '@entropick/optimize';
import { Clipped } from './clipped.js';
import { Factorization } from './factorization.js';
import { OnFeatures } from './features.js';
import { UnevenShift } from './uneven-shift.js';

export { rootBound } from '@entropick/criteria';

const OPTIONS: BoundProvider['options'] = {
  shift: {
    kind: 'switch',
    default: true,
    description: "Takes the least eigenvalue off the matrix, as Li does. Without it, this is Nikolov's bound",
  },
};

export const factorization: BoundProvider<CovarianceKind | 'spectrum', 'factorization'> = {
  kind: 'bound',
  name: 'factorization',
  description: 'The factorization bound of Nikolov, Li and Xie, shifted by the least eigenvalue',
  needs: ['covariance', 'covariance-sum', 'spectrum'],
  autoUpTo: Infinity,
  branching: 'learned',
  options: OPTIONS,
  create({ workspace, options }) {
    const make = (): Factorization => new Factorization(workspace, options?.shift !== false);
    const conditioned = covarianceBounder(workspace, make);
    const relaxation = make();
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
  options: OPTIONS,
  create: ({ workspace, options }) =>
    covarianceBounder(
      workspace,
      () => new Complement(new Factorization(workspace, options?.shift !== false), workspace),
    ),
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

/** An evaluation decomposes the whole node. Above this order the plain bound stands in, until fixing has shrunk it. */
const MOST_CLIPPED_ORDER = 500;

export const factorizationClipped: BoundProvider<'spectrum', 'factorization-clipped'> = {
  kind: 'bound',
  name: 'factorization-clipped',
  description: 'The factorization bound with a shift above the least eigenvalue, for the leading eigenvalues',
  needs: ['spectrum'],
  autoUpTo: MOST_CLIPPED_ORDER,
  branching: 'curvature',
  create(context) {
    const plain = factorization.create(context);
    const relaxation = new Clipped(context.workspace);
    const ascent = new Ascent(context.workspace);
    return {
      bound(data, request) {
        const { matrix, top, held, offset } = data;
        if (matrix.rows > MOST_CLIPPED_ORDER) return plain.bound(data, request);
        relaxation.load(matrix, top, held, request.node.count, request.warm?.columns.slice(1) ?? []);
        return ascent.tighten(relaxation, request, offset);
      },
    };
  },
};

export const factorizationFeatures: BoundProvider<'features', 'factorization-features'> = {
  kind: 'bound',
  name: 'factorization-features',
  description: 'The factorization bound on a table of features that is too long for its covariance to be formed',
  needs: ['features'],
  autoUpTo: Infinity,
  branching: 'curvature',
  create({ workspace }) {
    const [relaxation, ascent] = [new OnFeatures(workspace), new Ascent(workspace)];
    return {
      bound: (data, request) => ascent.tighten(relaxation.load(data, request.node.count), request, data.offset),
    };
  },
};

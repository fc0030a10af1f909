import type { BoundProvider } from '@entropick/core';
import { covarianceBounder, type CovarianceKind } from '@entropick/optimize';
import { Linx } from './linx.js';

export const linx: BoundProvider<CovarianceKind, 'linx'> = {
  kind: 'bound',
  name: 'linx',
  description: "Anstreicher's linx bound, with double scaling",
  needs: ['covariance', 'covariance-sum'],
  autoUpTo: 300,
  branching: 'learned',
  create: ({ workspace }) => covarianceBounder(workspace, () => new Linx(workspace)),
};

import { type BoundProvider, InputError } from '@entropick/core';
import { covarianceBounder, type CovarianceKind } from '@entropick/optimize';
import { Linx } from './linx.js';
import { SingleScaleLinx } from './single-scale.js';

export { rootBound } from '@entropick/criteria';

export const linx: BoundProvider<CovarianceKind, 'linx'> = {
  kind: 'bound',
  name: 'linx',
  description: "Anstreicher's linx bound, with double scaling",
  needs: ['covariance', 'covariance-sum'],
  autoUpTo: 300,
  branching: 'learned',
  options: {
    scaling: {
      kind: 'choice',
      choices: ['double', 'single'],
      default: 'double',
      description: "Two scales for each candidate, or one for all with the tangent cut, as in Anstreicher's paper",
    },
    probes: {
      kind: 'switch',
      description: 'Bounds both children of every candidate. It is on under double scaling, which it needs',
    },
  },
  create({ workspace, options: { scaling, probes } = {} }) {
    if (scaling !== 'single') return covarianceBounder(workspace, () => new Linx(workspace, probes !== false));
    if (probes) throw new InputError('"linx" has probes only under double scaling. Leave probes=on out.', 'bound');
    return covarianceBounder(workspace, () => new SingleScaleLinx(workspace));
  },
};

import type { BoundProvider } from '@entropick/core';
import { concave } from './concave.js';

export { rootBound } from '@entropick/criteria';

export { remoteSparse } from './sparse/provider.js';
export { remoteSpectral } from './spectral.js';
export const remoteIdentity: BoundProvider<'remote', 'remote-identity'> = concave(
  'identity',
  'with a multiple of I',
);
export const remoteDiagonal: BoundProvider<'remote', 'remote-diagonal'> = concave(
  'diagonal',
  'with a scaled diagonal',
  Infinity,
);
export const remoteTrace: BoundProvider<'remote', 'remote-trace'> = concave(
  'trace',
  'with the diagonal of least trace',
  300,
);

export { Ascent, toList } from './ascent.js';
export { covarianceBounder, type CovarianceKind } from './covariance-bounder.js';
export { Majorant, type MajorantKind } from './majorant.js';
export type { Minimum, MinimizeOptions, Smooth } from './minimization.js';
export { minimize } from './minimize.js';
export {
  Complement,
  type CovarianceRelaxation,
  guardedInverse,
  type Memory,
  type Relaxation,
} from './relaxation.js';
export { Resolvent } from './resolvent.js';
export { ScaledSpectrum } from './scaled-spectrum.js';
export { weakestCandidate } from './weakest-candidate.js';
export { addSharedLevel, raiseDiagonal } from './curvature.js';

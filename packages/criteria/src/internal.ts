// For Entropick's own packages. It is no interface for other programs.
export { type Kriging, krige, shareLeft } from './covariance/kriging.js';
export { type Covariance, rowsAt } from './covariance/rows-of.js';

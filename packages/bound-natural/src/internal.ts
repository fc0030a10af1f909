// For Entropick's own packages. It is no interface for other programs.
export { parityBound } from './parity.js';

// For Entropick's own packages. It is no interface for other programs.
export { leastDemanding } from './least-demanding.js';

// For Entropick's own packages. It is no interface for other programs.
export { Linx } from './linx.js';

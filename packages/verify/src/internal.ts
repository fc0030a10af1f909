// For Entropick's own packages. It is no interface for other programs.
export { Conditioning, shifted } from './conditioning.js';
export { type Cut, forcedBy, hadamardCut, priced } from './cuts.js';
export { completionOf, meetsRows, type Node, rootOf, withFixed } from './nodes.js';

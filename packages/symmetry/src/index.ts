export { symmetry } from './propagator.js';

export { type CheckOptions, checkProvider, type CheckReport } from './testing/conformance.js';
export { enumerate, sampleProblem } from './testing/samples.js';

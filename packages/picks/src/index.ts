export { excludedPairs } from './excluded-pairs.js';
export { realPart, withPseudoVariables } from './real-part.js';
export { RowGuard } from './row-guard.js';
export { roundingShare, type Terms, termsOf } from './terms.js';

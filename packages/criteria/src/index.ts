export { dOptimal } from './d-optimal/criterion.js';
export { entropy } from './entropy/criterion.js';
export { type CostReduction, type Costs, reduceFixedCosts } from './fixed-costs.js';
export { generalized } from './generalized/criterion.js';
export { mutualInformation } from './mutual-information/criterion.js';
export { remote } from './remote/criterion.js';
export { unexplainedShares } from './covariance/unexplained.js';

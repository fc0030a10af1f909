export { dOptimal } from './d-optimal.js';
export { entropy } from './entropy.js';
export { type CostReduction, type Costs, reduceFixedCosts } from './fixed-costs.js';
export { generalized } from './generalized.js';
export { mutualInformation } from './mutual-information.js';
export { remote } from './remote.js';
export { unexplainedShares } from './unexplained.js';

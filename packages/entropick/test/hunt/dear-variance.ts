import { countOperations } from '@entropick/linalg';
import { defaultRegistry } from '../../dist/index.js';

const variance = defaultRegistry.find('criterion', 'variance');

/** Its nodes count as so much work that the root is refined at once. */
export const dear = {
  ...variance,
  name: 'dear-variance',
  create(...parts) {
    const objective = variance.create(...parts);
    const condition = (node) => (countOperations(1e13), objective.condition(node));
    return { ...objective, enumerationLimit: 1, condition };
  },
};

import { countOperations } from '@entropick/linalg';
import { defaultRegistry } from '../../dist/index.js';

const variance = defaultRegistry.find('criterion', 'variance');

/** Its nodes count as so much work that the root is refined at once. */
const dear = {
  ...variance,
  name: 'dear-variance',
  create(...parts) {
    const objective = variance.create(...parts);
    const condition = (node) => (countOperations(1e13), objective.condition(node));
    return { ...objective, enumerationLimit: 1, condition };
  },
};

/** In place of the built-in one, which would close these small roots at once. */
const noEnumeration = {
  kind: 'method',
  name: 'enumerate',
  description: 'Does nothing',
  obstacle: () => 'it is off',
  create: () => undefined,
};

export const REFINED = { criterion: dear.name, plugin: [dear, noEnumeration] };

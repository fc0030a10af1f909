// Each criterion again, with small nodes bounded too, so that enumeration cannot stand in for a wrong cut.
import { defaultRegistry } from '../../packages/entropick/dist/index.js';

export default defaultRegistry.list('criterion').map((criterion) => ({
  ...criterion,
  name: `bounded-${criterion.name}`,
  create: (...parts) => ({ ...criterion.create(...parts), enumerationLimit: 1 }),
}));

import { BUILT_IN_METHODS, BUILT_IN_PROPAGATORS } from '../built-in.js';
import type { Context } from '../context.js';
import { Propagators } from '../propagate/propagators.js';
import { Finders } from './finders.js';
import { Methods } from './methods.js';

/** The plugins that work on a node whichever providers bound it. The searches of a race share them. */
export interface NodeHelpers {
  readonly propagators: Propagators;
  readonly methods: Methods;
  readonly finders: Finders;
}

export function createHelpers(context: Context): NodeHelpers {
  const { propagators = BUILT_IN_PROPAGATORS, methods = BUILT_IN_METHODS } = context.config;
  const finders = new Finders(context);
  const propagation = new Propagators(context, propagators);
  const { symmetry } = propagation;
  if (symmetry) context.incumbents.listImages((subset) => symmetry.images!(subset));
  return { finders, propagators: propagation, methods: new Methods(context, methods, propagation) };
}

import type { Minimizer } from '@entropick/core';
import { lbfgsb } from './lbfgsb.js';
import type { Minimum, MinimizeOptions, Smooth } from './minimization.js';
import { projectedNewton } from './projected-newton.js';
import { viaOptimizationJs } from './optimization-js.js';

const METHODS = { lbfgsb, newton: projectedNewton, 'optimization-js': viaOptimizationJs };

/** The least value met while minimising within bounds, and where. */
export function minimize(
  method: Minimizer,
  f: Smooth,
  start: readonly number[],
  options: MinimizeOptions,
): Minimum {
  return METHODS[method](f, start, options);
}

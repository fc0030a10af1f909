import { loadKernels } from '@entropick/linalg';
import { KERNELS } from '../kernels.generated.js';

type Kernels = ReturnType<typeof loadKernels<'margins' | 'residuals' | 'sweep' | 'metric' | 'weigh'>>;
let loaded: Kernels | undefined;

/** Compiled on first use: most searches have no targets. */
export function kernels(): Kernels {
  return (loaded ??= loadKernels(KERNELS));
}

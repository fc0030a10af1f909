import type { Invariant } from '@entropick/core';
import { eigenvalueFloor, type Matrix } from '@entropick/linalg';

/**
 * For a score made of the logarithms of eigenvalues of blocks of C. Each moves by at most order·spread / λ_min(C), and
 * `weight` is the sum of the blocks' squared orders.
 */
export function covarianceInvariant(c: Matrix, weight: number): Invariant {
  let least: number | undefined;
  return {
    diagonal: (j) => c.get(j, j),
    row: (j) => c.row(j),
    drift(spread) {
      if (spread === 0) return 0;
      least ??= eigenvalueFloor(c);
      return least > 0 ? (weight * spread) / least : Infinity;
    },
  };
}

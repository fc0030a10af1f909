import type { Dense } from '@entropick/core';
import { PreciseBlock } from './precision/precise-block.js';

/** A design in the file's own units. */
export interface RawDesign {
  readonly matrix: Dense;
  readonly prior?: Dense;
  /** For each term, a power of two near its largest value. */
  readonly magnitudes: readonly number[];
}

/** P + Σ a·aᵀ over the subset with twice the digits, each term divided by its magnitude. Pseudo-variables add nothing. */
export function preciseInformation(
  { matrix, prior, magnitudes }: RawDesign,
  subset: readonly number[],
): PreciseBlock {
  const k = matrix.columns;
  const block = new PreciseBlock(k, k, (i, j) =>
    prior ? prior.values[i * k + j] / magnitudes[i] / magnitudes[j] : 0,
  );
  for (const run of subset)
    if (run < matrix.rows) block.addOuter(magnitudes.map((magnitude, j) => matrix.values[run * k + j] / magnitude));
  return block;
}

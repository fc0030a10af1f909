import type { Dense } from '@entropick/core';
import { isSturdy } from '../precision/blur.js';
import { PreciseBlock } from '../precision/precise-block.js';
import { inflations, preciseFactor } from '../precision/precise-factor.js';
import { ZERO_PIVOT } from '../precision/tolerances.js';

/** The subset without the members that the others determine, to within the share `tolerance`. Those tell nothing. */
export function informative(matrix: Dense, subset: readonly number[], tolerance: number = ZERO_PIVOT): number[] {
  if (isSturdy(matrix, subset)) return [...subset];
  for (let members = subset; ;) {
    const factor = preciseFactor(PreciseBlock.of(matrix, members), tolerance);
    const inflated = factor.picked.length > 0 ? inflations(factor) : [];
    const [kept, most] = [factor.picked.map((i) => members[i]), Math.max(0, ...inflated)];
    if (most * tolerance < 1) return kept;
    members = kept.toSpliced(inflated.indexOf(most), 1);
  }
}

/** The sum of the targets' variances given the subset, with twice the digits in the factor. */
export function preciseVariance(matrix: Dense, targets: readonly number[], subset: readonly number[]): number {
  const members = informative(matrix, subset);
  const { rows } = preciseFactor(PreciseBlock.of(matrix, members, [...members, ...targets]), 0);
  const held = new Set(subset);
  let sum = 0;
  targets.forEach((target, t) => {
    const prior = matrix.values[target * (matrix.rows + 1)];
    if (!held.has(target)) sum += rows.reduce((left, row) => left - row[members.length + t] ** 2, prior);
  });
  return sum;
}

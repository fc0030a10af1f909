import { type Matrix, schurComplement } from '@entropick/linalg';

/**
 * `schurComplement` on A + Diag(shift). With shifts of the size of the rounding, the result errs to their side,
 * so that a bound on it is a bound on the exact score, however ill-conditioned the chosen block is.
 */
export function conditionShifted(
  out: Matrix,
  a: Matrix,
  shift: ArrayLike<number>,
  chosen: readonly number[],
  free: readonly number[],
  tolerance: number,
): number {
  const kept = chosen.map((j) => a.get(j, j));
  chosen.forEach((j, i) => a.set(j, j, kept[i] + shift[j]));
  const value = schurComplement(out, a, chosen, free, tolerance);
  chosen.forEach((j, i) => a.set(j, j, kept[i]));
  if (value > -Infinity) for (let i = 0; i < free.length; i++) out.data[i * (out.stride + 1)] += shift[free[i]];
  return value;
}

/** That share of each variance. */
export function varianceShares(a: Matrix, share: number): Float64Array {
  return new Float64Array(a.rows).map((_, j) => share * a.get(j, j));
}

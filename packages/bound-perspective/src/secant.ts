import { cutBound, rank } from '@entropick/core';

/**
 * Turns a cut on minus the variance into one on minus its logarithm. That is convex, so no tangent will do. A secant
 * holds between the least variance that the cut allows and `most`, and so for every subset that reaches that.
 * Undefined where the cut allows a variance of `least`.
 */
export function secant(
  constant: number,
  weights: ArrayLike<number>,
  count: number,
  least: number,
  most: number,
): { constant: number; weights: Float64Array } | undefined {
  const n = weights.length;
  const low = -cutBound(constant, rank(weights, count), n);
  if (!(low > least)) return undefined;
  const negated = new Float64Array(weights).map((weight) => -weight);
  const high = Math.min(most, cutBound(-constant, rank(negated, count), n));
  const slope = high > low ? Math.log1p((high - low) / low) / (high - low) : 1 / low;
  return { constant: slope * (constant + low) - Math.log(low), weights: negated.map((weight) => -slope * weight) };
}

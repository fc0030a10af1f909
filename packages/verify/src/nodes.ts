// The parts into which a proof divides the subsets.
import type { Claim } from './claim.js';

/** All subsets that hold `chosen`, and `count` of the `free`. Those ascend. */
export interface Node {
  readonly chosen: readonly number[];
  readonly free: readonly number[];
  readonly count: number;
}

export const withFixed = (
  { chosen, free, count }: Node,
  taken: readonly number[],
  dropped: readonly number[],
): Node => ({
  chosen: [...chosen, ...taken],
  free: free.filter((j) => !taken.includes(j) && !dropped.includes(j)),
  count: count - taken.length,
});

export const rootOf = ({ covariance, size, include, exclude }: Claim): Node =>
  withFixed({ chosen: [], free: covariance.map((_, j) => j), count: size }, include, exclude);

/** Of a node that leaves no choice: its one subset, or null if it has none. Undefined for any other node. */
export function completionOf({ chosen, free, count }: Node): readonly number[] | null | undefined {
  if (count < 0 || count > free.length) return null;
  return count === 0 ? chosen : count === free.length ? [...chosen, ...free] : undefined;
}

/** Every double is a whole multiple of 2⁻¹⁰⁷⁴. This is that multiple. */
function exactly(value: number): bigint {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer);
  const [exponent, fraction] = [bits >> 52n, BigInt.asUintN(52, bits)];
  const size = exponent === 0n ? fraction : (fraction + 2n ** 52n) << (exponent - 1n);
  return value < 0 ? -size : size;
}

export const meetsRows = (rows: Claim['rows'], subset: readonly number[]): boolean =>
  rows.every(
    ({ coefficients, limit }) =>
      subset.reduce((sum, j) => (coefficients[j] ? sum + exactly(coefficients[j]) : sum), 0n) <= exactly(limit),
  );

import type { Cut } from '@entropick/core';
import type { Call } from '../in-slices.js';
import { secant } from '../secant.js';
import type { Selection } from './selection.js';

/** The cut on the score, where a completion takes at most `constant` plus its units' `weights` off the node's variance. */
export function toCut(
  { constant, weights }: { readonly constant: number; readonly weights: Float64Array },
  { units, x }: Selection,
  { data, request }: Call<{ readonly variance: number; readonly least: number; readonly offset: number }>,
): Cut | undefined {
  const { variance, least, offset } = data;
  const most = Math.exp(offset - (request.floor ?? -Infinity));
  const cut = secant(constant - variance * (1 - 4 * Number.EPSILON), weights, units.count, least, most);
  if (!cut || !Number.isFinite(cut.constant)) return undefined;
  const shared = units.toCandidates(cut.weights).map((weight) => weight / units.width);
  return { status: 'cut', constant: cut.constant + offset, weights: shared, point: units.toCandidates(x) };
}

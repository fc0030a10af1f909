import { applyMultipliers, cutBound, rank } from '@entropick/core';
import { dot, type Steps } from '@entropick/linalg/internal';
import type { CellList } from './cell-list.js';
import { type Selection, sum } from '../choice/selection.js';

/** A completion explains at most `constant`, plus the `values` of the cells that it hits, plus its units' `tolls`. */
export interface HitBound {
  readonly constant: number;
  /** None is negative. */
  readonly values: Float64Array;
  readonly tolls: Float64Array;
}

/** A feasible completion explains at most `constant` plus its units' `weights`, and so at most `most`. */
export interface LinearBound {
  readonly constant: number;
  readonly weights: Float64Array;
  readonly most: number;
}

/** A mean of two bounds is a bound. */
export function blend(earlier: HitBound | undefined, latest: HitBound, share: number): HitBound {
  if (!earlier) return latest;
  const mix = (a: number, b: number): number => (1 - share) * a + share * b;
  return {
    constant: mix(earlier.constant, latest.constant),
    values: earlier.values.map((value, i) => mix(value, latest.values[i])),
    tolls: earlier.tolls.map((toll, i) => mix(toll, latest.tolls[i])),
  };
}

/**
 * For any θ in [0, 1], a hit counts at most 1 − θ + θ·(the units that hit it). The best θ solves a covering LP.
 * It is found as the mean slope of the smoothed saturation, while a copy of the selection climbs.
 */
export function* linearised(
  { constant, values, tolls }: HitBound,
  cells: CellList,
  start: Selection,
  rounds: number,
): Steps<LinearBound> {
  const selection = start.copy();
  const { count, rows, length } = selection.units;
  const total = sum(values);
  const magnitude =
    Math.abs(constant) + count * (total + tolls.reduce((most, toll) => Math.max(most, Math.abs(toll)), 0));
  // It covers these sums, and the blending of up to some thousands of bounds.
  const rounding = 4 * (cells.length + 4000) * Number.EPSILON * magnitude;
  const theta = new Float64Array(cells.length);
  const withTolls = (shares: Float64Array): Float64Array =>
    cells.gains(values, shares).map((gain, j) => gain + tolls[j]);
  let prices: number[] = [];
  let best: LinearBound | undefined;
  for (let round = 0; round < rounds; round++) {
    const { slopes } = cells.saturation(selection.x, 0.2 * (1 - round / rounds) + 0.02);
    selection.step(withTolls(slopes), total / count, 0.2);
    const share = Math.max(9 / rounds, 1 / (round + 1));
    for (let i = 0; i < theta.length; i++) theta[i] = Math.min(1, (1 - share) * theta[i] + share * slopes[i]);
    prices = selection.multipliers.map((price, id) => (1 - share) * (prices[id] ?? 0) + share * price);
    if (round % 5 < 4) continue;
    const weights = withTolls(theta);
    const fixed = constant + total - dot(values, theta) + rounding + applyMultipliers(rows, prices, weights);
    const most = cutBound(fixed, rank(weights, count), length);
    if (!best || most < best.most) best = { constant: fixed, weights, most };
    yield;
  }
  return best!;
}

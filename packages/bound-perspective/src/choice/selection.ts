import { applyMultipliers, excess, type NodeRow } from '@entropick/core';
import { countOperations } from '@entropick/linalg';
import { dot } from '@entropick/linalg/internal';
import type { Units } from './units.js';

export const clip = (value: number, limit: number): number => Math.max(-limit, Math.min(limit, value));

export const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

/** A fractional choice of units, which moves by multiplicative steps, and the prices that keep it within the rows. */
export class Selection {
  constructor(
    readonly units: Units,
    readonly x: Float64Array,
    readonly multipliers: number[] = [],
  ) {
    this.rescale();
  }

  restart(point: Float64Array, multipliers: readonly number[]): void {
    this.x.set(point.map((value) => value + 1e-4));
    for (const { id } of this.units.rows) this.multipliers[id] = multipliers[id] || 0;
    this.rescale();
  }

  copy(): Selection {
    return new Selection(this.units, this.x.slice(), this.multipliers.slice());
  }

  /** Moves towards the units with the larger `gains`. A difference of `scale` counts as a full step. */
  step(gains: Float64Array, scale: number, rate: number): void {
    const { x, multipliers, units } = this;
    if (!(scale > 0)) return;
    const priced = gains.slice();
    applyMultipliers(units.rows, multipliers, priced);
    const mean = dot(priced, x) / units.count;
    for (let j = 0; j < x.length; j++) x[j] = x[j] * Math.exp(rate * clip((priced[j] - mean) / scale, 1)) + 1e-7;
    this.rescale();
    for (const row of units.rows) this.meet(row, rate / scale);
    if (units.rows.length > 0) this.rescale();
    countOperations(1500 * x.length);
  }

  /** A Newton step on the row's price. A unit of price lowers ln x by `response` times the row's coefficient. */
  private meet(row: NodeRow, response: number): void {
    const { x, multipliers } = this;
    const { id, positions, values } = row;
    const price = multipliers[id] ?? 0;
    const over = excess(row, x);
    countOperations(100 * positions.length);
    if (price === 0 && over <= 0) return;
    let curvature = 1e-12;
    let largest = 1e-12;
    positions.forEach((j, i) => {
      curvature += x[j] * values[i] ** 2;
      largest = Math.max(largest, Math.abs(values[i]));
    });
    const change = Math.max(-price, clip((0.7 * over) / curvature, 0.5 / largest) / response);
    multipliers[id] = price + change;
    positions.forEach((j, i) => (x[j] *= Math.exp(-response * change * values[i])));
  }

  private rescale(): void {
    const { x } = this;
    for (let pass = 0, clipped = true; pass < 8 && clipped; pass++) {
      const factor = this.units.count / sum(x);
      clipped = x.some((value) => value * factor > 1);
      for (let j = 0; j < x.length; j++) x[j] = Math.min(1, x[j] * factor);
    }
  }
}

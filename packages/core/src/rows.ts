import type { Constraint, Row } from './problem.js';

/** Each coefficient gives way by this share of itself, so that 0.1 + 0.2 ≤ 0.3 holds at any scale. */
export const ROW_TOLERANCE = 1e-12;

/** A row over a node's free candidates, at about unit length. */
export interface NodeRow {
  /** Its index in the problem, which names its multiplier. */
  readonly id: number;
  /** Indices into the node's `free`. */
  readonly positions: readonly number[];
  readonly values: readonly number[];
  /** What the chosen candidates leave of the right-hand side. */
  readonly rhs: number;
}

/** The `≤` rows of a constraint, with the tolerance in their numbers: every later comparison is exact. */
export function toRows({ name, indices, values, rhs, sense }: Constraint): Row[] {
  return { '<=': [1], '>=': [-1], '=': [1, -1] }[sense].map((sign) => ({
    name,
    indices,
    values: values.map((value) => sign * value - ROW_TOLERANCE * Math.abs(value)),
    rhs: sign * rhs + ROW_TOLERANCE * Math.abs(rhs),
  }));
}

export function activity({ indices, values }: Row, chosen: ReadonlySet<number>): number {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) if (chosen.has(indices[i])) sum += values[i];
  return sum;
}

export function satisfies(rows: readonly Row[], subset: readonly number[]): boolean {
  if (rows.length === 0) return true;
  const chosen = new Set(subset);
  return rows.every((row) => activity(row, chosen) <= row.rhs);
}

/** An equivalent row at unit length. A dense one is first centred, with Σx = size. */
export function normalisedRow(row: Row, n: number, size: number): Row {
  const largest = row.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  let { indices } = row;
  let values = row.values.map((value) => value / largest);
  let rhs = row.rhs / largest;
  if (indices.length > n / 2) {
    const mean = values.reduce((sum, value) => sum + value, 0) / n;
    const centred = new Array<number>(n).fill(-mean);
    indices.forEach((j, i) => (centred[j] += values[i]));
    [indices, values] = [centred.map((_, j) => j), centred];
    // The last term covers the rounding of the subtractions.
    rhs += -mean * size + 1e-15 * size * Math.abs(mean);
  }
  const length = Math.max(1e-6, Math.sqrt(values.reduce((sum, value) => sum + value * value, 0)));
  return { name: row.name, indices, values: values.map((value) => value / length), rhs: rhs / length };
}

/** Turns (c, w) into (c + πᵀb, w − Aᵀπ) for π ≥ 0: changes `weights`, and returns what the constant gains. */
export function applyMultipliers(
  rows: readonly NodeRow[],
  multipliers: readonly number[],
  weights: Float64Array,
): number {
  let gain = 0;
  for (const { id, positions, values, rhs } of rows) {
    const price = multipliers[id];
    if (!(price > 0)) continue;
    gain += price * (rhs + 4 * Number.EPSILON * (Math.abs(rhs) + Math.sqrt(positions.length)));
    for (let i = 0; i < positions.length; i++) weights[positions[i]] -= price * values[i];
  }
  return gain;
}

/** How far x is above the row's right-hand side; negative where it has slack. */
export function excess({ positions, values, rhs }: NodeRow, x: ArrayLike<number>): number {
  let sum = -rhs;
  for (let i = 0; i < positions.length; i++) sum += values[i] * x[positions[i]];
  return sum;
}

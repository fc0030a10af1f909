import type { Constraint, Row } from './problem.js';

/** Each coefficient gives way by at most this share of itself, so that 0.1 + 0.2 ≤ 0.3 holds at any scale. */
const ROW_TOLERANCE = 1e-12;
/** Numbers with up to this many decimals, such as prices, are meant exactly. */
const MOST_EXACT_DECIMALS = 6;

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

/** On a row of whole numbers or short decimals, all the give together stays below the last digit. */
function toleranceOf({ values, rhs }: Row): number {
  const numbers = [...values, rhs];
  const magnitude = numbers.reduce((sum, value) => sum + Math.abs(value), 0);
  const rounding = (numbers.length + 1) * Number.EPSILON;
  for (let decimals = 0; decimals <= MOST_EXACT_DECIMALS; decimals++) {
    const scale = 10 ** decimals;
    if (magnitude * scale > Number.MAX_SAFE_INTEGER) break;
    if (!numbers.every((value) => Math.round(value * scale) / scale === value)) continue;
    const share = 0.25 / (magnitude * scale);
    // Sums of whole numbers are exact, and need no give at all.
    return Math.min(ROW_TOLERANCE, share > rounding ? share : decimals === 0 ? 0 : rounding);
  }
  return ROW_TOLERANCE;
}

/** The `≤` rows of a constraint, with the tolerance in their numbers: `satisfies` compares exactly. */
export function toRows(constraint: Constraint): Row[] {
  const { name, indices, values, rhs, sense } = constraint;
  const tolerance = toleranceOf(constraint);
  return { '<=': [1], '>=': [-1], '=': [1, -1] }[sense].map((sign) => ({
    name,
    indices,
    values: values.map((value) => sign * value - tolerance * Math.abs(value)),
    rhs: sign * rhs + tolerance * Math.abs(rhs),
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

/** The row at unit length, widened by the rounding of that. A dense one is first centred, with Σx = size. */
export function normalisedRow(row: Row, n: number, size: number): Row {
  const largest = row.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  let { indices } = row;
  let values = row.values.map((value) => value / largest);
  let rhs = row.rhs / largest;
  // At most `size` entries count, each of at most 2 once centred, and each is rounded three times.
  rhs += 4 * Number.EPSILON * (Math.abs(rhs) + 2 * Math.min(size, 2 * indices.length));
  if (indices.length > n / 2) {
    const mean = values.reduce((sum, value) => sum + value, 0) / n;
    const centred = new Array<number>(n).fill(-mean);
    indices.forEach((j, i) => (centred[j] += values[i]));
    [indices, values] = [centred.map((_, j) => j), centred];
    rhs -= mean * size;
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
    gain += price * (rhs + (4 + rows.length) * Number.EPSILON * (Math.abs(rhs) + Math.sqrt(positions.length)));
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

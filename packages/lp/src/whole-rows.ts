import type { Node } from '@entropick/core';
import { asStated } from './polytope.js';
import type { FreeRow } from './restricted.js';

/** The powers of ten that may make a row's coefficients whole. */
const SCALES = [1, 10, 100, 1000];
/** Below this, the sums here are exact. */
const MOST_MAGNITUDE = 2 ** 50;

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/**
 * The row with whole coefficients, and its right-hand side lowered to the last value that a completion's activity can
 * take: those differ by multiples of the gcd of the coefficients' differences. Other rows come back as they are.
 */
export function roundedDown(row: FreeRow, { chosen, free, count }: Node): FreeRow {
  const scale = SCALES.find((factor) => row.values.every((value) => Number.isInteger(asStated(value * factor))));
  if (!scale || free.length === 0) return row;
  const values = row.values.map((value) => Math.round(value * scale));
  const magnitude = values.reduce((sum, value) => sum + Math.abs(value), Math.abs(row.rhs * scale));
  if (!(magnitude * (count + 1) < MOST_MAGNITUDE)) return row;
  // Rounding the coefficients moves no activity by more than this.
  const moved = values.reduce((sum, value, i) => sum + Math.abs(value - row.values[i] * scale), 0);
  const limit = Math.floor(row.rhs * scale + moved + 4 * Number.EPSILON * magnitude);
  const byCandidate = new Map(row.indices.map((j, i) => [j, values[i]]));
  const valueOf = (j: number): number => byCandidate.get(j) ?? 0;
  const base = chosen.reduce((sum, j) => sum + valueOf(j), count * valueOf(free[0]));
  const step = free.reduce((common, j) => gcd(common, valueOf(j) - valueOf(free[0])), 0) || 1;
  return { indices: row.indices, values, rhs: limit - ((((limit - base) % step) + step) % step) };
}

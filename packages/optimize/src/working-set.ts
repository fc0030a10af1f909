import { type BoundRequest, largestPositions, type NodeRow } from '@entropick/core';

/** Up to this many candidates, a Newton step takes them all. */
export function workingLimit(count: number): number {
  return Math.max(130, 3 * count);
}

/** A sparse point: half on the incumbent, half on the candidates of greatest merit. It still needs projecting. */
export function sparseStart(x: Float64Array, merit: ArrayLike<number>, { node, incumbent }: BoundRequest): void {
  const n = node.free.length;
  const known = new Set(incumbent);
  for (let j = 0; j < n; j++) x[j] = known.has(node.free[j]) ? 0.5 : 0;
  for (const j of largestPositions(merit, Math.min(n, 2 * node.count), n)) x[j] += 0.5;
}

/** A copy is worth a step once the one before it is this full. */
const NEARLY_FULL = 0.7;

/** Moves each run's x onto its first copies, which leaves the cut as it is. Returns the positions of the idle copies. */
export function stackCopies(
  x: Float64Array,
  free: readonly number[],
  runOf: (candidate: number) => number,
): number[] {
  const idle: number[] = [];
  for (let first = 0, end = 0; first < free.length; first = end) {
    let total = 0;
    while (end < free.length && runOf(free[end]) === runOf(free[first])) total += x[end++];
    for (let j = first; j < end; j++) {
      total -= x[j] = Math.min(1, total);
      if (j > first && x[j - 1] < NEARLY_FULL) idle.push(j);
    }
  }
  return idle;
}

/** The support of x, and the best-priced candidates outside it that are not idle. Ascending. */
export function workingSet(
  x: Float64Array,
  weights: Float64Array,
  n: number,
  count: number,
  idle: readonly number[],
): number[] {
  const merit = new Float64Array(n);
  let support = 0;
  for (let j = 0; j < n; j++) {
    merit[j] = x[j] > 0 ? Infinity : weights[j];
    if (x[j] > 0) support++;
  }
  for (const j of idle) merit[j] = -Infinity;
  return largestPositions(merit, Math.min(n - idle.length, support + Math.max(16, count >> 1)), n);
}

export function restrictRows(rows: readonly NodeRow[], working: readonly number[]): NodeRow[] {
  if (rows.length === 0) return [];
  const place = new Map(working.map((position, i) => [position, i]));
  return rows.map(({ id, positions, values, rhs }) => ({
    id,
    rhs,
    positions: positions.filter((position) => place.has(position)).map((position) => place.get(position)!),
    values: values.filter((_, i) => place.has(positions[i])),
  }));
}

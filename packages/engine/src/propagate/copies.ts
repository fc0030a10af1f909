import type { Fixings, Node, Problem } from '@entropick/core';

/** Copies of a candidate are taken in order: a chosen one takes those before it, and one left out leaves those after. */
export function orderCopies({ chosen, free }: Node, { copies, n, neutral }: Problem): Fixings | null {
  const fixings: Fixings = { take: [], leave: [] };
  const taken = new Set(chosen);
  const present = new Set([...chosen, ...free]);
  const follows = (j: number): boolean => j % copies > 0 && j < n - neutral;
  for (const j of free) {
    if (follows(j) && !present.has(j - 1)) {
      present.delete(j);
      fixings.leave.push(j);
    }
  }
  for (const j of chosen) {
    if (!follows(j) || taken.has(j - 1)) continue;
    if (!present.has(j - 1)) return null;
    fixings.take.push(j - 1);
  }
  return fixings;
}

/** The same weight on each candidate, moved onto its first copies, so that branching splits its count. */
export function stackCopies(point: ArrayLike<number>, { free }: Node, { copies, n, neutral }: Problem): number[] {
  const stacked = Array.from(point);
  for (let first = 0; free[first] < n - neutral;) {
    let [end, total] = [first, 0];
    while (Math.floor(free[end] / copies) === Math.floor(free[first] / copies)) total += point[end++];
    for (; first < end; first++) total -= stacked[first] = Math.max(0, Math.min(1, total));
  }
  return stacked;
}

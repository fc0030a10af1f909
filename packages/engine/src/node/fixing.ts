import type { Fixings, Node, Subproblem, WarmStart } from '@entropick/core';

/** Null where `count` cannot be chosen from `free`. */
export function nodeOrNull(chosen: readonly number[], free: readonly number[], count: number): Node | null {
  return count >= 0 && count <= free.length ? { chosen, free, count } : null;
}

/** The node after fixings, or null where they contradict each other or the size. */
export function fix({ chosen, free, count }: Node, { take, leave }: Fixings): Node | null {
  const gone = new Set(leave);
  const taken = [...new Set(take)];
  if (taken.some((j) => gone.has(j))) return null;
  for (const j of taken) gone.add(j);
  return nodeOrNull(
    [...chosen, ...taken],
    free.filter((j) => !gone.has(j)),
    count - taken.length,
  );
}

/** The part of a subproblem that lies in another, or null where their fixings contradict each other. */
export function intersect(subproblem: Subproblem, other: Subproblem): Subproblem | null {
  const [taken, allowed] = [new Set(other.chosen), new Set([...other.chosen, ...other.free])];
  const chosen = [...subproblem.chosen, ...subproblem.free.filter((j) => taken.has(j))];
  if (chosen.some((j) => !allowed.has(j)) || chosen.filter((j) => taken.has(j)).length < taken.size) return null;
  return { ...subproblem, chosen, free: subproblem.free.filter((j) => allowed.has(j) && !taken.has(j)) };
}

/** A provider's warm start, cut down to the candidates that are still free. */
export function inherit(warm: Subproblem['warm'], slot: number, free: readonly number[]): WarmStart | undefined {
  const start = warm?.starts[slot];
  if (!start) return undefined;
  const { candidates } = warm;
  const positions: number[] = [];
  for (let i = 0; i < candidates.length && positions.length < free.length; i++)
    if (candidates[i] === free[positions.length]) positions.push(i);
  const columns = start.columns.map((column) => {
    const kept: number[] = [];
    for (let i = 0; i < positions.length; i++) kept.push(column[positions[i]]);
    return kept;
  });
  return { columns, multipliers: start.multipliers };
}

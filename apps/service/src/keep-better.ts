import { OPTIMALITY_GAP, type Result } from '@entropick/core';

const scoresOf = ({ alternatives, objective }: Result): number[] =>
  alternatives?.map((other) => other.objective) ?? (objective === null ? [] : [objective]);

/** Whether the first is ahead at the first rank where the two differ. */
function isAhead(first: Result, second: Result): boolean {
  const others = scoresOf(second);
  const leads = scoresOf(first).map((score, rank) => score - (others[rank] ?? -Infinity));
  return (leads.find((lead) => Math.abs(lead) > OPTIMALITY_GAP) ?? 0) > 0;
}

/**
 * A job's result is stored more often than its checkpoint, so after a kill the search may know less than the store.
 * The stored subsets then stay, with the search's status, effort and any tighter bound.
 */
export function keepBetter(stored: Result | null | undefined, latest: Result): Result {
  if (!stored || latest.status === 'optimal' || !isAhead(stored, latest)) return latest;
  const { status, nodes, seconds } = latest;
  const bounds = [stored.bound, latest.bound].filter((bound) => bound !== null);
  const bound = bounds.length > 0 ? Math.max(stored.objective!, Math.min(...bounds)) : null;
  return { ...stored, status, nodes, seconds, bound, gap: bound === null ? null : bound - stored.objective! };
}

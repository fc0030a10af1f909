import type { Fixings, Node, Problem, Propagator } from '@entropick/core';

/** Copies of a candidate are taken in order: a chosen one takes those before it, and one left out leaves those after. */
function orderCopies({ chosen, free }: Node, { copies, n, neutral }: Problem): Fixings | null {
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

export const copyOrder: Propagator<'copy-order'> = {
  kind: 'propagator',
  name: 'copy-order',
  description: "Takes a replicated run's copies from the first",
  create: ({ problem }) => (problem.copies > 1 ? { propagate: (node) => orderCopies(node, problem) } : undefined),
};

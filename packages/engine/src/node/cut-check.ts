import { type Cut, type Node, UNBOUNDED } from '@entropick/core';

/**
 * The most that an answer lets a subset score, or Infinity where the subset does not lie in the node.
 * `members` is 1 at each candidate of the subset.
 */
export function allowanceFor(
  members: Uint8Array,
  answer: Cut | { readonly status: 'infeasible' },
  { chosen, free, count }: Node,
): number {
  for (let i = 0; i < chosen.length; i++) if (members[chosen[i]] === 0) return Infinity;
  let held = 0;
  for (let j = 0; j < free.length; j++) held += members[free[j]];
  if (held !== count) return Infinity;
  if (answer.status === 'infeasible') return -UNBOUNDED;
  const { constant, weights, probes } = answer;
  let sum = constant;
  let magnitude = Math.abs(constant);
  let probed = Infinity;
  for (let j = 0; j < free.length; j++) {
    const taken = members[free[j]];
    sum += taken * weights[j];
    magnitude += taken * Math.abs(weights[j]);
    if (probes) probed = Math.min(probed, taken ? probes.ifIn[j] : probes.ifOut[j]);
  }
  return Math.min(probed, sum + count * Number.EPSILON * magnitude);
}

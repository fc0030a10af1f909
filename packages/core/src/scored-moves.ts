import type { Moves } from './criterion.js';
import { range } from './problem.js';

/** Moves that score every trial afresh. `shortlist` names the candidates worth trying beside a subset. */
export function scoredMoves(
  n: number,
  score: (subset: readonly number[]) => number,
  shortlist?: (subset: readonly number[]) => readonly number[],
): Moves {
  const everyone = range(n);
  let members: readonly number[] = [];
  let value = 0;
  let tried: readonly number[] | undefined;
  const without = (member: number): number[] => members.filter((j) => j !== member);
  const load = (subset: readonly number[]): boolean => {
    [members, tried] = [[...subset], undefined];
    value = subset.length > 0 ? score(subset) : 0;
    return true;
  };
  // From −∞, any finite score is a gain, and the greatest is the best.
  const ratio = (trial: number): number =>
    value > -Infinity ? Math.exp(trial - value) : trial > -Infinity ? 4 + Math.atan(trial) : 1;
  const fill = (base: readonly number[], ratios: Float64Array): void => {
    ratios.fill(0);
    tried ??= shortlist?.(members) ?? everyone;
    for (const j of tried) if (!members.includes(j)) ratios[j] = ratio(score([...base, j]));
  };
  return {
    scored: true,
    load,
    add: (candidate) => load([...members, candidate]),
    remove: (member) => void load(without(member)),
    swap: (member, candidate) => load([...without(member), candidate]),
    addRatios: (ratios) => fill(members, ratios),
    removeRatio: (member) => ratio(score(without(member))),
    swapRatios: (member, ratios) => fill(without(member), ratios),
  };
}

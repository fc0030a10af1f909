import type { Search } from '../tree/search.js';

/**
 * If a gap g takes e^(βg) nodes to close, the subtrees left by the trial add up to the whole: Σ e^(−β·drop) = 1.
 * This is the tree model of Le Bodic and Nemhauser. Open siblings carry their parent's bound, so each counts half.
 */
export function forecast(
  { search, root, work }: { search: Search; root: { bound: number }; work: number },
  threshold: number,
): number {
  const { nodes } = search;
  const gap = root.bound - threshold;
  const drops = search.frontier.list().map(({ bound }) => (root.bound - bound) / gap);
  const closed = (nodes + 1 - drops.length) / 2;
  let [low, high] = [0, 60];
  while (high - low > 0.01) {
    const logNodes = (low + high) / 2;
    const total = drops.reduce((sum, drop) => sum + Math.exp(-logNodes * drop) / 2, closed * Math.exp(-logNodes));
    if (total > 1) low = logNodes;
    else high = logNodes;
  }
  return Math.log(work / nodes) + high;
}

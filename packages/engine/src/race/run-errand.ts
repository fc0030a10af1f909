import type { Subproblem } from '@entropick/core';
import { operationCount } from '@entropick/linalg';
import type { Search } from '../tree/search.js';
import type { Delivery, Errand } from './errand.js';

export function tightenRoot(search: Search, root: Subproblem): Delivery {
  const verdict = search.processor.tighten(root);
  const decided = Array.isArray(verdict);
  const open = decided ? verdict : [verdict.subproblem];
  search.watch(root, open);
  return { open, decided, nodes: 0, work: 0 };
}

/** One node, and its work. A root is a repeat, whose cost says nothing of the others'. */
export function trialStep(search: Search): number {
  const before = operationCount();
  return search.step().root ? 1 : operationCount() - before;
}

/** The search's frontier is empty before and after. */
export function runErrand(search: Search, { open, nodes }: Errand, shouldStop: () => boolean): Delivery {
  if (nodes === 0) return tightenRoot(search, open[0]);
  for (const subproblem of open) search.frontier.push(subproblem);
  const done = { nodes: 0, work: 0 };
  for (; done.nodes < nodes && search.frontier.size > 0 && !shouldStop(); done.nodes++)
    done.work += trialStep(search);
  return { ...done, open: search.frontier.remove(() => true) };
}

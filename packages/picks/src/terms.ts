import type { Node, NodeKind, NodeViews, Objective } from '@entropick/core';
import type { Matrix } from '@entropick/linalg';

/** score ≤ offset + Σ ldet added[S,S] − ldet subtracted[S,S], on the positions of `free`. */
export interface Terms {
  readonly offset: number;
  readonly added: readonly Matrix[];
  readonly subtracted?: Matrix;
}

/**
 * A Cholesky factor of this order is exact for a matrix whose variances are off by this share. Raising them by it
 * makes every computed pivot an upper bound on the true one, however small.
 */
export const roundingShare = (order: number): number => 2 * (order + 4) * Number.EPSILON;

/**
 * Conditions on the node, and drops the free candidates that are worthless. `terms` is there where the criterion is
 * a sum of log-determinants. Like `views`, it holds until the next `condition`. Null where no completion has a score.
 */
export function termsOf(
  objective: Objective,
  node: Node,
): { free: readonly number[]; views: Partial<NodeViews<NodeKind>>; terms?: Terms } | null {
  if (node.count < 0 || node.count > node.free.length) return null;
  const conditioned = objective.condition(node);
  if ('worthless' in conditioned) {
    const worthless = new Set(conditioned.worthless);
    return termsOf(objective, { ...node, free: node.free.filter((j) => !worthless.has(j)) });
  }
  const views: Partial<NodeViews<NodeKind>> = conditioned;
  const found = { free: node.free, views };
  const single = views.covariance?.();
  if (single) return { ...found, terms: { offset: single.offset, added: [single.matrix] } };
  const sum = views['covariance-sum']?.();
  if (sum) return { ...found, terms: { offset: sum.offset, added: sum.matrices } };
  const remote = views.remote?.();
  return remote
    ? { ...found, terms: { offset: remote.offset, added: [remote.matrix], subtracted: remote.givenTargets } }
    : found;
}

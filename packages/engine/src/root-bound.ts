import { cutBound, forEachCompletion, hasFewCompletions, type Node, rank, rootNode } from '@entropick/core';
import { GuardedProvider } from './node/bounding.js';
import type { EngineConfig } from './config.js';
import { Context } from './context.js';
import { fix } from './node/fixing.js';

export interface RootBound {
  readonly provider: string;
  /** −∞ where the problem is infeasible; undefined, with a reason, where the provider gave none. */
  readonly bound?: number;
  readonly reason?: string;
  readonly seconds: number;
}

/** Each provider's converged bound on the whole problem. Only candidates that are worthless are dropped first. */
export function* rootBounds(config: EngineConfig): Generator<RootBound> {
  const context = new Context({ ...config, heuristics: [] });
  const { objective, incumbents, shouldStop } = context;
  const boundBy = (provider: GuardedProvider, node: Node | null): Pick<RootBound, 'bound' | 'reason'> => {
    if (!node) return { bound: -Infinity };
    if (hasFewCompletions(node, 1)) {
      forEachCompletion(node, (subset) => incumbents.consider(subset));
      return { bound: incumbents.solutions[0]?.value ?? -Infinity };
    }
    const views = objective.condition(node);
    if ('worthless' in views) return boundBy(provider, fix(node, { take: [], leave: [...views.worthless] }));
    const answer = provider.bound(views, {
      node,
      rows: context.rows.at(node),
      target: -Infinity,
      effort: 'converge',
      incumbent: [],
      shouldStop,
    });
    if (answer.status === 'infeasible') return { bound: -Infinity };
    return answer.status === 'cut'
      ? { bound: cutBound(answer.constant, rank(answer.weights, node.count), node.free.length) }
      : { reason: answer.reason };
  };
  try {
    for (const provider of config.providers) {
      const began = performance.now();
      const outcome = boundBy(new GuardedProvider(provider, context), rootNode(config.problem));
      yield { provider: provider.name, ...outcome, seconds: (performance.now() - began) / 1000 };
    }
  } finally {
    context.plugin.workspace.release();
  }
}

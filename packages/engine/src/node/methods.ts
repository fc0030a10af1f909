import {
  forEachCompletion,
  hasFewCompletions,
  type Method,
  type MethodContext,
  type Node,
  type NodeSearch,
  type PluginStatistics,
} from '@entropick/core';
import type { Context } from '../context.js';
import { guarded, statisticsOf } from '../statistics.js';

/** The methods that can search a problem. */
export class Methods {
  private readonly running: { readonly method: NodeSearch; readonly statistics: PluginStatistics }[] = [];
  private readonly consider: MethodContext['consider'];

  constructor({ plugin, objective, incumbents, counts, shouldStop }: Context, methods: readonly Method[]) {
    const consider = (this.consider = (subset: readonly number[]): void => incumbents.consider(subset));
    for (const entry of methods) {
      const method = entry.create({ ...plugin, objective, consider, floor: () => incumbents.floor, shouldStop });
      if (method) this.running.push({ method, statistics: statisticsOf(counts, entry.name) });
    }
  }

  /** What the cheapest method leaves open of the node. Undefined where none offers to search it, or that one fails. */
  search(node: Node): readonly Node[] | undefined {
    // No provider is asked to bound a single subset, whatever the methods are.
    if (hasFewCompletions(node, 1)) {
      forEachCompletion(node, this.consider);
      return [];
    }
    let least = Infinity;
    let cheapest: (typeof this.running)[number] | undefined;
    for (const running of this.running) {
      const work = running.method.forecast(node) ?? Infinity;
      if (work < least) [least, cheapest] = [work, running];
    }
    if (!cheapest) return undefined;
    const { method, statistics } = cheapest;
    const open = guarded(statistics, () => method.search(node));
    if (open?.length === 0) statistics.prunes++;
    return open;
  }
}

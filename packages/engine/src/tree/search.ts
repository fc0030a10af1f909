import type { AnyProvider, SearchStrategy, Subproblem } from '@entropick/core';
import type { Context } from '../context.js';
import type { NodeHelpers } from '../node/helpers.js';
import { Frontier } from './frontier.js';
import { Processor } from '../node/processor.js';

/** The branch-and-bound loop under one choice of providers. */
export class Search {
  readonly processor: Processor;
  frontier: Frontier;
  nodes = 0;
  private purgedAt = -Infinity;

  constructor(
    private readonly context: Context,
    helpers: NodeHelpers,
    readonly providers: readonly AnyProvider[],
    strategy: SearchStrategy,
  ) {
    this.processor = new Processor(context, helpers, providers);
    this.frontier = new Frontier(strategy, context.config.settings.queueBytes);
  }

  /** One node, which it returns. The frontier must not be empty. */
  step(): Subproblem {
    const { counts, incumbents, config } = this.context;
    const subproblem = this.frontier.pop()!;
    counts.nodes++;
    this.nodes++;
    const children = this.processor.process(subproblem);
    this.watch(subproblem, children);
    const dive = config.settings.diveFirst && incumbents.threshold === -Infinity;
    for (const child of children) this.frontier.push(child, dive || child.taken);
    if (config.settings.purge && incumbents.threshold > this.purgedAt) this.purge();
    return subproblem;
  }

  reorder(strategy: SearchStrategy): this {
    const open = this.frontier.list();
    this.frontier = new Frontier(strategy, this.context.config.settings.queueBytes);
    for (const subproblem of open.sort((a, b) => a.bound - b.bound)) this.frontier.push(subproblem);
    return this;
  }

  /** In the test mode, throws if the known optimum was in the parent, is still wanted, and is in no child. */
  watch(parent: Subproblem, children: readonly Subproblem[]): void {
    const { config, incumbents, objective } = this.context;
    const optimum = config.settings.watch;
    if (!optimum) return;
    const holds = ({ chosen, free }: Subproblem): boolean =>
      chosen.every((j) => optimum.includes(j)) && optimum.every((j) => chosen.includes(j) || free.includes(j));
    if (!holds(parent)) return;
    const value = objective.score(optimum) - 1e-8;
    const matched = Math.max(incumbents.threshold, incumbents.solutions[0]?.value ?? -Infinity);
    if (value <= matched || children.some((child) => holds(child) && child.bound >= value)) return;
    throw new Error(
      `The watched optimum was lost at the node that has ${JSON.stringify(parent.chosen)} chosen and ${JSON.stringify(parent.free)} free.`,
    );
  }

  private purge(): void {
    const { incumbents, counts } = this.context;
    this.purgedAt = incumbents.threshold;
    for (const beaten of this.frontier.remove(({ bound }) => bound <= incumbents.threshold)) {
      this.watch(beaten, []);
      incumbents.discard(beaten.bound);
      counts.fathomed.purged++;
    }
  }
}

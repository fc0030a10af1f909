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
import type { Propagators } from '../propagate/propagators.js';
import { guarded, statisticsOf } from '../statistics.js';
import { completeSubset } from './pseudo-variables.js';

/** One method behind a guard. */
export class RunningMethod {
  constructor(
    readonly name: string,
    private readonly method: NodeSearch,
    private readonly statistics: PluginStatistics,
  ) {}

  /** A method that has failed is not asked again. */
  forecast(node: Node): number | undefined {
    return this.statistics.failures > 0 ? undefined : this.method.forecast(node);
  }

  save(): string | undefined {
    return this.statistics.failures > 0 ? undefined : this.method.save?.();
  }

  /** What it leaves open of the node; undefined where it fails. */
  search(node: Node, divide: boolean): readonly Node[] | undefined {
    const open = guarded(this.statistics, () => this.method.search(node, divide));
    if (open?.length === 0) this.statistics.prunes++;
    return open;
  }
}

/** The methods that can search a problem. */
export class Methods {
  private readonly running: RunningMethod[] = [];
  private readonly consider: MethodContext['consider'];

  constructor(
    { config, plugin, objective, incumbents, counts, shouldStop }: Context,
    methods: readonly Method[],
    propagators: Propagators,
  ) {
    const { problem, criterion } = config;
    this.consider = (subset): void => {
      const whole = subset.length < problem.size ? completeSubset(subset, problem, propagators) : subset;
      if (whole) incumbents.consider(whole);
    };
    for (const entry of methods) {
      if (entry.obstacle?.(criterion, problem) !== undefined) continue;
      const method = entry.create({
        ...plugin,
        objective,
        offers: criterion.offers,
        shared: config.shared?.[entry.name],
        saved: config.saved?.[entry.name],
        consider: this.consider,
        floor: () => incumbents.floor,
        threshold: () => incumbents.threshold,
        discard: (bound) => incumbents.discard(bound),
        countSteps(steps) {
          const statistics = statisticsOf(counts, entry.name);
          statistics.steps = (statistics.steps ?? 0) + steps;
        },
        shouldStop,
      });
      if (method) this.running.push(new RunningMethod(entry.name, method, statisticsOf(counts, entry.name)));
    }
  }

  /** What the cheapest method leaves open of the node. Undefined where none offers to search it for `mostWork`, or that one fails. */
  search(node: Node, mostWork: number): readonly Node[] | undefined {
    // No provider is asked to bound a single subset, whatever the methods are.
    if (hasFewCompletions(node, 1)) {
      forEachCompletion(node, this.consider);
      return [];
    }
    const { method, work } = this.cheapest(node);
    return work <= mostWork ? method?.search(node, true) : undefined;
  }

  private cheapest(node: Node): { method?: RunningMethod; work: number } {
    let best: { method?: RunningMethod; work: number } = { work: Infinity };
    for (const method of this.running) {
      const work = method.forecast(node);
      if (work !== undefined && (!best.method || work < best.work)) best = { method, work };
    }
    return best;
  }

  save(): Record<string, string> {
    return Object.fromEntries(
      this.running.map((method) => [method.name, method.save()]).filter(([, text]) => text),
    );
  }

  /** The first that could search the node, but cannot say at what cost. */
  openEnded(node: Node): RunningMethod | undefined {
    return this.running.find((method) => method.forecast(node) === Infinity);
  }
}

import { type Objective, rootNode, type SearchCounts, type Subproblem, UNBOUNDED } from '@entropick/core';
import type { EngineConfig } from './config.js';
import { Context } from './context.js';
import { createHelpers, type NodeHelpers } from './node/helpers.js';
import type { Frontier } from './tree/frontier.js';
import type { Incumbents } from './tree/incumbents.js';
import { race } from './race/race.js';
import { Search } from './tree/search.js';

/** Branch and bound on one thread, a step at a time. Between steps, the frontier covers all that is open. */
export class Engine {
  /** The bound after the root, which holds for the whole problem. */
  rootBound: number = UNBOUNDED;
  private readonly context: Context;
  private readonly helpers: NodeHelpers;
  private search: Search;
  private opening?: Generator<void>;

  /** It starts with nothing to do: call `begin`, or push subproblems onto the frontier. */
  constructor(private readonly config: EngineConfig) {
    this.context = new Context(config);
    this.helpers = createHelpers(this.context);
    this.search = new Search(
      this.context,
      this.helpers,
      config.race ? config.providers.slice(0, 1) : config.providers,
      config.strategy,
    );
  }

  get frontier(): Frontier {
    return this.search.frontier;
  }

  get incumbents(): Incumbents {
    return this.context.incumbents;
  }

  get counts(): SearchCounts {
    return this.context.counts;
  }

  get objective(): Objective {
    return this.context.objective;
  }

  /** The score of the first subset that each heuristic offered. */
  get firstScores(): Readonly<Record<string, number>> {
    return this.helpers.finders.firstScores;
  }

  get providers(): string[] {
    return this.search.providers.map((provider) => provider.name);
  }

  /** Past the root and the race: only now may the frontier be shared out. */
  get opened(): boolean {
    return this.opening === undefined;
  }

  get idle(): boolean {
    return this.opened && this.frontier.size === 0;
  }

  begin(): this {
    const { chosen, free } = rootNode(this.config.problem);
    const root = { chosen, free, bound: UNBOUNDED, share: 1, root: true };
    this.frontier.push(root);
    this.opening = this.open(root);
    return this;
  }

  step(): void {
    if (!this.opening) this.search.step();
    else if (this.opening.next().done) this.opening = undefined;
  }

  /** Runs to the end, or until `shouldStop`. */
  run(): this {
    while (!this.idle && !this.context.shouldStop()) this.step();
    return this;
  }

  release(): void {
    this.context.plugin.workspace.release();
  }

  private *open(root: Subproblem): Generator<void> {
    const { config, context } = this;
    yield* this.helpers.finders.start();
    if (config.race && config.providers.length > 1) {
      for (const { search, bound } of race(context, this.helpers, config.providers, root)) {
        [this.search, this.rootBound] = [search, bound];
        yield;
      }
      this.search.reorder(config.strategy);
    } else {
      this.search.step();
      this.rootBound = this.frontier.summary().bound;
    }
    this.rootBound = Math.max(
      this.frontier.size > 0 || context.counts.nodes > 1 ? this.rootBound : -Infinity,
      this.incumbents.discarded,
      this.incumbents.solutions[0]?.value ?? -Infinity,
    );
  }
}

import type { AnyProvider, SearchStrategy, Subproblem } from '@entropick/core';
import type { Context } from '../context.js';
import type { NodeHelpers } from '../node/helpers.js';
import { Search } from '../tree/search.js';
import { RACE } from '../tuning.js';
import type { Delivery, Errand } from './errand.js';
import { trialStep } from './run-errand.js';

const BEST_FIRST: SearchStrategy = {
  kind: 'search',
  name: 'race',
  description: '',
  priority: ({ bound }) => bound,
};

/** What the race shows after each step: a search that covers the whole problem, and a bound on it. */
export interface Standing {
  readonly search: Search;
  readonly bound: number;
}

export function trialSearch(context: Context, helpers: NodeHelpers, provider: AnyProvider): Search {
  return new Search(context, helpers, [provider], BEST_FIRST);
}

/** One provider's trial. Its frontier always covers the whole problem. */
export class Racer {
  work = 0;
  /** ln of the predicted work to finish. */
  forecast = 0;

  constructor(
    readonly search: Search,
    readonly root: Subproblem,
  ) {}

  get finished(): boolean {
    return this.search.frontier.size === 0;
  }

  /** One node, if there is one. False once it has finished. */
  advance(): boolean {
    if (!this.finished) this.work += trialStep(this.search);
    return !this.finished;
  }

  /** Its gap is far smaller, at no great cost per node. No forecast from a short trial outweighs that. */
  outclasses(rival: Racer, threshold: number): boolean {
    const [own, other] = [this, rival].map(({ search, work }) => ({
      gap: search.frontier.summary().bound - threshold,
      nodeWork: work / search.nodes,
    }));
    return (
      own.gap > 0 && own.gap < RACE.clearLead.gap * other.gap && own.nodeWork < RACE.clearLead.work * other.nodeWork
    );
  }

  /** What would take it to that many nodes. */
  errand(nodes: number): Errand {
    const { search } = this;
    return { provider: search.providers[0].name, open: search.frontier.list(), nodes: nodes - search.nodes };
  }

  receive({ open, nodes, work }: Delivery): void {
    this.replace(open);
    this.search.nodes += nodes;
    this.work += work;
  }

  replace(open: readonly Subproblem[]): void {
    this.search.frontier.remove(() => true);
    for (const subproblem of open) this.search.frontier.push(subproblem);
  }
}

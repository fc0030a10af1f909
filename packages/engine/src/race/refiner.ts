import {
  type AnyProvider,
  countCompletions,
  cutBound,
  type Node,
  type NodeRow,
  rank,
  rootNode,
  UNBOUNDED,
  type WarmStart,
} from '@entropick/core';
import { operationCount } from '@entropick/linalg';
import type { Context } from '../context.js';
import { GuardedProvider } from '../node/bounding.js';
import { CONTEST, REFINING } from '../tuning.js';

interface Saved {
  readonly ended: boolean;
  readonly warm?: WarmStart;
}

/** Tightens the root in slices, beside the tree. The further the tree is from its end, the more of the time it gets. */
export class Refiner {
  /** It holds for every subset that reaches the incumbents. */
  bound: number = UNBOUNDED;
  readonly name: string;
  private readonly provider: GuardedProvider;
  private readonly root: Node;
  private readonly rows: NodeRow[];
  private readonly subsets: number;
  private state: Saved;
  private treeWork = 0;
  private credit = -REFINING.setUp;

  constructor(
    provider: AnyProvider,
    private readonly context: Context,
  ) {
    const saved = context.config.saved?.[provider.name];
    this.name = provider.name;
    this.provider = new GuardedProvider(provider, context);
    this.root = rootNode(context.config.problem);
    this.subsets = countCompletions(this.root);
    this.rows = context.rows.at(this.root);
    this.state = saved === undefined ? { ended: false } : JSON.parse(saved);
  }

  get due(): boolean {
    return !this.state.ended && this.credit > 0;
  }

  /** The work that it gets for each unit of the tree's. */
  get odds(): number {
    if (this.state.ended) return 0;
    const { subsets } = this;
    const foreseen = this.context.outlook.treeWork || (subsets > REFINING.vast ? Infinity : 0);
    const forecast = Math.min(foreseen, REFINING.mostPerSubset * subsets);
    return Math.min(REFINING.mostOdds, Math.max(forecast, 2 * this.treeWork) / REFINING.evenAt);
  }

  /** The tree has had this much more. */
  match(work: number): void {
    this.treeWork += work;
    this.credit += this.odds * work;
  }

  step(): void {
    const { root, rows, context } = this;
    const { incumbents, objective, shouldStop } = context;
    const before = operationCount();
    const views = objective.condition(root);
    if ('worthless' in views) return void (this.state = { ended: true });
    const answer = this.provider.bound(views, {
      node: root,
      rows,
      target: incumbents.threshold,
      floor: Math.max(incumbents.floor, incumbents.least),
      effort: 'converge',
      slice: true,
      warm: this.state.warm,
      incumbent: incumbents.solutions[0]?.subset ?? [],
      shouldStop,
    });
    if (this.credit > 0) this.credit -= Math.max(CONTEST.leastSlice, operationCount() - before);
    const cut = answer.status === 'cut' ? answer : undefined;
    const ended = answer.status === 'infeasible' || !answer.unfinished;
    this.state = ended ? { ended } : { ended, warm: cut?.warm ?? this.state.warm };
    if (!cut) return;
    const bound = cutBound(cut.constant, rank(cut.weights, root.count), root.free.length);
    this.bound = Math.min(this.bound, bound);
    context.config.onEvent?.({ type: 'bound', provider: this.name, bound, free: root.free.length });
  }

  /** A warm start only guides, so four digits of it do. */
  save(): string {
    return JSON.stringify(this.state, (_, value) =>
      typeof value === 'number' ? Number(value.toPrecision(4)) : value,
    );
  }
}

import {
  type Cut,
  cutBound,
  type Node,
  type NodeKind,
  type NodeViews,
  rank,
  type Subproblem,
  type WarmStart,
} from '@entropick/core';
import type { GuardedProvider } from './bounding.js';
import type { Context } from './context.js';
import { inherit } from './fixing.js';

export const TAKE = 1;
export const LEAVE = 2;

/** What the providers made of a node. */
export class Assessment {
  /** The least of their bounds, with its cut. */
  bound = Infinity;
  guide?: Cut;
  obstacle?: number;
  readonly starts: (WarmStart | null)[] = [];
  private readonly cuts: { cut: Cut; provider: GuardedProvider }[] = [];

  constructor(
    private readonly context: Context,
    readonly node: Node,
  ) {}

  /** Asks each provider in turn, until one closes the node. */
  ask(
    providers: readonly GuardedProvider[],
    views: NodeViews<NodeKind>,
    warm: Subproblem['warm'],
    atRoot: boolean,
  ): this {
    const { node, context } = this;
    const { incumbents, shouldStop } = context;
    const rows = context.rows.at(node);
    const incumbent = incumbents.solutions[0]?.subset ?? [];
    for (let slot = 0; slot < providers.length; slot++) {
      const provider = providers[slot];
      const target = incumbents.threshold;
      const answer = provider.bound(views, {
        node,
        rows,
        target,
        effort: atRoot ? 'root' : 'node',
        warm: inherit(warm, slot, node.free),
        incumbent,
        shouldStop,
      });
      this.starts.push((answer.status === 'cut' && answer.warm) || null);
      if (answer.status === 'infeasible') this.bound = -Infinity;
      else if (answer.status !== 'cut') this.obstacle ??= answer.obstacle;
      else {
        const bound = cutBound(answer.constant, rank(answer.weights, node.count), node.free.length);
        context.config.onEvent?.({ type: 'bound', provider: provider.name, bound, free: node.free.length });
        this.cuts.push({ cut: answer, provider });
        if (bound < this.bound) [this.bound, this.guide] = [bound, answer];
      }
      if (this.bound <= target) {
        provider.statistics.prunes++;
        break;
      }
    }
    return this;
  }

  /** For each free candidate, TAKE, LEAVE or both where the other choice cannot beat the threshold. */
  marks(): Uint8Array {
    const { free, count } = this.node;
    const { incumbents } = this.context;
    const marks = new Uint8Array(free.length);
    for (const { cut, provider } of this.cuts) {
      const ranking = rank(cut.weights, count);
      const bound = cutBound(cut.constant, ranking, free.length);
      for (let j = 0; j < free.length; j++) {
        const weight = cut.weights[j];
        const inTop = weight > ranking.firstOut;
        const drop = inTop ? weight - ranking.firstOut : ranking.lastIn - weight;
        const otherwise = bound - drop * (1 - 1e-14);
        if (otherwise > incumbents.threshold) continue;
        marks[j] |= inTop ? TAKE : LEAVE;
        incumbents.discard(otherwise);
        provider.statistics.fixings++;
      }
    }
    return marks;
  }
}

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
import type { Context } from '../context.js';
import { inherit, nodeOrNull } from './fixing.js';

export interface Forced {
  /** The node after the fixings, or null where they leave nothing. */
  readonly node: Node | null;
  /** The positions, in the assessed node's `free`, that stay free. */
  readonly open: number[];
  /** The greatest bound among the completions that the fixings rule out. */
  readonly discarded: number;
}

/** What the providers made of a node. */
export class Assessment {
  /** The least of their bounds, and the cut to follow. */
  bound: number = Infinity;
  guide?: Cut;
  obstacle?: number;
  readonly starts: (WarmStart | null)[] = [];
  /** For each free candidate, the least bound on the completions that take it, and on those that leave it. */
  readonly ifIn: number[] = [];
  readonly ifOut: number[] = [];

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
    for (let j = 0; j < node.free.length; j++) this.ifIn[j] = this.ifOut[j] = Infinity;
    for (let slot = 0; slot < providers.length; slot++) {
      const provider = providers[slot];
      const target = incumbents.threshold;
      const answer = provider.bound(views, {
        node,
        rows,
        target,
        floor: Math.max(incumbents.floor, incumbents.least),
        effort: atRoot ? 'root' : 'node',
        warm: inherit(warm, slot, node.free),
        incumbent,
        shouldStop,
      });
      this.starts.push((answer.status === 'cut' && answer.warm) || null);
      if (answer.status === 'infeasible') this.bound = -Infinity;
      else if (answer.status !== 'cut') this.obstacle ??= answer.obstacle;
      else {
        const bound = this.absorb(answer, provider, target);
        context.config.onEvent?.({ type: 'bound', provider: provider.name, bound, free: node.free.length });
        // A cut with a point guides better than a lower one without.
        const lead = Number(answer.point !== undefined) - Number(this.guide?.point !== undefined);
        if (lead > 0 || (lead === 0 && bound < this.bound)) this.guide = answer;
        this.bound = Math.min(this.bound, bound);
      }
      if (this.bound <= target) {
        provider.statistics.prunes++;
        break;
      }
    }
    return this;
  }

  /** What follows where only scores above the threshold matter. */
  forced(threshold: number): Forced {
    const { ifIn, ifOut } = this;
    const { chosen, free, count } = this.node;
    const taken = chosen.slice();
    const [left, open]: number[][] = [[], []];
    let discarded = -Infinity;
    let contradiction = false;
    for (let j = 0; j < free.length; j++) {
      const take = ifOut[j] <= threshold;
      const leave = ifIn[j] <= threshold;
      if (take && leave) contradiction = true;
      if (take) taken.push(free[j]);
      if (take || leave) discarded = Math.max(discarded, take ? ifOut[j] : -Infinity, leave ? ifIn[j] : -Infinity);
      else {
        left.push(free[j]);
        open.push(j);
      }
    }
    return {
      node: contradiction ? null : nodeOrNull(taken, left, count + chosen.length - taken.length),
      open,
      discarded,
    };
  }

  /** Forcing a candidate against the ranking swaps its weight with the nearest one across the divide. */
  private absorb({ constant, weights, probes }: Cut, { statistics }: GuardedProvider, target: number): number {
    const { ifIn, ifOut } = this;
    const ranking = rank(weights, this.node.count);
    const whole = cutBound(constant, ranking, ifIn.length);
    let bound = whole;
    for (let j = 0; j < ifIn.length && whole > target; j++) {
      const open = ifIn[j] > target && ifOut[j] > target;
      ifIn[j] = Math.min(
        ifIn[j],
        whole - Math.max(0, ranking.lastIn - weights[j]) * (1 - 1e-14),
        probes ? probes.ifIn[j] : whole,
      );
      ifOut[j] = Math.min(
        ifOut[j],
        whole - Math.max(0, weights[j] - ranking.firstOut) * (1 - 1e-14),
        probes ? probes.ifOut[j] : whole,
      );
      if (open && (ifIn[j] <= target || ifOut[j] <= target)) statistics.fixings++;
      bound = Math.min(bound, Math.max(ifIn[j], ifOut[j]));
    }
    return bound;
  }
}

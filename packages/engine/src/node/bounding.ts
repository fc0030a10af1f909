import {
  type AnyProvider,
  type BoundAnswer,
  type BoundRequest,
  type Cut,
  type NodeKind,
  type NodeViews,
  OPTIMALITY_GAP,
  type PluginStatistics,
  type Refusal,
} from '@entropick/core';
import type { Context } from '../context.js';
import { guarded, recordFailure, recordRefutation, statisticsOf } from '../statistics.js';
import { allowanceFor } from './cut-check.js';

/** An answer on which a node can be pruned. */
type Claim = Exclude<BoundAnswer, Refusal>;

function allFinite(values: ArrayLike<number> | undefined, length: number): boolean {
  if (values?.length !== length) return false;
  for (let j = 0; j < length; j++) if (!Number.isFinite(values[j])) return false;
  return true;
}

function cutFault(cut: Cut, length: number): string | undefined {
  if (cut.status !== 'cut') return 'the answer has no known status';
  if (!Number.isFinite(cut.constant)) return `the constant is ${cut.constant}`;
  if (!allFinite(cut.weights, length)) return `the weights are not ${length} finite numbers`;
  if (cut.point && !allFinite(cut.point, length)) return `the point is not ${length} finite numbers`;
  if (cut.probes && !(allFinite(cut.probes.ifIn, length) && allFinite(cut.probes.ifOut, length)))
    return `the probes are not ${length} finite numbers each`;
  return undefined;
}

/** One provider behind a guard: whatever it throws or returns, only a sound answer comes out. */
export class GuardedProvider {
  readonly name: string;
  readonly statistics: PluginStatistics;
  private readonly kind: NodeKind;
  private instance?: ReturnType<AnyProvider['create']>;

  constructor(
    private readonly provider: AnyProvider,
    private readonly context: Context,
  ) {
    this.name = provider.name;
    this.statistics = statisticsOf(context.counts, provider.name);
    this.kind = provider.needs.find((kind) => context.config.criterion.offers.includes(kind));
  }

  bound(views: NodeViews<NodeKind>, request: BoundRequest): BoundAnswer {
    const { statistics, kind } = this;
    const answer = guarded(statistics, (): BoundAnswer => {
      const data = views[kind]();
      if (!data) return { status: 'declined', reason: 'the node is too large for it' };
      this.instance ??= this.provider.create(this.context.plugin);
      return this.instance.bound({ ...data, kind }, request) ?? { status: 'failed', reason: 'it returned nothing' };
    });
    if (!answer) return { status: 'failed', reason: statistics.reason! };
    if (answer.status === 'declined' && !answer.unfinished) {
      statistics.declined++;
      if (statistics.failures === 0) statistics.reason = answer.reason;
    }
    if (answer.status === 'declined') return answer;
    const fault = answer.status === 'failed' ? String(answer.reason) : this.faultOf(answer as Claim, request);
    if (fault === undefined) return answer;
    recordFailure(statistics, fault);
    return { status: 'failed', reason: fault };
  }

  private faultOf(claim: Claim, request: BoundRequest): string | undefined {
    const malformed = claim.status === 'infeasible' ? undefined : cutFault(claim, request.node.free.length);
    if (malformed) return malformed;
    if (claim.status !== 'infeasible') this.keepFirst(claim, request);
    return this.refute(claim, request);
  }

  /** The first cut comes before the good subsets do, so it is held against each later one too. */
  private keepFirst(cut: Cut, { node, floor }: BoundRequest): void {
    const { laterChecks } = this.context;
    if (laterChecks.has(this.name)) return;
    // A provider may reuse its arrays.
    const kept: Cut = { status: 'cut', constant: cut.constant, weights: Float64Array.from(cut.weights) };
    laterChecks.set(this.name, () => this.refute(kept, { node, floor }));
  }

  /** Holds the claim against the best subset known. Whether rounding explains an excess is for the caller to judge. */
  private refute(
    claim: Claim,
    { node, floor = -Infinity }: Pick<BoundRequest, 'node' | 'floor'>,
  ): string | undefined {
    const { solutions, bestMembers } = this.context.incumbents;
    const [best] = solutions;
    if (!best || best.value < floor) return undefined;
    const excess = best.value - allowanceFor(bestMembers, claim, node);
    if (!(excess > OPTIMALITY_GAP)) return undefined;
    recordRefutation(this.statistics, { subset: best.subset, excess });
    return 'its bound lay below the score of a known subset';
  }
}

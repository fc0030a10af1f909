import type { AnyProvider, Brancher, Branching, PluginStatistics, Subproblem } from '@entropick/core';
import { countOperations } from '@entropick/linalg';
import type { Context } from '../context.js';
import { guarded, statisticsOf } from '../statistics.js';
import { CHARGES } from '../tuning.js';
import type { Assessment } from './assessment.js';

/** A subproblem that its bounds could not close. `open` and `point` follow the assessed node. */
export interface Survivor {
  readonly subproblem: Subproblem;
  readonly assessment: Assessment;
  readonly open: readonly number[];
  readonly point: ArrayLike<number>;
}

/** Splits a subproblem in two, on the candidate that the branching rule names. */
export class Splitter {
  private readonly brancher: Brancher;
  private readonly statistics: PluginStatistics;

  constructor(
    private readonly context: Context,
    providers: readonly AnyProvider[],
  ) {
    const rule = context.config.branchingFor(providers);
    this.brancher = rule.create(context.plugin);
    this.statistics = statisticsOf(context.counts, rule.name);
  }

  /** Tells the rule what one of its branchings did to the bound. */
  observe(branching: Branching, childBound: number): void {
    this.brancher.observe?.(branching, branching.parentBound - childBound);
  }

  /** The children, with the more promising one last. */
  split({ subproblem, assessment, open, point }: Survivor): Subproblem[] {
    const { node, guide, obstacle } = assessment;
    const curvature = guide?.curvature ?? node.free.map(() => 1);
    const request = { node, point, curvature, weights: guide?.weights ?? point, open };
    const named = (guide ? undefined : obstacle) ?? guarded(this.statistics, () => this.brancher.choose(request));
    const position = named !== undefined && open.includes(named) ? named : open[0];

    const candidate = node.free[position];
    const x = Math.min(0.999, Math.max(0.001, point[position]));
    const { bound, warm, takes } = subproblem;
    const free = subproblem.free.filter((j) => j !== candidate);
    const share = subproblem.share / 2;
    const child = (chosen: boolean): Subproblem => ({
      chosen: chosen ? [...subproblem.chosen, candidate] : subproblem.chosen,
      free,
      bound: Math.min(bound, (chosen ? assessment.ifIn : assessment.ifOut)[position]),
      share,
      warm,
      takes: chosen && takes ? [...takes, { candidate, chosen: subproblem.chosen, free: subproblem.free }] : takes,
      branching: guide && {
        candidate,
        chosen,
        parentBound: assessment.bound,
        predicted: (chosen ? 1 - x : x) * curvature[position] || 0,
      },
    });
    countOperations(CHARGES.branching + CHARGES.branchingPerCandidate * node.free.length);
    this.context.config.onEvent?.({ type: 'branched', node: this.context.counts.nodes, bound, candidate });
    return x >= 0.5 || this.context.incumbents.threshold === -Infinity
      ? [child(false), child(true)]
      : [child(true), child(false)];
  }
}

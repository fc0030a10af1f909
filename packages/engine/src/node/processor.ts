import {
  type AnyProvider,
  type Brancher,
  type Fathoming,
  type Fixings,
  forEachCompletion,
  hasFewCompletions,
  type Node,
  type PluginStatistics,
  type Subproblem,
} from '@entropick/core';
import { countOperations } from '@entropick/linalg';
import { Assessment, LEAVE, TAKE } from './assessment.js';
import { GuardedProvider } from './bounding.js';
import type { Context } from '../context.js';
import type { Finders } from './finders.js';
import { fix, nodeOrNull } from './fixing.js';
import { orderCopies, stackCopies } from '../propagate/copies.js';
import { guarded, statisticsOf } from '../statistics.js';
import { CHARGES, RETIGHTEN } from '../tuning.js';

/** A subproblem that its bounds could not close. `marks` and `point` follow the assessed node. */
interface Survivor {
  readonly subproblem: Subproblem;
  readonly assessment: Assessment;
  readonly marks: Uint8Array;
  readonly point: ArrayLike<number>;
}

/** Closes one subproblem, or splits it in two. */
export class Processor {
  private readonly providers: GuardedProvider[];
  private readonly brancher: Brancher;
  private readonly branchStatistics: PluginStatistics;

  constructor(
    private readonly context: Context,
    private readonly finders: Finders,
    providers: readonly AnyProvider[],
  ) {
    const rule = context.config.branchingFor(providers);
    this.providers = providers.map((provider) => new GuardedProvider(provider, context));
    this.brancher = rule.create(context.plugin);
    this.branchStatistics = statisticsOf(context.counts, rule.name);
  }

  /** The children, with the more promising one last. */
  process(subproblem: Subproblem): Subproblem[] {
    const survivor = this.tighten(subproblem);
    return survivor ? this.branch(survivor) : [];
  }

  /** Bounds and fixes until little changes. Undefined once the subproblem is closed. */
  tighten({ chosen, free, bound, share, warm, branching }: Subproblem): Survivor | undefined {
    const { context } = this;
    const { incumbents, objective, config } = context;
    const atRoot = share === 1;
    let node = nodeOrNull(chosen, free, config.problem.size - chosen.length);
    for (let first = true; ; first = false) {
      if (bound <= incumbents.threshold) return this.close('bound', bound);
      node &&= this.settle(
        node,
        first && (atRoot || config.settings.feasibility === 'lp' || incumbents.threshold === -Infinity),
      );
      if (!node) return this.close('infeasible');
      if (hasFewCompletions(node, Math.max(1, objective.enumerationLimit ?? 1))) {
        forEachCompletion(node, (subset) => incumbents.consider(subset));
        return this.close('enumerated');
      }
      const views = objective.condition(node);
      if ('worthless' in views) {
        node = fix(node, { take: [], leave: [...views.worthless] });
        continue;
      }
      const assessment: Assessment = new Assessment(context, node).ask(this.providers, views, warm, atRoot);
      if (assessment.bound === -Infinity) return this.close('infeasible');
      if (first && branching && assessment.guide)
        this.brancher.observe?.(branching, branching.parentBound - assessment.bound);
      bound = Math.min(bound, assessment.bound);
      if (bound <= incumbents.threshold) return this.close('bound', bound);

      let point = assessment.guide?.point ?? this.plainPoint(assessment);
      if (config.problem.copies > 1) point = stackCopies(point, node, config.problem);
      if ((first || atRoot) && !this.finders.atNode(node, point, atRoot)) return this.close('infeasible');
      if (bound <= incumbents.threshold) return this.close('bound', bound);

      const marks = assessment.marks();
      warm = { candidates: node.free, starts: assessment.starts };
      node = applyMarks(node, marks);
      if (!node) return this.close('bound');
      const left = node.free.length / marks.length;
      const settled = left > 1 - RETIGHTEN[atRoot ? 'root' : 'node'] || context.shouldStop();
      if (settled && node.count > 0 && node.count < node.free.length) {
        return {
          subproblem: { chosen: node.chosen, free: node.free, bound, share, warm },
          assessment,
          marks,
          point,
        };
      }
    }
  }

  private close(reason: Fathoming, bound = -Infinity): undefined {
    this.context.incumbents.discard(bound);
    this.context.fathom(reason);
  }

  /** Applies what the rows and the order of copies force, until nothing more follows. */
  private settle(start: Node, withLp: boolean): Node | null {
    const { problem, feasibility } = this.context.config;
    const rules: ((node: Node) => Fixings | null)[] = [];
    if (problem.copies > 1) rules.push((node) => orderCopies(node, problem));
    if (feasibility && problem.rows.length > 0) {
      rules.push((node) => feasibility.propagate(node));
      if (withLp && feasibility.interior) {
        const statistics = statisticsOf(this.context.counts, 'relative-interior');
        rules.push((node) => {
          rules.pop();
          const fixings = guarded(statistics, () => feasibility.interior!(node));
          return fixings === undefined ? { take: [], leave: [] } : fixings;
        });
      }
    }
    let node: Node | null = start;
    for (let next = 0; node && next < rules.length;) {
      const fixings = rules[next++](node);
      if (!fixings) return null;
      if (fixings.take.length + fixings.leave.length === 0) continue;
      node = fix(node, fixings);
      next = 0;
    }
    return node;
  }

  /** For a cut without a point: near one on its largest weights. */
  private plainPoint({ node, guide }: Assessment): number[] {
    if (!guide) return node.free.map(() => node.count / node.free.length);
    const order = node.free.map((_, j) => j).sort((a, b) => guide.weights[b] - guide.weights[a]);
    const point = node.free.map(() => 0);
    order.forEach((position, place) => (point[position] = place < node.count ? 0.5 + place / (2 * node.count) : 0));
    return point;
  }

  private branch({ subproblem, assessment, marks, point }: Survivor): Subproblem[] {
    const { node, guide, obstacle } = assessment;
    const open: number[] = [];
    for (let j = 0; j < marks.length; j++) if (marks[j] === 0) open.push(j);
    const curvature = guide?.curvature ?? node.free.map(() => 1);
    const request = { node, point, curvature, weights: guide?.weights ?? point, open };
    let position =
      (guide ? undefined : obstacle) ?? guarded(this.branchStatistics, () => this.brancher.choose(request));
    if (position === undefined || marks[position] !== 0) position = open[0];

    const candidate = node.free[position];
    const x = Math.min(0.999, Math.max(0.001, point[position]));
    const { bound, warm } = subproblem;
    const free = subproblem.free.filter((j) => j !== candidate);
    const share = subproblem.share / 2;
    const child = (chosen: boolean): Subproblem => ({
      chosen: chosen ? [...subproblem.chosen, candidate] : subproblem.chosen,
      free,
      bound: Math.min(bound, (chosen ? assessment.ifIn : assessment.ifOut)[position]),
      share,
      warm,
      branching: guide && {
        candidate,
        chosen,
        parentBound: assessment.bound,
        predicted: (chosen ? 1 - x : x) * curvature[position] || 0,
      },
    });
    countOperations(CHARGES.branching + CHARGES.branchingPerCandidate * marks.length);
    this.context.config.onEvent?.({ type: 'branched', node: this.context.counts.nodes, bound, candidate });
    return x >= 0.5 || this.context.incumbents.threshold === -Infinity
      ? [child(false), child(true)]
      : [child(true), child(false)];
  }
}

function applyMarks(node: Node, marks: Uint8Array): Node | null {
  const chosen = node.chosen.slice();
  const free: number[] = [];
  for (let j = 0; j < marks.length; j++) {
    if (marks[j] === (TAKE | LEAVE)) return null;
    if (marks[j] !== LEAVE) (marks[j] === TAKE ? chosen : free).push(node.free[j]);
  }
  return nodeOrNull(chosen, free, node.count + node.chosen.length - chosen.length);
}

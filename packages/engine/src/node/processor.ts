import {
  type AnyProvider,
  countCompletions,
  type Fathoming,
  type Node,
  type NodeKind,
  type NodeViews,
  type Subproblem,
} from '@entropick/core';
import { operationCount } from '@entropick/linalg';
import type { Context } from '../context.js';
import { RETIGHTEN } from '../tuning.js';
import { Assessment } from './assessment.js';
import { GuardedProvider } from './bounding.js';
import { BoundingYield } from './bounding-yield.js';
import { fix, nodeOrNull } from './fixing.js';
import { guidePoint } from './guide-point.js';
import type { NodeHelpers } from './helpers.js';
import { Splitter, type Survivor } from './splitter.js';

/** A subproblem on its way through the steps. Each step leaves what the next one needs. */
interface Visit {
  readonly origin: Subproblem;
  readonly atRoot: boolean;
  firstPass: boolean;
  node: Node;
  bound: number;
  warm: Subproblem['warm'];
  views?: NodeViews<NodeKind>;
  assessment?: Assessment;
  point?: ArrayLike<number>;
  /** What the last bounds took. */
  work?: number;
}

/** A subproblem that is still to be split, or else the parts of it that are open: none, if it is closed. */
export type Verdict = Survivor | Subproblem[];

/** The node has shrunk, and goes through the steps again. */
const AGAIN = Symbol('again');
type Step = Verdict | typeof AGAIN;

/** A node's pipeline: propagate → close outright → condition → bound → fix, until little changes; then branch. */
export class Processor {
  readonly bounding: BoundingYield = new BoundingYield();
  private readonly providers: GuardedProvider[];
  private readonly splitter: Splitter;

  constructor(
    private readonly context: Context,
    private readonly helpers: NodeHelpers,
    providers: readonly AnyProvider[],
  ) {
    this.providers = providers.map((provider) => new GuardedProvider(provider, context));
    this.splitter = new Splitter(context, providers);
  }

  /** What is left open, with the most promising part last. */
  process(subproblem: Subproblem): Subproblem[] {
    const verdict = this.tighten(subproblem);
    return Array.isArray(verdict) ? verdict : this.splitter.split(verdict);
  }

  /** Every step but the branching. */
  tighten(origin: Subproblem): Verdict {
    const { chosen, free, bound, warm } = origin;
    const node = nodeOrNull(chosen, free, this.context.config.problem.size - chosen.length);
    if (!node) return this.close('infeasible');
    const visit: Visit = { origin, atRoot: origin.root === true, firstPass: true, node, bound, warm };
    for (; ; visit.firstPass = false) {
      const step =
        this.closeIfBeaten(visit) ??
        this.propagate(visit) ??
        this.closeOutright(visit) ??
        this.condition(visit) ??
        this.bound(visit) ??
        this.findSubsets(visit) ??
        this.fix(visit);
      if (step !== AGAIN) return step;
    }
  }

  private propagate(visit: Visit): Step | undefined {
    const { atRoot, firstPass } = visit;
    const unanchored = this.context.incumbents.threshold === -Infinity;
    const node = this.helpers.propagators.settle(
      visit.node,
      firstPass ? { atRoot, unanchored } : undefined,
      visit.origin.takes,
    );
    if (!node) return this.close('infeasible');
    visit.node = node;
    return undefined;
  }

  private closeOutright({ node, bound, origin }: Visit): Step | undefined {
    const open = this.helpers.methods.search(
      node,
      this.context.config.forced ? Infinity : origin.taken ? Number.MAX_VALUE : this.bounding.breakEven(node),
    );
    if (!open) return undefined;
    if (open.length === 0) return this.close('enumerated');
    const all = countCompletions(node);
    return open.map((part) => ({
      chosen: part.chosen,
      free: part.free,
      bound,
      share:
        origin.share *
        (part === node ? 1 : Math.min(1 - 1e-9, countCompletions(part) / all || 1 / (open.length + 1))),
      taken: true,
    }));
  }

  private condition(visit: Visit): Step | undefined {
    const views = this.context.objective.condition(visit.node);
    if ('worthless' in views)
      return this.shrink(visit, fix(visit.node, { take: [], leave: [...views.worthless] }), 'infeasible');
    visit.views = views;
    return undefined;
  }

  private bound(visit: Visit): Step | undefined {
    const { node, views, warm, atRoot, firstPass, origin } = visit;
    const before = operationCount();
    const assessment = new Assessment(this.context, node).ask(this.providers, views!, warm, atRoot);
    visit.work = operationCount() - before;
    if (assessment.bound === -Infinity) return this.close('infeasible');
    if (firstPass && origin.branching && assessment.guide)
      this.splitter.observe(origin.branching, assessment.bound);
    visit.assessment = assessment;
    visit.bound = Math.min(visit.bound, assessment.bound);
    visit.warm = { candidates: node.free, starts: assessment.starts };
    const verdict = this.closeIfBeaten(visit);
    if (verdict && !atRoot) this.bounding.observe(node, null, visit.work);
    return verdict;
  }

  private findSubsets(visit: Visit): Step | undefined {
    const { node, atRoot, firstPass } = visit;
    visit.point = guidePoint(visit.assessment!, this.context.config.problem);
    if ((firstPass || atRoot) && !this.helpers.finders.atNode(node, visit.point, atRoot))
      return this.close('infeasible');
    return this.closeIfBeaten(visit);
  }

  private fix(visit: Visit): Step {
    const { incumbents, shouldStop } = this.context;
    const { bound, warm, atRoot, origin } = visit;
    const assessment = visit.assessment!;
    const { node, open, discarded } = assessment.forced(incumbents.threshold);
    incumbents.discard(discarded);
    if (!atRoot) this.bounding.observe(visit.node, node, visit.work!);
    const settled = open.length / visit.node.free.length > 1 - RETIGHTEN[atRoot ? 'root' : 'node'] || shouldStop();
    if (!node || !settled || node.count === 0 || node.count === node.free.length)
      return this.shrink(visit, node, 'bound');
    const subproblem = {
      chosen: node.chosen,
      free: node.free,
      bound,
      share: origin.share,
      root: atRoot,
      warm,
      takes: origin.takes,
    };
    return { subproblem, assessment, open, point: visit.point! };
  }

  private shrink(visit: Visit, node: Node | null, ifEmpty: Fathoming): Step {
    if (!node) return this.close(ifEmpty);
    visit.node = node;
    return AGAIN;
  }

  private closeIfBeaten({ bound }: Visit): Verdict | undefined {
    return bound <= this.context.incumbents.threshold ? this.close('bound', bound) : undefined;
  }

  private close(reason: Fathoming, bound = -Infinity): Verdict {
    this.context.incumbents.discard(bound);
    this.context.fathom(reason);
    return [];
  }
}

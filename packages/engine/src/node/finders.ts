import { type Heuristic, type Node, type PluginStatistics, rootNode, seededRandom } from '@entropick/core';
import { countOperations, operationCount } from '@entropick/linalg';
import type { Context } from '../context.js';
import { guarded, statisticsOf } from '../statistics.js';
import { CHARGES, FINDERS } from '../tuning.js';

const ROUNDING_PROGRAM = 'rounding-program';

/** Runs the heuristics and the rounding program. */
export class Finders {
  /** The score of the first subset that each heuristic offered. */
  readonly firstScores: Record<string, number> = {};
  private readonly running: {
    hooks: ReturnType<Heuristic['create']>;
    statistics: PluginStatistics;
    spent: number;
  }[];
  private readonly random: () => number;
  private readonly began = operationCount();
  /** The work done by the time that a heuristic last improved on the incumbents. */
  private lastFind = 0;
  private last?: { readonly node: Node; readonly point: ArrayLike<number> };

  constructor(private readonly context: Context) {
    const { config, counts, incumbents, objective, plugin, shouldStop } = context;
    const random = (this.random = seededRandom(config.settings.seed));
    const incumbent = (): readonly number[] => incumbents.solutions[0]?.subset ?? [];
    this.running = config.heuristics.map(({ name }, i) => {
      const offer = (subset: readonly number[]): number => {
        const { threshold } = incumbents;
        const value = incumbents.offer(subset, name);
        if (value > threshold) this.lastFind = operationCount() - this.began;
        this.firstScores[name] ??= value;
        return value;
      };
      const statistics = statisticsOf(counts, name);
      const hooks = guarded(statistics, () =>
        config.heuristics[i].create({ ...plugin, objective, random, offer, incumbent, shouldStop }),
      );
      statistics.calls = 0;
      return { hooks: hooks ?? {}, statistics, spent: 0 };
    });
  }

  *start(): Generator<void> {
    for (const { hooks, statistics } of this.running) {
      if (hooks.start) guarded(statistics, () => hooks.start!());
      yield;
    }
  }

  /** False where the rounding program proves the node infeasible. */
  atNode(node: Node, point: ArrayLike<number>, atRoot: boolean): boolean {
    this.last = { node, point };
    this.again();
    return this.round(node, point, atRoot);
  }

  /** Runs the heuristics whose share of the work allows it, at the last node. */
  again(): void {
    if (!this.last) return;
    const { node, point } = this.last;
    for (const finder of this.running) {
      const before = operationCount();
      const work = before - this.began;
      const { factor, work: least, share } = FINDERS.patience;
      const stale = Math.max(0, work - least - factor * this.lastFind);
      const extra = Math.max(0, work - FINDERS.longSearch) - (1 - share) * stale;
      const allowed = FINDERS.share * work + (this.context.objective.heuristicShare ?? 0) * extra;
      if (!finder.hooks.atNode || finder.spent > allowed) continue;
      guarded(finder.statistics, () => finder.hooks.atNode!(node, point));
      countOperations(CHARGES.heuristicCall);
      finder.spent += operationCount() - before;
    }
  }

  /** Runs every heuristic once at the root, whatever it has spent. */
  polish(): void {
    const root = rootNode(this.context.config.problem);
    const point = root.free.map(() => this.random());
    for (const { hooks, statistics } of this.running)
      if (hooks.atNode) guarded(statistics, () => hooks.atNode!(root, point));
  }

  private round(node: Node, point: ArrayLike<number>, atRoot: boolean): boolean {
    const { config, counts, incumbents } = this.context;
    const { rounding, rootRounding, cutoff } = config.settings;
    const needed =
      rounding === 'auto' &&
      config.problem.rows.length > 0 &&
      incumbents.floor === -Infinity &&
      incumbents.solutions.length === 0;
    const early = cutoff === undefined && counts.nodes % FINDERS.nodesPerRounding === 0;
    const integer = rounding === 'ip' || (atRoot ? (rootRounding ?? needed) : needed && early);
    if (!config.feasibility?.round || !(integer || rounding === 'lp') || this.context.shouldStop()) return true;
    const subset = guarded(statisticsOf(counts, ROUNDING_PROGRAM), () =>
      config.feasibility!.round!(node, point, integer),
    );
    if (subset) incumbents.offer(subset, ROUNDING_PROGRAM);
    return subset !== null;
  }
}

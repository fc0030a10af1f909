import type {
  Fixings,
  Node,
  NodeSituation,
  PluginStatistics,
  Propagation,
  Propagator,
  Take,
} from '@entropick/core';
import type { Context } from '../context.js';
import { fix } from '../node/fixing.js';
import { guarded, statisticsOf } from '../statistics.js';

interface Running {
  readonly propagation: Propagation;
  readonly statistics: PluginStatistics;
}

/** Throws unless each fixing is of a free candidate. */
function checked(fixings: Fixings | null, { free }: Node): Fixings | null {
  if (fixings === null || fixings.take.length + fixings.leave.length === 0) return fixings;
  const known = new Set(free);
  const stray = [...fixings.take, ...fixings.leave].filter((j) => !known.has(j));
  if (stray.length > 0) throw new Error(`it fixed candidate ${stray[0]}, which is not free`);
  return fixings;
}

/** The same node where nothing follows, or where the propagator fails. */
function apply({ propagation, statistics }: Running, node: Node, takes?: readonly Take[]): Node | null {
  const fixings = guarded(statistics, () => checked(propagation.propagate(node, takes), node));
  if (fixings === undefined || (fixings?.take.length === 0 && fixings.leave.length === 0)) return node;
  const next = fixings && fix(node, fixings);
  if (next) statistics.fixings += node.free.length - next.free.length;
  else statistics.prunes++;
  return next;
}

/** The propagators that have something to say on a problem. */
export class Propagators {
  /** The one that breaks symmetry, if any. Two would each drop what the other keeps. */
  readonly symmetry?: Propagation;
  private readonly cheap: Running[] = [];
  private readonly costly: Running[] = [];

  constructor({ config, counts, plugin, incumbents }: Context, propagators: readonly Propagator[]) {
    const { feasibility, settings } = config;
    for (const propagator of propagators) {
      const floor = settings.symmetry === false || this.symmetry ? undefined : (): number => incumbents.threshold;
      const propagation = propagator.create({
        ...plugin,
        feasibility,
        thorough: settings.feasibility === 'lp',
        floor,
      });
      if (propagation?.images && !floor) continue;
      if (propagation?.images) this.symmetry = propagation;
      if (propagation)
        (propagation.worthwhile ? this.costly : this.cheap).push({
          propagation,
          statistics: statisticsOf(counts, propagator.name),
        });
    }
  }

  /** The node once nothing more follows; null where it is infeasible. Without a situation, the costly ones rest. */
  settle(start: Node, situation?: NodeSituation, takes?: readonly Take[]): Node | null {
    let node = this.repeatCheap(start, takes);
    for (const running of situation ? this.costly : []) {
      if (!node || !running.propagation.worthwhile!(situation!)) continue;
      const next = apply(running, node, takes);
      if (next !== node) node = next && this.repeatCheap(next, takes);
    }
    return node;
  }

  private repeatCheap(start: Node, takes?: readonly Take[]): Node | null {
    let node: Node | null = start;
    for (let turn = 0; node && turn < this.cheap.length;) {
      const next = apply(this.cheap[turn], node, takes);
      turn = next === node ? turn + 1 : 0;
      node = next;
    }
    return node;
  }
}

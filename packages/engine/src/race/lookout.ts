import type { Subproblem } from '@entropick/core';
import type { Context } from '../context.js';
import type { Search } from '../tree/search.js';
import { CONTEST } from '../tuning.js';
import type { Contender } from './contender.js';
import { forecast } from './forecast.js';
import type { Standing } from './racer.js';

/** Follows the tree's first steps, and keeps the outlook up to date. */
export class Lookout {
  private readonly roots = new Set<Search>();
  private firstBound = Infinity;
  private nodesDue = CONTEST.forecastNodes.least;
  private lastForecast = Infinity;

  constructor(
    private readonly context: Context,
    private readonly root: Subproblem,
    private readonly contender?: Contender,
  ) {}

  observe(standing: Standing): Standing {
    const { search } = standing;
    if (search.frontier.size === 0 || this.context.incumbents.threshold === -Infinity) return standing;
    if (!this.roots.has(search)) this.judgeRoot(standing);
    if (search.nodes >= this.nodesDue) this.forecastTree(standing);
    return standing;
  }

  /** Each provider's search shows its root once. */
  private judgeRoot({ search, bound }: Standing): void {
    const { context, contender, root, firstBound } = this;
    const { threshold } = context.incumbents;
    if (this.roots.add(search).size === 1) {
      this.firstBound = bound;
      context.outlook = { promising: bound - threshold < CONTEST.promisingGap, treeWork: 0 };
    } else if (context.outlook.promising) {
      const kept = 1 - CONTEST.life;
      const fixing = search.frontier.list().every(({ free }) => free.length < kept * root.free.length);
      if (fixing || bound - threshold < kept * (firstBound - threshold))
        context.outlook = { promising: false, treeWork: 0 };
      else if (bound >= firstBound && context.config.problem.rows.length === 0) contender?.grant(CONTEST.headStart);
    }
  }

  /** A short trial now and then forecasts far too much, but seldom twice in a row. */
  private forecastTree({ search, bound }: Standing): void {
    const { context } = this;
    const { nodes, processor } = search;
    const trial = { search, root: { bound }, work: nodes * processor.bounding.nodeWork };
    const latest = Math.exp(forecast(trial, context.incumbents.threshold)) || 0;
    if (this.lastForecast < Infinity || context.outlook.promising)
      context.outlook = { ...context.outlook, treeWork: Math.min(this.lastForecast, latest) };
    [this.nodesDue, this.lastForecast] = [2 * nodes, latest];
  }
}

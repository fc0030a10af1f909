// An exchange for split plots. It swaps runs within a whole plot, and moves a whole plot to another setting.
import {
  type Block,
  type Heuristic,
  type HeuristicContext,
  type Moves,
  range,
  sample,
  scoredMoves,
} from '@entropick/core';
import { countOperations, operationCount } from '@entropick/linalg';
import { RowTracker } from './row-tracker.js';

/** A block's setting, by its place among the block's, and the runs that it holds. */
interface Plot {
  readonly setting: number;
  readonly runs: number[];
}

/** What a unit of the user's own constraints' violation costs in score. */
const PENALTY = 20;
const LEAST_GAIN = 1e-9;
const MOST_PASSES = 30;
const FIRST_RESTARTS = { count: 20, work: 1e9 };

class PlotSearch {
  private readonly moves: Moves;
  private readonly rows: RowTracker;
  private readonly ratios: Float64Array;

  constructor(
    private readonly context: HeuristicContext,
    private readonly blocks: readonly Block[],
  ) {
    const { problem, objective } = context;
    this.moves = objective.moves?.(problem.size + 1) ?? scoredMoves(problem.n, (subset) => objective.score(subset));
    this.rows = new RowTracker(problem);
    this.ratios = new Float64Array(problem.n);
  }

  /** Two restarts in three keep all but one or two plots of the best design. */
  restart(): void {
    const { random, incumbent } = this.context;
    const known = incumbent();
    const all = range(this.blocks.length);
    const redrawn = known.length === 0 || random() < 1 / 3 ? all : sample(all, 1 + Math.round(random()), random);
    const plots = this.blocks.map(({ size, settings }, block): Plot => {
      const setting = redrawn.includes(block)
        ? Math.floor(random() * settings.length)
        : settings.findIndex(({ variable }) => known.includes(variable));
      const { runs } = settings[setting];
      return {
        setting,
        runs: redrawn.includes(block) ? sample(runs, size, random) : known.filter((j) => runs.includes(j)),
      };
    });
    for (let pass = 0; pass < MOST_PASSES && !this.context.shouldStop(); pass++) {
      const swapped = this.swapRuns(plots);
      if (!this.movePlots(plots) && !swapped) break;
    }
    this.context.offer(this.subsetOf(plots));
  }

  private subsetOf(plots: readonly Plot[]): number[] {
    const held = plots.flatMap(({ setting, runs }, block) => [
      this.blocks[block].settings[setting].variable,
      ...runs,
    ]);
    return [...this.context.problem.include, ...held];
  }

  private swapRuns(plots: readonly Plot[]): boolean {
    const { moves, rows, ratios } = this;
    const subset = this.subsetOf(plots);
    if (!moves.load(subset)) return false;
    rows.load(subset);
    let improved = false;
    for (const [block, { setting, runs }] of plots.entries())
      for (const [slot, member] of runs.entries()) {
        if (this.context.shouldStop()) return false;
        moves.swapRatios(member, ratios);
        rows.apply(member, -1);
        const offered = this.blocks[block].settings[setting].runs;
        let most = LEAST_GAIN - PENALTY * rows.harm(member);
        for (const j of offered) {
          const merit = Math.log(ratios[j]) - PENALTY * rows.harm(j);
          if (merit > most && !runs.includes(j)) [runs[slot], most] = [j, merit];
        }
        countOperations(600 * offered.length);
        rows.apply(runs[slot], 1);
        if (runs[slot] === member) continue;
        improved = true;
        if (!moves.swap(member, runs[slot])) return false;
      }
    return improved;
  }

  /** A run goes to the same place in the other setting's list. On a grid, that leaves its other factors as they are. */
  private movePlots(plots: Plot[]): boolean {
    let best = this.meritOf(plots, -Infinity);
    const before = best;
    for (const [block, { settings }] of this.blocks.entries()) {
      const places = plots[block].runs.map((j) => settings[plots[block].setting].runs.indexOf(j));
      for (const [setting, { runs }] of settings.entries()) {
        const moved = { setting, runs: places.map((place) => runs[place % runs.length]) };
        if (new Set(moved.runs).size < places.length || this.context.shouldStop()) continue;
        const merit = this.meritOf(plots.with(block, moved), best);
        if (merit > best + LEAST_GAIN) [plots[block], best] = [moved, merit];
      }
    }
    return best > before;
  }

  private meritOf(plots: readonly Plot[], least: number): number {
    const subset = this.subsetOf(plots);
    this.rows.load(subset);
    countOperations(1000 * subset.length);
    return this.context.objective.score(subset, least) - PENALTY * this.rows.violation;
  }
}

export const plotExchange: Heuristic<'plot-exchange'> = {
  kind: 'heuristic',
  name: 'plot-exchange',
  description: 'For split plots: swaps runs within a whole plot, and moves whole plots to other settings',
  create(context) {
    const { plots, neutral } = context.problem;
    if (!plots || neutral > 0) return {};
    const search = new PlotSearch(context, plots);
    return {
      start() {
        const end = operationCount() + FIRST_RESTARTS.work;
        for (let i = 0; i < FIRST_RESTARTS.count && operationCount() < end; i++) search.restart();
      },
      atNode: () => search.restart(),
    };
  },
};

// The coordinate exchange of Meyer and Nachtsheim: it changes one factor of one run at a time, and needs no list of runs.
import { range, sample } from '@entropick/core';
import type { Run } from '@entropick/io/internal';
import type { Workspace } from '@entropick/linalg';
import type { GridProblem } from './grid-problem.js';
import { orthogonalRuns } from './hadamard.js';
import { Information } from './information.js';

export interface Found {
  readonly runs: readonly Run[];
  readonly score: number;
}

const LEAST_GAIN = 1e-9;
const MOST_PASSES = 50;
const MOST_DRAWS = 200;
/** A descent starts from the last good design with a few runs drawn anew. After so many that gain nothing, all are. */
const SHAKE = { most: 6, patience: 100 };
const CLIMBS = 40;
/** In the units of `operationCount`, what a trial costs beside the products of its changes. */
const WORK = { trial: 600, entry: 20, run: 1500 };

function timesIn(runs: readonly Run[], run: Readonly<Run>): number {
  let times = 0;
  for (const other of runs) {
    let f = 0;
    while (f < run.length && other[f] === run[f]) f++;
    if (f === run.length) times++;
  }
  return times;
}

export class CoordinateExchange {
  best?: Found;
  descents = 0;
  /** The descent that found the best. */
  lastFind = 0;
  work = 0;
  private readonly information: Information;
  private readonly levels: number[][];
  private readonly easyFactors: number[];
  /** By factor: the columns that read it. */
  private readonly affected: number[][];

  constructor(
    private readonly problem: GridProblem,
    private readonly random: () => number,
    workspace: Workspace,
  ) {
    const { uniform, columns, hardFactors, grid } = problem;
    this.information = new Information(problem, workspace);
    this.levels = grid.factors.map((_, f) => range(uniform[f].length).filter((level) => uniform[f][level] > 0));
    this.easyFactors = range(grid.factors.length).filter((f) => !hardFactors.includes(f));
    this.affected = grid.factors.map((_, f) => range(columns.length).filter((t) => columns[t].reads.includes(f)));
  }

  /** Never ends. It yields after each pass over the runs, with `best` up to date. */
  *search(): Generator<void> {
    let current: Found | undefined;
    for (let stale = 0; ; this.descents++) {
      const runs =
        current && stale < SHAKE.patience
          ? this.shaken(current.runs)
          : this.filled(this.descents === 0 ? this.constructed() : []);
      if (stale >= SHAKE.patience) [current, stale] = [undefined, 0];
      for (let pass = 0; runs && pass < MOST_PASSES && this.pass(runs); pass++) {
        if (this.descents === 0) this.record(runs);
        yield;
      }
      const found = runs && this.record(runs);
      stale = found && found.score > (current?.score ?? -Infinity) + LEAST_GAIN ? 0 : stale + 1;
      if (found && found.score > (current?.score ?? -Infinity) - LEAST_GAIN) current = found;
      this.work += WORK.run * MOST_DRAWS;
      yield;
    }
  }

  /** Runs at which a design predicts worst, each found by climbing from a random one. */
  leastKnown({ runs }: Found): Run[] {
    const { information, problem } = this;
    const varianceAt = (run: Run): number => (information.focus(run), information.leverage);
    information.load(runs);
    return range(CLIMBS).map(() => {
      // A prediction leaves a random block's own effect out.
      let run = [...problem.grid.draw(this.random)!, problem.varianceRatio > 0 ? -1 : 0];
      for (let pass = 0, most = varianceAt(run); pass < 2; pass++)
        for (const [f, levels] of this.levels.entries())
          for (const trial of levels.map((level) => run.with(f, level)).filter((each) => problem.grid.allows(each)))
            if (varianceAt(trial) > most) [run, most] = [trial, information.leverage];
      return run;
    });
  }

  private record(runs: readonly Run[]): Found {
    const found = { runs: [...runs], score: this.scoreOf(runs) };
    if (found.score > (this.best?.score ?? -Infinity) + LEAST_GAIN)
      [this.best, this.lastFind] = [found, this.descents];
    return found;
  }

  private scoreOf(runs: readonly Run[], softened = false): number {
    const { order } = this.information;
    this.work += runs.length * order * (order + 10 * WORK.entry) + 3 * order ** 3;
    return this.information.score(runs, softened);
  }

  /** For two-level factors, the runs of an orthogonal design. */
  private constructed(): Run[] {
    const { sizes, hardFactors } = this.problem;
    if (hardFactors.length > 0 || this.levels.some(({ length }) => length !== 2)) return [];
    const blocks = sizes.flatMap((size, block) => range(size).map(() => block));
    const signs = orthogonalRuns(blocks.length, this.levels.length)?.slice(0, blocks.length) ?? [];
    const runs: Run[] = [];
    for (const [i, row] of signs.entries()) {
      const run = [...row.map((sign, f) => this.levels[f][Number(sign > 0)]), blocks[i]];
      if (this.admits(runs, run)) runs.push(run);
    }
    return runs;
  }

  private shaken(runs: readonly Run[]): Run[] | undefined {
    const { random, problem } = this;
    const plot =
      problem.hardFactors.length > 0 && random() < 0.5 ? Math.floor(random() * problem.sizes.length) : -1;
    if (plot >= 0) return this.filled(runs.filter((run) => run.at(-1) !== plot));
    return this.filled(sample(runs, Math.max(0, runs.length - 1 - Math.floor(random() * SHAKE.most)), random));
  }

  /** With random runs added, until each block is full. Undefined if the draws keep repeating runs that are used up. */
  private filled(kept: readonly Run[]): Run[] | undefined {
    const { sizes, hardFactors, grid } = this.problem;
    const runs = [...kept];
    for (const [block, size] of sizes.entries()) {
      const own = runs.filter((run) => run.at(-1) === block);
      for (let draws = 0; own.length < size; draws++) {
        if (draws > MOST_DRAWS + size) return undefined;
        const fixed = this.levels.map((_, f) => (hardFactors.includes(f) ? (own[0]?.[f] ?? -1) : -1));
        const run = [...grid.draw(this.random, fixed)!, block];
        if (this.admits(own, run)) runs.push(own[own.push(run) - 1]);
      }
    }
    return runs;
  }

  /** Whether the run meets --where, and may be made once more. */
  private admits(runs: readonly Run[], run: Readonly<Run>): boolean {
    const uses = timesIn(runs, run) + timesIn(this.problem.made, run);
    this.work += 3 * WORK.entry * runs.length;
    return uses < this.problem.replicates && this.problem.grid.allows(run);
  }

  /** Replaces runs of the list, and says whether it did. A run itself is never changed, since designs share them. */
  private pass(runs: Run[]): boolean {
    const { information } = this;
    const hasMoved = this.movePlots(runs);
    if (!information.load(runs)) return false;
    const step = 2 * information.order ** 2 + WORK.run + 10 * WORK.entry * information.order;
    let changes = 0;
    for (const slot of sample(range(runs.length), runs.length, this.random)) {
      information.focus(runs[slot]);
      for (const f of this.easyFactors) {
        const better = this.bestChange(runs, runs[slot], f);
        if (!better) continue;
        information.exchange(runs[slot], better);
        runs[slot] = better;
        changes++;
      }
    }
    this.work += step * (2 * runs.length + 5 * changes) + 3 * information.order ** 3;
    return hasMoved || changes > 0;
  }

  /** The run in focus at the best other level of one factor, if that gains. Where --where forbids a level, a second factor gives way. */
  private bestChange(runs: readonly Run[], run: Readonly<Run>, f: number): Run | undefined {
    const { grid } = this.problem;
    const trial = [...run];
    let best: Run | undefined;
    let most = 1 + LEAST_GAIN;
    const weigh = (affected: readonly number[]): void => {
      const ratio = this.information.ratio(trial, affected);
      this.work += WORK.trial + WORK.entry * affected.length * (affected.length + 10);
      if (ratio > most && this.admits(runs, trial)) [best, most] = [[...trial], ratio];
    };
    const partner = grid.isFiltered ? this.easyFactors[Math.floor(this.random() * this.easyFactors.length)] : f;
    const both = partner === f ? [] : [...new Set([...this.affected[f], ...this.affected[partner]])];
    for (const level of this.levels[f]) {
      trial[f] = level;
      if (level === run[f]) continue;
      if (grid.allows(trial)) weigh(this.affected[f]);
      else if (partner !== f) {
        if (this.giveWay(trial, partner)) weigh(both);
        trial[partner] = run[partner];
      }
    }
    return best;
  }

  /** Moves a factor of a forbidden run to its nearest level that --where allows, and says whether there is one. */
  private giveWay(trial: Run, f: number): boolean {
    const { grid } = this.problem;
    const from = trial[f];
    trial[f] = -1;
    const reach = grid.allows(trial) ? grid.factors[f].levels.length : 0;
    for (let step = 1; step < 2 * reach; step++) {
      trial[f] = from + (step % 2 === 1 ? (step + 1) / 2 : -step / 2);
      this.work += 10 * WORK.trial;
      if (this.problem.uniform[f][trial[f]] > 0 && grid.allows(trial)) return true;
    }
    return false;
  }

  /** Tries each other level of each hard factor, on a whole plot at a time. */
  private movePlots(runs: Run[]): boolean {
    const { hardFactors, sizes, grid } = this.problem;
    if (hardFactors.length === 0) return false;
    const before = this.scoreOf(runs, true);
    let most = before;
    for (const block of sizes.keys())
      for (const f of hardFactors)
        for (const level of this.levels[f]) {
          const moved = runs.map((run) => (run.at(-1) === block && run[f] !== level ? run.with(f, level) : run));
          const changed = moved.filter((run, i) => run !== runs[i]);
          const score =
            changed.length > 0 && changed.every((run) => grid.allows(run)) ? this.scoreOf(moved, true) : -Infinity;
          if (!(score > most + LEAST_GAIN)) continue;
          most = score;
          runs.splice(0, runs.length, ...moved);
        }
    return most > before;
  }
}

// Every combination of the factors' levels that meets --where, without writing them out.
import { InputError, range, sample, seededRandom } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { PartialCondition, PartialRun } from '../../language/partial-condition.js';
import type { Factor } from './factors.js';

/** By factor: the place of its level. */
export type Run = number[];

/** How many partial runs a search may try: for each run that it may list, and to find one. */
const MOST_TRIES = { listing: 12, finding: 2e5 };
const MOST_SAMPLED = 6000;

/** Enough random runs to tell apart the terms of a quadratic, and to meet each pair of levels of two categorical factors. */
function sampleSize(factors: readonly Factor[]): number {
  const [first, second = 1] = factors
    .map(({ levels }) => (Number.isNaN(Number(levels[0])) ? levels.length : 3))
    .sort((a, b) => b - a);
  return Math.min(MOST_SAMPLED, 100 + Math.max(12 * first * second, Math.min(1500, 2 * factors.length ** 2)));
}

export class FactorGrid {
  /** Before --where. */
  readonly combinations: number;
  /** Undefined where those that meet --where are too many to count. */
  readonly count?: number;
  /** Each allowed setting of the factors that --where reads, with the others not set. Undefined if there are too many. */
  private readonly allowed?: Run[];
  private readonly condition?: PartialCondition;

  /** It gives up counting past `most` settings of the factors that --where reads. */
  constructor(
    readonly factors: readonly Factor[],
    most: number,
    condition?: PartialCondition,
  ) {
    this.condition = condition;
    this.combinations = factors.reduce((product, { levels }) => product * levels.length, 1);
    const found: Run[] = [];
    const isWhole = this.search(
      this.blank(),
      MOST_TRIES.listing * most,
      range,
      (run) => found.push([...run]) <= most,
    );
    if (!isWhole) return;
    this.allowed = found;
    this.count = factors
      .filter((_, f) => !condition?.reads.includes(f))
      .reduce((product, { levels }) => product * levels.length, found.length);
  }

  get isFiltered(): boolean {
    return this.condition !== undefined;
  }

  allows(run: PartialRun): boolean {
    return this.condition?.mayHold(run) ?? true;
  }

  /** From 1, with the first factor varying fastest. It names the run. */
  numberOf(run: PartialRun): bigint {
    return 1n + run.reduceRight((sum, level, f) => sum * BigInt(this.factors[f].levels.length) + BigInt(level), 0n);
  }

  /** How many runs come before this one. Without a `count`, those that --where drops are counted too. */
  placeOf(run: PartialRun): number {
    if (!this.allowed || !this.condition) return Number(this.numberOf(run) - 1n);
    let before = 0;
    for (const setting of this.allowed) {
      let completions = this.count! / this.allowed.length;
      for (let f = run.length - 1; f >= 0; f--) {
        if (setting[f] < 0) before += run[f] * (completions /= this.factors[f].levels.length);
        else if (setting[f] !== run[f]) {
          if (setting[f] < run[f]) before += completions;
          break;
        }
      }
    }
    return before;
  }

  /** Undefined for a name that is no run's. */
  runNamed(name: string): Run | undefined {
    if (!/^[1-9]\d{0,999}$/.test(name)) return undefined;
    let rest = BigInt(name) - 1n;
    const run = this.factors.map(({ levels: { length } }) => {
      const level = Number(rest % BigInt(length));
      rest /= BigInt(length);
      return level;
    });
    return rest === 0n && this.allows(run) ? run : undefined;
  }

  /** All the runs, in order. They must have a `count`. */
  list(): Run[] {
    let runs = this.allowed!;
    this.factors.forEach(({ levels }, f) => {
      if (runs[0]?.[f] < 0) runs = levels.flatMap((_, level) => runs.map((run) => run.with(f, level)));
    });
    return this.isFiltered ? this.inOrder(runs) : runs;
  }

  /** Without repeats. */
  inOrder(runs: readonly Run[]): Run[] {
    const order = (a: Run, b: Run): number => {
      const f = a.findLastIndex((level, g) => level !== b[g]);
      return f < 0 ? 0 : a[f] - b[f];
    };
    return runs.toSorted(order).filter((run, i, sorted) => i === 0 || order(run, sorted[i - 1]) !== 0);
  }

  /** A random run with these levels; undefined if there is none. */
  draw(random: () => number, fixed: PartialRun = this.blank()): Run | undefined {
    const pick = (count: number): number => Math.floor(random() * count);
    const { allowed, factors } = this;
    let found = allowed && fixed.every((level) => level < 0) ? allowed[pick(allowed.length)] : undefined;
    const shuffled = (count: number): number[] => sample(range(count), count, random);
    const keep = (run: Run): boolean => !(found = [...run]);
    if (!found && !this.search([...fixed], MOST_TRIES.finding, shuffled, keep, random) && !found)
      throw new InputError(
        say`${mention('where')} leaves too many runs to list, yet they are too rare to find. Use fewer levels.`,
        'where',
        'past-limit',
      );
    return found?.map((level, f) => (level < 0 ? pick(factors[f].levels.length) : level));
  }

  /** The same seeded runs every time. Each level that some run has is among them, so they give the model of the whole grid. */
  sample(): Run[] {
    const random = seededRandom(1);
    const runs = range(sampleSize(this.factors)).flatMap(() =>
      [this.draw(random)].filter((run) => run !== undefined),
    );
    this.factors.forEach(({ levels }, f) => {
      const seen = new Set(runs.map((run) => run[f]));
      for (const level of levels.keys()) {
        const run = seen.has(level) ? undefined : this.draw(random, this.blank().with(f, level));
        if (run) runs.push(run);
      }
    });
    return runs;
  }

  private blank(): Run {
    return this.factors.map(() => -1);
  }

  /** Sets the factors that --where reads, depth first, for as long as `visit` is true. Says whether it came to the end. */
  private search(
    run: Run,
    tries: number,
    levelsOf: (count: number) => number[],
    visit: (run: Run) => boolean,
    random?: () => number,
  ): boolean {
    const unset = (this.condition?.reads ?? []).filter((f) => run[f] < 0);
    const open = random ? sample(unset, unset.length, random) : unset;
    const descend = (depth: number): boolean => {
      if (tries-- < 0) return false;
      if (!this.allows(run)) return true;
      if (depth === open.length) return visit(run);
      const f = open[depth];
      const isWhole = levelsOf(this.factors[f].levels.length).every(
        (level) => ((run[f] = level), descend(depth + 1)),
      );
      run[f] = -1;
      return isWhole;
    };
    return descend(0);
  }
}

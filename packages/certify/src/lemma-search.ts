// The nested search at its plainest, which keeps every bound that it has shown, so that they can be written as lemmas.
import { LemmaTable } from './lemma-table.js';

/** A longer suffix is rarely shared, so only the whole run is tried after these. */
const LONGEST_SUFFIX = 8;
const CLOCK_EVERY = 256;

/** A run of picks, with the factor's column for the last and the variances given all. Both hold only after the last pick. */
interface Run {
  readonly picks: readonly number[];
  readonly columns: readonly Float64Array[];
  readonly variances: Float64Array;
}

class OutOfTime extends Error {}

export class LemmaSearch {
  private readonly table: LemmaTable;
  private readonly empty: Run;
  /** Vectors for the runs on the call stack, of which `inUse` are taken. */
  private readonly pool: Float64Array[] = [];
  private inUse = 0;
  private expansions = 0;
  private deadline = Infinity;

  /** `matrix` is in the order of the picks. */
  constructor(
    private readonly matrix: readonly number[][],
    private readonly count: number,
  ) {
    this.table = new LemmaTable(count);
    this.empty = { picks: [], columns: [], variances: Float64Array.from(matrix, (row, j) => row[j]) };
  }

  /** Picks that gain more than `need`; null if there are none; undefined if the deadline comes first. What it has learnt stays. */
  beat(need: number, deadline: number): readonly number[] | null | undefined {
    [this.deadline, this.inUse] = [deadline, 0];
    try {
      const found: number[] = [];
      return this.exceeds(this.empty, this.count, this.count, need, found) ? found : null;
    } catch (error) {
      if (error instanceof OutOfTime) return undefined;
      throw error;
    }
  }

  /** After `beat` has found none: the lemmas that show so, each after those that it rests on. */
  lemmas(need: number): number[][] {
    const { table } = this;
    const levels: number[][][] = [];
    // By entry: the least that any lemma above it needs of it.
    let used = new Map([[this.count, need]]);
    for (let count = this.count; count >= 1; count--) {
      const below = new Map<number, number>();
      const lemmas = Array.from(used, ([entry, most]) => {
        this.inUse = 0;
        const picks = table.runOf(entry);
        if (count > 1) this.markTails(this.built(picks, 0), count, most, below);
        return [count, ...picks];
      });
      // Neighbours then share their first picks, which spares the checker steps and packs well.
      levels.unshift(
        lemmas.sort((a, b) => a.reduce((order, pick, i) => order || pick - (b[i] ?? -1), 0) || a.length - b.length),
      );
      used = below;
    }
    return levels.flat();
  }

  /** For each next pick, takes a lemma that is in use already if one will do, and otherwise the shortest. */
  private markTails({ picks, variances }: Run, count: number, most: number, used: Map<number, number>): void {
    const { table } = this;
    for (let j = (picks.at(-1) ?? -1) + 1; j <= variances.length - count; j++) {
      if (!(variances[j] > 0)) continue;
      const rest = most - Math.log(variances[j]);
      let [best, least] = [0, 0];
      for (
        let entry = table.find(count - 1, j), r = picks.length;
        entry !== 0;
        entry = r > 0 ? table.find(entry, picks[--r]) : 0
      ) {
        if (least === 0 || table.upper[entry] < table.upper[least]) least = entry;
        if (table.upper[entry] > rest) continue;
        if (best === 0 || used.has(entry)) best = entry;
        if (used.has(entry)) break;
      }
      // A sum and its difference may part in the last bit, which the margin covers.
      best ||= least;
      used.set(best, Math.min(used.get(best) ?? Infinity, Math.max(rest, table.upper[best])));
    }
  }

  private vector(): Float64Array {
    return (this.pool[this.inUse++] ??= new Float64Array(this.matrix.length));
  }

  private extended({ picks, columns, variances: before }: Run, j: number): Run {
    const [column, variances, row, n] = [this.vector(), this.vector(), this.matrix[j], before.length];
    for (let i = j + 1; i < n; i++) column[i] = row[i];
    for (const earlier of columns)
      for (let i = j + 1, share = earlier[j]; i < n; i++) column[i] -= share * earlier[i];
    for (let i = j + 1, root = Math.sqrt(before[j]); i < n; i++)
      variances[i] = before[i] - (column[i] /= root) * column[i];
    return { picks: [...picks, j], columns: [...columns, column], variances };
  }

  /** The run of these picks from position `start` on. */
  private built(picks: readonly number[], start: number): Run {
    let run = this.empty;
    for (let at = start; at < picks.length; at++) run = this.extended(run, picks[at]);
    return run;
  }

  /** Whether `count` picks after the run can gain more than `need`. They go into `found`, if that is given. The entry learns the answer. */
  private exceeds(run: Run, entry: number, count: number, need: number, found?: number[]): boolean {
    if (++this.expansions % CLOCK_EVERY === 0 && performance.now() > this.deadline) throw new OutOfTime();
    const { table } = this;
    const { picks, variances } = run;
    const first = (picks.at(-1) ?? -1) + 1;
    if (count === 1) {
      let [most, best] = [0, first];
      for (let j = first; j < variances.length; j++) if (variances[j] > most) [most, best] = [variances[j], j];
      table.upper[entry] = table.lower[entry] = Math.log(most);
      if (table.upper[entry] > need) found?.push(best);
      return table.upper[entry] > need;
    }
    let upper = -Infinity;
    for (let j = first; j <= variances.length - count; j++) {
      if (!(variances[j] > 0)) continue;
      const gain = Math.log(variances[j]);
      const tail = this.tailOf(run, j, count - 1, need - gain, found);
      if (table.upper[tail] > need - gain) {
        table.lower[entry] = Math.max(table.lower[entry], gain + table.lower[tail]);
        found?.unshift(j);
        return true;
      }
      upper = Math.max(upper, gain + table.upper[tail]);
    }
    table.upper[entry] = Math.min(table.upper[entry], upper, need);
    return false;
  }

  /** The entry of the shortest suffix of the run and j that keeps the gain within `need`; or else that of the whole. */
  private tailOf(run: Run, j: number, count: number, need: number, found?: number[]): number {
    const { table, inUse } = this;
    const { picks } = run;
    for (let entry = table.entry(count, j), start = picks.length; ; entry = table.entry(entry, picks[--start])) {
      if (table.upper[entry] <= need) return entry;
      const isOpen = table.lower[entry] <= need;
      if (start === 0) {
        if (isOpen || found) this.exceeds(this.extended(run, j), entry, count, need, found);
        this.inUse = inUse;
        return entry;
      }
      if (!isOpen || picks.length - start >= LONGEST_SUFFIX) continue;
      const isAbove = this.exceeds(this.extended(this.built(picks, start), j), entry, count, need);
      this.inUse = inUse;
      if (!isAbove) return entry;
    }
  }
}

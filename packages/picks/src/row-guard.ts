import type { Problem, Row } from '@entropick/core';

/** The tables of least completions hold at most this many numbers. A row without one is checked more loosely. */
const MOST_TABLED = 2e6;

interface Entry {
  readonly row: number;
  readonly value: number;
}

/** For each position and count, at `position * (count + 1) + k`: the least sum of k coefficients from there on. */
function leastCompletions(coefficients: Float64Array, count: number): Float64Array {
  const width = count + 1;
  const table = new Float64Array((coefficients.length + 1) * width).fill(Infinity);
  for (let at = coefficients.length; at >= 0; at--) {
    table[at * width] = 0;
    for (let k = 1; k <= count && at < coefficients.length; k++)
      table[at * width + k] = Math.min(
        table[(at + 1) * width + k],
        coefficients[at] + table[(at + 1) * width + k - 1],
      );
  }
  return table;
}

/** Of a row such as x ≤ y: the candidate, and the pseudo-variable that it needs. */
function implication({ indices, values, rhs }: Row, real: number): readonly number[] | undefined {
  const links = indices.length === 2 && indices[0] < real && indices[1] >= real && values[1] < 0;
  return links && values[0] > rhs && rhs >= 0 ? indices : undefined;
}

/**
 * Follows a run of picks, taken in the order of `candidates`, and says when the rows leave it no completion.
 * It only relaxes the rows, so a run that passes may still be infeasible.
 */
export class RowGuard {
  /** What each row has left, if all that is neither chosen nor a candidate takes its kindest value. */
  private readonly slack: number[] = [];
  private readonly entries = new Map<number, Entry[]>();
  private readonly needs = new Map<number, number[]>();
  /** Rows that the picks to come can break, and not only those made. */
  private readonly tabled: { readonly row: number; readonly least: Float64Array }[] = [];
  private readonly isTabled: boolean[] = [];
  /** How many picks need each pseudo-variable. */
  private readonly uses: Float64Array;
  /** What to restore: slacks by row, and uses by ~variable. `marks` has the trail's length before each pick. */
  private readonly trail = { places: [] as number[], values: [] as number[], length: 0 };
  private readonly marks: Int32Array;

  constructor(
    { rows, n, neutral }: Problem,
    chosen: readonly number[],
    private readonly candidates: readonly number[],
    private readonly count: number,
  ) {
    this.uses = new Float64Array(neutral ? n : 0);
    this.marks = new Int32Array(count + 1);
    if (rows.length === 0) return;
    const real = n - neutral;
    const positions = new Map(candidates.map((j, position) => [j, position]));
    const held = new Set(chosen);
    for (const row of rows) {
      const link = implication(row, real);
      if (!link) continue;
      if (held.has(link[0])) held.add(link[1]);
      else this.needs.set(link[0], [...(this.needs.get(link[0]) ?? []), link[1]]);
    }
    for (const row of rows) if (!implication(row, real)) this.addRow(row, positions, held, real);
  }

  /** Makes this the run's pick at `depth`, in place of any there or after it. False where no completion is feasible. */
  take(depth: number, position: number): boolean {
    const { slack, trail, uses, count } = this;
    if (slack.length === 0) return true;
    for (; trail.length > this.marks[depth]; trail.length--) {
      const place = trail.places[trail.length - 1];
      if (place >= 0) slack[place] = trail.values[trail.length - 1];
      else uses[~place] = trail.values[trail.length - 1];
    }
    const candidate = this.candidates[position];
    let feasible = this.charge(candidate);
    const needed = this.needs.get(candidate);
    if (needed)
      for (const pseudo of needed) {
        this.remember(~pseudo, uses[pseudo]);
        if (uses[pseudo]++ === 0) feasible = this.charge(pseudo) && feasible;
      }
    this.marks[depth + 1] = trail.length;
    const rest = (position + 1) * (count + 1) + count - depth - 1;
    for (const { row, least } of this.tabled) if (least[rest] > slack[row]) return false;
    return feasible;
  }

  private addRow(
    { indices, values, rhs }: Row,
    positions: ReadonlyMap<number, number>,
    held: ReadonlySet<number>,
    real: number,
  ): void {
    const { candidates, count } = this;
    const row = this.slack.length;
    const own = [...indices.keys()].filter((i) => positions.has(indices[i]));
    const looksAhead = 2 * own.length > candidates.length || own.some((i) => values[i] < 0);
    const tabled = looksAhead && (this.tabled.length + 1) * (candidates.length + 1) * (count + 1) <= MOST_TABLED;
    const magnitude = values.reduce((sum, value) => sum + Math.abs(value), Math.abs(rhs));
    let slack = rhs + 2 * (values.length + 4) * Number.EPSILON * magnitude;
    const coefficients = new Float64Array(tabled ? candidates.length : 0);
    indices.forEach((j, i) => {
      const [value, position] = [values[i], positions.get(j)];
      const exact = tabled && position !== undefined;
      if (held.has(j)) slack -= value;
      else if (position === undefined && j < real) return;
      else if (value < 0 && !exact) slack -= value;
      else (this.entries.get(j) ?? this.entries.set(j, []).get(j)!).push({ row, value });
      if (exact) coefficients[position] += value;
    });
    this.slack.push(slack);
    if (tabled) this.tabled.push({ row, least: leastCompletions(coefficients, count) });
    this.isTabled.push(tabled);
  }

  private charge(variable: number): boolean {
    const entries = this.entries.get(variable);
    let feasible = true;
    if (entries)
      for (const { row, value } of entries) {
        this.remember(row, this.slack[row]);
        if ((this.slack[row] -= value) < 0 && !this.isTabled[row]) feasible = false;
      }
    return feasible;
  }

  private remember(place: number, value: number): void {
    const { trail } = this;
    trail.places[trail.length] = place;
    trail.values[trail.length++] = value;
  }
}

import type { Node, WarmStart } from './problem.js';
import type { NodeRow } from './rows.js';

/** score(chosen ∪ S) ≤ constant + Σ weights over S, for each feasible completion S that reaches the request's `floor`. Arrays follow `free`. */
export interface Cut {
  readonly status: 'cut';
  readonly constant: number;
  readonly weights: ArrayLike<number>;
  /** The relaxation's point in [0, 1], which guides rounding and branching. */
  readonly point?: ArrayLike<number>;
  /** How fast the bound falls as each candidate is forced from its point. */
  readonly curvature?: ArrayLike<number>;
  readonly probes?: Probes;
  readonly warm?: WarmStart;
  /** In answer to a `slice`: more calls may give a tighter cut. */
  readonly unfinished?: boolean;
}

/** For each free candidate, a bound on the completions that take it, and on those that leave it. */
export interface Probes {
  readonly ifIn: ArrayLike<number>;
  readonly ifOut: ArrayLike<number>;
}

export interface Refusal {
  readonly status: 'declined' | 'failed';
  readonly reason: string;
  /** A position in `free` that stands in the way: it is branched on if no provider gives a cut. */
  readonly obstacle?: number;
  /** In answer to a `slice`: there is no new cut yet. */
  readonly unfinished?: boolean;
}

export type BoundAnswer = Cut | Refusal | { readonly status: 'infeasible' };

export interface BoundRequest {
  /** Always with 0 < count < free.length. */
  readonly node: Node;
  /** The rows that a completion could still break. A provider may ignore them. */
  readonly rows: readonly NodeRow[];
  /**
   * Where candidates are chosen in groups of one size: each group's positions in `free`, and the rows over the groups.
   * A cut need only hold for whole groups. A provider may ignore this.
   */
  readonly groups?: { readonly members: readonly (readonly number[])[]; readonly rows: readonly NodeRow[] };
  /** A bound at or below this closes the node. */
  readonly target: number;
  /** The incumbent's score, or the cutoff; at most `target`. A cut and its probes need not hold for completions below it. */
  readonly floor?: number;
  readonly effort: 'node' | 'root' | 'converge';
  readonly warm?: WarmStart;
  /** Only for a provider that `refines`: work for a moment, and go on at the next call, which is for the same node. */
  readonly slice?: boolean;
  /** The best subset known, or an empty list. */
  readonly incumbent: readonly number[];
  /** Poll this in long loops, and return the best cut so far. */
  shouldStop(): boolean;
}

export interface Ranking {
  /** The sum of the `count` largest values. */
  sum: number;
  /** The sum of their magnitudes. */
  magnitude: number;
  /** The least of them, and the greatest of the rest. */
  lastIn: number;
  firstOut: number;
}

let scratch = new Float64Array(256);

/** Splits values into the `count` largest and the rest, by Hoare's selection. No value may be NaN. */
export function rank(values: ArrayLike<number>, count: number, length: number = values.length): Ranking {
  if (scratch.length < length) scratch = new Float64Array(2 * length);
  const list = scratch;
  for (let i = 0; i < length; i++) list[i] = values[i];
  for (let low = 0, high = length - 1; low < high && count < length;) {
    const pivot = list[count];
    let i = low;
    let j = high;
    while (i <= j) {
      while (list[i] > pivot) i++;
      while (list[j] < pivot) j--;
      if (i > j) break;
      const held = list[i];
      list[i++] = list[j];
      list[j--] = held;
    }
    if (j < count) low = i;
    if (count < i) high = j;
  }
  let sum = 0;
  let magnitude = 0;
  let lastIn = Infinity;
  for (let i = 0; i < count; i++) {
    sum += list[i];
    magnitude += Math.abs(list[i]);
    if (list[i] < lastIn) lastIn = list[i];
  }
  return { sum, magnitude, lastIn, firstOut: count < length ? list[count] : -Infinity };
}

/** The positions of the `count` largest values, ascending. Ties go to the earliest. */
export function largestPositions(
  values: ArrayLike<number>,
  count: number,
  length: number = values.length,
): number[] {
  const { lastIn } = rank(values, count, length);
  let ties = count;
  for (let i = 0; i < length; i++) if (values[i] > lastIn) ties--;
  const positions: number[] = [];
  for (let i = 0; i < length; i++)
    if (values[i] > lastIn || (values[i] === lastIn && ties-- > 0)) positions.push(i);
  return positions;
}

/** The constant plus the `count` largest weights, with an allowance for the rounding of that sum. */
export function cutBound(constant: number, { sum, magnitude }: Ranking, order: number): number {
  return constant + sum + 4 * Number.EPSILON * Math.sqrt(order) * (Math.abs(constant) + magnitude);
}

// A lemma bounds what `count` more picks can add after a run of picks, where all picks go forwards in one order.
// It rests on one fact: conditioning on less leaves more variance. So a lemma for a run also holds for any run that ends with it.
import { Conditioning, GIVE, type Matrix } from './conditioning.js';
import { demand } from './errors.js';

export class Lemmas {
  private readonly conditioning: Conditioning;
  /** By count and all of a run but its end: each such lemma's last place, and then its bound. */
  private readonly known = new Map<string, number[]>();
  /** By count: the least bound of the lemmas with an empty run. */
  readonly unconditional: Map<number, number> = new Map([[0, 0]]);

  /** Both are in the order of the picks. No lemma may speak of more than `most` picks, since rounding is covered only so far. */
  constructor(
    matrix: Matrix,
    private readonly weights: readonly number[],
    private readonly most: number,
  ) {
    this.conditioning = new Conditioning(matrix);
  }

  add(lemma: unknown): void {
    const n = this.weights.length;
    demand(
      Array.isArray(lemma) && lemma.length > 0 && lemma.every(Number.isInteger),
      'a lemma must be a list of whole numbers',
    );
    const [count, ...run] = lemma as number[];
    demand(
      count >= 1 && run.every((place, i) => place > (run[i - 1] ?? -1) && place < n),
      'a lemma needs a count from 1, and places that ascend',
    );
    // A lemma of more picks is well formed, but no node can use it.
    if (count + run.length > this.most) return;
    const bound = this.conditioning.on(run) === -Infinity ? -Infinity : this.boundOf(count, run);
    if (run.length === 0)
      return void this.unconditional.set(count, Math.min(bound, this.unconditional.get(count) ?? Infinity));
    const key = String(lemma.slice(0, -1));
    (this.known.get(key) ?? this.known.set(key, []).get(key)!).push(run.at(-1)!, bound);
  }

  private boundOf(count: number, run: readonly number[]): number {
    const { weights } = this;
    const { variances } = this.conditioning;
    const tails = new Float64Array(weights.length).fill(this.unconditional.get(count - 1) ?? Infinity);
    for (let from = 0; from <= run.length; from++) {
      const found = this.known.get(String([count - 1, ...run.slice(from)])) ?? [];
      for (let i = 0; i < found.length; i += 2) tails[found[i]] = Math.min(tails[found[i]], found[i + 1]);
    }
    let bound = -Infinity;
    for (let j = (run.at(-1) ?? -1) + 1; j <= weights.length - count; j++) {
      // No subset that is positive definite goes on by such a pick.
      if (!(variances[j] > 0) || tails[j] === -Infinity) continue;
      const gain = Math.log(variances[j]);
      // A NaN stays, and then closes nothing.
      bound = Math.max(
        bound,
        gain + weights[j] + tails[j] + GIVE * (Math.abs(gain) + Math.abs(weights[j]) + Math.abs(tails[j])),
      );
    }
    return bound;
  }
}

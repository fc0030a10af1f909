// What is known of each lemma. Those of one count form a tree, in which a run's parent is the run without its first pick.
import { TooLong } from './tree.js';

/** At 32 bytes each. */
const MOST_ENTRIES = 2 ** 24;

/** Entry `count` is the lemma of that count with an empty run. */
export class LemmaTable {
  /** By entry: the most that its picks can gain, and a gain that they are known to reach. */
  upper: Float64Array = new Float64Array(0);
  lower: Float64Array = new Float64Array(0);
  private parents = new Int32Array(0);
  private picks = new Int32Array(0);
  /** Open addressing, with zero for a free slot. */
  private slots = new Int32Array(0);
  size: number;

  constructor(private readonly mostCount: number) {
    this.size = mostCount + 1;
    this.grow(2 ** Math.ceil(Math.log2(Math.max(1024, 2 * this.size))));
  }

  /** The entry for `pick` and then the run of `parent`, or zero if there is none. */
  find(parent: number, pick: number): number {
    return this.slots[this.slotOf(parent, pick)];
  }

  /** The same, but it is made if need be. */
  entry(parent: number, pick: number): number {
    const slot = this.slotOf(parent, pick);
    if (this.slots[slot] !== 0) return this.slots[slot];
    const entry = (this.slots[slot] = this.size++);
    [this.parents[entry], this.picks[entry]] = [parent, pick];
    if (this.size === this.parents.length) this.grow(2 * this.size);
    return entry;
  }

  runOf(entry: number): number[] {
    const run = [];
    for (let at = entry; at > this.mostCount; at = this.parents[at]) run.push(this.picks[at]);
    return run;
  }

  private slotOf(parent: number, pick: number): number {
    const { slots, parents, picks } = this;
    const mixed = Math.imul(Math.imul(parent, 0x9e3779b1) + pick, 0x85ebca6b);
    let slot = (mixed ^ (mixed >>> 15)) & (slots.length - 1);
    while (slots[slot] !== 0 && (parents[slots[slot]] !== parent || picks[slots[slot]] !== pick))
      slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  private grow(capacity: number): void {
    if (capacity > MOST_ENTRIES) throw new TooLong();
    const longer = <T extends Float64Array | Int32Array>(old: T, made: T): T => (made.set(old), made);
    this.upper = longer(this.upper, new Float64Array(capacity).fill(Infinity));
    this.lower = longer(this.lower, new Float64Array(capacity).fill(-Infinity));
    this.parents = longer(this.parents, new Int32Array(capacity));
    this.picks = longer(this.picks, new Int32Array(capacity));
    this.slots = new Int32Array(2 * capacity);
    for (let entry = this.mostCount + 1; entry < this.size; entry++)
      this.slots[this.slotOf(this.parents[entry], this.picks[entry])] = entry;
  }
}

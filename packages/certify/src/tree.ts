// A proof under way: a depth-first tree, whose nodes a `Closer` deals with. It takes its steps as the checker will.
import type { Claim } from '@entropick/verify';
import {
  completionOf,
  Conditioning,
  meetsRows,
  type Node,
  rootOf,
  shifted,
  withFixed,
} from '@entropick/verify/internal';
import { RowSteps } from './row-steps.js';

/** Kept in hand at each step, since two checkers round differently. */
export const MARGIN = 1e-8;

/** An open node, with what its parent's closer left for it. */
export interface Open<Hint> {
  readonly node: Node;
  readonly hint?: Hint;
}

export interface Closer<Hint> {
  /** Adds steps for the node, or gives it back if `deadline` comes first. `given` is the log-determinant of what it has fixed in. */
  advance(tree: Tree<Hint>, open: Open<Hint>, given: number, deadline: number): void;
}

/** A closer has used the memory that it may. */
export class TooLong extends Error {}

/** The characters of a proof's steps. */
const MOST_LENGTH = 4e8;

export class Tree<Hint> {
  readonly lines: string[] = [];
  readonly stack: Open<Hint>[];
  readonly conditioning: Conditioning;
  /** It only rises, so the steps so far stay valid. */
  bound: number;
  private length = 0;
  private readonly rowSteps: RowSteps;

  /** `onRival` is given each allowed subset that may score above the bound. Unless it throws, the bound makes room for it. */
  constructor(
    readonly claim: Claim,
    private readonly closer: Closer<Hint>,
    private readonly onRival: (subset: readonly number[]) => void,
  ) {
    this.bound = claim.bound;
    this.conditioning = new Conditioning(shifted(claim, 1));
    this.rowSteps = new RowSteps(claim.rows);
    this.stack = [{ node: rootOf(claim) }];
    this.meet(claim.subset);
  }

  /** What a step must bring its node down to. */
  get target(): number {
    return this.bound - MARGIN;
  }

  write(step: object): void {
    this.lines.push(JSON.stringify(step));
    if ((this.length += this.lines.at(-1)!.length) > MOST_LENGTH) throw new TooLong();
  }

  split({ node, hint }: Open<Hint>, on: number): void {
    this.write({ rule: 'split', on });
    this.stack.push({ node: withFixed(node, [], [on]), hint }, { node: withFixed(node, [on], []), hint });
  }

  /** Writes a cut that fixes candidates, or closes its node where `fixed` is left out. */
  cut(step: object, { node, hint }: Open<Hint>, fixed?: { in: number[]; out: number[] }): void {
    this.write({ ...step, ...fixed });
    if (fixed) this.stack.push({ node: withFixed(node, fixed.in, fixed.out), hint });
  }

  /** False if the subset breaks a row. Otherwise it is within the bound afterwards. */
  meet(subset: readonly number[]): boolean {
    if (!meetsRows(this.claim.rows, subset)) return false;
    const score = this.conditioning.on(subset);
    if (score > this.target - MARGIN) {
      this.onRival(subset);
      this.bound = score + 3 * MARGIN;
    }
    return true;
  }

  /** Works until `deadline`, as `performance.now()` counts. True once the proof is complete. */
  advance(deadline: number): boolean {
    do {
      const open = this.stack.pop();
      if (!open) return true;
      const subset = completionOf(open.node);
      if (subset) this.meet(subset);
      if (subset !== undefined) continue;
      const byRow = this.rowSteps.find(open.node);
      const given = this.conditioning.on(open.node.chosen);
      if (given === -Infinity) this.write({ rule: 'singular' });
      else if (byRow) this.cut({ rule: 'rows', prices: byRow.prices }, open, byRow.fixed);
      else this.closer.advance(this, open, given, deadline);
    } while (performance.now() < deadline);
    return this.stack.length === 0;
  }
}

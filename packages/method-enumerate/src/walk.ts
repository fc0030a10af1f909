import { hasFewCompletions, type MethodContext, type Node } from '@entropick/core';
import { countOperations, operationCount } from '@entropick/linalg';
import { RowGuard } from '@entropick/picks';
import type { Blocks } from './blocks.js';
import { MOST_EXACT, WORK } from './tuning.js';

/** Covers the rounding of a sum of logarithms, as a share of its parts. */
const SUM_ROUNDING = 1e-13;

/** One slice of a node's completions, in lexicographic order. Without `blocks`, the criterion scores each. */
export class Walk {
  /** What the slice did not reach. */
  readonly open: Pick<Node, 'chosen' | 'free'>[] = [];
  private readonly guard: RowGuard;
  private readonly picks: Int32Array;
  /** By position: a copy of the run before it, which it can only follow. */
  private readonly follows: boolean[];
  /** By depth and position: the most that a pick there and the later ones can multiply the determinant by. */
  private readonly reach: Float64Array;
  private readonly largest: Float64Array;
  private readonly exact: boolean;
  private deadline = operationCount() + WORK.slice;
  private bar = -Infinity;
  private subsets = 0;

  constructor(
    private readonly context: MethodContext,
    private readonly node: Node,
    pseudoVariables: readonly number[],
    private readonly blocks?: Blocks,
  ) {
    const { chosen, free, count } = node;
    const { problem } = context;
    this.guard = new RowGuard(problem, [...chosen, ...pseudoVariables], free, count);
    this.picks = new Int32Array(count);
    this.follows = free.map((j, position) => j % problem.copies > 0 && free[position - 1] === j - 1);
    this.reach = new Float64Array(blocks && blocks.power >= 0 ? count * free.length : 0);
    this.largest = new Float64Array(count);
    this.exact = hasFewCompletions(node, MOST_EXACT);
  }

  run(offset: number): this {
    this.readBar();
    if (this.node.count === 0) this.context.consider(this.node.chosen);
    else this.extend(0, 0, this.blocks ? offset + SUM_ROUNDING * (100 + Math.abs(offset)) : Infinity);
    if (this.blocks && this.bar > this.context.floor()) this.context.discard(this.bar);
    this.context.countSteps(this.subsets);
    return this;
  }

  private readBar(): void {
    const floor = this.context.floor();
    this.bar = this.exact && floor > -Infinity ? floor : this.context.threshold();
  }

  /** `score` bounds that of the picks so far. Where it is infinite, the blocks say nothing more. False once the slice is over. */
  private extend(depth: number, first: number, score: number): boolean {
    const { node, picks, follows, guard, reach } = this;
    const blocks = score < Infinity ? this.blocks : undefined;
    const [order, left] = [node.free.length, node.count - depth];
    if (blocks && left === 2) return this.comparePairs(blocks, depth, first, score);
    const submodular = blocks !== undefined && blocks.power >= 0;
    if (submodular) this.findReach(blocks, depth, first);
    let need = this.needAfter(score);
    for (let position = first; position <= order - left; position++) {
      countOperations(WORK.pick);
      if (follows[position] && (depth === 0 || position > first)) continue;
      const factor = blocks ? blocks.factor(depth, position) : Infinity;
      if (factor === 0 || (submodular && reach[depth * order + position] < need) || (left === 1 && factor < need))
        continue;
      if (!guard.take(depth, position)) continue;
      picks[depth] = position;
      let going: boolean;
      if (left === 1) {
        this.subsets++;
        this.offer();
        going = operationCount() < this.deadline;
      } else {
        if (factor < Infinity) blocks!.condition(depth, position);
        countOperations(WORK.descent + (factor < Infinity ? this.entryWork(position) : 0));
        going = this.extend(depth + 1, position + 1, score + Math.log(factor));
      }
      if (!going || operationCount() > this.deadline) return this.handBack(depth, position + 1);
      need = this.needAfter(score);
    }
    return true;
  }

  private comparePairs(blocks: Blocks, depth: number, first: number, score: number): boolean {
    const { picks, follows, guard } = this;
    const order = this.node.free.length;
    countOperations(this.entryWork(first));
    this.subsets += ((order - first) * (order - first - 1)) / 2;
    for (let a = first, b = a + 1, pair; (pair = blocks.nextPair(depth, a, b, this.needAfter(score))) >= 0; b++) {
      const row = Math.floor(pair / order);
      if (row > a && operationCount() > this.deadline) return this.handBack(depth, row);
      [a, b] = [row, pair % order];
      countOperations(4 * WORK.pick);
      const inOrder = !follows[a] || (depth > 0 && a === first);
      if (!inOrder || blocks.factor(depth, a) === 0 || !guard.take(depth, a)) b = order;
      else if ((!follows[b] || b === a + 1) && blocks.factor(depth, b) > 0 && guard.take(depth + 1, b)) {
        picks[depth] = a;
        picks[depth + 1] = b;
        this.offer();
      }
    }
    return true;
  }

  /** No pick gains more after another, so the largest factors that are left bound the rest. */
  private findReach(blocks: Blocks, depth: number, first: number): void {
    const { largest, reach } = this;
    const [order, others] = [this.node.free.length, this.node.count - depth - 1];
    let rest = others === 0 ? 1 : 0;
    largest.fill(0);
    for (let position = order - 1; position >= first; position--) {
      const factor = blocks.factor(depth, position);
      // A product that underflows says nothing.
      reach[depth * order + position] = factor * Math.max(rest, 1e-200);
      if (others === 0 || factor <= largest[others - 1]) continue;
      let place = others - 1;
      for (; place > 0 && largest[place - 1] < factor; place--) largest[place] = largest[place - 1];
      largest[place] = factor;
      rest = 1;
      for (let i = 0; i < others; i++) rest *= largest[i];
    }
  }

  /** What the remaining picks must multiply the determinant by. Asking for less is always safe. */
  private needAfter(score: number): number {
    const need = Math.exp(this.bar - score);
    return need < 1e-200 ? 0 : Math.min(1e200, need);
  }

  private entryWork(first: number): number {
    return (WORK.entry * (1 + Math.abs(this.blocks!.power)) * (this.node.free.length - first) ** 2) / 2;
  }

  private prefix(depth: number): number[] {
    const { chosen, free } = this.node;
    return [...chosen, ...Array.from(this.picks.subarray(0, depth), (position) => free[position])];
  }

  private offer(): void {
    countOperations(WORK.subset);
    this.context.consider(this.prefix(this.node.count));
    this.readBar();
    // A plugin's score may take long, and count no work.
    if (this.context.shouldStop()) this.deadline = -Infinity;
  }

  private handBack(depth: number, from: number): false {
    const free = this.node.free.slice(from);
    if (free.length >= this.node.count - depth) this.open.push({ chosen: this.prefix(depth), free });
    return false;
  }
}

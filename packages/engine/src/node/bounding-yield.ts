import { countCompletions, type Node } from '@entropick/core';
import { CHARGES, YIELD } from '../tuning.js';

/** Learns what bounding a node costs, and what share of its completions that rules out. */
export class BoundingYield {
  private readonly nodes = { count: 0, work: 0 };
  /** By how many are left to choose: bounds are much sharper near the end. */
  private readonly shares = new Map<number, { count: number; sum: number }>();

  get nodeWork(): number {
    return this.nodes.count > 0 ? CHARGES.branching + this.nodes.work / this.nodes.count : YIELD.firstNodeWork;
  }

  /** `left` is what remains of the node, if anything. */
  observe(node: Node, left: Node | null, work: number): void {
    this.nodes.count++;
    this.nodes.work += work;
    const shares = this.shares.get(node.count) ?? { count: 1, sum: 1 };
    shares.count++;
    shares.sum += left ? 1 - countCompletions(left) / countCompletions(node) || 0 : 1;
    this.shares.set(node.count, shares);
  }

  /** A method that needs less than this for the node is cheaper than a bound, and then the same method for what that leaves. */
  breakEven({ count }: Node): number {
    const shares = this.shares.get(count);
    return this.nodeWork / Math.max(YIELD.leastShare, shares ? shares.sum / shares.count : 1);
  }
}

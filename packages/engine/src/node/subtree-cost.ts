import type { Branching } from '@entropick/core';
import { CHARGES, SUBTREES } from '../tuning.js';

/** Learns what bounding a subtree costs, from the work of a node and from what branching does to the bound. */
export class SubtreeCost {
  private readonly nodes = { count: 0, work: 0 };
  /** For the children that leave their candidate out, and those that take it. */
  private readonly drops = [0, 1].map(() => ({ count: 0, sum: 0 }));

  get nodeWork(): number {
    return this.nodes.count > 0 ? CHARGES.branching + this.nodes.work / this.nodes.count : SUBTREES.firstNodeWork;
  }

  observeNode(work: number): void {
    this.nodes.count++;
    this.nodes.work += work;
  }

  observeDrop({ chosen, parentBound }: Branching, childBound: number, gap: number): void {
    const drops = this.drops[Number(chosen)];
    drops.count++;
    drops.sum += Math.max(0, Math.min(parentBound - childBound, gap));
  }

  /**
   * If each branching drops the bound by a and b, a gap g takes e^(βg) nodes, where e^(−βa) + e^(−βb) = 1.
   * This is the tree model of Le Bodic and Nemhauser. Until both drops are known, it is the work of one node.
   */
  work(gap: number): number {
    if (this.drops.some(({ count }) => count === 0)) return this.nodeWork;
    const [a, b] = this.drops.map(({ count, sum }) => sum / count + 1e-9);
    // Newton's method from below, on a convex and falling function.
    let beta = Math.LN2 / Math.max(a, b);
    for (let i = 0; i < 8; i++) {
      const [left, right] = [Math.exp(-beta * a), Math.exp(-beta * b)];
      beta += (left + right - 1) / (a * left + b * right);
    }
    return this.nodeWork * Math.exp(beta * gap);
  }
}

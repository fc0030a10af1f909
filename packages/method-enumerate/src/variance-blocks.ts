import type { NodeDataKinds } from '@entropick/core';
import { gram, type Matrix } from '@entropick/linalg';
import { roundingShare } from '@entropick/picks';
import { Blocks } from './blocks.js';

/**
 * For a score of −ln(variance). The first term is G = crossᵀ·cross, raised by its rounding, and the second the
 * covariance C, lowered by it. Picking p takes G_pp/C_pp off the variance.
 */
export class VarianceBlocks extends Blocks {
  /** At the node, before any pick. */
  readonly score: number;
  /** By depth. */
  private readonly variances: Float64Array;

  constructor(data: NodeDataKinds['prediction'], count: number, products: Matrix) {
    const cross = data.cross();
    const share = 2 * roundingShare(count + Math.sqrt(cross.rows));
    super({ added: [gram(products, cross)], subtracted: data.covariance() }, count, share);
    this.variances = new Float64Array(count + 1).fill(data.variance * (1 - share));
    this.score = data.variance > 0 ? data.offset - Math.log(this.variances[0]) : Infinity;
  }

  override factor(depth: number, position: number): number {
    const left = this.after(depth, position);
    return left > 0 ? this.variances[depth] / left : Infinity;
  }

  override condition(depth: number, position: number): void {
    const { kernels, stride, order, level, second } = this;
    const at = depth * level;
    this.variances[depth + 1] = this.after(depth, position);
    kernels.conditionProducts(8 * (at + level), 8 * at, 8 * (at + second), 8 * stride, order, position);
    kernels.condition(8 * (at + level + second), 8 * (at + second), 8 * stride, order, position);
  }

  override nextPair(depth: number, a: number, b: number, need: number): number {
    const at = depth * this.level;
    const fall = this.variances[depth] * (1 - 1e-15 - 1 / Math.max(need, 1e-100));
    return this.kernels.nextFall(8 * (at + this.second), 8 * at, 8 * this.stride, this.order, a, b, fall);
  }

  /** Not above zero where rounding hides it. */
  private after(depth: number, position: number): number {
    const at = depth * this.level + position;
    const pivot = this.values[at + this.second];
    return pivot > 0 ? this.variances[depth] - Math.max(0, this.values[at]) / pivot : 0;
  }
}

import type { Node, Problem } from '@entropick/core';
import type { Assessment } from './assessment.js';

/** The same weight on each candidate, moved onto its first copies, so that branching splits its count. */
function stackCopies(point: ArrayLike<number>, { free }: Node, { copies, n, neutral }: Problem): number[] {
  const stacked = Array.from(point);
  for (let first = 0; free[first] < n - neutral;) {
    let [end, total] = [first, 0];
    while (Math.floor(free[end] / copies) === Math.floor(free[first] / copies)) total += point[end++];
    for (; first < end; first++) total -= stacked[first] = Math.max(0, Math.min(1, total));
  }
  return stacked;
}

/** For a cut without a point: near one on its largest weights. */
function plainPoint({ node, guide }: Assessment): number[] {
  if (!guide) return node.free.map(() => node.count / node.free.length);
  const order = node.free.map((_, j) => j).sort((a, b) => guide.weights[b] - guide.weights[a]);
  const point = node.free.map(() => 0);
  order.forEach((position, place) => (point[position] = place < node.count ? 0.5 + place / (2 * node.count) : 0));
  return point;
}

/** The point in [0, 1] that rounding and branching follow. */
export function guidePoint(assessment: Assessment, problem: Problem): ArrayLike<number> {
  const point = assessment.guide?.point ?? plainPoint(assessment);
  return problem.copies > 1 ? stackCopies(point, assessment.node, problem) : point;
}

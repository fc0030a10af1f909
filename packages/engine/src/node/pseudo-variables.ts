import { type Node, type Problem, range, satisfies } from '@entropick/core';
import type { Propagators } from '../propagate/propagators.js';
import { fix } from './fixing.js';

/** The subset with pseudo-variables that meet the rows, or undefined where none do. Any that do will serve: they leave the score alone. */
export function completeSubset(
  subset: readonly number[],
  problem: Problem,
  propagators: Propagators,
): readonly number[] | undefined {
  const { n, size, neutral, rows } = problem;
  const stack: (Node | null)[] = [
    { chosen: subset, free: range(neutral).map((i) => n - neutral + i), count: size - subset.length },
  ];
  while (stack.length > 0) {
    const next = stack.pop();
    const node = next && propagators.settle(next);
    if (!node) continue;
    const { chosen, free, count } = node;
    if (count > 0 && count < free.length) {
      stack.push(fix(node, { take: [free[0]], leave: [] }), fix(node, { take: [], leave: [free[0]] }));
      continue;
    }
    const whole = count > 0 ? [...chosen, ...free] : chosen;
    if (satisfies(rows, whole)) return whole;
  }
  return undefined;
}

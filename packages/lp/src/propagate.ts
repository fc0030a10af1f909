import { type Fixings, type Node, rank } from '@entropick/core';
import { type FreeRow, restrict } from './restricted.js';

/** A row's least activity is the sum of its `count` smallest free coefficients; its slack may force candidates. */
export function propagate(rows: readonly FreeRow[], node: Node): Fixings | null {
  const { free, count } = node;
  const fixings: Fixings = { take: [], leave: [] };
  const negated = new Float64Array(free.length);
  for (const { indices, values, rhs } of restrict(rows, node)) {
    let greatest = 0;
    for (const value of values) greatest += Math.max(0, value);
    if (greatest <= rhs) continue;
    negated.fill(0);
    indices.forEach((position, i) => (negated[position] = -values[i]));
    const { sum, magnitude, lastIn, firstOut } = rank(negated, count);
    // The allowance covers the sum's rounding, and that of a difference as large as the slack.
    const slack = rhs + sum + (count + 4) * Number.EPSILON * (Math.abs(rhs) + magnitude);
    if (slack < 0) return null;
    if (count === 0 || count === free.length) continue;
    for (let j = 0; j < free.length; j++) {
      if (lastIn - negated[j] > slack) fixings.leave.push(free[j]);
      else if (negated[j] - firstOut > slack) fixings.take.push(free[j]);
    }
  }
  return fixings;
}

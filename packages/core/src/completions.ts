import { type Node, range } from './problem.js';

/** Whether a node has at most `limit` completions. */
export function hasFewCompletions({ free, count }: Node, limit: number): boolean {
  let total = 1;
  for (let i = 0; i < Math.min(count, free.length - count) && total <= limit; i++)
    total = (total * (free.length - i)) / (i + 1);
  return total <= limit;
}

/** How many completions a node has, rows aside. Infinity past the range of a double. */
export function countCompletions({ free, count }: Node): number {
  let total = count >= 0 && count <= free.length ? 1 : 0;
  for (let i = 0; i < Math.min(count, free.length - count) && total < Infinity; i++)
    total *= (free.length - i) / (i + 1);
  return Math.round(total);
}

/** Visits every subset in a node, rows aside. The array is reused between visits. */
export function forEachCompletion({ chosen, free, count }: Node, visit: (subset: readonly number[]) => void): void {
  if (count < 0 || count > free.length) return;
  const positions = range(count);
  const subset = [...chosen, ...free.slice(0, count)];
  for (;;) {
    visit(subset);
    let last = count - 1;
    while (last >= 0 && positions[last] === free.length - count + last) last--;
    if (last < 0) return;
    for (let i = last, position = positions[last] + 1; i < count; i++, position++) {
      positions[i] = position;
      subset[chosen.length + i] = free[position];
    }
  }
}

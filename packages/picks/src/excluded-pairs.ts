import type { Row } from '@entropick/core';

/** Visits the pairs that some row forbids together, whatever else is chosen and whatever the size. */
export function excludedPairs(rows: readonly Row[], visit: (first: number, second: number) => void): void {
  for (const { indices, values, rhs } of rows) {
    const magnitude = values.reduce((sum, value) => sum + Math.abs(value), Math.abs(rhs));
    const room =
      values.reduce((sum, value) => sum - Math.min(0, value), rhs) +
      (values.length + 4) * Number.EPSILON * magnitude;
    const heavy = [...values.keys()].filter((i) => values[i] > 0).sort((a, b) => values[b] - values[a]);
    for (let a = 0; a < heavy.length; a++)
      for (let b = a + 1; b < heavy.length && values[heavy[a]] + values[heavy[b]] > room; b++)
        visit(indices[heavy[a]], indices[heavy[b]]);
  }
}

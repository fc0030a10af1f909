import { type Dense, sharedDense } from '@entropick/core';

/** The prior says nothing of the added terms. */
export function widened(prior: Dense, order: number): Dense {
  if (order === prior.rows) return prior;
  const wide = sharedDense(order, order);
  for (let row = 0; row < prior.rows; row++)
    wide.values.set(prior.values.subarray(row * prior.rows, (row + 1) * prior.rows), row * order);
  return wide;
}

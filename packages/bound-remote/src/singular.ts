import type { Refusal } from '@entropick/core';
import type { Matrix } from '@entropick/linalg';
import { weakestCandidate } from '@entropick/optimize';

/** Once the obstacle is fixed, the matrix may have an inverse. */
export function declineSingular(matrix: Matrix): Refusal {
  return { status: 'declined', reason: 'the matrix is singular or nearly so', obstacle: weakestCandidate(matrix) };
}

import type { Refusal } from '@entropick/core';
import { conditionOn, copy, type Matrix, withWorkspace } from '@entropick/linalg';

/** Names the candidate that the earlier ones explain best: once it is fixed, the matrix may have an inverse. */
export function declineSingular(matrix: Matrix): Refusal {
  return withWorkspace((workspace) => {
    const rest = copy(workspace.matrix(), matrix);
    let [obstacle, least] = [0, Infinity];
    for (let j = 0; j < matrix.rows && least > 1e-10; j++) {
      const share = conditionOn(rest, j) / matrix.get(j, j);
      if (share < least) [obstacle, least] = [j, share];
    }
    return { status: 'declined', reason: 'the matrix is singular or nearly so', obstacle };
  });
}

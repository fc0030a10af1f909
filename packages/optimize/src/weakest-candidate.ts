import { conditionOn, copy, type Matrix, withWorkspace } from '@entropick/linalg';

/** The candidate that the earlier ones explain best. */
export function weakestCandidate(matrix: Matrix): number {
  return withWorkspace((workspace) => {
    const rest = copy(workspace.matrix(), matrix);
    let [weakest, least] = [0, Infinity];
    for (let j = 0; j < matrix.rows && least > 1e-10; j++) {
      const share = conditionOn(rest, j) / matrix.get(j, j);
      if (share < least) [weakest, least] = [j, share];
    }
    return weakest;
  });
}

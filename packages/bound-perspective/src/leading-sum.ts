import { rank } from '@entropick/core';
import {
  applyTransposed,
  columnSquares,
  gram,
  type Matrix,
  symmetricEigen,
  transpose,
  withWorkspace,
} from '@entropick/linalg';
import { addGramSteps } from '@entropick/linalg/internal';

/** Up to this order the eigenvalues themselves are found. Beyond it, those of a factor of this rank. */
const MOST_ORDER = 600;

function exactSum(c: Matrix, count: number): number {
  return withWorkspace((workspace) => {
    const values = workspace.vector();
    if (!symmetricEigen(values, null, c)) return Infinity;
    const noise = 4 * (c.rows + 4) * Number.EPSILON * Math.abs(values.data[0]);
    return values
      .row(0)
      .subarray(0, count)
      .reduce((sum, value) => sum + Math.max(0, value) + noise, 0);
  });
}

/**
 * At least the sum of the `count` largest eigenvalues of C, which it overwrites. A large one is split by pivoted
 * Cholesky into FᵀF + R. By Ky Fan's inequality the two sums add up, and R's is at most √count·‖R‖_F.
 */
export function leadingSum(c: Matrix, count: number, shouldStop: () => boolean): number {
  const n = c.rows;
  if (n <= MOST_ORDER) return exactSum(c, count);
  return withWorkspace((workspace) => {
    const factor = workspace.matrix(MOST_ORDER, n).resize(0, n);
    const [column, row] = [workspace.vector(MOST_ORDER), workspace.vector()];
    const left = new Float64Array(n).map((_, j) => c.get(j, j));
    const trace = left.reduce((sum, value) => sum + value, 0);
    for (let l = 0; l < MOST_ORDER && !shouldStop(); l++) {
      const pivot = left.indexOf(rank(left, 1).sum);
      if (!(left[pivot] > 1e-12 * trace)) break;
      for (let i = 0; i < l; i++) column.data[i] = factor.get(i, pivot);
      const known = applyTransposed(row, factor, column.resize(1, l)).data;
      const [fresh, root] = [factor.resize(l + 1, n).row(l), Math.sqrt(left[pivot])];
      for (let j = 0; j < n; j++) left[j] -= (fresh[j] = (c.get(pivot, j) - known[j]) / root) ** 2;
    }
    for (const steps = addGramSteps(c, factor, -1); !steps.next().done;) if (shouldStop()) return Infinity;
    const squares = columnSquares(row, c)
      .row(0)
      .reduce((sum, value) => sum + value, 0);
    const small = gram(workspace.matrix(), transpose(workspace.matrix(), factor));
    return (
      (small.rows > 0 ? exactSum(small, count) : 0) + Math.sqrt(count * squares) + 4 * n * Number.EPSILON * trace
    );
  });
}

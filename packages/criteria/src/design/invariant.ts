import { type Invariant, range, rank } from '@entropick/core';
import { applyTransposed, type Matrix, type Workspace } from '@entropick/linalg';

/** The Gram matrix of the columns, of which the first `runs` are candidates. `drift` is told its rounding too. */
export function gramInvariant(
  vectors: Matrix,
  runs: number,
  workspace: Workspace,
  drift: Invariant['drift'],
): Invariant {
  const k = vectors.rows;
  const [run, row] = [workspace.vector(k), workspace.vector()];
  const column = (j: number): Float64Array => {
    for (let i = 0; i < k; i++) run.data[i] = vectors.get(i, j);
    return run.row(0);
  };
  const diagonal = (j: number): number => column(j).reduce((sum, value) => sum + value * value, 0);
  let rounding: number | undefined;
  return {
    diagonal,
    row(j) {
      column(j);
      return applyTransposed(row, vectors, run).data;
    },
    drift(spread, floor) {
      rounding ??= 2 * Math.sqrt(k) * Number.EPSILON * rank(range(runs).map(diagonal), 1).sum;
      return drift(spread + rounding, floor);
    },
  };
}

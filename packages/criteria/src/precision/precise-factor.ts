import { range } from '@entropick/core';
import { columnSquares, countOperations, invertFactor, withWorkspace } from '@entropick/linalg';
import type { PreciseBlock } from './precise-block.js';

/** A pivoted Cholesky factor, each entry right to the last digit of a double. */
export interface PreciseFactor {
  /** The block's rows that served as pivots, in turn. */
  readonly picked: number[];
  /** One per pivot, over the block's columns. Σ row·rowᵀ is the block, less what was too small to be a pivot. */
  readonly rows: Float64Array[];
  /** The diagonal as it was. */
  readonly variances: number[];
  /** Of the pivots' block. */
  readonly logDeterminant: number;
}

/**
 * Factors a block whose first columns are its rows, and overwrites it. A variance is no pivot once at most the share
 * `tolerance` of it is left. The next pivot is the largest share left, or the largest variance left.
 */
export function preciseFactor(
  block: PreciseBlock,
  tolerance: number,
  by: 'share' | 'size' = 'share',
  stopIfLate?: () => void,
): PreciseFactor {
  const variances = range(block.rows).map((j) => block.get(j, j));
  const merit = (j: number): number => block.get(j, j) / (by === 'share' ? variances[j] : 1);
  const [picked, rows]: [number[], Float64Array[]] = [[], []];
  let [waiting, columns] = [range(block.rows), range(block.columns)];
  let logDeterminant = 0;
  for (;;) {
    const alive = waiting.filter((j) => block.get(j, j) > tolerance * variances[j]);
    if (alive.length === 0) return { picked, rows, variances, logDeterminant };
    stopIfLate?.();
    const pivot = alive.reduce((best, j) => (merit(j) > merit(best) ? j : best));
    const root = Math.sqrt(block.get(pivot, pivot));
    const row = new Float64Array(block.columns);
    for (const j of columns) row[j] = block.get(pivot, j) / root;
    // Among mere rounding, the block need not be semidefinite, and a tiny pivot would blow its row up.
    const sound = waiting.every((j) => row[j] ** 2 <= Math.max(block.get(j, j), 0) + 1e-13 * variances[j]);
    if (!sound) {
      waiting = waiting.filter((j) => j !== pivot);
      continue;
    }
    logDeterminant += 2 * Math.log(root);
    picked.push(pivot);
    rows.push(row);
    [waiting, columns] = [waiting, columns].map((list) => list.filter((j) => j !== pivot));
    for (const i of waiting) block.eliminate(i, pivot, columns);
    countOperations(100 * waiting.length * columns.length);
  }
}

/** For each of the first `count` pivots, its variance over what the other pivots leave of it. */
export function inflations({ picked, rows, variances }: PreciseFactor, count: number = picked.length): number[] {
  const kept = picked.slice(0, count);
  return withWorkspace((workspace) => {
    const factor = workspace.from(kept.map((_, l) => kept.map((j) => rows[l][j] / Math.sqrt(variances[j]))));
    return Array.from(columnSquares(workspace.vector(), invertFactor(workspace.matrix(), factor)).row(0));
  });
}

/** ln det of a square block; −∞ where the other variances explain one to within the share `tolerance`. */
export function preciseLogDeterminant(block: PreciseBlock, tolerance: number): number {
  const factor = preciseFactor(block, tolerance);
  const regular = factor.picked.length === block.rows && inflations(factor).every((value) => value * tolerance < 1);
  return regular ? factor.logDeterminant : -Infinity;
}

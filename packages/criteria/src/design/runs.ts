import { range } from '@entropick/core';
import { gram, type Matrix, submatrix, transpose, type Workspace } from '@entropick/linalg';
import { toMatrix } from '../covariance/matrix.js';
import { STURDY_PIVOT } from '../precision/tolerances.js';
import type { OrthonormalDesign } from './orthonormal.js';

/** An orthonormal design in the kernels' memory. */
export class Runs {
  /** A column for each run, and then the prior's. */
  readonly all: Matrix;
  readonly priorRuns: readonly number[];
  private readonly rows: Matrix;
  private readonly picked: Matrix;
  private readonly scratch: Matrix;

  constructor({ vectors, priorRank }: OrthonormalDesign, workspace: Workspace) {
    this.all = toMatrix(workspace, vectors);
    this.rows = transpose(workspace.matrix(), this.all);
    this.priorRuns = range(priorRank).map((l) => vectors.columns - 1 - l);
    [this.picked, this.scratch] = [workspace.matrix(), workspace.matrix()];
  }

  /** P + Σ a·aᵀ over the subset. Without `out`, it holds until the next call. */
  information(subset: readonly number[], out: Matrix = this.scratch): Matrix {
    const { priorRuns } = this;
    return gram(
      out,
      submatrix(this.picked, this.rows, priorRuns.length > 0 ? [...priorRuns, ...subset] : subset, null),
    );
  }
}

/** The basis is orthonormal, so a diagonal entry up to `faint` may be only the rounding of another. */
export function faintness(information: Matrix): { faint: number; clear: boolean } {
  let [smallest, largest] = [Infinity, 0];
  for (let i = 0; i < information.rows; i++) {
    smallest = Math.min(smallest, information.get(i, i));
    largest = Math.max(largest, information.get(i, i));
  }
  const faint = STURDY_PIVOT ** 2 * largest;
  return { faint, clear: smallest > faint };
}

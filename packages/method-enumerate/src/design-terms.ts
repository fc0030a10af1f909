import type { NodeDataKinds } from '@entropick/core';
import {
  cholesky,
  copy,
  factorLogDeterminant,
  forwardSolve,
  gram,
  type Matrix,
  type Workspace,
} from '@entropick/linalg';
import { roundingShare, type Terms } from '@entropick/picks';

/** Added to the prior, as a share of the largest squares. It is far above their rounding, and raises a score by about itself. */
const RIDGE = 1e-7;

/**
 * ldet(P + Σ a aᵀ) ≤ ldet Q + ldet(I + AᵀQ⁻¹A)[S,S], for Q = P + δI. The right side is submodular even while the
 * design is singular, which the left is not.
 */
export class DesignTerms {
  private readonly factor: Matrix;
  private readonly whitened: Matrix;
  private readonly matrix: Matrix;

  constructor(workspace: Workspace) {
    [this.factor, this.whitened, this.matrix] = [workspace.matrix(), workspace.matrix(), workspace.matrix()];
  }

  of({ vectors, prior, offset }: NodeDataKinds['design']): Terms | undefined {
    const { factor, whitened, matrix } = this;
    let largest = 0;
    for (let i = 0; i < prior.rows; i++)
      largest = vectors
        .row(i)
        .reduce((most, value) => Math.max(most, value * value), Math.max(largest, prior.get(i, i)));
    if (!cholesky(copy(factor, prior).addToDiagonal(RIDGE * largest))) return undefined;
    gram(matrix, forwardSolve(factor, copy(whitened, vectors)));
    for (let j = 0; j < matrix.rows; j++)
      matrix.set(j, j, (1 + matrix.get(j, j)) * (1 + roundingShare(prior.rows)));
    return { offset: offset + factorLogDeterminant(factor), added: [matrix] };
  }
}

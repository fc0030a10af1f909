import type { Dense } from '@entropick/core';
import { forwardSolve, type Matrix, type Workspace } from '@entropick/linalg';
import { choleskySteps, finish, mirrorUpper } from '@entropick/linalg/internal';
import { isSturdy } from '../precision/blur.js';
import { PreciseBlock } from '../precision/precise-block.js';
import { preciseFactor } from '../precision/precise-factor.js';

/** The members' factor U, in the order `picked`, and U⁻ᵀ·C[members, targets]. Twice the digits are used only where they are needed. */
export function factored(
  { matrix, targets }: { readonly matrix: Dense; readonly targets: readonly number[] },
  members: readonly number[],
  workspace: Workspace,
): { picked: readonly number[]; factor: Matrix; loadings: Matrix } {
  const block = (columns: readonly number[]): Matrix =>
    workspace
      .from(members.map((i) => Float64Array.from(columns, (j) => matrix.values[i * matrix.rows + j])))
      .resize(members.length, columns.length);
  if (isSturdy(matrix, members)) {
    const factor = block(members);
    finish(choleskySteps(factor));
    return { picked: members, factor, loadings: forwardSolve(factor, block(targets)) };
  }
  const { picked, rows } = preciseFactor(PreciseBlock.of(matrix, members, [...members, ...targets]), 0);
  return {
    picked: picked.map((i) => members[i]),
    factor: mirrorUpper(workspace.from(rows.map((row) => picked.map((i) => row[i])))),
    loadings: workspace.from(rows.map((row) => row.subarray(members.length))),
  };
}

import { type Dense, type Features, sharedDense } from '@entropick/core';
import { entrywise, scale, symmetricEigen, transpose, withWorkspace, gram } from '@entropick/linalg';
import { loadRows } from '../covariance/matrix.js';

/** The rows are taken so many at a time, so that no copy of the table is made. */
export const CHUNK = 1024;
/** About what the root's rounding adds to a variance, as a share of the prior one. */
export const ROOT_ERROR: number = 64 * Number.EPSILON;

export interface FactoredTargets {
  /** By candidate: its weight squared if it is a target, and else 0. */
  readonly importance: Float64Array;
  /** R, with R·Rᵀ = Σ importance·x·xᵀ. */
  readonly root: Dense;
  /** The part of the targets' summed variance that the nugget gives, and the whole. */
  readonly noise: number;
  readonly prior: number;
}

export function factorTargets(
  { matrix, nugget, weights }: Features,
  targets: readonly number[],
  stopIfLate?: () => void,
): FactoredTargets {
  const { rows: n, columns: k } = matrix;
  const importance = new Float64Array(n);
  for (const j of targets) importance[j] = (weights?.[j] ?? 1) ** 2;
  const noise = nugget * importance.reduce((sum, value) => sum + value, 0);
  return withWorkspace((workspace) => {
    const [products, rows, part] = [workspace.matrix(k), workspace.matrix(), workspace.matrix()];
    for (let first = 0; first < targets.length; first += CHUNK) {
      stopIfLate?.();
      const chunk = targets.slice(first, first + CHUNK);
      loadRows(rows, matrix, chunk);
      if (weights)
        scale(
          rows,
          rows,
          part.load(
            Float64Array.from(chunk, (j) => weights[j]),
            1,
            chunk.length,
          ),
          null,
        );
      entrywise(products, 1, 1, gram(part, rows), null);
    }
    const finite = symmetricEigen(part, rows, products);
    const levels = part.toValues().map((level) => Math.max(0, level));
    const root = sharedDense(k, k);
    if (finite)
      transpose(products, scale(rows, rows, part.load(levels.map(Math.sqrt), 1, k), null)).toValues(root.values);
    return { importance, root, noise, prior: finite ? levels.reduce((sum, level) => sum + level, noise) : NaN };
  });
}

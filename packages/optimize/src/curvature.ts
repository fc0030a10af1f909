import { addOuter, type Matrix } from '@entropick/linalg';

/** The curvature of a level that several eigenvalues share: h += weight·ddᵀ, with d = diag(tail) / level. */
export function addSharedLevel(h: Matrix, tail: Matrix, level: number, weight: number, scratch: Matrix): void {
  const diagonal = scratch.resize(1, h.rows).data;
  for (let j = 0; j < h.rows; j++) diagonal[j] = tail.get(j, j) / level;
  addOuter(h, scratch, scratch, weight);
}

/** Raises the diagonal by this share of its mean. */
export function raiseDiagonal(h: Matrix, share: number): Matrix {
  let trace = 0;
  for (let j = 0; j < h.rows; j++) trace += h.get(j, j);
  return h.addToDiagonal((share * trace) / h.rows);
}

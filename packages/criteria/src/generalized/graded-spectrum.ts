import { countOperations } from '@entropick/linalg';
import { dot } from '@entropick/linalg/internal';

const MOST_SWEEPS = 60;

/**
 * The nonzero eigenvalues of Σ row·rowᵀ, descending, by one-sided Jacobi rotations, which overwrite the rows. From a
 * Cholesky factor pivoted by size, even the least is right to nearly every digit (Demmel and Veselić, 1992).
 */
export function gradedSpectrum(rows: readonly Float64Array[]): number[] {
  for (let sweep = 0, rotated = true; rotated && sweep < MOST_SWEEPS; sweep++) {
    rotated = false;
    countOperations(100 * rows.length ** 2 * (rows[0]?.length ?? 0));
    rows.forEach((a, l) => {
      for (const b of rows.slice(l + 1)) {
        const [first, second, overlap] = [dot(a, a), dot(b, b), dot(a, b)];
        if (Math.abs(overlap) <= 1e-14 * Math.sqrt(first) * Math.sqrt(second)) continue;
        const cotangent = (second - first) / (2 * overlap);
        const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
        const cosine = 1 / Math.hypot(1, tangent);
        for (let j = 0; j < a.length; j++)
          [a[j], b[j]] = [cosine * (a[j] - tangent * b[j]), cosine * (b[j] + tangent * a[j])];
        rotated = true;
      }
    });
  }
  return rows.map((row) => dot(row, row)).sort((a, b) => b - a);
}

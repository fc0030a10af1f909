import type { Dense, Features } from '@entropick/core';

/** A covariance, formed or as its factor. */
export type Covariance = Dense | Features;

/** A few rows of it, with all of its diagonal. */
export interface CovarianceRows {
  readonly variances: Float64Array;
  readonly rows: readonly Float64Array[];
}

export function rowsAt(covariance: Covariance, indices: readonly number[]): CovarianceRows {
  if ('values' in covariance) {
    const { values, rows: n } = covariance;
    return {
      variances: new Float64Array(n).map((_, j) => values[j * (n + 1)]),
      rows: indices.map((i) => values.subarray(i * n, (i + 1) * n)),
    };
  }
  const { matrix, nugget, weights } = covariance;
  const { rows: n, columns: k, values } = matrix;
  const entry = (i: number, j: number): number => {
    let sum = i === j ? nugget : 0;
    for (let l = 0; l < k; l++) sum += values[i * k + l] * values[j * k + l];
    return weights ? sum * weights[i] * weights[j] : sum;
  };
  const [variances, ...rows] = [0, ...indices].map(() => new Float64Array(n));
  for (let j = 0; j < n; j++) {
    variances[j] = entry(j, j);
    for (let i = 0; i < rows.length; i++) rows[i][j] = entry(indices[i], j);
  }
  return { variances, rows };
}

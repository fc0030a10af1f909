// What `variance` needs where the mean is unknown, beside the score.
import { type CriterionInput, type Dense, InputError, type Invariant, range, sharedDense } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { withWorkspace } from '@entropick/linalg';
import { allowedCandidates } from '../covariance/matrix.js';
import { productOfTerms, TREND_WEIGHT, TrendEstimate } from '../covariance/trend.js';

/** Terms count as kept by a symmetry where their products agree this closely. */
const SAME_PRODUCT = 1e-12;

/** Refuses a question in which no subset determines the trend. */
function checkTrend(input: CriterionInput, trend: Dense): void {
  const [size, terms] = [input.mostSize ?? input.size, trend.columns];
  if (size < terms)
    throw new InputError(
      say`The ${mention('trend')} has ${terms} terms, so it takes at least ${terms} sites to estimate, and the size is ${size}. Choose more sites, or a simpler trend.`,
      'size',
    );
  if (
    !withWorkspace((workspace) => new TrendEstimate(trend, [], workspace).isDeterminedBy(allowedCandidates(input)))
  )
    throw new InputError(
      say`The sites that can be chosen do not determine the ${mention('trend')}: a term varies only among the targets or the excluded sites. Simplify the trend.`,
      'trend',
    );
}

/** Adds the terms' products to the matrix, and returns the terms with a row for each of its variables. */
export function addTrend(matrix: Dense, input: CriterionInput): Dense {
  const given = input.trend!;
  checkTrend(input, given);
  const { values, rows: order } = matrix;
  const weight =
    (TREND_WEIGHT * range(given.rows).reduce((sum, j) => sum + values[j * (order + 1)], 0)) / given.rows;
  for (let i = 0; i < given.rows; i++) {
    input.stopIfLate?.();
    for (let j = 0; j < given.rows; j++) values[i * order + j] += weight * productOfTerms(given, i, j);
  }
  const trend = sharedDense(order, given.columns);
  trend.values.set(given.values);
  return trend;
}

/** A symmetry must keep the terms' span, and so their products, and may change no sign. */
export function keepsTrend({ values, rows: n }: Dense, trend: Dense): NonNullable<Invariant['keeps']> {
  return (imageOf) => {
    const images = range(n).map(imageOf);
    return images.every((image, i) =>
      images.every(
        (other, j) =>
          Math.abs(productOfTerms(trend, i, j) - productOfTerms(trend, image, other)) <=
            SAME_PRODUCT * trend.columns && values[i * n + j] * values[image * n + other] >= 0,
      ),
    );
  };
}

import { cholesky, gram, solveFactored, withWorkspace } from '@entropick/linalg';
import { type Covariates, someRows } from './model.js';

/** Factors that add up to the same total in every run. */
export interface Mixture {
  readonly components: readonly number[];
  readonly total: number;
}

/** As shares of the total. Thirds are often typed as 0.33, so a minority of the runs may miss it by a little. */
const MISS = { exact: 1e-9, rounded: 0.02 };
const MOST_SAMPLED = 2000;

/** The columns that weigh most where 1 is fitted by a mix of them all. A mixture's components weigh alike, and others nothing. */
function suspects(candidates: Covariates, numeric: readonly number[]): number[] {
  const rows = someRows(candidates.rows.length, MOST_SAMPLED).map((row) =>
    numeric.map((j) => candidates.numbers(j)[row]),
  );
  return withWorkspace((workspace) => {
    const factor = gram(workspace.matrix(), workspace.from(rows));
    const sums = workspace.from([numeric.map((_, j) => rows.reduce((sum, row) => sum + row[j], 0))]);
    if (!cholesky(factor, 1e-13)) return [...numeric];
    const weights = solveFactored(factor, sums).row(0);
    const largest = Math.max(...weights);
    return numeric.filter((_, j) => weights[j] > largest / 2);
  });
}

export function findMixture(candidates: Covariates, numeric: readonly number[]): Mixture | undefined {
  const components = numeric.length < 2 ? [] : suspects(candidates, numeric);
  const columns = components.map((j) => candidates.numbers(j));
  const isAmount = (values: Float64Array): boolean =>
    values.every((value) => value >= 0) && values.some((value) => value !== values[0]);
  if (components.length < 2 || !columns.every(isAmount)) return undefined;
  const sums = columns[0].map((_, row) => columns.reduce((sum, values) => sum + values[row], 0)).sort();
  const total = sums[sums.length >> 1];
  const within = (share: number): number => sums.filter((sum) => Math.abs(sum - total) <= share * total).length;
  const varies = columns.every((values) =>
    values.some((value) => Math.abs(value - values[0]) > 2 * MISS.rounded * total),
  );
  const isRounded = varies && within(MISS.rounded) === sums.length && 2 * within(MISS.exact) > sums.length;
  return within(MISS.exact) === sums.length || isRounded
    ? { components, total: Number(total.toPrecision(12)) }
    : undefined;
}

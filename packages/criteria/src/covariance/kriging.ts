import { type Dense, range } from '@entropick/core';
import { columnSquares, entrywise, forwardSolve, multiply, submatrix, withWorkspace } from '@entropick/linalg';
import { backwardSteps, choleskySteps, finish } from '@entropick/linalg/internal';
import { ZERO_PIVOT } from '../precision/tolerances.js';
import { independentSet } from './rank.js';
import { type Covariance, rowsAt } from './rows-of.js';
import { productOfTerms, TREND_WEIGHT, TrendEstimate } from './trend.js';

/** The best linear prediction of every site from a subset. */
export interface Kriging {
  /** The members that the others do not determine. */
  readonly picked: readonly number[];
  /** By site: its variance before and after. */
  readonly prior: Float64Array;
  readonly left: Float64Array;
  /** By picked member: its weight in each site's prediction. Only on request. */
  readonly slopes: readonly Float64Array[];
}

/** The positions of the rows that the others do not determine. Each row belongs to that member of the subset. */
export function independentRows(rows: readonly Float64Array[], subset: readonly number[]): number[] {
  const m = subset.length;
  const values = new Float64Array(m * m);
  rows.forEach((row, i) =>
    values.set(
      subset.map((j) => row[j]),
      i * m,
    ),
  );
  return independentSet({ rows: m, columns: m, values }, [], range(m), m);
}

/** Undefined where the subset does not determine the trend. */
export function krige(
  covariance: Covariance,
  subset: readonly number[],
  { trend, withSlopes }: { trend?: Dense; withSlopes?: boolean } = {},
): Kriging | undefined {
  const { variances: prior, rows: plain } = rowsAt(covariance, subset);
  const weight = (TREND_WEIGHT * prior.reduce((sum, value) => sum + value, 0)) / prior.length;
  const added = (i: number, j: number): number => (trend ? weight * productOfTerms(trend, i, j) : 0);
  const rows = trend ? plain.map((row, i) => row.map((value, j) => value + added(subset[i], j))) : plain;
  const positions = independentRows(rows, subset);
  const picked = positions.map((i) => subset[i]);
  if (picked.length === 0) return trend ? undefined : { picked, prior, left: prior, slopes: [] };
  return withWorkspace((workspace) => {
    const loadings = workspace.from(positions.map((i) => rows[i]));
    const factor = submatrix(workspace.matrix(), loadings, null, picked);
    finish(choleskySteps(factor));
    const explained = columnSquares(workspace.vector(), forwardSolve(factor, loadings)).data;
    const estimate = trend && new TrendEstimate(trend, range(prior.length), workspace);
    const extra = estimate?.load(picked, factor, loadings);
    if (estimate && !extra) return undefined;
    const left = prior.map((variance, j) => {
      const rest = variance + added(j, j) - explained[j] + (extra?.[j] ?? 0);
      return rest > ZERO_PIVOT * (variance + added(j, j)) ? rest : 0;
    });
    if (!withSlopes) return { picked, prior, left, slopes: [] };
    if (estimate) {
      const coefficients = finish(backwardSteps(estimate.information, estimate.unmatched));
      entrywise(loadings, 1, 1, multiply(workspace.matrix(), estimate.whitened, coefficients), null);
    }
    finish(backwardSteps(factor, loadings));
    return { picked, prior, left, slopes: picked.map((_, i) => loadings.row(i).slice()) };
  });
}

/** The share of these sites' summed variance that is left. NaN where they have none. */
export const shareLeft = ({ prior, left }: Kriging, sites: readonly number[]): number =>
  sites.reduce((sum, j) => sum + left[j], 0) / sites.reduce((sum, j) => sum + prior[j], 0);

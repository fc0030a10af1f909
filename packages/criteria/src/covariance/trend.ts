// Kriging with an unknown mean, after Matheron (1969). Φ holds the trend's terms, a row for each site.
import { type Dense, range } from '@entropick/core';
import {
  cholesky,
  columnSquares,
  copy,
  crossProduct,
  entrywise,
  forwardSolve,
  gram,
  type Matrix,
  transpose,
  type Workspace,
} from '@entropick/linalg';
import { choleskySteps, finish } from '@entropick/linalg/internal';
import { loadRows } from './matrix.js';

/** Sites determine the trend if their terms' products have no eigenvalue below this share of the trace. */
const LEAST_SHARE = 1e-11;

/**
 * Adding κ·ΦΦᵀ to a covariance leaves universal kriging as it is, and brings simple kriging close to it from below.
 * κ is this many times the mean variance: more would cost digits.
 */
export const TREND_WEIGHT = 100;

export function productOfTerms({ values, columns: q }: Dense, i: number, j: number): number {
  let sum = 0;
  for (let l = 0; l < q; l++) sum += values[i * q + l] * values[j * q + l];
  return sum;
}

/** What it costs to estimate the trend from a subset. */
export class TrendEstimate {
  /** After `load`: W = U⁻ᵀΦ[S], the factor of WᵀW, and that factor's solve of each target's unmatched terms. */
  readonly whitened: Matrix;
  readonly information: Matrix;
  readonly unmatched: Matrix;
  private readonly atTargets: Matrix;
  private readonly scratch: Matrix;

  constructor(
    private readonly trend: Dense,
    targets: readonly number[],
    workspace: Workspace,
  ) {
    [this.whitened, this.information, this.unmatched, this.atTargets, this.scratch] = range(5).map(() =>
      workspace.matrix(),
    );
    transpose(this.atTargets, loadRows(this.scratch, trend, targets));
  }

  isDeterminedBy(sites: readonly number[]): boolean {
    if (sites.length < this.trend.columns) return false;
    const products = gram(this.information, loadRows(this.whitened, this.trend, sites));
    const trace = range(products.rows).reduce((sum, l) => sum + products.get(l, l), 0);
    return cholesky(products.addToDiagonal(-LEAST_SHARE * trace));
  }

  /**
   * By target: what the unknown trend adds to the simple kriging variance. Undefined where the sites do not determine
   * it. `factor` is the Cholesky factor U of their covariance, and `loadings` is U⁻ᵀ times that with the targets.
   */
  load(sites: readonly number[], factor: Matrix, loadings: Matrix): Float64Array | undefined {
    const { whitened, information, unmatched, scratch } = this;
    if (!this.isDeterminedBy(sites)) return undefined;
    if (!finish(choleskySteps(gram(information, forwardSolve(factor, whitened))))) return undefined;
    entrywise(copy(unmatched, this.atTargets), 1, -1, crossProduct(scratch, whitened, loadings), null);
    return columnSquares(scratch, forwardSolve(information, unmatched)).row(0);
  }
}

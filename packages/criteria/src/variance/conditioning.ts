import { type Node, type NodeDataKinds, range } from '@entropick/core';
import {
  addGram,
  cholesky,
  columnSquares,
  crossProduct,
  entrywise,
  forwardSolve,
  logDeterminant,
  type Matrix,
  submatrix,
  withWorkspace,
  type Workspace,
} from '@entropick/linalg';
import { TREND_WEIGHT, TrendEstimate } from '../covariance/trend.js';
import { conditioningError, ROUNDING_PIVOT, STURDY_PIVOT, ZERO_PIVOT } from '../precision/tolerances.js';
import type { VarianceData } from './blur.js';
import { factored } from './factored.js';
import { informative, preciseVariance } from './precise.js';

/** Below this share of the prior variance, too many digits cancel for doubles. */
const LEAST_LEFT = 1e-4;

/** The targets' variance given a subset, and the node data that follows from it. Under a trend, that data gives a little less variance than the score has. */
export class Conditioning {
  private readonly error: number;
  private readonly factor: Matrix;
  private readonly onTargets: Matrix;
  private readonly onFree: Matrix;
  private readonly squares: Matrix;
  private readonly scratch: Matrix;
  private readonly covariance: Matrix;
  private readonly cross: Matrix;
  private readonly ownFactor: Matrix;
  private readonly estimate?: TrendEstimate;

  constructor(
    private readonly data: VarianceData,
    private readonly c: Matrix,
    workspace: Workspace,
  ) {
    this.estimate = data.trend && new TrendEstimate(data.trend, data.targets, workspace);
    this.error = conditioningError(2 * data.size);
    [
      this.factor,
      this.onTargets,
      this.onFree,
      this.squares,
      this.scratch,
      this.covariance,
      this.cross,
      this.ownFactor,
    ] = range(8).map(() => workspace.matrix());
  }

  /** The sum over the targets. It leaves the node data alone. */
  variance(subset: readonly number[]): number {
    const { c, ownFactor, scratch } = this;
    const { targets } = this.data;
    if (logDeterminant(c, subset, STURDY_PIVOT) === -Infinity) return this.preciseVariance(subset);
    cholesky(submatrix(ownFactor, c, subset));
    const explained = columnSquares(
      this.squares,
      forwardSolve(ownFactor, submatrix(scratch, c, subset, targets)),
    ).data;
    let [prior, left] = [0, 0];
    for (let t = 0; t < targets.length; t++) {
      if (subset.includes(targets[t])) continue;
      prior += c.get(targets[t], targets[t]);
      left += c.get(targets[t], targets[t]) - explained[t];
    }
    if (!(left > (this.estimate ? LEAST_LEFT / TREND_WEIGHT : LEAST_LEFT) * prior))
      return this.preciseVariance(subset);
    return left + this.costOfTrend(subset, ownFactor, scratch);
  }

  private preciseVariance(subset: readonly number[]): number {
    const { matrix, targets } = this.data;
    const simple = preciseVariance(matrix, targets, subset);
    if (!this.estimate) return simple;
    return withWorkspace((workspace) => {
      const { picked, factor, loadings } = factored(this.data, informative(matrix, subset), workspace);
      return simple + this.costOfTrend(picked, factor, loadings);
    });
  }

  private costOfTrend(sites: readonly number[], factor: Matrix, loadings: Matrix): number {
    if (!this.estimate) return 0;
    return this.estimate.load(sites, factor, loadings)?.reduce((sum, value) => sum + value, 0) ?? Infinity;
  }

  /** Readings with a little less than no noise tell more than the true ones, which covers the rounding. */
  at({ chosen, free }: Node): NodeDataKinds['prediction'] | null {
    const { c, factor, onTargets, onFree, covariance, cross, error } = this;
    const { targets, matrix, least, offset } = this.data;
    const held =
      logDeterminant(c, chosen, STURDY_PIVOT) > -Infinity ? chosen : informative(matrix, chosen, ROUNDING_PIVOT);
    submatrix(factor, c, held);
    held.forEach((j, i) => factor.set(i, i, c.get(j, j) * (1 - error)));
    if (!cholesky(factor)) return null;
    const explained = columnSquares(
      this.squares,
      forwardSolve(factor, submatrix(onTargets, c, held, targets)),
    ).data;
    const variance = targets.reduce((sum, j, t) => sum + c.get(j, j) * (1 - error) - explained[t], 0);
    const taken = columnSquares(this.squares, forwardSolve(factor, submatrix(onFree, c, held, free))).data;
    // A candidate that the chosen ones determine tells nothing, like one that is independent of all.
    const idle = range(free.length).filter(
      (i) => Math.abs(c.get(free[i], free[i]) - taken[i]) <= (ZERO_PIVOT / 2) * c.get(free[i], free[i]),
    );
    return {
      variance,
      least,
      offset,
      covariance() {
        submatrix(covariance, c, free);
        free.forEach((j, i) => covariance.set(i, i, c.get(j, j) * (1 - error)));
        addGram(covariance, onFree, -1);
        for (const i of idle) {
          for (let k = 0; k < free.length; k++) covariance.set(k, i, 0);
          covariance.row(i).fill(0)[i] = 1;
        }
        return covariance;
      },
      cross: () => {
        submatrix(cross, c, targets, free);
        if (held.length > 0) entrywise(cross, 1, -1, crossProduct(this.scratch, onTargets, onFree), null);
        for (const i of idle) for (let t = 0; t < targets.length; t++) cross.set(t, i, 0);
        return cross;
      },
      targets: () => addGram(submatrix(this.scratch, c, targets), onTargets, -1),
      release: () => [covariance, cross, this.scratch].forEach((matrix) => matrix.release()),
    };
  }
}

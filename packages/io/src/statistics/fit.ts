// A kernel's parameters by maximum likelihood with an unknown trend, after Mardia and Marshall (1984).
import { type Fit, range } from '@entropick/core';
import { apply, symmetricEigen, withWorkspace } from '@entropick/linalg';
import { type Distance, type Kernel, kernelCovariance } from './kernels.js';

/** The range is sought from this share of the least distance to this multiple of the greatest. */
const REACH = { least: 0.2, most: 10 };
/** The nugget and the variance are sought within this factor of each other, or of the values' variance. */
const SPAN = 1e6;
/** Half of χ² with one degree of freedom at 95%. */
const PLAUSIBLE = 1.92;

export interface Estimate extends Fit {
  /** The ranges that the data cannot rule out, as far as the grid of the search shows. */
  readonly plausible: readonly [low: number, high: number];
  readonly atLimit: boolean;
}

/** The pilot values less their least-squares trend, and orthonormal columns that span that trend. */
export interface Pilot {
  readonly residuals: readonly number[];
  readonly basis: readonly (readonly number[])[];
}

type Scored<T> = T & { readonly likelihood: number };

/** A grid in logarithms finds the best peak, and golden sections climb it. */
function maximise<T>(
  evaluate: (value: number) => Scored<T>,
  low: number,
  high: number,
  steps: number,
): { best: Scored<T>; grid: Scored<T>[]; atLimit: boolean } {
  const at = (position: number): Scored<T> => evaluate(low * (high / low) ** (position / steps));
  const grid = range(steps + 1).map(at);
  const peak = grid.reduce((top, point, i) => (point.likelihood > grid[top].likelihood ? i : top), 0);
  let [left, middle, right, best] = [Math.max(0, peak - 1), peak, Math.min(steps, peak + 1), grid[peak]];
  while (right - left > 1e-4) {
    const rightwards = right - middle > middle - left;
    const position = middle + 0.381966 * ((rightwards ? right : left) - middle);
    const point = at(position);
    if (point.likelihood > best.likelihood)
      [left, middle, right, best] = rightwards ? [middle, position, right, point] : [left, position, middle, point];
    else [left, right] = rightwards ? [left, position] : [position, right];
  }
  return { best, grid, atLimit: middle < 0.01 || middle > steps - 0.01 };
}

/** What weighted least squares on the other columns leaves of the last one's squares, by Gaussian elimination. */
function misfitOf(columns: readonly Float64Array[], variances: Float64Array): number {
  const products = columns.map((a, i) =>
    columns.slice(0, i + 1).map((b) => variances.reduce((sum, variance, l) => sum + (a[l] * b[l]) / variance, 0)),
  );
  for (let pivot = 0; pivot < columns.length; pivot++)
    for (let i = pivot + 1; i < columns.length; i++)
      for (let j = pivot + 1; j <= i; j++)
        products[i][j] -= (products[i][pivot] * products[j][pivot]) / products[pivot][pivot];
  return products.at(-1)!.at(-1)!;
}

/** In the correlations' eigenbasis the covariance is diagonal, so each variance and nugget costs O(n). */
function atRange(
  { residuals: values, basis: terms }: Pilot,
  distance: Distance,
  kernel: Kernel,
  reach: number,
  given: Partial<Fit>,
): Scored<Fit> {
  const n = values.length;
  const [levels, ...turnedColumns] = withWorkspace((workspace) => {
    const correlations = kernelCovariance(n, distance, kernel, { range: reach, variance: 1, nugget: 0 });
    const [spectrum, basis] = [workspace.vector(), workspace.matrix()];
    symmetricEigen(spectrum, basis, workspace.matrix().load(correlations.values, n, n));
    const turned = [...terms, values].map((list) => apply(workspace.vector(), basis, workspace.from([list])));
    return [spectrum, ...turned].map((list) => list.toValues());
  });
  /** With `rescaled`, both are first multiplied by the factor that fits best. */
  const scored = (variance: number, nugget: number, rescaled = false): Scored<Fit> => {
    const variances = levels.map((level) => variance * Math.max(level, n * Number.EPSILON) + nugget);
    const logDeterminant = variances.reduce((sum, level) => sum + Math.log(level), 0);
    const misfit = misfitOf(turnedColumns, variances);
    const factor = rescaled ? misfit / n : 1;
    const likelihood = -(logDeterminant + n * Math.log(factor) + misfit / factor) / 2;
    return {
      range: reach,
      variance: factor * variance,
      nugget: factor * nugget,
      likelihood: likelihood || -Infinity,
    };
  };
  const { variance, nugget } = given;
  if (variance !== undefined && nugget !== undefined) return scored(variance, nugget);
  const spread = values.reduce((sum, value) => sum + value * value, 0) / n;
  if (nugget !== undefined)
    return maximise((value) => scored(value, nugget), spread / SPAN, spread * SPAN, 24).best;
  const [unit, rescaled] = variance === undefined ? [1, true] : [spread, false];
  const { best } = maximise((value) => scored(variance ?? 1, value, rescaled), unit / SPAN, unit * SPAN, 24);
  const none = scored(variance ?? 1, 0, rescaled);
  return none.likelihood >= best.likelihood ? none : best;
}

/** Whatever is `given` stays fixed. Some two sites must lie apart. */
export function fitKernel(pilot: Pilot, distance: Distance, kernel: Kernel, given: Partial<Fit>): Estimate {
  const evaluate = (reach: number): Scored<Fit> => atRange(pilot, distance, kernel, reach, given);
  if (given.range !== undefined)
    return { ...evaluate(given.range), plausible: [given.range, given.range], atLimit: false };
  let [least, most] = [Infinity, 0];
  for (let i = 0; i < pilot.residuals.length; i++) {
    for (let j = 0; j < i; j++) {
      least = Math.min(least, distance(i, j) || Infinity);
      most = Math.max(most, distance(i, j));
    }
  }
  const { best, grid, atLimit } = maximise(evaluate, REACH.least * least, REACH.most * most, 20);
  const plausible = [best, ...grid]
    .filter(({ likelihood }) => likelihood > best.likelihood - PLAUSIBLE)
    .map((point) => point.range);
  return { ...best, plausible: [Math.min(...plausible), Math.max(...plausible)], atLimit };
}

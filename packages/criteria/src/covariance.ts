import { type CriterionInput, type Dense, InputError, listed, range, sharedDense } from '@entropick/core';
import type { Matrix, Workspace } from '@entropick/linalg';
import { RANK_TOLERANCE, ZERO_PIVOT } from './precision/tolerances.js';

export function covarianceOf(input: CriterionInput, criterion: string): Dense {
  if (input.covariance) return input.covariance;
  throw new InputError(
    `The criterion "${criterion}" needs a covariance: give a matrix, --observations, or --sites with --kernel.`,
    'criterion',
  );
}

export function toMatrix(workspace: Workspace, { values, rows, columns }: Dense): Matrix {
  return workspace.matrix().load(values, rows, columns);
}

/** The power of two midway between the extreme variances, in logarithms: dividing by it is exact. */
export function typicalVariance({ values, rows }: Dense): number {
  const logs = range(rows)
    .map((j) => Math.log2(values[j * (rows + 1)]))
    .filter(Number.isFinite);
  return logs.length === 0 ? 1 : 2 ** Math.round((Math.min(...logs) + Math.max(...logs)) / 2);
}

/** C / divisor, followed by `neutral` independent variables of the given variance. */
export function padded({ values, rows: n }: Dense, divisor: number, neutral: number, variance = 1): Dense {
  const order = n + neutral;
  const out = sharedDense(order, order);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) out.values[i * order + j] = values[i * n + j] / divisor;
  for (let j = n; j < order; j++) out.values[j * (order + 1)] = variance;
  return out;
}

export function allowedCandidates({ names, exclude }: CriterionInput): number[] {
  const out = new Set(exclude);
  return range(names.length).filter((j) => !out.has(j));
}

/**
 * A pivoted Cholesky factorization, up to `most` pivots: those of `first` that are independent, then
 * whichever of `rest` has the largest share of its variance left, or with `absolute` the largest variance left.
 */
export function independentSet(
  { values, rows: n }: Dense,
  first: readonly number[],
  rest: readonly number[],
  most: number,
  absolute = false,
): { picked: number[]; pivots: number[] } {
  const variances = Float64Array.from(range(n), (j) => values[j * (n + 1)]);
  const left = variances.slice();
  const factor: Float64Array[] = [];
  const [picked, pivots]: number[][] = [[], []];
  const alive = (j: number): boolean => left[j] > RANK_TOLERANCE * variances[j];
  const merit = (j: number): number => (absolute ? left[j] : left[j] / variances[j]);
  const take = (j: number): void => {
    const row = values.slice(j * n, (j + 1) * n);
    for (const earlier of factor) for (let i = 0, weight = earlier[j]; i < n; i++) row[i] -= weight * earlier[i];
    const root = Math.sqrt(left[j]);
    pivots.push(left[j]);
    for (let i = 0; i < n; i++) left[i] -= (row[i] /= root) ** 2;
    left[j] = 0;
    factor.push(row);
    picked.push(j);
  };
  for (const j of first) if (picked.length < most && alive(j)) take(j);
  while (picked.length < most) {
    let best = -1;
    for (const j of rest) if (alive(j) && (best < 0 || merit(j) > merit(best))) best = j;
    if (best < 0) break;
    take(best);
  }
  return { picked, pivots };
}

/** Refuses a size at which every subset is singular. */
export function checkRank(covariance: Dense, input: CriterionInput): void {
  const { picked } = independentSet(covariance, input.include, allowedCandidates(input), input.size);
  const redundant = input.include.filter((j) => !picked.includes(j)).map((j) => `"${input.names[j]}"`);
  if (redundant.length > 0) {
    throw new InputError(
      `Given the other included sites, no variance is left in ${listed(redundant)}, so the set is rank-deficient. Leave that out of --include.`,
      'include',
    );
  }
  if (picked.length < input.size) {
    throw new InputError(
      `The size ${input.size} is above the rank of the candidates' covariance, which is ${picked.length}: every such subset is singular. Choose a size of at most ${picked.length}.`,
      'size',
    );
  }
}

/** The free candidates with no variance left in a conditioned matrix. */
export function exhausted(conditioned: Matrix, original: Matrix, free: readonly number[]): number[] {
  return free.filter((j, position) => !(conditioned.get(position, position) > ZERO_PIVOT * original.get(j, j)));
}

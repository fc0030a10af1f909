import { type CriterionInput, type Dense, InputError, range, sharedDense } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Matrix, Workspace } from '@entropick/linalg';
import { ZERO_PIVOT } from '../precision/tolerances.js';

export function covarianceOf(input: CriterionInput, criterion: string): Dense {
  if (input.covariance) return input.covariance;
  throw new InputError(
    say`The criterion "${criterion}" needs a covariance: give a matrix, ${mention('observations')}, or ${mention('sites')} with ${mention('kernel')}.`,
    'criterion',
  );
}

export function toMatrix(workspace: Workspace, { values, rows, columns }: Dense): Matrix {
  return workspace.matrix().load(values, rows, columns);
}

export function loadRows(out: Matrix, { values, columns }: Dense, rows: readonly number[]): Matrix {
  out.resize(rows.length, columns);
  rows.forEach((j, i) => out.row(i).set(values.subarray(j * columns, (j + 1) * columns)));
  return out;
}

/** The power of two midway between the extreme variances, in logarithms: dividing by it is exact. */
export function typicalVariance({ values, rows }: Dense): number {
  const logs = range(rows)
    .map((j) => Math.log2(values[j * (rows + 1)]))
    .filter(Number.isFinite);
  return logs.length === 0 ? 1 : 2 ** Math.round((Math.min(...logs) + Math.max(...logs)) / 2);
}

/** Whether other threads can read it without a copy. */
export const isShared = ({ values }: Dense): boolean => !(values.buffer instanceof ArrayBuffer);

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

/** The free candidates with no variance left in a conditioned matrix. */
export function exhausted(conditioned: Matrix, original: Matrix, free: readonly number[]): number[] {
  return free.filter((j, position) => !(conditioned.get(position, position) > ZERO_PIVOT * original.get(j, j)));
}

import { type Blur, type CriterionInput, type Dense, listed, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import {
  cholesky,
  columnSquares,
  invertFactor,
  type Matrix,
  symmetricEigen,
  withWorkspace,
  type Workspace,
} from '@entropick/linalg';
import { allowedCandidates } from '../covariance/matrix.js';
import { ROUNDING_PIVOT, STURDY_PIVOT, ZERO_PIVOT } from './tolerances.js';

/** A double is within half of this of the number meant, and a computed covariance within about twice. */
export const ENTRY_ERROR: number = 2 * Number.EPSILON;

/** A blur that noise on the diagonal would end. */
export function curedByNoise(amount: number, cause: string): Blur {
  const whole = say`${cause} A small ${mention('nugget')} or ${mention('shrink')} mends that.`;
  return { amount, cause: String(whole), parts: whole.parts };
}

export const namesOf = ({ names }: Pick<CriterionInput, 'names'>, indices: readonly number[]): string =>
  listed(indices.toSorted((a, b) => a - b).map((j) => `"${names[j]}"`));

function correlations(workspace: Workspace, { values, rows: n }: Dense, members: readonly number[]): Matrix {
  const roots = members.map((j) => Math.sqrt(values[j * (n + 1)]) || Infinity);
  const out = workspace.matrix(members.length);
  members.forEach((i, a) => members.forEach((j, b) => out.set(a, b, values[i * n + j] / roots[a] / roots[b])));
  return out;
}

/** For each member, its variance over what the others leave of it, to a few digits. */
export function roughInflations(covariance: Dense, members: readonly number[]): number[] {
  return withWorkspace((workspace) => {
    const factor = correlations(workspace, covariance, members);
    if (!cholesky(factor)) return members.map(() => Infinity);
    return Array.from(columnSquares(workspace.vector(), invertFactor(workspace.matrix(), factor)).row(0));
  });
}

/** Whether the others leave enough of each member for plain doubles to do. */
export const isSturdy = (covariance: Dense, members: readonly number[]): boolean =>
  roughInflations(covariance, members).every((inflation) => inflation * STURDY_PIVOT < 1);

/** Errors of a share e in the entries move ln det by about e·Σ inflations. */
export function dependenceBlur(
  input: CriterionInput,
  members: readonly number[],
  inflations: readonly number[],
): Blur {
  const total = inflations.reduce((sum, value) => sum + value, 0);
  const culprits = members.filter((_, i) => inflations[i] >= total / (20 * members.length));
  return curedByNoise(ENTRY_ERROR * total, `${namesOf(input, culprits)} nearly determine one another.`);
}

/** Where the input's noise could fake one of the `top` largest eigenvalues of the members' covariance. */
export function noiseBlur(input: CriterionInput, members: readonly number[], top: number = members.length): Blur[] {
  const { covariance, noise } = input;
  if (!noise) return [];
  const aboveNoise = withWorkspace((workspace) => {
    const lowered = correlations(workspace, covariance!, members);
    members.forEach((j, i) => lowered.set(i, i, lowered.get(i, i) - noise.shares[j]));
    if (top === members.length) return cholesky(lowered);
    const levels = workspace.vector();
    return symmetricEigen(levels, null, lowered) && levels.data[top - 1] > 0;
  });
  const cause = `The covariance of ${namesOf(input, members)} has full rank only by as much as the noise of ${noise.precision}. Choose a smaller size, or give the matrix with more digits.`;
  return aboveNoise ? [] : [{ amount: Infinity, cause }];
}

/**
 * Candidates too close for a subset with both to be scored, yet further apart than rounding explains.
 * `matters` is told the pair, and the variance that tells them apart.
 */
export function twinBlur(
  input: CriterionInput,
  matters: (pair: readonly number[], apart: number) => boolean,
): Blur[] {
  const { values, rows: n } = input.covariance!;
  const allowed = input.size > 1 ? allowedCandidates(input) : [];
  const variances = range(n).map((j) => values[j * (n + 1)]);
  for (const [place, i] of allowed.entries()) {
    for (let earlier = 0; earlier < place; earlier++) {
      const j = allowed[earlier];
      const share = 1 - (values[i * n + j] / variances[i]) * (values[i * n + j] / variances[j]);
      if (!(share > ROUNDING_PIVOT && share <= 1.01 * ZERO_PIVOT)) continue;
      if (!matters([j, i], share * Math.min(variances[i], variances[j]))) continue;
      const cause = `${namesOf(input, [j, i])} differ by under ${ZERO_PIVOT} of their variance, and were taken as duplicates. If their difference is real, give it as a variable of its own.`;
      return [{ amount: Infinity, cause }];
    }
  }
  return [];
}

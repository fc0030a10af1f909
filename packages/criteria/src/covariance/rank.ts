import { type CriterionInput, type Dense, InputError, listed, type Noise, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { allowedCandidates } from './matrix.js';
import { RANK_TOLERANCE } from '../precision/tolerances.js';

/**
 * A pivoted Cholesky factorization, up to `most` pivots: those of `first` that are independent, then
 * whichever of `rest` has the largest share of its variance left.
 * With `noise`, what that could fake of a variance does not count.
 */
export function independentSet(
  { values, rows: n }: Dense,
  first: readonly number[],
  rest: readonly number[],
  most: number,
  noise?: Noise,
): number[] {
  const variances = Float64Array.from(range(n), (j) => values[j * (n + 1)]);
  const left = variances.map((variance, j) => variance * (1 - (noise?.shares[j] ?? 0)));
  const factor: Float64Array[] = [];
  const picked: number[] = [];
  const alive = (j: number): boolean => left[j] > RANK_TOLERANCE * variances[j];
  const merit = (j: number): number => left[j] / variances[j];
  const take = (j: number): void => {
    const row = values.slice(j * n, (j + 1) * n);
    for (const earlier of factor) for (let i = 0, weight = earlier[j]; i < n; i++) row[i] -= weight * earlier[i];
    const root = Math.sqrt(left[j]);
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
  return picked;
}

/** The noise that is known to be there, and so limits the rank. */
export function certainNoise({ noise }: CriterionInput): Noise | undefined {
  return noise?.certain ? noise : undefined;
}

/** "…, which is 6", with the precision where that decides it. */
export function rankClause(rank: number, noise?: Noise): string {
  return `above the rank of the candidates' covariance, which is ${rank}${noise ? ` (past that, it holds only the noise of ${noise.precision})` : ''}`;
}

/** Refuses a size at which every subset is singular. */
export function checkRank(covariance: Dense, input: CriterionInput): void {
  const noise = certainNoise(input);
  const picked = independentSet(covariance, input.include, allowedCandidates(input), input.size, noise);
  const redundant = input.include.filter((j) => !picked.includes(j)).map((j) => `"${input.names[j]}"`);
  if (redundant.length > 0) {
    throw new InputError(
      say`Given the other included sites, no variance is left in ${listed(redundant)}${noise ? ` beyond the noise of ${noise.precision}` : ''}, so the set is rank-deficient. Leave that out of ${mention('include')}.`,
      'include',
    );
  }
  if (picked.length < input.size) {
    throw new InputError(
      `The size ${input.size} is ${rankClause(picked.length, noise)}: every such subset is singular. Choose a size of at most ${picked.length}.`,
      'size',
      'above-rank',
    );
  }
}

import { type CriterionInput, type Dense, InputError, listed, type Noise } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { applyTransposed, withWorkspace } from '@entropick/linalg';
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
  { noise, stopIfLate }: Pick<CriterionInput, 'noise' | 'stopIfLate'> = {},
): number[] {
  const columns = [...new Set([...first, ...rest])];
  const places = new Map(columns.map((j, place) => [j, place]));
  const variances = Float64Array.from(columns, (j) => values[j * (n + 1)]);
  const left = variances.map((variance, i) => variance * (1 - (noise?.shares[columns[i]] ?? 0)));
  const picked: number[] = [];
  const alive = (i: number): boolean => left[i] > RANK_TOLERANCE * variances[i];
  const merit = (i: number): number => left[i] / variances[i];
  return withWorkspace((workspace) => {
    const deepest = Math.min(most, columns.length);
    const [factor, weights, known] = [
      workspace.matrix().resize(deepest, columns.length),
      workspace.vector(deepest),
      workspace.vector(),
    ];
    const take = (pivot: number): void => {
      stopIfLate?.();
      const [done, start, root] = [picked.length, columns[pivot] * n, Math.sqrt(left[pivot])];
      for (let l = 0; l < done; l++) weights.data[l] = factor.get(l, pivot);
      const explained = applyTransposed(known, factor.resize(done, columns.length), weights.resize(1, done)).data;
      const row = factor.resize(done + 1, columns.length).row(done);
      for (let i = 0; i < row.length; i++)
        left[i] -= (row[i] = (values[start + columns[i]] - explained[i]) / root) ** 2;
      left[pivot] = 0;
      picked.push(columns[pivot]);
    };
    for (const j of first) if (picked.length < most && alive(places.get(j)!)) take(places.get(j)!);
    const open = rest.map((j) => places.get(j)!);
    while (picked.length < most) {
      let best = -1;
      for (const i of open) if (alive(i) && (best < 0 || merit(i) > merit(best))) best = i;
      if (best < 0) break;
      take(best);
    }
    return picked;
  });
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
  const picked = independentSet(covariance, input.include, allowedCandidates(input), input.size, {
    noise,
    stopIfLate: input.stopIfLate,
  });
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

// What `variance` on a covariance and on its factor have in common.
import { InputError, type Words } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { meanVarianceWords } from '../words.js';

/** The variance can reach zero. It counts as at least this share of what it was. */
export const LEAST_SHARE = 1e-12;

export const WORDS: Words = meanVarianceWords('given the chosen sites', 'left');

export const AT_CAP =
  'The chosen sites determine the targets, so the score stands at its cap: a smaller size may do as well.';
export const NEAR_CAP = 'The chosen sites nearly determine the targets, or one another.';

export function checkPrior(prior: number): void {
  if (!(prior > 0))
    throw new InputError(say`The criterion "variance" needs sites or ${mention('targets')} that vary.`, 'targets');
}

import { type Blur, OPTIMALITY_GAP, type Remark } from '@entropick/core';
import { note, Phrase, say, warning } from '@entropick/core/internal';
import { entropy } from '@entropick/criteria';
import type { Formulation } from '../problem/formulation.js';
import { rowsOf } from '../problem/model.js';

/** Of a long list of runners-up, so many are examined: the first ones, and the last. */
const MOST_EXAMINED = 50;

export interface Accuracy {
  readonly remarks: Remark[];
  /** Only where the scores hold to fewer than the six that "optimal" claims. */
  readonly decimals?: number;
}

const causeOf = ({ cause, parts }: Blur): Phrase => new Phrase(parts ?? [cause]);

function blursOf(formulation: Formulation, answers: readonly (readonly number[])[]): Blur[] {
  const { question, data, input } = formulation;
  const examined = answers.filter((_, i) => i < MOST_EXAMINED || i === answers.length - 1);
  const subsets = examined.map((subset) => rowsOf(formulation, subset));
  if (question.criterion.blur) return question.criterion.blur(subsets, input, data);
  // A criterion on a covariance that does not say is taken to be as sensitive as its determinant.
  return input.covariance && input.top === undefined ? entropy.blur!(subsets, input, undefined) : [];
}

/** How far the scores of these subsets, the best first, can be trusted. */
export function accuracyOf(formulation: Formulation, answers: readonly (readonly number[])[]): Accuracy {
  const blurs = answers.length > 0 ? blursOf(formulation, answers) : [];
  const remarks = blurs.filter(({ amount }) => amount === 0).map((blur) => note('rounding', causeOf(blur)));
  const serious = blurs.filter(({ amount }) => !(amount <= OPTIMALITY_GAP));
  if (serious.length === 0) return { remarks };
  const worst = serious.reduce((a, b) => (b.amount > a.amount ? b : a));
  const decimals = Math.max(0, Math.floor(-Math.log10(worst.amount)) || 0);
  const limit =
    decimals > 0
      ? `rounding limits the score and its proof to ${decimals} decimal${decimals > 1 ? 's' : ''}`
      : 'rounding limits the score and its proof so far that no decimal is sure';
  return { remarks: [...remarks, warning('rounding', say`${limit}. ${causeOf(worst)}`)], decimals };
}

/** Where no subset was found, and the rows alone do not explain it: why rounding may have hidden one. */
export function doubtOfInfeasibility(formulation: Formulation): Remark | undefined {
  const doubt = blursOf(formulation, []).find(({ amount }) => !(amount <= OPTIMALITY_GAP));
  return doubt && warning('rounding', say`rounding may hide a subset. ${causeOf(doubt)}`);
}

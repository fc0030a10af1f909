// A bound that a known subset scores above is false, and so is any proof that rests on it.
import { brief, InputError, listed, OPTIMALITY_GAP, type Result, type SearchCounts } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Formulation } from '../problem/formulation.js';
import { lift } from '../problem/model.js';
import { accuracyOf } from './accuracy.js';
import { namesOf } from './audit.js';

export interface Refutation {
  readonly subset: readonly number[];
  /** How far its score is above the bound. */
  readonly excess: number;
}

/** Throws unless rounding in the subset's own score explains the excess. One of `suspects` gave the bound. */
export function checkBound(
  formulation: Formulation,
  suspects: readonly string[],
  { subset, excess }: Refutation,
): void {
  if (!(excess > OPTIMALITY_GAP)) return;
  const { decimals } = accuracyOf(formulation, [subset]);
  if (decimals === 0 || (decimals !== undefined && excess <= 10 ** -decimals)) return;
  const who = suspects.map((name) => `"${name}"`).join(' or ') || 'The search';
  const names = namesOf(formulation.question, lift(formulation, subset));
  throw new InputError(
    say`${who} gave an invalid bound: the subset ${listed(names, 20)} scores ${brief(excess)} above it. Nothing is proven. Correct that plugin, or choose another with ${mention('bound')}.`,
    'bound',
  );
}

/** The same for a bound that was found apart from this answer. */
export function checkAnswer(
  formulation: Formulation,
  suspects: readonly string[],
  answer: Result,
  bound: number,
): void {
  const { objective, indices, blocks } = answer;
  if (objective === null || objective <= bound) return;
  const subset = formulation.lower(indices!.map((candidate, i) => ({ candidate, block: blocks && blocks[i] - 1 })));
  checkBound(formulation, suspects, { subset, excess: objective - bound });
}

/** Judges the cuts that the engine saw a subset break. */
export function checkCuts(formulation: Formulation, { plugins }: SearchCounts): void {
  for (const [name, { refutation }] of Object.entries(plugins))
    if (refutation) checkBound(formulation, [name], refutation);
}

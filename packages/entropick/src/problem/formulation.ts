import {
  type AnyCriterion,
  type Constraint,
  type CriterionInput,
  InputError,
  isInputError,
  type Problem,
} from '@entropick/core';
import type { CostReduction } from '@entropick/criteria';
import type { Spacing } from './min-distance.js';
import type { Question } from './question.js';

/** A question at one size, as the engine's problem: with copies for replicates, and pseudo-variables for costs. */
export interface Formulation {
  readonly question: Question;
  readonly size: number;
  readonly problem: Problem;
  /** The question's criterion as the engine runs it, as over groups. */
  readonly criterion: AnyCriterion;
  /** What the question's criterion was given, and what it made of that. */
  readonly input: CriterionInput;
  readonly data: unknown;
  readonly spacing?: Spacing;
  /** The user's constraints and limits, in the problem's indices. */
  readonly constraints: readonly Constraint[];
  readonly costs?: CostReduction;
  /** By the problem's index, without the pseudo-variables. */
  readonly names: readonly string[];
  toProblem(indices: readonly number[]): number[];
  /** In the indices of `input`, without pseudo-variables. */
  toCriterion(indices: readonly number[]): number[];
  toInput(subset: readonly number[]): number[];
}

export function checkSize(
  { dataset }: Question,
  size: number,
  included: number,
  available: number,
  things = 'candidates',
): void {
  if (size < included)
    throw new InputError(`The size ${size} is below the ${included} included. Raise --size, or use --add.`, 'size');
  if (size <= available) return;
  const cure =
    dataset.design && things === 'candidates'
      ? 'Lower the size, or allow --replicates.'
      : `Choose a size of at most ${available}.`;
  throw new InputError(`The size ${size} is above the ${available} ${things} that can be chosen. ${cure}`, 'size');
}

/** Hands the criterion its input: the question's data and options, and these parts. */
export function prepare(
  { criterion, criterionOptions: options, dataset, targets }: Question,
  parts: Pick<CriterionInput, 'names' | 'size' | 'include' | 'exclude' | 'neutral' | 'mostSize' | 'design'>,
): { input: CriterionInput; data: unknown } {
  const { covariance, features, noise, rankAdvice } = dataset;
  const input = { ...parts, covariance, features, noise, top: options.top as number | undefined, targets, options };
  try {
    return { input, data: criterion.prepare(input) };
  } catch (error) {
    if (isInputError(error) && error.code === 'above-rank' && rankAdvice) error.message += ` ${rankAdvice}`;
    throw error;
  }
}

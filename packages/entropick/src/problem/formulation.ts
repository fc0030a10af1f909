import {
  type AnyCriterion,
  type CriterionInput,
  InputError,
  isInputError,
  type Objective,
  type Problem,
  range,
  toRows,
} from '@entropick/core';
import { mention, phraseOf, say } from '@entropick/core/internal';
import { grouped } from '@entropick/criteria';
import { withWorkspace } from '@entropick/linalg';
import { criterionInput } from './criterion-input.js';
import { padGroups } from './grouped-problem.js';
import { ascending, lowering, type Model, type Picked, toPicks } from './model.js';
import type { Question } from './question.js';

/** A question at one size, as the engine's problem. */
export interface Formulation extends Model {
  readonly question: Question;
  readonly problem: Problem;
  /** The question's criterion as the engine runs it, as over groups. */
  readonly criterion: AnyCriterion;
  /** What the question's criterion was given, and what it made of that. */
  readonly input: CriterionInput;
  readonly data: unknown;
  /** The subset that stands for these picks: the inverse of `lift`. */
  lower(picks: readonly Picked[]): number[];
}

/** Sends the question at one size through the chain of its side conditions. */
export function reduce({ dataset, include, exclude, targets, reductions }: Question, size: number): Model {
  const names = dataset.names.list;
  const plain: Model = {
    items: toPicks(range(names.length)),
    names,
    size,
    include,
    exclude: [...new Set([...exclude, ...targets])],
    constraints: [],
    copies: 1,
    terms: [],
    identity: {
      candidates: names.length,
      sets: [include, exclude, targets],
      constraints: [],
      replicates: 1,
      others: [],
    },
  };
  return reductions.reduce((model, reduction) => reduction.apply(model), plain);
}

/** All of the engine's problem that does not depend on the criterion. */
export function outlineOf(model: Model): Omit<Problem, 'criterion' | 'data'> {
  const { names, size, include, exclude, constraints, copies, wholePlots, pseudo } = model;
  return {
    n: names.length + (wholePlots?.count ?? 0) + (pseudo?.count ?? 0),
    size: size + (wholePlots?.size ?? 0) + (pseudo?.size ?? 0),
    include: ascending(include),
    exclude: wholePlots ? [...exclude, ...wholePlots.exclude] : exclude,
    ...(wholePlots && { plots: wholePlots.blocks }),
    rows: constraints.flatMap(toRows),
    copies,
    neutral: pseudo?.count ?? 0,
    neutralSize: pseudo?.size,
  };
}

export const availableIn = ({ names, exclude }: Model): number => names.length - exclude.length;

function checkSize({ dataset }: Question, model: Model): void {
  const { size, include, members } = model;
  if (size < include.length)
    throw new InputError(
      say`The size ${size} is below the ${include.length} included. Raise ${mention('size')}, or use ${mention('add')}.`,
      'size',
    );
  const available = availableIn(model);
  if (size <= available) return;
  const things = members ? 'groups' : 'candidates';
  const cure = dataset.design
    ? say`Lower the size, or allow ${mention('replicates')}.`
    : `Choose a size of at most ${available}.`;
  throw new InputError(
    say`The size ${size} is above the ${available} ${things} that can be chosen. ${cure}`,
    'size',
  );
}

function prepare({ criterion, dataset: { rankCure }, stopIfLate }: Question, input: CriterionInput): unknown {
  try {
    // It is not enumerable, since a criterion may keep its input as data, and that is copied to other threads.
    return criterion.prepare(Object.defineProperty({ ...input }, 'stopIfLate', { value: stopIfLate }));
  } catch (error) {
    if (!isInputError(error) || error.code !== 'above-rank' || !rankCure) throw error;
    throw new InputError(say`${phraseOf(error)} ${rankCure}`, error.option, error.code);
  }
}

export function formulateModel(question: Question, model: Model): Formulation {
  checkSize(question, model);
  const { criterion, dataset, reader } = question;
  const outline = outlineOf(model);
  const padding =
    model.members && padGroups(model, criterion, reader.limits[dataset.covariance ? 'order' : 'candidates']);
  const sizes = padding?.sizes ?? { size: model.size, neutral: outline.neutral };
  const plain = criterionInput(question, model, sizes);
  const input = model.adapt?.(plain) ?? plain;
  const data = prepare(question, input);
  return {
    ...model,
    question,
    problem: { ...outline, criterion: criterion.name, data: padding ? padding.wrap(data) : data },
    criterion: padding ? grouped(criterion) : criterion,
    input,
    data,
    lower: lowering(model),
  };
}

export const formulate = (question: Question, size: number): Formulation =>
  formulateModel(question, reduce(question, size));

export function withObjective<T>({ criterion, problem }: Formulation, use: (objective: Objective) => T): T {
  return withWorkspace((workspace) => use(criterion.create(problem.data, workspace) as Objective));
}

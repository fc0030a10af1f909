import {
  type Constraint,
  type CriterionInput,
  type Dense,
  InputError,
  isInputError,
  type Problem,
  range,
  sharedDense,
  toRows,
} from '@entropick/core';
import { type CostReduction, reduceFixedCosts } from '@entropick/criteria';
import type { Question } from './question.js';

/** A question at one size, as the engine's problem: with copies for replicates, and pseudo-variables for costs. */
export interface Formulation {
  readonly question: Question;
  readonly size: number;
  readonly problem: Problem;
  /** What the criterion made the problem's data from. */
  readonly input: CriterionInput;
  /** The user's constraints and limits, in the problem's indices. */
  readonly constraints: readonly Constraint[];
  readonly costs?: CostReduction;
  /** By the problem's index, without the pseudo-variables. */
  readonly names: readonly string[];
  toProblem(indices: readonly number[]): number[];
  toInput(subset: readonly number[]): number[];
}

function repeatRows(matrix: Dense, copies: number): Dense {
  if (copies === 1) return matrix;
  const { rows, columns, values } = matrix;
  const repeated = sharedDense(rows * copies, columns);
  for (let i = 0; i < rows * copies; i++)
    repeated.values.set(
      values.subarray(Math.floor(i / copies) * columns, (Math.floor(i / copies) + 1) * columns),
      i * columns,
    );
  return repeated;
}

function checkSize({ include, dataset, reader }: Question, size: number, available: number, copies: number): void {
  if (size < include.length)
    throw new InputError(
      `The size ${size} is below the ${include.length} included. Raise --size, or use --add.`,
      'size',
    );
  if (size > available) {
    const cure = dataset.design
      ? 'Lower the size, or allow --replicates.'
      : `Choose a size of at most ${available}.`;
    throw new InputError(
      `The size ${size} is above the ${available} candidates that can be chosen. ${cure}`,
      'size',
    );
  }
  const total = dataset.names.list.length * copies;
  if (total > reader.limits.candidates || total * (dataset.design?.terms.length ?? 0) > reader.limits.cells) {
    throw new InputError(
      `With replicates there are ${total} candidates, which is past the limit. Lower --replicates.`,
      'replicates',
    );
  }
}

function reduceCosts(
  { costs, options }: Question,
  perCopy: <T>(values: readonly T[]) => T[],
  include: readonly number[],
): CostReduction | undefined {
  if (!costs) return undefined;
  const location = perCopy(costs.location);
  const unopened = costs.locations.length - new Set(include.map((j) => location[j])).size;
  if ((options.locations ?? 0) > unopened)
    throw new InputError(
      `--locations ${options.locations} is above the ${unopened} locations that can be opened. Lower it.`,
      'locations',
    );
  return reduceFixedCosts(
    {
      location,
      cost: perCopy(costs.cost),
      locations: costs.locations,
      budget: options.budget,
      exactly: options.locations,
      atMost: options.maxLocations,
    },
    include,
  );
}

export function formulate(question: Question, size: number): Formulation {
  const { options, dataset, criterion, targets } = question;
  const copies = Math.min(options.replicates ?? 1, size);
  const barred = [...new Set([...question.exclude, ...targets])];
  checkSize(question, size, (dataset.names.list.length - barred.length) * copies, copies);
  const perCopy = <T>(values: readonly T[]): T[] =>
    copies === 1 ? [...values] : values.flatMap((value) => new Array<T>(copies).fill(value));
  const allCopies = (indices: readonly number[]): number[] =>
    indices.flatMap((j) => range(copies).map((copy) => j * copies + copy));
  const firstCopies = (indices: readonly number[]): number[] =>
    indices.toSorted((a, b) => a - b).map((j, i, sorted) => j * copies + i - sorted.indexOf(j));

  const [names, include, exclude] = [perCopy(dataset.names.list), firstCopies(question.include), allCopies(barred)];
  const costs = reduceCosts(question, perCopy, include);
  const neutral = costs?.neutral ?? 0;
  const constraints = [
    ...question.constraints.map((row) => ({
      ...row,
      indices: allCopies(row.indices),
      values: perCopy(row.values),
    })),
    ...(costs?.limits ?? []),
  ];
  const design = dataset.design && {
    matrix: repeatRows(dataset.design.matrix, copies),
    terms: dataset.design.terms,
    prior: dataset.design.prior,
  };
  const input: CriterionInput = {
    names,
    size,
    include,
    exclude,
    covariance: dataset.covariance,
    noise: dataset.noise,
    design,
    top: question.criterionOptions.top as number | undefined,
    targets,
    options: question.criterionOptions,
    neutral,
  };
  let data: unknown;
  try {
    data = criterion.prepare(input);
  } catch (error) {
    if (isInputError(error) && error.code === 'above-rank' && dataset.rankAdvice)
      error.message += ` ${dataset.rankAdvice}`;
    throw error;
  }
  const rows = [...constraints, ...(costs?.links ?? [])].flatMap(toRows);
  return {
    question,
    size,
    problem: {
      criterion: criterion.name,
      n: names.length + neutral,
      size: size + (costs?.extraSize ?? 0),
      include,
      exclude,
      rows,
      copies,
      neutral,
      neutralSize: costs?.extraSize,
      data,
    },
    input,
    constraints,
    costs,
    names,
    toProblem: (indices) => costs?.extend(firstCopies(indices)) ?? firstCopies(indices),
    toInput: (subset) => subset.filter((j) => j < names.length).map((j) => Math.floor(j / copies)),
  };
}

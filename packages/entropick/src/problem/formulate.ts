import { type Dense, InputError, range, sharedDense, toRows } from '@entropick/core';
import { type CostReduction, reduceFixedCosts } from '@entropick/criteria';
import { checkSize, type Formulation, prepare } from './formulation.js';
import { formulateGroups } from './groups.js';
import { spacingOf } from './min-distance.js';
import type { Question } from './question.js';

export type { Formulation };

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

function checkCopies({ dataset, reader }: Question, copies: number): void {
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
  if (question.groups) return formulateGroups(question, question.groups, size);
  const { options, dataset, criterion, targets } = question;
  const copies = Math.min(options.replicates ?? 1, size);
  const barred = [...new Set([...question.exclude, ...targets])];
  // A run that is already made is not on offer again.
  const spent = (dataset.existing ?? []).flatMap((j) =>
    range(copies)
      .slice(question.include.filter((other) => other === j).length)
      .map((copy) => j * copies + copy),
  );
  checkSize(
    question,
    size,
    question.include.length,
    (dataset.names.list.length - barred.length) * copies - spent.length,
  );
  checkCopies(question, copies);
  const perCopy = <T>(values: readonly T[]): T[] =>
    copies === 1 ? [...values] : values.flatMap((value) => new Array<T>(copies).fill(value));
  const allCopies = (indices: readonly number[]): number[] =>
    indices.flatMap((j) => range(copies).map((copy) => j * copies + copy));
  const firstCopies = (indices: readonly number[]): number[] =>
    indices.toSorted((a, b) => a - b).map((j, i, sorted) => j * copies + i - sorted.indexOf(j));

  const [names, include, exclude] = [
    perCopy(dataset.names.list),
    firstCopies(question.include),
    [...allCopies(barred), ...spent],
  ];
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
  const { input, data } = prepare(question, { names, size, include, exclude, design, neutral });
  const spacing = spacingOf(question);
  const rows = [...constraints, ...(costs?.links ?? []), ...(spacing?.rows ?? [])].flatMap(toRows);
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
    criterion,
    input,
    data,
    spacing,
    constraints,
    costs,
    names,
    toProblem: (indices) => costs?.extend(firstCopies(indices)) ?? firstCopies(indices),
    toCriterion: firstCopies,
    toInput: (subset) => subset.filter((j) => j < names.length).map((j) => Math.floor(j / copies)),
  };
}

// A formulation as a certificate states it: a plain matrix, and rows.
import { type Constraint, InputError, range, toRows } from '@entropick/core';
import { mention, say, type Text } from '@entropick/core/internal';
import { entropy, type Grouping } from '@entropick/criteria';
import type { Claim } from '@entropick/verify';
import type { Formulation } from '../problem/formulation.js';

export type StatedProblem = Omit<Claim, 'subset' | 'bound'> & {
  readonly names: readonly string[];
  /** The matrix's rows that these variables of the formulation stand for. */
  membersOf(variables: readonly number[]): number[];
};

/** As the checker's. */
const MOST = { order: 3000, entries: 9e6 };
const MOST_DECIMALS = 6;

/** A checker holds a row exactly, and 0.1 + 0.2 is not 0.3. So short decimals become whole numbers, and any others give way as in the search. */
function exactRows(constraint: Constraint): ReturnType<typeof toRows> {
  const numbers = [...constraint.values, constraint.rhs];
  const total = numbers.reduce((sum, value) => sum + Math.abs(value), 0);
  const scale = range(MOST_DECIMALS + 1)
    .map((decimals) => 10 ** decimals)
    .find(
      (power) =>
        total * power <= Number.MAX_SAFE_INTEGER &&
        numbers.every((value) => Math.round(value * power) / power === value),
    );
  if (scale === undefined) return toRows(constraint);
  const whole = (value: number, sign: number): number => sign * Math.round(value * scale) + 0;
  const { name, indices, values, sense, rhs } = constraint;
  return { '<=': [1], '>=': [-1], '=': [1, -1] }[sense].map((sign) => ({
    name,
    indices,
    values: values.map((value) => whole(value, sign)),
    rhs: whole(rhs, sign),
  }));
}

/** Throws an InputError that names `option` where the format cannot state the problem. */
export function statedProblem(formulation: Formulation, option: string): StatedProblem {
  const { question, problem, input, constraints, members } = formulation;
  const refusal = (cause: Text): InputError =>
    new InputError(say`There is no certificate for this problem: ${cause}.`, option);
  if (question.criterion.name !== entropy.name)
    throw refusal(`the format has rules for entropy, and none for "${question.criterion.name}"`);
  if (input.trend) throw refusal(say`the format has no rules for a ${mention('trend')}`);
  const grouping = members && (problem.data as Grouping);
  const { n, size } = grouping?.inner ?? problem;
  if (!input.covariance || n > MOST.order) throw refusal(`its ${n} candidates are past the limit of ${MOST.order}`);
  const groups = grouping?.members ?? range(n).map((j) => [j]);
  const membersOf = (variables: readonly number[]): number[] =>
    variables.flatMap((variable) => groups[variable]).sort((a, b) => a - b);

  // A group's first member stands for it in the rows, and the others are tied to that one.
  const own = constraints
    .flatMap(exactRows)
    .map((row) => ({ ...row, indices: row.indices.map((variable) => groups[variable][0]) }));
  const ties = groups.flatMap(([first, ...others]) =>
    others.flatMap((other) => [
      [first, other],
      [other, first],
    ]),
  );
  const all = [...own, ...ties.map((indices) => ({ indices, values: [1, -1], rhs: 0 }))];
  if ((n + all.length) * n > MOST.entries + n)
    throw refusal(
      `its matrix and its ${all.length} rows are past the limit of ${MOST.entries.toLocaleString('en')} entries`,
    );
  const rows = all.map(({ indices, values, rhs }) => {
    const coefficients = new Array<number>(n).fill(0);
    indices.forEach((j, i) => (coefficients[j] += values[i]));
    return { coefficients, limit: rhs };
  });

  // What pads a group, or marks a location as open, is a candidate of variance 1 that adds nothing to the score.
  const { rows: order, values } = input.covariance;
  const entry = (i: number, j: number): number =>
    Math.max(i, j) < order ? values[Math.min(i, j) * order + Math.max(i, j)] : Number(i === j);
  return {
    covariance: range(n).map((i) => range(n).map((j) => entry(i, j))),
    size,
    rows,
    include: membersOf(problem.include),
    exclude: membersOf(problem.exclude),
    names: range(n).map((j) => input.names[j] ?? ''),
    membersOf,
  };
}

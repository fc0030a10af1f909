import {
  activity,
  brief,
  type ConstraintReport,
  type Details,
  type Objective,
  satisfies,
  toRows,
  UNBOUNDED,
} from '@entropick/core';
import { withWorkspace } from '@entropick/linalg';
import type { Formulation } from '../problem/formulate.js';
import { countOf } from '../problem/question.js';
import { neighbouringMeasures } from './neighbours.js';

/** What does not exist is null. */
export const orNull = (value: number | undefined): number | null =>
  value !== undefined && Math.abs(value) < UNBOUNDED ? value : null;

export function withObjective<T>({ criterion, problem }: Formulation, use: (objective: Objective) => T): T {
  return withWorkspace((workspace) => use(criterion.create(problem.data, workspace) as Objective));
}

export function reportConstraints({ constraints }: Formulation, subset: readonly number[]): ConstraintReport[] {
  const chosen = new Set(subset);
  return constraints.map((constraint) => {
    const { name, sense, rhs } = constraint;
    const used = activity(constraint, chosen);
    const satisfied = satisfies(toRows(constraint), subset);
    const slack = sense === '<=' ? rhs - used : sense === '>=' ? used - rhs : -Math.abs(used - rhs);
    return { name, sense, rhs, activity: used, slack: satisfied ? Math.max(0, slack) : slack, satisfied };
  });
}

/** Each way in which a list of the input's candidates falls short of the question, in words. */
export function breaches(
  formulation: Formulation,
  indices: readonly number[],
  asked = formulation.question,
): string[] {
  const names = asked.dataset.names.list;
  const times = (list: readonly number[], j: number): number => list.filter((other) => other === j).length;
  const count = countOf(asked, indices);
  const nearest = formulation.spacing?.nearest(indices);
  return [
    ...(count === formulation.size
      ? []
      : [`it has ${count} ${asked.groups ? 'groups' : 'members'}, and the size is ${formulation.size}`]),
    ...(asked.groups ?? [])
      .filter(
        ({ members }) => members.some((j) => indices.includes(j)) && !members.every((j) => indices.includes(j)),
      )
      .map(({ name }) => `it holds only part of the group "${name}"`),
    ...(nearest && formulation.spacing!.tooNear(nearest.distance)
      ? [`${nearest.pair.map((j) => `"${names[j]}"`).join(' and ')} are only ${brief(nearest.distance)} apart`]
      : []),
    ...[...new Set(asked.include)]
      .filter((j) => times(indices, j) < times(asked.include, j))
      .map((j) => `it lacks the included "${names[j]}"`),
    ...indices
      .filter((j) => asked.exclude.includes(j) || asked.targets.includes(j))
      .map((j) => `it holds "${names[j]}", which cannot be chosen`),
    ...reportConstraints(formulation, formulation.toProblem(indices))
      .filter(({ satisfied }) => !satisfied)
      .map(({ name, activity: used, sense, rhs }) => `it breaks "${name}": ${used} is not ${sense} ${rhs}`),
  ];
}

export function describeSubset(
  formulation: Formulation,
  objective: Objective,
  indices: readonly number[],
  bound: number,
): Details {
  const { question, costs, names, constraints } = formulation;
  const { design } = question.dataset;
  const subset = formulation.toProblem(indices);
  const included = formulation.toInput(formulation.problem.include).map((j) => question.dataset.names.list[j]);
  const nearest = formulation.spacing?.nearest(indices);
  return {
    ...(included.length > 0 && { included }),
    ...(question.dataset.existing && {
      existing: question.dataset.existing.map((j) => question.dataset.names.list[j]),
    }),
    ...(question.groups && { groups: subset.map((g) => names[g]) }),
    ...(nearest && { leastDistance: nearest.distance }),
    ...neighbouringMeasures(formulation, indices),
    ...(objective.score(subset) > -Infinity && objective.details?.(subset, bound)),
    ...(design && { runs: { columns: design.columns, rows: indices.map((j) => design.run(j)) } }),
    ...costs?.describe(
      subset.filter((j) => j < names.length),
      names,
    ),
    ...(constraints.length > 0 && { constraints: reportConstraints(formulation, subset) }),
  };
}

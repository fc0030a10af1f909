// What is true of an answer, worked out from its picks and not from the search.
import { type Alternative, type ConstraintReport, type Details, type Objective, UNBOUNDED } from '@entropick/core';
import { type Text } from '@entropick/core/internal';
import { timesPicked, unitsOf } from '../conditions/condition.js';
import type { Formulation } from '../problem/formulation.js';
import { lift, type Model, type Picked } from '../problem/model.js';
import type { Question } from '../problem/question.js';
import { neighbouringMeasures } from './neighbours.js';

/** What does not exist is null. */
export const orNull = (value: number | undefined): number | null =>
  value !== undefined && Math.abs(value) < UNBOUNDED ? value : null;

export const namesOf = ({ dataset }: Question, picks: readonly Picked[]): string[] =>
  picks.map(({ candidate }) => dataset.names.list[candidate]);

export type Listing = Omit<Alternative, 'objective'> & Required<Pick<Alternative, 'inputRows'>>;

/** The picks as every kind of result lists them. */
export function listingOf(question: Question, picks: readonly Picked[]): Listing {
  const { inputRows } = question.dataset;
  const indices = picks.map(({ candidate }) => candidate);
  return {
    selected: namesOf(question, picks),
    indices,
    inputRows: indices.map((j) => (inputRows ? (inputRows[j] ?? null) : j)),
    ...(picks[0]?.block !== undefined && { blocks: picks.map(({ block }) => block! + 1) }),
  };
}

const limitsOn = ({ reductions }: Question, picks: readonly Picked[]): ConstraintReport[] =>
  reductions.flatMap((reduction) => reduction.limits?.(picks) ?? []);

/** Each way in which the picks fall short of the question at the model's size, in words. */
export function breaches(question: Question, model: Model, picks: readonly Picked[]): Text[] {
  const { dataset, include, exclude, targets, reductions } = question;
  const names = dataset.names.list;
  const count = unitsOf(question, picks).length;
  const fixed = lift(model, model.include);
  return [
    ...(count === model.size
      ? []
      : [`it has ${count} ${model.members ? 'groups' : 'members'}, and the size is ${model.size}`]),
    ...reductions.flatMap((reduction) => reduction.check?.(picks) ?? []),
    ...[...new Set(include)]
      .filter((j) => timesPicked(picks, j) < timesPicked(fixed, j))
      .map((j) => `it lacks the included "${names[j]}"`),
    ...picks
      .filter(({ candidate }) => exclude.includes(candidate) || targets.includes(candidate))
      .map(({ candidate }) => `it holds "${names[candidate]}", which cannot be chosen`),
    ...limitsOn(question, picks)
      .filter(({ satisfied }) => !satisfied)
      .map(({ name, activity, sense, rhs }) => `it breaks "${name}": ${activity} is not ${sense} ${rhs}`),
  ];
}

function runsOf({ dataset: { design }, reductions }: Question, picks: readonly Picked[]): Details['runs'] {
  const added = reductions.flatMap(({ column }) => column ?? []);
  return (
    design && {
      columns: [...added.map(({ heading }) => heading), ...design.columns],
      rows: picks.map((pick) => [...added.map((column) => column.cell(pick)), ...design.run(pick.candidate)]),
    }
  );
}

function cellsOf(
  { dataset: { names, coordinates, existing = [] } }: Question,
  picks: readonly Picked[],
): Details['cells'] {
  return picks
    .filter(({ candidate }) => !existing.includes(candidate))
    .map(({ candidate }) => {
      const [x, y] = coordinates!.points[candidate]!;
      return { name: names.list[candidate], x, y };
    });
}

export function describeAnswer(
  formulation: Formulation,
  objective: Objective,
  picks: readonly Picked[],
  bound: number,
): Details {
  const { question } = formulation;
  const { existing, names } = question.dataset;
  const subset = formulation.lower(picks);
  const included = namesOf(question, lift(formulation, formulation.include));
  const runs = runsOf(question, picks);
  const constraints = limitsOn(question, picks);
  return {
    ...(included.length > 0 && { included }),
    ...(existing && { existing: existing.map((j) => names.list[j]) }),
    ...neighbouringMeasures(formulation, subset),
    ...(objective.score(subset) > -Infinity && objective.details?.(subset, bound)),
    ...(runs && { runs }),
    ...(question.dataset.region && { cells: cellsOf(question, picks) }),
    ...Object.assign({}, ...question.reductions.map((reduction) => reduction.describe?.(picks))),
    ...(constraints.length > 0 && { constraints }),
  };
}

import { type Constraint, InputError, range, toRows } from '@entropick/core';
import { grouped, type Grouping } from '@entropick/criteria';
import { checkSize, type Formulation, prepare } from './formulation.js';
import type { Group } from './group-column.js';
import { spacingOf } from './min-distance.js';
import type { Question } from './question.js';

/** The engine's candidates are the groups. One member included includes its group, and one excluded excludes it. */
export function formulateGroups(question: Question, groups: readonly Group[], size: number): Formulation {
  const { dataset, criterion, reader } = question;
  const n = dataset.names.list.length;
  const groupOf = new Int32Array(n);
  groups.forEach(({ members }, g) => members.forEach((j) => (groupOf[j] = g)));
  const toProblem = (indices: readonly number[]): number[] =>
    [...new Set(indices.map((j) => groupOf[j]))].sort((a, b) => a - b);
  const toInput = (subset: readonly number[]): number[] =>
    subset.flatMap((g) => groups[g].members).sort((a, b) => a - b);
  const [include, exclude] = [question.include, [...question.exclude, ...question.targets]].map(toProblem);
  const [included, barred] = [new Set(include), new Set(exclude)];
  const torn = include.find((g) => barred.has(g));
  if (torn !== undefined)
    throw new InputError(
      `The group "${groups[torn].name}" has both an included and an excluded member. Take one off its list.`,
      'include',
    );
  checkSize(question, size, include.length, groups.length - exclude.length, 'groups');

  // The engine needs one size, so smaller groups are padded with pseudo-variables.
  const lengths = groups
    .filter((_, g) => !barred.has(g) && !included.has(g))
    .map(({ members }) => members.length)
    .sort((a, b) => a - b);
  const held = toInput(include);
  const picks = size - include.length;
  const [least, most] = [lengths.slice(0, picks), lengths.slice(lengths.length - picks)].map((list) =>
    list.reduce((a, b) => a + b, held.length),
  );
  const width = groups.reduce(
    (widest, { members }, g) => (barred.has(g) ? widest : Math.max(widest, members.length)),
    1,
  );
  let next = n;
  const members = groups.map((group, g) =>
    barred.has(g) ? group.members : [...group.members, ...range(width - group.members.length).map(() => next++)],
  );
  const neutral = next - n;
  if (neutral > 0 && !criterion.takes?.includes('mostSize'))
    throw new InputError(
      `The groups differ in size, which the criterion "${criterion.name}" does not take on this input. Give groups of one size.`,
      'group',
    );
  if (next > reader.limits[dataset.covariance ? 'order' : 'candidates'])
    throw new InputError(
      `Padded to the largest group, of ${width}, there are ${next} candidates, which is past the limit. Split that group.`,
      'group',
      'past-limit',
    );
  const { design } = dataset;
  const { input, data } = prepare(question, {
    names: dataset.names.list,
    size: least,
    mostSize: neutral > 0 ? most : undefined,
    include: held,
    exclude: toInput(exclude),
    neutral,
    design: design && { matrix: design.matrix, terms: design.terms, prior: design.prior },
  });
  const common = { criterion: criterion.name, copies: 1 };
  const fixed = { include: include.flatMap((g) => members[g]), exclude: input.exclude };
  const grouping: Grouping = {
    members,
    width,
    inner: {
      ...common,
      ...fixed,
      n: next,
      size: size * width,
      rows: [],
      neutral,
      neutralSize: size * width - most,
      data,
    },
  };

  const constraints = question.constraints.map((row): Constraint => {
    const sums = new Map<number, number>();
    row.indices.forEach((j, i) => sums.set(groupOf[j], (sums.get(groupOf[j]) ?? 0) + row.values[i]));
    const indices = [...sums.keys()].sort((a, b) => a - b);
    // Prices such as 0.1 + 0.2 stay the short decimals that they are.
    return { ...row, indices, values: indices.map((g) => Number(sums.get(g)!.toPrecision(15))) };
  });
  const spacing = spacingOf(question);
  const rows = [...constraints, ...(spacing?.rows ?? [])].flatMap(toRows);
  return {
    question,
    size,
    problem: { ...common, n: groups.length, size, include, exclude, rows, neutral: 0, data: grouping },
    criterion: grouped(criterion),
    input,
    data,
    spacing,
    constraints,
    names: groups.map(({ name }) => name),
    toProblem,
    toCriterion: (indices) => [...indices],
    toInput,
  };
}

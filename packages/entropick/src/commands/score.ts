import { type Details, InputError } from '@entropick/core';
import type { NameList } from '@entropick/io';
import { accuracyOf } from '../result/accuracy.js';
import { breaches, describeSubset, orNull, withObjective } from '../result/audit.js';
import { formulate } from '../problem/formulate.js';
import { countOf, readQuestion, readSubset, sizeOf } from '../problem/question.js';
import { type SolveOptions, splitOptions } from './solve.js';

export interface ScoreResult {
  formatVersion: 1;
  criterion: string;
  /** Null for a singular subset. */
  objective: number | null;
  feasible: boolean;
  /** Why it is not feasible, in words. */
  violations: string[];
  selected: string[];
  indices: number[];
  notes: string[];
  details: Details;
}

/** Scores a given subset, and checks it against the constraints. */
export async function score({
  subset,
  ...problem
}: SolveOptions & { readonly subset: NameList }): Promise<ScoreResult> {
  const { options, hooks } = await splitOptions(problem);
  const asked = await readQuestion(options, undefined, hooks.signal);
  const { dataset, reader, criterion } = asked;
  const listed = await readSubset(asked, subset, 'subset');
  // Those in place need not be listed, and a group counts whole.
  const whole =
    asked.groups
      ?.filter(({ members }) => members.some((j) => listed.includes(j)))
      .flatMap(({ members }) => members) ?? listed;
  const indices = [...whole, ...(dataset.existing ?? []).filter((j) => !whole.includes(j))].sort((a, b) => a - b);
  const count = countOf(asked, indices);
  if (indices.length === 0) throw new InputError('Name the subset to score: --subset LIST.', 'subset');
  const target = indices.find((j) => asked.targets.includes(j));
  if (target !== undefined)
    throw new InputError(
      `--subset: "${dataset.names.list[target]}" is a target, which cannot be chosen. Leave it out.`,
      'subset',
    );
  const formulation = formulate(
    {
      ...asked,
      include: asked.include.filter((j) => indices.includes(j)),
      exclude: asked.exclude.filter((j) => !indices.includes(j)),
    },
    count,
  );
  const size =
    (options.size ?? options.add) === undefined ? Math.min(count, options.maxSize ?? count) : sizeOf(asked);
  const violations = breaches({ ...formulation, size }, indices, asked);
  return withObjective(formulation, (objective) => {
    const value = orNull(objective.score(formulation.toProblem(indices)));
    const { dEfficiencyFloor, ...details } = describeSubset(formulation, objective, indices, Infinity);
    const { notes, decimals } = accuracyOf(formulation, value === null ? [] : [indices]);
    return {
      formatVersion: 1,
      criterion: criterion.name,
      objective: value,
      feasible: violations.length === 0,
      violations,
      selected: indices.map((j) => dataset.names.list[j]),
      indices: indices.map((j) => Math.floor(j / (asked.blocks?.length ?? 1))),
      notes: [
        ...reader.notes,
        ...notes,
        ...(value === null ? ['The subset is singular: its score is minus infinity.'] : []),
      ],
      details: { ...details, ...(decimals !== undefined && { decimals }) },
    };
  });
}

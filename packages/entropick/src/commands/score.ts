import { type Details, InputError } from '@entropick/core';
import type { NameList } from '@entropick/io';
import { accuracyOf } from '../result/accuracy.js';
import { breaches, describeSubset, orNull, withObjective } from '../result/audit.js';
import { formulate } from '../problem/formulate.js';
import { readQuestion, sizeOf } from '../problem/question.js';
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
  const indices = (await dataset.names.resolve(reader, subset, 'subset', options.replicates)).sort((a, b) => a - b);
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
    indices.length,
  );
  const size = options.size === undefined && options.add === undefined ? indices.length : sizeOf(asked);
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
      indices,
      notes: [
        ...reader.notes,
        ...notes,
        ...(value === null ? ['The subset is singular: its score is minus infinity.'] : []),
      ],
      details: { ...details, ...(decimals !== undefined && { decimals }) },
    };
  });
}

import { type Details, type Explanation, InputError, type Remark } from '@entropick/core';
import { mention, note, noted, say } from '@entropick/core/internal';
import type { NameList } from '@entropick/io';
import { unitsOf } from '../conditions/condition.js';
import { worthOf } from '../design/worth.js';
import { gridProblemOf } from '../grid/grid-problem.js';
import { explainListing, listOrSample, overWholeGrid } from '../grid/sampling.js';
import { inWholeGrid } from '../grid/whole-grid.js';
import type { ProblemOptions } from '../options/options.js';
import { explainDesign } from '../result/explain.js';
import { formulate, formulateModel, reduce, withObjective } from '../problem/formulation.js';
import { lift, lowering, type Picked, toPicks } from '../problem/model.js';
import { type Question, readPicks, readQuestion } from '../problem/question.js';
import { accuracyOf } from '../result/accuracy.js';
import { breaches, describeAnswer, listingOf, orNull } from '../result/audit.js';
import { overfitRemarks } from '../result/neighbours.js';
import { type SolveOptions, splitOptions } from './solve.js';

/** With `explain`, a design's has what its pictures and its run sheet need. */
export interface ScoreResult extends Pick<Explanation, 'design' | 'runSheet'> {
  formatVersion: 1;
  criterion: string;
  /** Null for a singular subset. */
  objective: number | null;
  feasible: boolean;
  /** Why it is not feasible, in words. */
  violations: string[];
  selected: string[];
  indices: number[];
  inputRows: (number | null)[];
  /** Under --blocks: each run's block, from 1. */
  blocks?: number[];
  notes: string[];
  remarks: Remark[];
  details: Details;
}

/** The units of the subset to score. Those in place need not be listed, and a group counts whole. */
async function readUnits(question: Question, list: NameList): Promise<Picked[][]> {
  const { dataset, targets } = question;
  const listed = await readPicks(question, list, 'subset');
  const unlisted = (dataset.existing ?? []).filter((j) => listed.every(({ candidate }) => candidate !== j));
  const units = unitsOf(question, [...listed, ...toPicks(unlisted)]);
  if (units.length === 0)
    throw new InputError(say`Name the subset to score: ${mention('subset', 'LIST')}.`, 'subset');
  const target = listed.find(({ candidate }) => targets.includes(candidate));
  if (target)
    throw new InputError(
      say`${mention('subset')}: "${dataset.names.list[target.candidate]}" is a target, which cannot be chosen. Leave it out.`,
      'subset',
    );
  return units;
}

/** On a sample of a grid, a score may still depend on all of it. Where it cannot be had that way, the list is refused. */
async function forWholeGrid(question: Question, size: number, options: ProblemOptions): Promise<Question> {
  if (!question.dataset.design?.onGrid?.isSample) return question;
  const problem = gridProblemOf(formulate(question, size));
  return problem
    ? overWholeGrid(question, problem)
    : readQuestion(options).catch((error) => Promise.reject(explainListing(error, options)));
}

/** Scores a given subset, and checks it against the constraints. */
export async function score({
  subset: list,
  ...problem
}: SolveOptions & { readonly subset: NameList }): Promise<ScoreResult> {
  const { options, hooks } = await splitOptions(problem);
  const read = await listOrSample(options, (access) => readQuestion(options, access, hooks.signal), list);
  const units = await readUnits(read, list);
  const question = await forWholeGrid(read, units.length, options);
  const asked = reduce(question, units.length);
  const subset = lowering(asked)(units.flat());
  const picks = lift(asked, subset);
  if (picks.length < units.flat().length)
    throw new InputError(
      say`${mention('subset')} lists a run more often in one block than ${mention('replicates')} allows. Correct it.`,
      'subset',
    );
  const size = question.size ?? Math.min(units.length, question.maxSize ?? Infinity);
  const violations = breaches(question, { ...asked, size }, picks).map(String);
  // A subset that ignores --include or --exclude still has a score.
  const formulation = formulateModel(question, {
    ...asked,
    include: asked.include.filter((j) => subset.includes(j)),
    exclude: asked.exclude.filter((j) => !subset.includes(j)),
  });
  return withObjective(formulation, (objective) => {
    const value = orNull(objective.score(subset));
    const { dEfficiencyFloor, ...details } = describeAnswer(formulation, objective, picks, Infinity);
    const { remarks, decimals } = accuracyOf(formulation, value === null ? [] : [subset]);
    const worth = worthOf(formulation, picks);
    return inWholeGrid<ScoreResult>(question, {
      formatVersion: 1,
      criterion: question.criterion.name,
      objective: value,
      feasible: violations.length === 0,
      violations,
      ...listingOf(question, picks),
      ...noted([
        ...question.reader.remarks,
        ...remarks,
        ...worth.remarks,
        ...overfitRemarks(question, details),
        ...(value === null ? [note('singular', 'The subset is singular: its score is minus infinity.')] : []),
      ]),
      details: { ...details, ...worth.details, ...(decimals !== undefined && { decimals }) },
      ...(hooks.explain && explainDesign(formulation, picks, worth)),
    });
  });
}

// When a grid of factors is searched without a list, and how its question is then read.
import { InputError, isInputError } from '@entropick/core';
import { mention, phraseOf, say } from '@entropick/core/internal';
import { type Access, type NameList, Reader } from '@entropick/io';
import { parseFactors } from '@entropick/io/internal';
import type { ProblemOptions } from '../options/options.js';
import { formulate, type Formulation } from '../problem/formulation.js';
import { type Question, readQuestion } from '../problem/question.js';
import { gridProblemOf, type GridProblem } from './grid-problem.js';

/** Up to so many runs, a grid is always listed. */
export const MOST_LISTED_AT_ONCE = 4096;

/** The options that need no list. Any other names a candidate, or is about the tree. */
const WITHOUT_LIST = new Set(
  `formatVersion $schema factor where keep decimal model code parameters family prior existing size add criterion blocks
   hardToChange varianceRatio replicates gap timeLimit seed threads symmetry plugin checkpointInterval redis`.split(
    /\s+/,
  ),
);

/** Standard input cannot be read twice. */
const needingList = (options: ProblemOptions): string | undefined =>
  Object.entries(options).find(
    ([key, value]) => value !== undefined && (!WITHOUT_LIST.has(key) || value === '-'),
  )?.[0];

/** Whether the question is on a large grid, and could do without its list. */
export function maySample(options: ProblemOptions): boolean {
  if (options.factor === undefined || needingList(options)) return false;
  return (
    parseFactors(options.factor, new Reader()).reduce((count, { levels }) => count * levels.length, 1) >
    MOST_LISTED_AT_ONCE
  );
}

export const sampled = (access: Access = {}, runs?: NameList): Access => ({
  ...access,
  sampling: { above: MOST_LISTED_AT_ONCE, with: runs },
});

export const isPastLimit = (error: unknown): error is InputError =>
  isInputError(error) && error.code === 'past-limit';

/** Adds to the refusal of a long list what it is that needs one. */
export function explainListing(error: unknown, options: ProblemOptions): unknown {
  if (!isPastLimit(error) || error.option !== undefined || error.place?.option !== 'factor') return error;
  // A model of too many terms is refused with or without a list.
  if (error.parts.some((part) => typeof part === 'object' && 'option' in part && part.option === 'model'))
    return error;
  const key = needingList(options);
  const cause = key
    ? say`${mention(key)} needs them listed. Without it, a grid of any size can be searched.`
    : say`They must be listed for a plugin's criterion, for poly() without raw = TRUE and bs(), for i-optimal under ${mention('where')} or with parameters, and for a ${mention('family')} in blocks.`;
  return Object.assign(new InputError(say`${phraseOf(error)} ${cause}`, key ?? error.option, error.code), {
    place: error.place,
  });
}

/** Reads the whole list, or a sample where that is too long. */
export async function listOrSample<T>(
  options: ProblemOptions,
  read: (access?: Access) => Promise<T>,
  runs?: NameList,
): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!isPastLimit(error) || !maySample(options)) throw explainListing(error, options);
    return read(sampled({}, runs));
  }
}

/** The same question on a sample, but with predictions averaged over the whole grid. */
export function overWholeGrid(question: Question, problem: GridProblem | undefined): Question {
  const { dataset } = question;
  const region = problem?.region();
  return region ? { ...question, dataset: { ...dataset, design: { ...dataset.design!, region } } } : question;
}

/** The question on a sample of its grid, at its size; undefined where it needs the list. */
export async function readOnSample(
  options: ProblemOptions,
  access?: Access,
  signal?: AbortSignal,
): Promise<{ formulation: Formulation; problem: GridProblem } | undefined> {
  if (!maySample(options)) return undefined;
  const question = await readQuestion(options, sampled(access), signal);
  if (!question.dataset.design!.onGrid!.isSample || !question.size) return undefined;
  try {
    const formulation = formulate(question, question.size);
    const problem = gridProblemOf(formulation);
    return problem && { formulation, problem };
  } catch (error) {
    // A rare term may be zero on the whole sample, so only the list can refuse a model.
    const isListable = question.dataset.design!.onGrid!.grid.count! <= question.reader.limits.candidates;
    if (isListable && isInputError(error) && error.option === 'model') return undefined;
    throw error;
  }
}

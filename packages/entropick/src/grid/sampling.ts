// When a grid of factors is searched without a list, and how its question is then read.
import { InputError, isInputError, range, seededRandom } from '@entropick/core';
import { mention, phraseOf, say } from '@entropick/core/internal';
import { type Access, type NameList, Reader } from '@entropick/io';
import { type FactorGrid, parseFactors } from '@entropick/io/internal';
import { blockSizesOf } from '../conditions/condition.js';
import { columnsNamed } from '../conditions/whole-plots.js';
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

/** A design of more than this share of its grid is chosen from the list. */
const MOST_DRAWN_SHARE = 0.25;
const DRAWN = { plots: 12, perRun: 8 };

/** The names of enough further runs that a sample has room for the design wherever the grid has, and shows what varies within a whole plot. */
function roomFor(grid: FactorGrid, sizes: readonly number[], hard?: readonly number[]): string[] {
  const random = seededRandom(2);
  const wanted = 2 * Math.max(...sizes);
  return range(hard ? DRAWN.plots : 1).flatMap(() => {
    const fixed = grid.draw(random)!.map((level, f) => (hard?.includes(f) ? level : -1));
    const names = new Set<string>();
    for (let draws = 0; names.size < wanted && draws < DRAWN.perRun * wanted; draws++)
      names.add(String(grid.numberOf(grid.draw(random, fixed)!)));
    return [...names];
  });
}

/** The question on a sample of its grid, at its size; undefined where it needs the list. */
export async function readOnSample(
  options: ProblemOptions,
  access?: Access,
  signal?: AbortSignal,
): Promise<{ formulation: Formulation; problem: GridProblem } | undefined> {
  if (!maySample(options)) return undefined;
  const first = await readQuestion({ ...options, hardToChange: undefined }, sampled(access), signal);
  const { onGrid, columns } = first.dataset.design!;
  const { grid, isSample } = onGrid!;
  if (!isSample || !first.size || first.size > MOST_DRAWN_SHARE * (grid.count ?? Infinity)) return undefined;
  const hard = options.hardToChange === undefined ? undefined : columnsNamed(options.hardToChange, columns);
  const isEnough = !hard && first.size <= first.dataset.names.list.length / 2;
  const more = isEnough ? [] : roomFor(grid, blockSizesOf(first) ?? [first.size], hard);
  const question = isEnough ? first : await readQuestion(options, sampled({ ...access, grid }, more), signal);
  try {
    const formulation = formulate(question, first.size);
    const problem = gridProblemOf(formulation);
    return problem && { formulation, problem };
  } catch (error) {
    // A rare term may be zero on the whole sample, so only the list can refuse a model.
    const isListable = grid.count! <= question.reader.limits.candidates;
    if (isListable && isInputError(error) && error.option === 'model') return undefined;
    throw error;
  }
}

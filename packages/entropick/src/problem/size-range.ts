// Which sizes a question with --max-size has to search.
import { type InputError, isInputError, range, rootNode } from '@entropick/core';
import { includedUnits } from '../conditions/condition.js';
import { availableIn, formulate, type Formulation, outlineOf, reduce } from './formulation.js';
import { type Question, sizeOf } from './question.js';

/** The last position in a list of this length at which `holds`, or −1, if it holds up to some position and not after. */
export async function lastWhere(
  length: number,
  holds: (position: number) => boolean | Promise<boolean>,
): Promise<number> {
  let known = -1;
  let failed = length;
  // The last position is tried first, since it usually holds.
  for (let position = length - 1; position > known; position = (known + failed) >> 1) {
    if (await holds(position)) known = position;
    else failed = position;
  }
  return known;
}

/** The formulation, or the error that says that this size is too small or too large for the criterion. */
function attempt(question: Question, size: number): Formulation | InputError {
  try {
    return formulate(question, size);
  } catch (error) {
    if (isInputError(error) && ['size', 'top', 'include'].includes(error.option!)) return error;
    throw error;
  }
}

const leastSize = (question: Question): number => Math.max(1, includedUnits(question).length);

/** At the largest size that --max-size, the candidates and the rank of the data allow. */
async function largestFormulation(question: Question): Promise<Formulation> {
  const ceiling = Math.max(1, Math.min(question.maxSize!, availableIn(reduce(question, question.maxSize!))));
  const first = attempt(question, ceiling);
  if (!isInputError(first)) return first;
  const isAboveRank = (outcome: unknown): boolean => isInputError(outcome) && outcome.code === 'above-rank';
  if (!isAboveRank(first)) throw first;
  const sizes = range(ceiling).slice(leastSize(question));
  const size = sizes[await lastWhere(sizes.length, (i) => !isAboveRank(attempt(question, sizes[i])))];
  const largest = size === undefined ? first : attempt(question, size);
  if (isInputError(largest)) throw first;
  question.reader.warn(
    'above-rank',
    `every subset of more than ${size} is singular at the precision of the data, so no larger size was searched.`,
    'maxSize',
  );
  return largest;
}

/** At the question's size, or under --max-size at the largest. */
export const formulateAsked = async (question: Question): Promise<Formulation> =>
  question.maxSize === undefined ? formulate(question, sizeOf(question)) : largestFormulation(question);

/**
 * Whether the largest size holds a best subset. The score must not fall, nothing may forbid adding a candidate, and one
 * must exist that leaves the subset regular. The rank vouches for that with single candidates, but not with groups.
 */
const largestSuffices = ({ constraints, members, question }: Formulation): boolean =>
  constraints.length === 0 && !members && (question.search.best ?? 1) === 1;

/** The sizes that may hold a best subset, ascending. The least is kept in any case, to explain an infeasible problem. */
export async function sizesToSearch(largest: Formulation): Promise<number[]> {
  if (largestSuffices(largest)) return [largest.size];
  const { question } = largest;
  const descending = range(largest.size + 1)
    .slice(leastSize(question))
    .reverse();
  const last = await lastWhere(descending.length, (i) => !isInputError(attempt(question, descending[i])));
  const sizes = descending.slice(0, last + 1).reverse();
  if (largest.constraints.length === 0) return sizes;
  const { rowFeasibility } = await import('@entropick/lp');
  return sizes.filter((size, i) => {
    const problem = { ...largest.problem, ...outlineOf(reduce(question, size)) };
    return i === 0 || rowFeasibility(problem.rows).propagate(rootNode(problem));
  });
}

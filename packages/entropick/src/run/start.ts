import { InputError } from '@entropick/core';
import { mention, say, type Text } from '@entropick/core/internal';
import { includedUnits, timesPicked, unitsOf } from '../conditions/condition.js';
import { type Formulation, withObjective } from '../problem/formulation.js';
import type { Picked } from '../problem/model.js';
import { type Question, readPicks } from '../problem/question.js';
import { breaches } from '../result/audit.js';

/** The picks of --start, if it is given. It may leave out the included candidates. */
export async function readStart(question: Question, size?: number): Promise<Picked[] | undefined> {
  if (question.search.start === undefined) return undefined;
  const listed = await readPicks(question, question.search.start, 'start');
  const included = includedUnits(question).flat();
  const joined = [...listed, ...included];
  const fits = joined.every(({ candidate }) => timesPicked(joined, candidate) <= question.repeats);
  const apart = included.every(({ candidate }) => timesPicked(listed, candidate) === 0);
  const leavesOut = size === undefined ? apart : fits && unitsOf(question, joined).length === size;
  return leavesOut ? joined : listed;
}

export function refuseStart(cause: Text): never {
  throw new InputError(say`${mention('start')} was refused: ${cause}. Correct it, or leave it out.`, 'start');
}

/** The subset that stands for the picks of --start. Throws where it is not feasible. */
export function acceptStart(formulation: Formulation, picks: readonly Picked[]): number[] {
  const { question } = formulation;
  const [breach] = breaches(question, formulation, picks);
  if (breach) refuseStart(breach);
  const subset = formulation.lower(picks);
  const value = withObjective(formulation, (objective) => objective.score(subset));
  if (!Number.isFinite(value)) refuseStart('the subset is singular');
  question.reader.note(
    'start',
    say`${mention('start')} was accepted, with a score of ${value.toFixed(6)}.`,
    'start',
  );
  return subset;
}

/** The subset of --start at a fixed size, as a list of none or one. */
export async function startsOf(formulation: Formulation): Promise<number[][]> {
  const picks = await readStart(formulation.question, formulation.size);
  return picks ? [acceptStart(formulation, picks)] : [];
}

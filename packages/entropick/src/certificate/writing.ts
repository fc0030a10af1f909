// --certificate: a second pass after the solve, which knows only the problem and the answer.
import { BetterSubset, certify } from '@entropick/certify';
import { brief, InputError, OPTIMALITY_GAP, type Remark, type Result } from '@entropick/core';
import { mention, note, noted, say, type Text, warning } from '@entropick/core/internal';
import { checkWritable, writeWhole } from '@entropick/io';
import { nested } from '@entropick/method-nested';
import { nextTurn } from '@entropick/platform';
import { Unreadable } from '@entropick/verify';
import type { Formulation } from '../problem/formulation.js';
import { toPicks } from '../problem/model.js';
import type { Hooks } from '../run/hooks.js';
import { type StatedProblem, statedProblem } from './statement.js';

/** What proved the answer is likely to prove it again. Lemmas need more time than the solver's nested search, so cuts keep a third. */
const cutsShareAfter = ({ statistics }: Result): number => (statistics.plugins[nested.name]?.prunes ? 0.35 : 0.9);

async function write(
  formulation: Formulation,
  stated: StatedProblem,
  result: Result,
  path: string,
  hooks: Hooks,
): Promise<Remark> {
  const without = (cause: Text, option = 'certificate'): Remark =>
    warning('no-certificate', say`no certificate was written to ${path}, since ${cause}.`, option);
  const { status, indices, objective, bound, details } = result;
  if (!indices || (status !== 'optimal' && status !== 'gap-limit'))
    return without('the search has proven no subset best');
  const began = Date.now();
  const { timeLimit = Infinity } = formulation.question.search;
  const isLate = (): boolean => Date.now() - began > 1000 * timeLimit;
  const statement = { ...stated, subset: stated.membersOf(formulation.lower(toPicks(indices))) };
  try {
    const certificate = await certify(statement, {
      bound: status === 'optimal' ? objective! : bound!,
      // Where the result says that rounding blurs the scores, it claims only so many decimals.
      tolerance:
        details.decimals === undefined ? OPTIMALITY_GAP : details.decimals > 0 ? 10 ** -details.decimals : Infinity,
      cutsShare: cutsShareAfter(result),
      gzip: /\.gz$/i.test(path),
      async goOn() {
        hooks.onStage?.(`Writing the certificate: ${((Date.now() - began) / 1000).toFixed(0)} s`);
        await nextTurn();
        return !hooks.signal?.aborted && !isLate();
      },
    });
    if (!certificate && hooks.signal?.aborted) return without('it was stopped');
    if (!certificate && isLate())
      return without(say`its own search did not end within the ${mention('timeLimit')}`, 'timeLimit');
    if (!certificate) return without('its proof would be too long to hold in memory');
    writeWhole(path, certificate.bytes);
    const { verdict, lines } = certificate;
    const text = `${path} holds the proof, in ${lines.toLocaleString('en')} line${lines === 1 ? '' : 's'}. It has been checked.`;
    if (verdict.status === 'optimal' || status === 'gap-limit') return note('certificate', text, 'certificate');
    const reach =
      verdict.objective === null
        ? 'a bound, but cannot tell the subset from a singular one'
        : `only that no subset scores ${brief(verdict.bound - verdict.objective)} more`;
    return warning('certificate', `${text} In plain doubles it shows ${reach}.`, 'certificate');
  } catch (error) {
    if (error instanceof Unreadable || error instanceof InputError)
      return without(error.message.replace(/\.$/, ''));
    if (!(error instanceof BetterSubset)) throw error;
    const names = error.subset.map((j) => stated.names[j]).filter(Boolean);
    throw new Error(
      `The search claimed a bound of ${bound}, but the certificate's own search found ${names.join(', ')}, which scores ${error.score}. The proof was false. Please report this.`,
    );
  }
}

/** Raises at once what bars a certificate. The function that it returns writes one for the solve's result. */
export function certifier(
  formulation: Formulation,
  path: string,
  hooks: Hooks,
): (result: Result) => Promise<Result> {
  const stated = statedProblem(formulation, 'certificate');
  checkWritable(path, 'certificate');
  return async (result) => ({
    ...result,
    ...noted([...result.remarks!, await write(formulation, stated, result, path, hooks)]),
  });
}

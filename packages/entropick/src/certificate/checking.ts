// Whether a certificate is about the problem that some options state.
import { type Claim, Flaw } from '@entropick/verify';
import { unitsOf } from '../conditions/condition.js';
import type { ProblemOptions } from '../options/options.js';
import { formulate } from '../problem/formulation.js';
import { toPicks } from '../problem/model.js';
import { readQuestion } from '../problem/question.js';
import { statedProblem } from './statement.js';

const sorted = (list: readonly number[]): string => String(list.toSorted((a, b) => a - b));
const rowsOf = ({ rows }: Pick<Claim, 'rows'>): string =>
  JSON.stringify(rows.map(({ coefficients, limit }) => `${coefficients} ${limit}`).sort());

/** Throws a Flaw unless every number is the same. Without a size among the options, the certificate's holds. Returns the names. */
export async function confirmProblem(claim: Claim, options: ProblemOptions): Promise<readonly string[]> {
  const differs = (how: string): Flaw => new Flaw(`it is about another problem: ${how}`);
  const question = await readQuestion(options);
  const { names } = question.dataset;
  // The certificate may hold further candidates, which pad groups or mark locations.
  const chosen = claim.subset.filter((j) => j < names.list.length);
  const size = question.size ?? unitsOf(question, toPicks(chosen)).length;
  if (claim.covariance.length < names.list.length)
    throw differs(`it has ${claim.covariance.length} candidates, and the data has ${names.list.length}`);
  const own = statedProblem(formulate(question, size), 'criterion');
  if (claim.covariance.length !== own.covariance.length)
    throw differs(`it has ${claim.covariance.length} candidates, and the problem has ${own.covariance.length}`);
  own.covariance.forEach((row, i) => {
    const j = row.findIndex((entry, k) => entry !== claim.covariance[i][k]);
    if (j >= 0)
      throw differs(
        `its covariance of "${own.names[i]}" and "${own.names[j]}" is ${claim.covariance[i][j]}, and the data's is ${row[j]}`,
      );
  });
  if (claim.size !== own.size) throw differs(`its size is ${claim.size}, and the problem's is ${own.size}`);
  if (sorted(claim.include) !== sorted(own.include)) throw differs('it includes other candidates');
  if (sorted(claim.exclude) !== sorted(own.exclude)) throw differs('it excludes other candidates');
  if (rowsOf(claim) !== rowsOf(own)) throw differs('it has other constraints');
  return own.names;
}

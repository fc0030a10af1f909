import type { Remark } from '@entropick/core';
import { mention, noted, say } from '@entropick/core/internal';
import { nextTurn } from '@entropick/platform';
import { rootBounds } from '@entropick/engine';
import { orNull } from '../result/audit.js';
import type { Formulation } from '../problem/formulation.js';
import { withSearch } from '../problem/question.js';
import { asOffered } from '../problem/unbounded.js';
import { configure, makeTask } from './task.js';

export interface BoundResult {
  formatVersion: 1;
  criterion: string;
  /** Null, with a note, where a provider gave none. */
  bounds: Record<string, number | null>;
  seconds: Record<string, number>;
  notes: string[];
  remarks: Remark[];
}

/** Past this many candidates, only the providers made for large problems run unasked. One that refines takes minutes far sooner. */
const MOST_FOR_ALL = { plain: 500, refining: 160 };

export function applicableProviders(formulation: Formulation): string[] {
  const { question, problem } = formulation;
  const { plugins, criterion, reader } = question;
  const serving = plugins.registry.providersFor(asOffered(formulation, criterion));
  if (serving.length === 0) reader.note('no-bound', `No provider bounds the criterion "${criterion.name}".`);
  const slow = serving.filter(
    ({ autoUpTo = 0, needs, refines }) =>
      problem.n > MOST_FOR_ALL[refines ? 'refining' : 'plain'] &&
      (autoUpTo < problem.n || !needs.includes(criterion.offers[0])),
  );
  if (slow.length > 0)
    reader.note(
      'slow-providers',
      say`Skipped as slow at this size, unless named with ${mention('bound')}: ${slow.map(({ name }) => name).join(', ')}.`,
    );
  return serving.filter((provider) => !slow.includes(provider)).map(({ name }) => name);
}

/** Each provider's converged bound at the root. Once the signal has come, the rest are left out. */
export async function boundsOf(
  formulation: Formulation,
  providers: readonly string[],
  signal?: AbortSignal,
): Promise<BoundResult> {
  const { question } = formulation;
  const { search, plugins, criterion, reader } = question;
  const bounds: BoundResult['bounds'] = {};
  const times: BoundResult['seconds'] = {};
  const result = (): BoundResult => ({
    formatVersion: 1,
    criterion: criterion.name,
    bounds,
    seconds: times,
    ...noted(reader.remarks),
  });
  if (providers.length === 0) return result();
  const task = await makeTask(
    {
      ...formulation,
      question: withSearch(question, {
        bound: [...providers],
        search: undefined,
        branch: undefined,
        method: undefined,
      }),
    },
    1,
  );
  const limit = 1000 * (search.timeLimit ?? Infinity);
  let deadline = Date.now() + limit;
  for (const { provider, bound, reason, seconds } of rootBounds({
    ...(await configure(task, plugins.registry)),
    shouldStop: () => Date.now() > deadline,
  })) {
    bounds[provider] = orNull(bound);
    times[provider] = seconds;
    if (orNull(bound) === null)
      reader.note('no-bound', `"${provider}" gave no bound: ${reason ?? 'the problem is infeasible'}.`);
    else if (Date.now() > deadline)
      reader.note('unconverged', `"${provider}" met the time limit: its bound is valid, but has not converged.`);
    await nextTurn();
    if (signal?.aborted) break;
    deadline = Date.now() + limit;
  }
  return result();
}

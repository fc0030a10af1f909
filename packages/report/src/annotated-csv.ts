import type { Result } from '@entropick/core';
import { toCsv } from './files.js';
import { inPlace } from './words.js';

/** A row per chosen site or run, and under `best` for each alternative: the user's own columns, then ours, then `problem`. */
export function annotatedCsv(result: Result, problem: string): string {
  const { selected, indices, objective, details, alternatives, explanation, members, status } = result;
  const { runs, locations } = details;
  const answers =
    alternatives ?? (selected ? [{ selected, indices: indices!, objective: objective!, blocks: undefined }] : []);
  const picks = answers.flatMap((answer, rank) => {
    const held = inPlace(answer.selected, details);
    return answer.selected.map((name, k) => ({ answer, rank, k, name, held: held[k] }));
  });
  type Column = [heading: string, cell: (pick: (typeof picks)[number]) => unknown];
  const when = (wanted: unknown, ...columns: Column[]): Column[] => (wanted ? columns : []);
  const own = (explanation?.own?.columns ?? []).map((heading, j): Column => [
    heading,
    ({ answer, k }) => explanation!.own!.rows[answer.indices[k]][j],
  ]);
  const isOwn = (heading: string): boolean => own.some(([other]) => other === heading);
  const named = own.some(([, cell]) => picks.every((pick) => cell(pick) === pick.name));
  // The rest of a run: its block, or all of it where the result has no explanation.
  const settings = (alternatives ? [] : (runs?.columns ?? []))
    .map((heading, j): Column => [heading, ({ k }) => runs!.rows[k][j]])
    .filter(([heading]) => !isOwn(heading));
  const ours = (...columns: Column[]): Column[] =>
    columns.map(([heading, cell]) => [isOwn(heading) ? `entropick_${heading}` : heading, cell]);
  const columns = [
    ...ours(...when(!named, [runs ? 'run' : 'name', ({ name }) => name])),
    ...own,
    ...settings,
    ...ours(
      ...when(alternatives, ['rank', ({ rank }) => rank + 1], ['objective', ({ answer }) => answer.objective]),
      ...when(alternatives?.[0]?.blocks, ['block', ({ answer, k }) => answer.blocks![k]]),
      ...when(locations, [
        'location',
        ({ name }) => locations!.find(({ measurements }) => measurements.includes(name))?.name,
      ]),
      ['role', ({ name, held }) => (details.existing?.includes(name) ? 'existing' : held ? 'included' : 'chosen')],
      ...when(members, [
        'substitute',
        ({ name, rank, k }) =>
          rank === 0
            ? members!.find((member) => member.positions?.includes(k) ?? member.name === name)?.substitute
            : '',
      ]),
      ['status', () => status],
      ['problem', () => problem],
    ),
  ];
  return toCsv(
    columns.map(([heading]) => heading),
    picks.map((pick) => columns.map(([, cell]) => cell(pick))),
  );
}
